//! Keeps elements in variables within an innermost loop: for the whole loop where the subscripts do
//! not change, for one round where an element is updated several times, and from one round to the
//! next where that reads what this one stores.
//!
//! LLVM cannot do this where the loop also uses another row of the same array.

use std::collections::BTreeMap;

use super::Nests;
use super::shape::elements;
use crate::analysis::affine::Modular;
use crate::analysis::dependences::{rounds_apart, rounds_within, same_round};
use crate::ir::*;

/// An element, however its subscripts are written.
type Key = (ArrayId, Vec<Modular>);

fn key(program: &Program, element: &Element) -> Option<Key> {
    let subscripts = element.subscripts.iter().map(|subscript| Modular::of(program, subscript));
    element.check.is_none().then_some((element.array, subscripts.collect::<Option<_>>()?))
}

/// The elements that every round uses, whatever its conditions say.
struct Unconditional<'a>(&'a Program, BTreeMap<Key, Element>);

impl Visit for Unconditional<'_> {
    fn stmt(&mut self, stmt: &Stmt) {
        match stmt {
            Stmt::If(condition, ..) => self.expr(condition),
            _ => self.walk_stmt(stmt),
        }
    }

    fn expr(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::If(operands) => self.expr(&operands[0]),
            _ => self.walk_expr(expr),
        }
    }

    fn place(&mut self, place: &Place, access: Access) {
        if let Place::Element(element) = place {
            self.1.extend(key(self.0, element).map(|key| (key, element.clone())));
        }
        self.walk_place(place, access);
    }
}

struct Replace<'a>(&'a Program, &'a Key, VarId);

impl VisitMut for Replace<'_> {
    fn place(&mut self, place: &mut Place, access: Access) {
        match place {
            Place::Element(element) if key(self.0, element).as_ref() == Some(self.1) => {
                *place = Place::Var(self.2)
            }
            _ => self.walk_place(place, access),
        }
    }
}

enum Span {
    Loop,
    Round,
    /// From the store at this position of the body.
    NextRound(usize),
}

impl Nests<'_, '_> {
    /// For how long nothing else can touch the element, if keeping it pays; and whether it is assigned.
    fn span(&self, counted: &Counted, wanted: &Key, element: &Element) -> Option<(Span, bool)> {
        let setting = self.setting(counted);
        let all =
            elements(&counted.body).into_iter().zip(setting.references(&[counted], &counted.body));
        let (same, others): (Vec<_>, Vec<_>) =
            all.partition(|((other, _), _)| key(self.pass.program, other).as_ref() == Some(wanted));
        let [same, others] = [same, others]
            .map(|list| list.into_iter().map(|(_, reference)| reference).collect::<Vec<_>>());
        let stores = same.iter().filter(|reference| reference.writes).count();
        let moves_with = |counters: &[VarId]| {
            element.subscripts.iter().all(|s| setting.linear(s, counters).is_some())
        };
        let steady = moves_with(&[])
            && !element.subscripts.iter().any(|s| s.mentions(|var| setting.variant.contains(&var)));
        let fixed_range = [&counted.start, &counted.limit]
            .into_iter()
            .all(|end| setting.linear(end, &[]).is_some());
        let (span, relation) = match () {
            _ if steady && fixed_range => (Span::Loop, Vec::new()),
            _ if stores > 1 && moves_with(&[counted.var]) => (Span::Round, same_round(counted)),
            _ => return None,
        };
        setting.conflict(&same, &others, &relation).is_none().then_some((span, stores > 0))
    }

    /// Whether the element is only read, and is what one statement stored in the round before.
    fn stored_a_round_ago(
        &self,
        counted: &Counted,
        wanted: &Key,
        element: &Element,
    ) -> Option<(Span, bool)> {
        let setting = self.setting(counted);
        let mut next = Place::Element(element.clone());
        let following = self.pass.program.load(counted.var).plus(counted.direction()?);
        substitution(counted.var, &following).place(&mut next, Access::Read);
        let Place::Element(next) = next else { return None };
        let key = |element: &Element| key(self.pass.program, element);
        let stored = key(&next).filter(|stored| stored != wanted)?;
        let stores = |stmt: &Stmt| matches!(stmt, Stmt::Assign(Target { place: Place::Element(to), .. }, _) if key(to).as_ref() == Some(&stored));
        let position = counted.body.iter().position(stores)?;

        let all: Vec<_> = elements(&counted.body)
            .into_iter()
            .zip(setting.references(&[counted], &counted.body))
            .collect();
        let having = |test: &dyn Fn(Option<Key>, bool) -> bool| -> Vec<_> {
            all.iter()
                .filter(|((other, writes), _)| test(key(other), *writes))
                .map(|(_, reference)| reference.clone())
                .collect()
        };
        let reads = having(&|key, _| key.as_ref() == Some(wanted));
        let others = having(&|key, writes| writes && key.as_ref() != Some(&stored));
        let since = [rounds_apart(counted, 0), rounds_within(counted, 1)].concat();
        let understood = element.subscripts.iter().all(|s| {
            setting.linear(s, &[counted.var]).is_some()
                && !s.mentions(|var| var != counted.var && setting.variant.contains(&var))
        }) && [&counted.start, &counted.limit]
            .into_iter()
            .all(|end| setting.linear(end, &[]).is_some());
        let only_store = having(&|key, writes| writes && key.as_ref() == Some(&stored)).len() == 1;
        let undisturbed = reads.iter().all(|read| !read.writes)
            && setting.conflict(&others, &reads, &since).is_none();
        (understood && only_store && undisturbed).then_some((Span::NextRound(position), false))
    }

    /// Gives the statements to put before and after the loop.
    pub(super) fn keep_in_scalars(&mut self, counted: &mut Counted) -> [Block; 2] {
        let mut used = Unconditional(self.pass.program, BTreeMap::new());
        used.block(&counted.body);
        let (mut before, mut loads, mut stores) = (Vec::new(), Vec::new(), Vec::new());
        for (key, element) in used.1 {
            let Some((span, assigned)) = self
                .span(counted, &key, &element)
                .or_else(|| self.stored_a_round_ago(counted, &key, &element))
            else {
                continue;
            };
            let Array { name, element: ty, .. } = self.pass.program.arrays[element.array].clone();
            let var = self.pass.temporary(format!("{name}.element"), ty);
            Replace(self.pass.program, &key, var).block(&mut counted.body);
            let place = Place::Element(element);
            let mut load = Stmt::set(var, place.clone().read(ty));
            let store = assigned.then(|| Stmt::Assign(Target::new(place), Expr::var(var, ty)));
            match span {
                Span::Round => {
                    counted.body.insert(0, load);
                    counted.body.extend(store);
                    continue;
                }
                Span::Loop => stores.extend(store),
                Span::NextRound(position) => {
                    substitution(counted.var, &counted.start).stmt(&mut load);
                    let stored = self.pass.twin(var);
                    if let Stmt::Assign(_, value) = &mut counted.body[position] {
                        let value = std::mem::replace(value, Expr::var(stored, ty));
                        counted.body.insert(position, Stmt::set(stored, value));
                    }
                    counted.body.push(Stmt::set(var, Expr::var(stored, ty)));
                }
            }
            before.extend(Expr::zero(ty).map(|zero| Stmt::set(var, zero)));
            loads.push(load);
        }
        // The elements are known to exist only if the loop has a round.
        let guarded = |block: Block| {
            Vec::from_iter(
                (!block.is_empty()).then(|| Stmt::If(counted.entry_test(), block, Vec::new())),
            )
        };
        before.extend(guarded(loads));
        [before, guarded(stores)]
    }
}
