//! Finds Jensen's device in an export: a name parameter that is only read, but is read after
//! another has been assigned. Its actual is meant to depend on that other, which a pointer cannot.

use std::collections::BTreeMap;

use crate::analysis::{effects::Effects, quantities::Quantities};
use crate::diagnostics::{Code, Diagnostic};
use crate::ir::*;

struct Search<'a> {
    program: &'a Program,
    effects: &'a Effects,
    assigned: Quantities,
    /// The first of those that has been assigned so far.
    changed: Option<Quantity>,
    /// What has been read since, each with that formal.
    found: BTreeMap<Quantity, Quantity>,
}

impl Search<'_> {
    fn block(&mut self, block: &[Stmt]) {
        for stmt in block {
            let footprint = self.effects.of_block(self.program, std::slice::from_ref(stmt));
            let changes = self.assigned.common(&footprint.writes).iter().next();
            // A plain assignment reads first. A loop or call may read at any time.
            let is_plain = matches!(stmt, Stmt::Assign(..) | Stmt::AssignAll(..))
                && self.program.mentioned_procs(std::slice::from_ref(stmt)).is_empty();
            let reads = match stmt {
                Stmt::If(condition, ..) => self.effects.of_expr(self.program, condition).reads,
                Stmt::Arrays(..) => Quantities::default(),
                _ => {
                    self.changed = self.changed.or(changes.filter(|_| !is_plain));
                    footprint.reads
                }
            };
            if let Some(changed) = self.changed {
                self.found.extend(reads.iter().map(|read| (read, changed)));
            }
            if matches!(stmt, Stmt::If(..) | Stmt::Arrays(..)) {
                stmt.blocks().for_each(|inner| self.block(inner));
            }
            self.changed = self.changed.or(changes);
        }
    }
}

pub fn find(program: &Program, effects: &Effects, heading: &Heading) -> Vec<Diagnostic> {
    let proc = &program.procs[heading.proc];
    let is_variable = |(formal, _): &(&Formal, &Quantity)| {
        !formal.by_value && matches!(formal.kind, Some(Kind::Scalar(ty)) if ty.in_c().is_some())
    };
    let variables = || heading.formals.iter().zip(&proc.formals).filter(is_variable);
    let writes = effects.of_block(program, &proc.body).writes;
    let assigned = variables().map(|(_, &it)| it).filter(|it| writes.contains(it)).collect();
    let mut search = Search { program, effects, assigned, changed: None, found: BTreeMap::new() };
    search.block(&proc.body);
    // A jump may lead back to what was read before the assignment.
    if any_stmt(&proc.body, |stmt| matches!(stmt, Stmt::Label(_))) {
        search.block(&proc.body);
    }
    let warn = |(formal, quantity): (&Formal, &Quantity)| {
        let changed = search.found.get(quantity).filter(|_| !writes.contains(quantity))?;
        let (name, changed) = (&formal.name, program.name(*changed));
        let message =
            format!("`{name}` is exported as a pointer, so it cannot depend on `{changed}`");
        let warning = Diagnostic::warning(Code::JensenExported, formal.span, message);
        let help = format!(
            "make `{name}` a procedure if this is Jensen's device, and else call it by value"
        );
        Some(warning.label(format!("evaluated after `{changed}` is assigned")).help(help))
    };
    variables().filter_map(warn).collect()
}
