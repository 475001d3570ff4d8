//! What surrounds the nests: the sizes, the declarations, and the procedure `walk`, which fills the
//! arrays when it is first called and prints a digest of everything afterwards.
//!
//! Elements start below 0.1 in size, and diagonals near 2, which keeps elimination well behaved.

use super::affine::{Affine, LOW, M, N, P, SHIFT};
use super::{ARRAYS, Generator};
use crate::digest;
use crate::tree::{Node, Program, helpers_for, line_of, mentions};

const HELPERS: &[(&str, &str)] = &[
    (
        "random",
        "integer procedure random(n); value n; integer n;
  begin seed := seed * 75 + 74; seed := seed - seed % 65537 * 65537; random := seed - seed % n * n end",
    ),
    (
        "visit",
        "real procedure visit(x, diagonal); value x, diagonal; real x; Boolean diagonal;
  if filled then begin mix(x); visit := x end else visit := random(1999) / 9990 + (if diagonal then 2 else -0.1)",
    ),
    (
        "sum",
        "real procedure sum(k, lo, hi, term); value lo, hi; integer k, lo, hi; real term;
  begin real s; s := 0; for k := lo step 1 until hi do s := s + term; sum := s end",
    ),
    (
        "dot",
        "real procedure dot(lo, hi, i, j, a, b); value lo, hi, i, j; integer lo, hi, i, j; array a, b;
  begin integer k; real s; s := 0; for k := lo step 1 until hi do s := s + a[i, k] * b[k, j]; dot := s end",
    ),
    (
        "addrow",
        "procedure addrow(lo, hi, i, k, a, b, f); value lo, hi; integer lo, hi, i, k; array a, b; real f;
  begin integer j; for j := lo step 1 until hi do a[i, j] := a[i, j] + f * b[k, j] end",
    ),
];

impl Generator {
    /// An expression for `value`, in terms of a size if one is near.
    fn bound(&self, value: i64) -> Affine {
        let natural = [self.base, N, M, P, Affine::constant(0), N * 2, N + M];
        let distance = |bound: &Affine| (value - bound.at(&self.sizes)).abs();
        let nearest = natural.into_iter().min_by_key(distance).expect("there are candidates");
        nearest + (value - nearest.at(&self.sizes))
    }

    /// The declaration of an array, and the statement of `walk` for it.
    fn array(&self, name: &str, keyword: &str, rank: usize) -> (Node, Node) {
        let hull = self.hulls.get(name).cloned().unwrap_or_else(|| vec![(1, 0); rank]);
        let bounds: Vec<_> =
            hull.iter().map(|&(low, high)| (self.bound(low), self.bound(high))).collect();
        let pairs: Vec<_> = bounds.iter().map(|(low, high)| format!("{low}:{high}")).collect();
        let counters = &["e", "f", "g"][..rank];
        let element = format!("{name}[{}]", counters.join(", "));
        let mut visit = match keyword {
            _ if name == "ix" && self.reckless => line_of!("{element} := lo + random(p + 2)"),
            _ if name == "ix" => line_of!("{element} := lo + random(p + 1)"),
            "integer" => line_of!(
                "if filled then hash := hash * 31 + {element} else {element} := random(19) - 6"
            ),
            // This one keeps the zeros that it starts with.
            _ if name != "a" && self.dice.percent(10) => line_of!("if filled then mix({element})"),
            _ => line_of!(
                "{element} := visit({element}, {})",
                if name == "a" { "e = f" } else { "false" }
            ),
        };
        for (counter, (low, high)) in counters.iter().zip(&bounds).rev() {
            visit =
                Node::Nest(format!("for {counter} := {low} step 1 until {high} do"), vec![visit]);
        }
        (line_of!("{keyword} array {name}[{}]", pairs.join(", ")), visit)
    }

    pub fn frame(&self, code: Vec<Node>) -> Program {
        let mut inner = Vec::new();
        let mut walk = vec![line_of!("integer e, f, g")];
        for group in &ARRAYS {
            for name in group.names.iter().filter(|name| mentions(&code, name)) {
                let (declaration, visit) = self.array(name, group.keyword, group.rank);
                inner.push(declaration);
                walk.push(visit);
            }
        }
        walk.push(line_of!("for e := i, j, k, r, at, total do outinteger(1, e)"));
        walk.push(line_of!(
            "for e := 0, 1, 2 do mix(if e = 0 then s else if e = 1 then t else big)"
        ));
        walk.push(digest::print());
        inner.push(Node::Nest("procedure walk;".into(), walk));
        inner.push(line_of!("walk; filled := true"));
        inner.extend(code);

        let mut body = vec![
            line_of!("integer n, m, p, lo, sh, one, seed, i, j, k, r, sweep, at, total"),
            line_of!("real s, t, big"),
            line_of!("Boolean filled"),
        ];
        body.extend(digest::declarations());
        body.extend(helpers_for(&inner, HELPERS));
        let mut input = String::from("1");
        body.push(line_of!(
            "ininteger(0, one); seed := {}; t := 0.03",
            self.dice.between(1, 60000)
        ));
        let hidden = self.dice.pick(&[100, 100, 60, 0]);
        for variable in [N, M, P, LOW, SHIFT] {
            let value = variable.at(&self.sizes);
            if self.dice.percent(hidden) {
                input.push_str(&format!(" {value}"));
                body.push(line_of!("ininteger(0, {variable})"));
            } else {
                body.push(line_of!("{variable} := {value}"));
            }
        }
        body.push(Node::block(inner));
        Program { body, input: input + "\n", neutral: None }
    }
}
