//! The functions' domains, the hints for their names, and their loops.

use crate::Scratch;

#[test]
fn outside_its_domain_a_function_faults_in_the_first_such_iteration() {
    let cases = [
        ("arcsin", "1.0000000000000002", ", which is not between -1 and 1"),
        ("arccos", "-2", ", which is not between -1 and 1"),
        ("arcosh", "0.5", ", which is below 1"),
        ("artanh", "-1", ", which is not strictly between -1 and 1"),
        ("log10", "0", ", which is not positive"),
        ("log2", "-3", ", which is not positive"),
        ("log1p", "-1", ", which is not above -1"),
        ("gamma", "-2", ", which is zero or a negative integer"),
        ("lngamma", "0", ", which is zero or a negative integer"),
        ("gamma", "172", " is too large for a real"),
        ("sinh", "-711", " is too large for a real"),
        ("cosh", "711", " is too large for a real"),
        ("expm1", "710", " is too large for a real"),
    ];
    let each_loop = |(number, (name, ..)): (usize, &(&str, &str, &str))| {
        format!(
            "if arginteger(1) = {number} then for i := 1 step 1 until 99 do x[i] := {name}(x[i]);"
        )
    };
    let loops: String = cases.iter().enumerate().map(each_loop).collect();
    let scratch = Scratch::with(&format!(
        "begin array x[1:99]; integer i;
           for i := 1 step 1 until 99 do x[i] := if arginteger(1) = 2 then 2 else 0.5;
           x[41] := argreal(2); x[42] := -maxreal; {loops} outreal(1, x[41])
         end"
    ));
    for level in ["-O0", "-O3"] {
        scratch.shell(&format!("algolc {level} p.alg")).prints("");
        for (number, (name, x, reason)) in cases.iter().enumerate() {
            scratch
                .shell(&format!("./p {number} {x}"))
                .ends(3, &format!("`{name}` of {x}{reason}"));
        }
    }
    assert!(!scratch.shell("algolc explain p.alg").text().contains("subscripts of `gamma`"));
    scratch.shell("algolc run --checks=none p.alg -- 4 0").prints("-inf ");
}

#[test]
fn names_from_other_languages_get_hints() {
    let scratch = Scratch::with(
        "begin real x; x := atan2(x, 1) + ASIN(x) + log(x) + pow(x, 2) + floor(x) + rand end",
    );
    let outcome = scratch.shell("algolc check --dialect=standard p.alg");
    for hint in ["arctan2(y, x)", "arcsin", "ln", "x ^ y", "entier", "uniform"] {
        outcome.ends(1, &format!("help: write `{hint}`"));
    }
    assert!(!scratch.shell("algolc check --std=iso p.alg").stderr.contains("arctan2"));
}

#[test]
fn a_folder_of_libraries_wins_over_the_environment() {
    let scratch = Scratch::with("begin outreal(1, tan(1) + max(1, 2) + uniform) end");
    scratch.shell("mkdir lib").prints("");
    scratch.write(
        "lib/own.alg",
        "real procedure tan(x); value x; real x; tan := 10; real procedure uniform; uniform := 100;",
    );
    scratch.shell("algolc run p.alg -L lib").prints("112 ");
}
