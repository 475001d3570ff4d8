//! Programs that grow in one direction, along which a compiler's work can grow much faster.
//! Each reads a small size, and prints one number.

pub struct Strain {
    pub name: &'static str,
    /// What is counted, and two counts of it.
    pub measure: &'static str,
    pub sizes: [usize; 2],
    pub program: fn(usize) -> String,
}

const fn strain(
    name: &'static str,
    measure: &'static str,
    sizes: [usize; 2],
    program: fn(usize) -> String,
) -> Strain {
    Strain { name, measure, sizes, program }
}

pub const ALL: [Strain; 8] = [
    strain("names", "procedures that each pass `x * x + x` on", [4, 40], names),
    strain("trapezoids", "rules nested through Jensen's device", [4, 40], trapezoids),
    strain("tensor", "axes, each multiplied by a matrix", [3, 7], tensor),
    strain("constants", "assignments of constants to elements", [2000, 20_000], constants),
    strain("statements", "statements in one nest", [30, 300], statements),
    strain("terms", "terms in one expression", [300, 3000], terms),
    strain("items", "items in a for list", [1000, 10_000], items),
    strain("nests", "nests in one procedure", [40, 400], nests),
];

fn joined(count: usize, separator: &str, piece: impl Fn(usize) -> String) -> String {
    (0..count).map(piece).collect::<Vec<_>>().join(separator)
}

fn framed(declarations: &str, statements: &str) -> String {
    format!("begin integer n; ininteger(0, n);\nbegin {declarations};\n{statements}\nend end\n")
}

fn names(depth: usize) -> String {
    let level = |k| format!("real procedure p{}(x); real x; p{0} := p{k}(x * x + x)", k + 1);
    let levels = joined(depth, ";\n", level);
    framed(
        &format!("array a[1:n]; real procedure p0(x); real x; p0 := x;\n{levels}"),
        &format!("a[n] := 0.001; outreal(1, p{depth}(a[n]))"),
    )
}

fn trapezoids(depth: usize) -> String {
    let rule = "real procedure rule(x, a, b, k, f); value a, b, k; real x, a, b, f; integer k;
begin real s, h; integer i;
  h := (b - a) / k; x := a; s := f / 2; x := b; s := s + f / 2;
  for i := 1 step 1 until k - 1 do begin x := a + i * h; s := s + f end;
  rule := s * h
end";
    let variables = |separator| joined(depth, separator, |k| format!("x{k}"));
    let integrand = format!("sin({})", variables(" + "));
    let integral = (0..depth).fold(integrand, |inner, k| format!("rule(x{k}, 0, 1, n, {inner})"));
    framed(&format!("real {}; {rule}", variables(", ")), &format!("outreal(1, {integral})"))
}

fn tensor(rank: usize) -> String {
    let all = |subscript: &str| joined(rank, ", ", |_| subscript.to_owned());
    let product = |axis: usize| {
        let [to, from] = if axis.is_multiple_of(2) { ["a", "b"] } else { ["b", "a"] };
        // Every other nest is triangular.
        let limit = |k| if k > 0 && axis % 2 == 1 { format!("i{}", k - 1) } else { "n".into() };
        let loops = joined(rank, "\n", |k| format!("for i{k} := 1 step 1 until {} do", limit(k)));
        let target = format!("{to}[{}]", joined(rank, ", ", |k| format!("i{k}")));
        let source = joined(rank, ", ", |k| if k == axis { "r".into() } else { format!("i{k}") });
        format!(
            "{loops}\nfor r := 1 step 1 until n do {target} := {target} + c[i{axis}, r] * {from}[{source}]"
        )
    };
    let (counters, first) = (joined(rank, ", ", |k| format!("i{k}")), all("1"));
    framed(
        &format!("integer r, {counters}; array a, b[{}], c[1:n, 1:n]", all("1:n")),
        &format!(
            "for i0 := 1 step 1 until n do for r := 1 step 1 until n do c[i0, r] := i0 + r;
b[{first}] := 1;\n{};\noutreal(1, a[{first}] + b[{first}])",
            joined(rank, ";\n", product)
        ),
    )
}

fn constants(count: usize) -> String {
    let assignments = joined(count, ";\n", |k| format!("a[{k}] := {}.5", k * 7 % 1000));
    framed(&format!("array a[0:n + {count}]"), &format!("{assignments};\noutreal(1, a[n])"))
}

const NEST: &str = "for i := 1 step 1 until n do for j := 1 step 1 until n do";
const MATRICES: &str = "integer i, j; array a, b, c[0:n + 9, 0:n + 9]";

/// An assignment to an element of one matrix from neighbours in the other two.
fn stencil(k: usize) -> String {
    let [to, left, right] = [0, 1, 2].map(|shift| ["a", "b", "c"][(k + shift) % 3]);
    format!("{to}[i, j] := {left}[i + {}, j] / {k}.5 + {right}[i, j + {}] / 4 + 1", k % 5, k % 7)
}

fn statements(count: usize) -> String {
    let body = joined(count, ";\n", stencil);
    framed(MATRICES, &format!("{NEST} begin\n{body}\nend;\noutreal(1, a[n, n])"))
}

fn terms(count: usize) -> String {
    let sum = joined(count, "\n+ ", |k| format!("{k}.5 * a[i + {k}]"));
    framed(
        &format!("integer i; array a[0:n + {count}], b[0:n]"),
        &format!(
            "for i := 0 step 1 until n + {count} do a[i] := 1 / (i + 1);
for i := 1 step 1 until n do b[i] := {sum};\noutreal(1, b[n])"
        ),
    )
}

fn items(count: usize) -> String {
    let list = joined(count, ",\n", |k| (k * 7 % 1001).to_string());
    framed(
        "integer i; array a[0:n + 1000]",
        &format!("for i := {list} do a[i] := a[i] + i;\noutreal(1, a[7 * n])"),
    )
}

fn nests(count: usize) -> String {
    let all = joined(count, ";\n", |k| format!("{NEST} {}", stencil(k)));
    framed(MATRICES, &format!("{all};\noutreal(1, a[n, n])"))
}
