//! The projects of `testsuite/toolchain`, built with the real tools of the other languages.

use crate::Scratch;

/// The one that has the distribution's NumPy.
pub const PYTHON: &str = "/usr/bin/python3";
const MAKE: &str = "env -u MAKEFLAGS make -s ALGOLC=\"$ALGOLC\"";
/// Keeps MPI to this machine's loopback and shared memory.
const MPIRUN: &str =
    "UCX_TLS=self,sm mpirun.mpich -launcher fork -hosts 127.0.0.1 -localhost 127.0.0.1";

pub fn project(name: &str) -> Scratch {
    let scratch = Scratch::with("");
    let folder = format!("{}/testsuite/toolchain/{name}", env!("CARGO_MANIFEST_DIR"));
    scratch.shell(&format!("cp -r '{folder}'/. .")).prints("");
    scratch
}

#[test]
fn c_fortran_and_python_call_a_solver() {
    let scratch = project("solver");
    scratch.shell(MAKE).prints("");
    let expected = String::from_utf8(scratch.read("expected")).unwrap();
    for caller in ["./from-c", "./from-fortran", &format!("{PYTHON} caller.py")] {
        scratch.shell(caller).prints(&expected);
    }
    scratch.shell("c++ -fsyntax-only -x c++ caller.c").prints("");
    let symbols = scratch.shell("nm -D --defined-only --format=just-symbols libsolver.so");
    symbols.prints("advance\nsolve\nsolver_error\nsolver_fail\nzero\n");
}

#[test]
fn a_library_assumes_nothing_of_its_callers() {
    let scratch = project("corners");
    scratch.shell("algolc -w corners.alg --emit header && cc -Wall -Werror -c caller.c").prints("");
    for level in ["-O0", "-O3"] {
        let line = format!("algolc -w {level} -c corners.alg && algolc run caller.o corners.o");
        scratch.shell(&line).prints("hello, everybody9 bye");
    }
    scratch
        .shell("for kind in shared python fortran; do algolc -w corners.alg --emit $kind; done")
        .prints("");
    scratch.shell(&format!("{PYTHON} misuse.py")).prints("π1 ");
    scratch.shell("gfortran -std=f2018 -c algol_corners.f90").prints("");
}

#[test]
fn arrays_that_differ_get_a_loop_of_their_own() {
    let ir =
        project("corners").shell("algolc -w corners.alg --cpu x86-64-v3 --emit ir -o -").text();
    let is_vector =
        |name| ir.split("\n\n").find(|it| it.starts_with(name)).unwrap().contains("vector(");
    assert_eq!(["procedure spread.apart", "procedure spread.export"].map(is_vector), [true, false]);
}

#[test]
fn what_c_cannot_do_draws_a_warning() {
    let said = project("corners").shell("algolc corners.alg --emit header").stderr;
    assert!(
        said.contains("`leave` is not exported") && said.contains("as `corners_gamma`"),
        "{said}"
    );
    assert!(!said.contains("E0233"), "{said}");

    let scratch = project("make");
    scratch.shell("algolc -Werror sum.alg --emit shared").ends(1, "cannot depend on `i`");
    scratch.shell("algolc -Werror -c sum.alg").prints("");
    scratch.shell("algolc -L lib series.alg sum.alg --emit shared").ends(1, "this is a program");
    scratch
        .shell("echo mine > sum.h; algolc sum.alg --emit header")
        .ends(2, "not written by algolc");
    scratch.write("p.alg", "procedure p(f); procedure f; begin f(1); f(1, 2) end;");
    scratch.shell("algolc p.alg --emit static").ends(1, "parameters of different kinds");
}

#[test]
fn make_links_objects_and_follows_their_dependencies() {
    let scratch = project("make");
    scratch.shell(&format!("{MAKE} && ./series")).prints("200 ");
    assert_eq!(scratch.read("series.d"), b"series.o: series.alg lib/square.alg\nlib/square.alg:\n");
    scratch.shell("touch -d 2001-01-01 *.alg *.c; touch -d 2002-01-01 *.o series").prints("");
    scratch.write("lib/square.alg", "real procedure square(x); value x; real x; square := x;");
    scratch.shell(&format!("{MAKE} && ./series")).prints("100 ");
    scratch
        .shell("rm *.alg; ar rc parts.a sum.o scale.o && algolc run -L lib series.o parts.a")
        .prints("100 ");
}

#[test]
fn objects_that_disagree_are_refused() {
    let scratch = project("make");
    scratch.shell(MAKE).prints("");
    let link =
        |before: &str| scratch.shell(&format!("{before} algolc -L lib series.o scale.o other.o"));
    link("cc -c scale.c -o other.o;").ends(1, "no body is known for `sum`");
    link("sed 's/value n;//' sum.alg > other.alg; algolc -w -c other.alg;")
        .ends(1, "heading of `sum` differs");
    link("algolc -c sum.alg --cpu generic -o other.o;").ends(2, "another `--cpu`");
    link("sed 's/\"format\":1/\"format\":9/' sum.o > other.o;").ends(2, "in format 9");
    link("sed 's/\"files\":/\"files\";/' sum.o > other.o;").ends(2, "damaged");

    scratch.shell("algolc -L lib -c series.alg -o lib/square.alg").ends(2, "overwrite the input");
    scratch.shell("algolc -c sum.alg --depfile sum.alg").ends(2, "overwrite the input");
    scratch.shell("algolc -c sum.alg --depfile ./sum.o").ends(2, "different names");
    scratch.shell("algolc -L lib series.o sum.o").ends(1, "defined nowhere");
    scratch
        .shell("algolc -L lib series.o sum.o -l absent")
        .ends(2, "cannot find the library `absent`");
}

#[test]
fn mpi_passes_rows_and_integers() {
    let scratch = project("mpi");
    for level in ["-O0", "-O3"] {
        scratch.shell(&format!("algolc {level} matrices.alg -l mpich")).prints("");
        scratch.shell(&format!("{MPIRUN} -n 3 ./matrices")).prints(
            "11,12\n21,22\n31,32\n1,1\n21,22\n31,32\n0 1 1 2 2 2 \n9007199254740995 3 \n2 2 ",
        );
    }
    scratch
        .shell(&format!("{MPIRUN} -n 1 ./matrices types"))
        .ends(3, "not one of as many integers");
    scratch.shell(&format!("{MPIRUN} -n 1 ./matrices shares")).ends(3, "do not make up the whole");
}

#[test]
fn mpi_gives_the_serial_answer() {
    let scratch = project("mpi");
    let serial = scratch.shell("algolc run -w poisson.alg serial.alg").text();
    // The exact solution peaks at 0.0737, which the iteration nears from below.
    let peak: f64 = serial.split(' ').nth(1).unwrap().parse().unwrap();
    assert!((0.066..0.0737).contains(&peak), "{serial}");
    scratch.shell("algolc poisson.alg -l mpich && algolc -O0 collectives.alg -l mpich").prints("");
    for ranks in [1, 2, 4] {
        scratch.shell(&format!("{MPIRUN} -n {ranks} ./poisson")).prints(&serial);
    }
    scratch.shell(&format!("{MPIRUN} -n 3 ./collectives")).prints("1 6 30 3 3 ");
    scratch.shell(&format!("{MPIRUN} -n 1 ./collectives overrun")).ends(3, "4 is not within 0:3");
}
