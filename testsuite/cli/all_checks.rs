//! `--checks=all`.

use crate::Scratch;

/// A statement, and a part of the fault that it must give.
const FAULTS: &[(&str, &str)] = &[
    ("i := most + one", "integer overflow: 9223372036854775807 + 1"),
    ("i := least - one", "integer overflow: -9223372036854775808 - 1"),
    ("i := most * (-2)", "integer overflow: 9223372036854775807 × (-2)"),
    ("i := least % (-1)", "integer overflow: -9223372036854775808 ÷ (-1)"),
    ("i := -least", "integer overflow: -(-9223372036854775808)"),
    ("i := iabs(least)", "integer overflow: iabs(-9223372036854775808)"),
    ("i := (one + 1) ^ 63", "integer overflow: 2 ↑ 63"),
    ("x := 3 ^ (40 * one)", "integer overflow: 3 ↑ 40"),
    ("for i := most - 1 step 1 until most do", "in the step of the variable `i`"),
    ("for i := most step one until 1#30 do", "integer overflow: 9223372036854775807 + 1"),
    ("x := 1.5 / (one - 1)", "real division by zero: 1.5 / 0"),
    ("x := 0 / (one - 1)", "real division by zero: 0 / 0"),
    ("x := 1#308 * (one + 9)", "real overflow: 1e+308 × 10"),
    ("x := 1#308 + one * 1#308", "real overflow: 1e+308 + 1e+308"),
    ("x := 1#308 / (0.5 * one)", "real overflow: 1e+308 / 0.5"),
    ("x := 10.0 ^ (400 * one)", "real overflow: 10 ↑ 400"),
    ("x := 10 ^ (400.5 * one)", "real overflow: 10 ↑ 400.5"),
    ("for x := 1#308 step 1#308 until maxreal do", "real overflow: 1e+308 + 1e+308"),
    ("x := infinity(1000) - infinity(1000)", "inf - inf is not a number"),
    ("x := sin(infinity(1000))", "the function's value at inf is not a number"),
    ("one := i", "the variable `i` is read before it is assigned"),
    ("outreal(1, x)", "the variable `x` is read"),
    ("if b then one := 2", "the variable `b` is read"),
    ("for i := 1, 2 do begin real y; if i = 1 then y := 1 else x := y end", "variable `y` is read"),
    ("x := m[1, -2]", "the element [1, -2] of the array `m` is read before it is assigned"),
    ("b := flags[2]", "the element [2] of the array `flags` is read"),
    ("use(x)", "the variable `x` is read"),
    ("use(i)", "the variable `i` is read"),
    ("use(m[0, -1])", "the element [0, -1] of the array `m` is read"),
    ("m[0, -2] := 1; copied(m)", "the element [0, -1] of the array `c` is read"),
    ("m[0, -2] := 1; outarray(2, m)", "the element [0, -1] of the array is read"),
    ("x := lazy", "the function `lazy` has ended without a result"),
    ("b := unsure(lazy)", "the function `lazy` has ended without a result"),
];

const HEAD: &str = r#"begin integer i, one, most, least; real x; Boolean b;
  array m[0:1, -2:-1]; Boolean array flags[1:2];
  real procedure infinity(x); value x; real x; code "double exp(double)";
  procedure use(y); real y; one := y;
  procedure copied(c); value c; integer array c; one := c[0, -2] + c[0, -1];
  real procedure lazy; if one = 0 then lazy := 1;
  Boolean procedure unsure(f); real procedure f; unsure := f > 0;
  one := argcount; most := maxint; least := -most - 1;
"#;

#[test]
fn each_fault_tells_its_values_and_is_the_same_at_every_level() {
    let case = |(number, (statement, _)): (usize, &(&str, &str))| {
        format!("if arginteger(1) = {number} then begin {statement} end;\n")
    };
    let cases: String = FAULTS.iter().enumerate().map(case).collect();
    let scratch = Scratch::with(&format!("{HEAD}{cases}end"));
    let build = "algolc -w --checks=all p.alg";
    scratch.shell(&format!("{build} -O0 -o p0 && {build} -o p3")).prints("");
    for (number, (statement, message)) in FAULTS.iter().enumerate() {
        let [plain, optimized] = ["p0", "p3"].map(|it| scratch.shell(&format!("./{it} {number}")));
        plain.ends(3, message);
        optimized.ends(3, &plain.stderr);
        // That one faults in the procedure.
        if !statement.contains("copied") {
            let line = HEAD.lines().count() + number + 1;
            plain.ends(3, &format!("p.alg:{line}:"));
        }
    }
}
