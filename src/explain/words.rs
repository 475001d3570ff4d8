//! What each remark says.

use super::Note;
use super::survey::Form;
use crate::ir::*;

fn note(
    program: &Program,
    site: SiteId,
    topic: &'static str,
    outcome: &'static str,
    message: String,
) -> Note {
    Note::new(program.sites[site].span, topic, outcome, message)
}

pub fn of_loop(program: &Program, site: SiteId, outcome: &'static str, what: &str) -> Note {
    note(program, site, "loop", outcome, format!("the {} {what}", program.loop_title(site)))
}

pub fn remark(program: &Program, site: SiteId, remark: Remark) -> Note {
    let of_loop = |outcome, what: &str| of_loop(program, site, outcome, what);
    let of_call = |outcome, proc: ProcId, what| {
        note(program, site, "call", outcome, format!("`{}` {what}", program.procs[proc].name))
    };
    let of_formal = |outcome, formal: VarId, what: &str| {
        note(program, site, "parameter", outcome, format!("`{}` {what}", program.vars[formal].name))
    };
    let stopped = |outcome, what, obstacle| {
        let (cause, help) = obstacle_and_cure(program, obstacle);
        Note { help: help.map(str::to_owned), ..of_loop(outcome, &format!("{what}: {cause}")) }
    };
    match remark {
        Remark::Passed(formal, VarKind::Name, reason) => Note {
            help: (reason != Some(NameReason::Assigned))
                .then(|| "if one evaluation is enough, put it in the value part".to_owned()),
            ..of_formal(
                "thunk",
                formal,
                &format!("is a thunk, evaluated at each use: {}", because(program, reason)),
            )
        },
        Remark::Passed(formal, VarKind::Reference, reason) => of_formal(
            "pointer",
            formal,
            &format!("is passed as a pointer: {}", because(program, reason)),
        ),
        Remark::Passed(formal, ..) => {
            of_formal("value", formal, "is passed as a value: nothing changes it during the call")
        }
        Remark::Substituted(formal) => {
            of_formal("inlined", formal, "is inlined: its actual stands in a copy of the body")
        }
        Remark::Inlined(proc) => of_call("inlined", proc, "is inlined"),
        Remark::Specialized(proc) => {
            of_call("specialized", proc, "has a copy of its own for this call")
        }
        Remark::Vectorized(lanes) => {
            of_loop("vectorized", &format!("is vectorized, {lanes} rounds at a time"))
        }
        Remark::Interchanged => {
            of_loop("interchanged", "is interchanged with another, to walk along rows")
        }
        Remark::Distributed => {
            of_loop("distributed", "is split into several, so that one can be interchanged")
        }
        Remark::Fused => of_loop("fused", "is fused with its neighbour"),
        Remark::Overlapped => {
            of_loop("fused", "overlaps with its neighbour, which uses the same rows")
        }
        Remark::Staged(lanes) => of_loop(
            "vectorized",
            &format!("is split: one part runs in order, and one {lanes} rounds at a time"),
        ),
        Remark::Transposed(array) => {
            let message = format!("`{}` is stored column by column", program.arrays[array].name);
            note(program, site, "array", "transposed", message)
        }
        Remark::Jammed(rounds) => {
            of_loop("jammed", &format!("runs {rounds} rounds through its inner loops together"))
        }
        Remark::Threaded => of_loop("threaded", "is spread over threads when it has enough work"),
        Remark::NotVectorized(obstacle) => stopped("scalar", "is not vectorized", obstacle),
        Remark::NotThreaded(obstacle) => stopped("serial", "stays on one thread", obstacle),
        Remark::Limited(Limit::LargeCopy(proc)) => {
            of_call("limited", proc, "is not copied for this call: the copy would be too large")
        }
        Remark::Limited(Limit::LargeLoop) => Note {
            help: Some("split it into smaller loops, if its checks matter".to_owned()),
            ..of_loop("limited", "is too large to be optimized as a whole")
        },
        Remark::Limited(Limit::DeepNest) => {
            of_loop("limited", "is not jammed: the nest inside it is too deep")
        }
        Remark::Limited(Limit::LargeProcedure(proc)) => Note {
            topic: "procedure",
            ..of_call("limited", proc, "is large, and is compiled in parts")
        },
        Remark::Limited(Limit::Unwieldy(proc)) => Note {
            topic: "procedure",
            help: Some("move parts of it into procedures of their own".to_owned()),
            ..of_call(
                "limited",
                proc,
                "is too large for LLVM's passes, and its labels keep it whole",
            )
        },
    }
}

