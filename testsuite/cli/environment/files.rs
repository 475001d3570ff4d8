//! Files that programs name, and the whole environment from a library.

use crate::Scratch;

#[test]
fn no_slip_empties_a_named_file() {
    let scratch = Scratch::built(
        r#"begin
             real x;
             if argequal(1, "read") then openin(2, "data") else openappend(2, "data");
             if argequal(1, "turned") then inreal(2, x);
             if argequal(1, "closed") then closefile(2);
             outreal(2, 5)
           end"#,
    );
    scratch.shell("./p read").ends(3, "cannot open `data` for reading: No such file");
    scratch.write("data", "1 ");
    for (slip, reason) in [
        ("read", "is open for reading"),
        ("turned", "has been read"),
        ("closed", "has been closed"),
    ] {
        scratch.shell(&format!("./p {slip}")).ends(3, &format!("(the file `data`): it {reason}"));
    }
    scratch.shell("./p right && cat data").prints("1 5 ");
}

#[test]
fn flushing_and_closing_deliver_at_once() {
    let scratch = Scratch::built(
        r#"begin
             openout(2, "flushed"); outstring(2, "a"); flush(2);
             openout(3, "closed"); outstring(3, "b"); closefile(3);
             outstring(1, "1"); outstring(stderr, "2"); outstring(1, "3");
             if fileexists("flushed") then outstring(stderr, "4");
             again: go to again
           end"#,
    );
    let script =
        "./p > log 2>&1 & until grep -q 4 log; do sleep 0.01; done 2> /dev/null; kill -KILL $!";
    scratch.shell(&format!("{script}; cat flushed closed log")).prints("ab1234");
}

#[test]
fn a_library_has_the_environment_and_outlives_its_faults() {
    let scratch = Scratch::with(
        r#"real procedure round trip(n); value n; integer n;
           begin
             array a, b[1:2];
             setrandom(1, n); a[1] := uniform; a[2] := erf(1);
             openout(2, "%d.npy", n); outnpy(2, a); openin(2, "%d.npy", n); innpy(2, b);
             openout(1, "%d.csv", n); outtable(1, b); openin(2, "%d.csv", n); intable(2, a);
             round trip := a[1] - uniformat(1, n) + a[2]
           end;
           procedure fail(how); value how; integer how;
             if how = 0 then exit(4) else if how = 1 then outreal(stderr, arcsin(2)) else outformat(2, "d", 1);"#,
    );
    scratch.write(
        "host.c",
        r#"#include <stdio.h>
           #include "p.h"
           int main(void) {
               for (int how = 0; how < 4; how++) {
                   double value = roundtrip(how);
                   fail(how);
                   printf("%.3f %.32s\n", value, p_error());
               }
           }"#,
    );
    for level in ["-O0", "-O3"] {
        let build =
            format!("algolc p.alg --emit header && algolc {level} p.alg --emit shared -o libp.so");
        let refusal = "0.843 fault: cannot write to channel 2\n";
        scratch.shell(&format!("{build} && cc host.c ./libp.so -o host && ./host")).prints(&format!(
            "0.843 fault: the procedure has called \n0.843 fault: `arcsin` of 2, which is n\n{refusal}{refusal}"
        ));
    }
}
