//! Procedures and switches as actual parameters.
//!
//! Each closure gets an entry for every signature that some call of a formal procedure has and that
//! the procedure accepts. An entry is an ordinary call, checked by the ordinary rules.
//!
//! Only the formal tells an integer label from a number. So a call of a formal procedure passes both,
//! with the labels after all other actuals, and each entry takes the one that its procedure wants.

use std::collections::HashMap;

use cranelift_entity::{EntityRef, SecondaryMap};

use super::calls::Operand;
use super::expressions::compatible;
use super::scope::{Entity, Origin, Routine};
use super::{Checker, Context, Failed, Lowered};
use crate::ir::*;
use crate::source::Span;

#[derive(Default)]
pub struct Closures {
    signatures: HashMap<(Signature, Vec<usize>), SignatureId>,
    /// For each signature, the positions of the actuals that are passed again as labels.
    numerals: SecondaryMap<SignatureId, Vec<usize>>,
    /// The user's procedures have one closure each.
    shared: HashMap<Routine, ClosureId>,
    sources: Vec<Source>,
}

#[derive(Clone, Copy)]
struct Source {
    routine: Routine,
    /// Where its entries report faults.
    span: Span,
    context: Context,
    /// How many signatures have been tried.
    tried: usize,
}

impl Checker<'_> {
    /// The signature of a call of a formal procedure. Adds the labels that `operands` may stand for.
    pub(super) fn signature(
        &mut self,
        operands: &mut Vec<(Operand, Span)>,
        result: Type,
    ) -> SignatureId {
        let mut numerals = Vec::new();
        for position in 0..operands.len() {
            if let (Operand::Scalar(Place::Computed(value)), span) = &operands[position]
                && let Some(number) = value.as_integer()
                && let Some(Entity::Label(label)) = self.find(&number.to_string())
            {
                let label = Place::Computed(Box::new(Expr::label(label)));
                operands.push((Operand::Scalar(label), *span));
                numerals.push(position);
            }
        }
        let parameters = operands.iter().map(|(operand, _)| self.kind_of(operand)).collect();
        let known = self.closures.signatures.entry((Signature { parameters, result }, numerals));
        *known.or_insert_with_key(|(signature, numerals)| {
            let id = self.program.signatures.push(signature.clone());
            self.closures.numerals[id] = numerals.clone();
            id
        })
    }

    /// `routine` as the actual for a formal procedure of type `ty`.
    pub(super) fn procedure_value(
        &mut self,
        routine: Routine,
        name: &str,
        ty: Type,
        span: Span,
    ) -> Expr {
        let (parent, shared) = match routine {
            // An integer formal rounds its actual's result, also when it is passed on as a real one.
            Routine::Formal(var, Type::Integer) if ty == Type::Real => {
                (self.program.vars[var].owner, false)
            }
            Routine::Formal(var, _) => return self.program.load(var),
            Routine::Declared(id) => {
                let context = self.templates[id].context;
                (context.proc, context.origin != Origin::Prelude)
            }
            Routine::Switch(proc) => (self.program.procs[proc].parent.unwrap_or(proc), true),
            Routine::Builtin(_) | Routine::Family(_) => (self.program.main, false),
        };
        let closure = self.closures.shared.get(&routine).copied().unwrap_or_else(|| {
            let context = Context { proc: parent, tentative: true, ..self.context };
            self.closures.sources.push(Source { routine, span, context, tried: 0 });
            self.program.closures.push(Closure {
                name: name.to_owned(),
                parent,
                entries: Vec::new(),
            })
        });
        if shared {
            self.closures.shared.insert(routine, closure);
        }
        Expr::new(Type::Procedure, ExprKind::Closure(closure))
    }

    /// Tries each closure with the signatures that it has not met; says whether there were any.
    pub(super) fn make_entries(&mut self) -> bool {
        let count = self.program.signatures.len();
        let mut progress = false;
        for closure in self.program.closures.keys() {
            let source = self.closures.sources[closure.index()];
            self.closures.sources[closure.index()].tried = count;
            for signature in (source.tried..count).map(SignatureId::new) {
                progress = true;
                let reported = self.diagnostics.len();
                if let Ok(entry) = self.entry(closure, source, signature) {
                    self.program.closures[closure].entries.push((signature, entry));
                }
                self.diagnostics.truncate(reported);
            }
        }
        progress
    }

    fn entry(&mut self, closure: ClosureId, source: Source, id: SignatureId) -> Lowered<ProcId> {
        let Source { routine, span, context, .. } = source;
        let Signature { parameters, result } = self.program.signatures[id].clone();
        let wants_value = result != Type::Void;
        let numerals = self.closures.numerals[id].clone();
        let written = parameters.len() - numerals.len();
        if self.arity(routine).is_some_and(|arity| arity != written)
            || wants_value && !compatible(self.result_of(routine), result)
        {
            return Err(Failed);
        }
        let name = self.program.closures[closure].name.clone();
        let proc = self.program.procs.push(Proc {
            in_prelude: context.origin == Origin::Prelude,
            ..Proc::new(format!("{name}.entry"), span, Some(context.proc))
        });
        self.within(Context { proc, ..context }, |this| {
            this.note_proc(this.context, Activity::Passage);
            let mut operands: Vec<_> =
                parameters.iter().map(|&kind| (this.entry_formal(kind), span)).collect();
            for (label, &position) in operands.split_off(written).into_iter().zip(&numerals) {
                if let Routine::Declared(id) = routine
                    && this.templates[id].parameters[position].kind
                        == Some(Kind::Scalar(Type::Label))
                {
                    operands[position] = label;
                }
            }
            this.program.procs[proc].body = if wants_value {
                let call = this.bind(routine, &name, operands, span, true)?;
                let var = this.temporary("result", result);
                this.program.procs[proc].result = Some(var);
                vec![Stmt::set_at(this.mark(span), var, this.convert(call, result, span))]
            } else {
                this.bind_statement(routine, &name, operands, span)?
            };
            Ok(proc)
        })
    }

    fn entry_formal(&mut self, kind: Kind) -> Operand {
        let proc = self.context.proc;
        let name = format!("p{}", self.program.procs[proc].formals.len() + 1);
        match self.add_formal(proc, &name, kind, false) {
            Entity::Variable(var) => Operand::Scalar(Place::Var(var)),
            Entity::Array(array, _) => Operand::Array(array),
            Entity::Procedure(routine) => Operand::Procedure(routine, name),
            Entity::Switch(routine) => Operand::Switch(routine, name),
            Entity::Label(_) | Entity::Unknown => unreachable!("no formal is of this kind"),
        }
    }
}
