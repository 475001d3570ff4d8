//! The commands that measure a program and show what it became.

mod compare;
mod listings;
mod profile;

/// Has a vector loop, Jensen's device, a checked fallback, a check that stays, and a recursion.
const PROGRAM: &str = "begin integer n, m, i;
  real procedure sum(k, n, term); integer k, n; real term;
  begin real total; total := 0;
    for k := 1 step 1 until n do total := total + term;
    sum := total
  end;
  real procedure depth(n, f); value n; integer n; real procedure f;
    depth := if n < 2 then f(1.5) else depth(n - 1, f) * depth(n - 2, f);
  procedure unused; outinteger(1, 7);
  ininteger(0, n); ininteger(0, m);
  begin array x[1:n];
    for i := 1 step 1 until m do
      x[i] := i / 3;
    outreal(1, sum(i, n, x[i]) + x[m % 2]);
    outreal(1, depth(m, sqrt) + depth(m, abs))
  end
end";

#[test]
fn the_page_is_named_after_the_program_and_never_replaces_an_input() {
    let scratch = crate::Scratch::with(PROGRAM);
    scratch.shell("algolc inspect -w p.alg").prints("");
    assert!(scratch.read("p.html").starts_with(b"<!doctype html>"));
    scratch.shell("algolc inspect p.alg -o p.alg").ends(2, "would overwrite the input");
    scratch
        .shell("algolc inspect p.alg --input p.html -o q.html")
        .ends(2, "only with `--profile` or a twin");
    scratch.shell("algolc inspect -w p.alg --profile -o q.html").ends(3, "the program failed");
    assert_eq!(scratch.files(), ["p.alg", "p.html"]);
}
