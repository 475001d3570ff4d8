//! Every way of making a tree high is accepted up to the limit, and refused once beyond it.

use algolc::diagnostics::Code;
use algolc::source::MAX_SOURCE_BYTES;
use algolc::syntax::{self, MAX_NESTING, Representation};

use crate::parse;

/// What comes before, is repeated on the left, stands in the middle, and is repeated on the right.
const NESTS: &[[&str; 4]] = &[
    ["", "begin ", "", " end"],
    ["", "if b then p else ", "p", ""],
    ["", "for i := 1 do ", "", ""],
    ["", "begin procedure p; ", "", "; end"],
    ["x := ", "(", "1", ")"],
    ["x := ", "", "1", " + 1"],
    ["x := ", "f(", "1", ")"],
    ["x := ", "a[", "1", "]"],
    ["x := ", "if b then 1 else ", "1", ""],
    ["x := ", "if ", "b", " then b else b"],
];

fn codes(text: &str) -> Vec<Code> {
    parse(text).diagnostics.iter().map(|diagnostic| diagnostic.code).collect()
}

#[test]
fn nesting() {
    let check = || {
        for [head, left, middle, right] in NESTS {
            let nest = |n| format!("begin {head}{}{middle}{} end", left.repeat(n), right.repeat(n));
            let deep = nest(MAX_NESTING - 10);
            assert_eq!(codes(&deep), [], "{left}{right}");
            syntax::format(&deep, &parse(&deep), Representation::Everyday).unwrap();
            assert_eq!(codes(&nest(MAX_NESTING + 1)), [Code::Limit], "{left}{right}");
        }
        // No chain is long and no bracket deep, but each chain is the first operand of the next.
        let chain = format!("{})", " + 1".repeat(200));
        assert_eq!(
            codes(&format!("begin x := {}1{} end", "(".repeat(60), chain.repeat(60))),
            [Code::Limit]
        );
    };
    std::thread::Builder::new().stack_size(256 << 20).spawn(check).unwrap().join().unwrap();
}

#[test]
fn length_is_not_nesting() {
    assert_eq!(codes(&format!("begin {} end", "l: x := y := 1 + 1;".repeat(2 * MAX_NESTING))), []);
}

#[test]
fn size() {
    assert_eq!(codes(&" ".repeat(MAX_SOURCE_BYTES + 1)), [Code::Limit]);
}

#[test]
fn errors_are_reported_one_each_up_to_a_number() {
    let broken = |n| codes(&format!("begin\n{} end", "x := * 2;\n".repeat(n)));
    assert_eq!(broken(3), [Code::Unexpected; 3]);
    assert_eq!(broken(5000), [Code::Unexpected; 50]);
}