/// Where the optimizer has not run.
pub fn literal_thunk(program: &Program, call: SiteId, formal: &str) -> Note {
    let message = format!(
        "`{formal}` is a thunk, evaluated at each use: all are, at `-O0` and with `--checks=all`"
    );
    note(program, call, "parameter", "thunk", message)
}

fn because(program: &Program, reason: Option<NameReason>) -> String {
    match reason {
        Some(NameReason::Assigned) => "the procedure assigns to it".to_owned(),
        Some(NameReason::Changes(var)) => {
            format!("the call may change `{}`", program.vars[var].name)
        }
        Some(NameReason::Acts) => "its actual may fault or call a procedure".to_owned(),
        Some(NameReason::Thunk(var)) => {
            format!("its actual uses `{}`, which is a thunk", program.vars[var].name)
        }
        Some(NameReason::OtherCall) => "another call needs that".to_owned(),
        None => "the procedure is called through a formal".to_owned(),
    }
}

fn obstacle_and_cure(program: &Program, obstacle: Obstacle) -> (String, Option<&'static str>) {
    // An element that is kept in a variable goes by the name of its array.
    let var = |var: VarId| program.vars[var].name.trim_end_matches(".element");
    let array = |array: ArrayId| &program.arrays[array].name;
    match obstacle {
        Obstacle::Call => (
            "it calls a procedure or a thunk".to_owned(),
            Some("move input, output and recursion out of the loop"),
        ),
        Obstacle::Jump => ("it has a jump or a label".to_owned(), None),
        Obstacle::Irregular => {
            ("its step is not a constant, or it declares arrays".to_owned(), None)
        }
        Obstacle::Power => (
            "it has a power whose exponent is not an integer constant".to_owned(),
            Some("write `exp(y * ln(x))` for `x ^ y`"),
        ),
        Obstacle::Shared(shared) => (
            format!("other code may use `{}`", var(shared)),
            Some("declare the variable in the procedure that has the loop"),
        ),
        Obstacle::Carried(carried) => {
            (format!("`{}` carries a value from one round to a later one", var(carried)), None)
        }
        Obstacle::Dependence(of) => {
            (format!("different rounds may use the same element of `{}`", array(of)), None)
        }
        Obstacle::OrderedSum(sum) => (
            format!("the terms of `{}` must be added in order", var(sum)),
            Some("`--math=fast` lets them be reordered"),
        ),
        Obstacle::Scattered(of) => (
            format!("its elements of `{}` are far apart, or at computed places", array(of)),
            Some("let the innermost loop step the last subscript by 1"),
        ),
        Obstacle::Short => ("it has too few rounds".to_owned(), None),
        Obstacle::Exit => ("a jump may leave it".to_owned(), None),
        Obstacle::Uncounted => (
            "its rounds cannot be counted beforehand".to_owned(),
            Some("give it a constant step, and simple variables as its start and limit"),
        ),
        Obstacle::OwnArray => (
            "a round has an array whose size is not known beforehand".to_owned(),
            Some("give the array the same bounds in every round, and do not call it by value"),
        ),
        Obstacle::Light => ("a round has too little work beside its sums".to_owned(), None),
    }
}

pub fn form_of_loop(program: &Program, site: SiteId, form: Form) -> Note {
    let (outcome, what, help) = match form {
        Form::Retested => (
            "uncounted",
            "tests its step and limit afresh in each round",
            Some(
                "something in the loop may change them or the variable: keep them in variables that only the loop uses",
            ),
        ),
        Form::Conditional => (
            "uncounted",
            "runs while a condition holds, so its rounds cannot be counted beforehand",
            None,
        ),
        Form::CountedJumps => {
            ("counted", "is made of jumps, and is optimized like a `for` loop", None)
        }
        Form::Jumps => (
            "unstructured",
            "stays a label and jumps, which algolc's loop optimizer does not look into",
            Some(
                "at `-O2` and above, it becomes a loop if one jump closes it and none enters its middle",
            ),
        ),
    };
    Note { help: help.map(str::to_owned), ..of_loop(program, site, outcome, what) }
}

pub fn check(program: &Program, site: SiteId) -> Note {
    let message = match program.sites[site].name.as_str() {
        "" => "the operand is checked in each round of an inner loop".to_owned(),
        name => format!("the subscripts of `{name}` are checked in each round of an inner loop"),
    };
    note(program, site, "check", "remains", message)
}
