//! Outputs are whole or absent, inputs are safe, and temporary files do not stay.

use crate::{ANSWER, Scratch};

#[test]
fn an_input_is_never_overwritten() {
    let scratch = Scratch::with(ANSWER);
    scratch.shell("ln -s p.alg soft && ln p.alg hard && cp p.alg bare").prints("");
    for line in [
        "algolc p.alg -o ./p.alg",
        "algolc p.alg -o soft",
        "algolc p.alg -S -o hard",
        "algolc bare",
    ] {
        scratch.shell(line).ends(2, "would overwrite the input");
    }
    assert_eq!([scratch.read("p.alg"), scratch.read("bare")], [ANSWER.as_bytes(); 2]);
}

#[test]
fn a_failure_leaves_the_old_output() {
    let scratch = Scratch::with(ANSWER);
    scratch.write("p", "old");
    scratch.mock_cc("echo broken >&2; exit 1");
    scratch.shell("PATH=bin:$PATH algolc p.alg").ends(2, "broken");
    scratch.shell("ulimit -f 1; algolc -c p.alg -o p").ends(2, "cannot write `p`");
    assert_eq!(scratch.read("p"), b"old");
    assert_eq!(scratch.files(), ["p", "p.alg"]);
}

#[test]
fn an_unwritable_output_is_named() {
    let scratch = Scratch::with(ANSWER);
    scratch.shell("algolc p.alg -o absent/p").ends(2, "cannot write `absent/p`");
    scratch.shell("algolc p.alg -S -o - > /dev/full").ends(2, "cannot write to standard output");
}

#[test]
fn a_pipe_or_a_link_is_written_through() {
    let scratch = Scratch::with(ANSWER);
    scratch
        .shell("mkfifo pipe; algolc p.alg -S -o pipe & grep -c main: pipe && wait && test -p pipe")
        .prints("1\n");
    scratch
        .shell("touch real; ln -s real link; algolc p.alg -o link && test -L link && ./real")
        .prints("42 ");
}

#[test]
fn file_names_do_not_reach_a_shell() {
    let scratch = Scratch::with(ANSWER);
    scratch
        .shell("mv p.alg './-a $(touch b); c.alg' && algolc build -- -a*.alg && ./-a*c")
        .prints("42 ");
    assert_eq!(scratch.files(), ["-a $(touch b); c", "-a $(touch b); c.alg"]);
}

#[test]
fn temporary_files_are_private_and_go_at_an_interrupt() {
    let scratch = Scratch::with(ANSWER);
    scratch.mock_cc(r#"stat -c %a "$TMPDIR" > mode; kill -TERM "$PPID""#);
    assert_eq!(scratch.shell("PATH=bin:$PATH algolc p.alg; echo $?").stdout, b"143\n");
    assert_eq!(scratch.read("mode"), b"700\n");
    assert_eq!(scratch.files(), ["mode", "p.alg"]);
}
