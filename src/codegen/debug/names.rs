//! The variables and arrays of the source, sorted for all the functions that will describe them.

use std::collections::{BTreeSet, HashMap};

use crate::analysis::aliases::Aliases;
use crate::ir::*;

#[derive(Default)]
pub struct Names {
    /// Those of the procedures that can run.
    pub all: BTreeSet<Quantity>,
    pub(super) by_owner: HashMap<ProcId, Vec<Quantity>>,
    pub(super) by_block: HashMap<BlockId, Vec<Quantity>>,
    /// The `own` data of procedures, by the procedure's outermost block.
    pub(super) own: HashMap<BlockId, Vec<Quantity>>,
    /// Those of the main program that share their name with no other of it.
    pub(super) unique: BTreeSet<Quantity>,
    pub(super) ranks: HashMap<ArrayId, usize>,
}

impl Names {
    pub fn of(program: &Program, procs: &[ProcId], aliases: &Aliases) -> Names {
        let origins = &program.origins;
        if origins.names.is_empty() {
            return Names::default();
        }
        let running: BTreeSet<_> = procs.iter().copied().collect();
        let all = origins.names.keys().copied().filter(|&it| running.contains(&program.owner(it)));
        let mut names =
            Names { all: all.collect(), ranks: ranks(program, procs, aliases), ..Names::default() };
        let mut namesakes: HashMap<&str, Vec<Quantity>> = HashMap::new();
        for &quantity in &names.all {
            let (owner, Position { block, inlined }) =
                (program.owner(quantity), origins.names[&quantity].position);
            let routine = origins.routine(block);
            let in_procedure = inlined.is_none() && origins.blocks[routine].procedure.is_some();
            if owner == program.main && in_procedure {
                names.own.entry(routine).or_default().push(quantity);
            } else {
                names.by_owner.entry(owner).or_default().push(quantity);
            }
            names.by_block.entry(block).or_default().push(quantity);
            if owner == program.main {
                namesakes.entry(program.name(quantity)).or_default().push(quantity);
            }
        }
        names.unique = namesakes.into_values().filter(|all| all.len() == 1).flatten().collect();
        names
    }
}

/// As declared or subscripted; or else that of all the arrays which a formal may be.
fn ranks(program: &Program, procs: &[ProcId], aliases: &Aliases) -> HashMap<ArrayId, usize> {
    let (mut ranks, mut copies) = (HashMap::new(), Vec::new());
    for body in procs.iter().map(|&proc| &program.procs[proc].body) {
        Elements(|it: &Element, _| ranks.extend([(it.array, it.subscripts.len())])).block(body);
        for_each_stmt(body, &mut |stmt| {
            let Stmt::Arrays(declarations, _) = stmt else { return };
            for Declaration { array, shape, .. } in declarations {
                match shape {
                    Shape::Bounds(pairs) | Shape::Own(pairs) => {
                        ranks.extend([(*array, pairs.len())])
                    }
                    Shape::CopyOf(source) => copies.push((*array, *source)),
                }
            }
        });
    }
    let formals = program.arrays.iter().filter(|(_, it)| it.is_formal).map(|(id, _)| (id, id));
    for (array, source) in copies.into_iter().rev().chain(formals) {
        let rank = |target| match target {
            Quantity::Array(target) => ranks.get(&target).copied(),
            Quantity::Scalar(_) => None,
        };
        let found: BTreeSet<_> =
            aliases.targets(Quantity::Array(source)).iter().map(rank).collect();
        if let [Some(only)] = Vec::from_iter(found)[..] {
            ranks.entry(array).or_insert(only);
        }
    }
    ranks
}
