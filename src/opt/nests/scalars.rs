//! Keeps elements in variables within an innermost loop: for the whole loop where the subscripts do
//! not change, and for one round where an element is updated several times.
//!
//! LLVM cannot do this where the loop also uses another row of the same array.

use std::collections::BTreeMap;

use super::Nests;
use super::shape::elements;
use crate::analysis::affine::Affine;
use crate::analysis::dependences::same_round;
use crate::ir::*;

/// An element, however its subscripts are written.
type Key = (ArrayId, Vec<Affine>);

fn key(element: &Element) -> Option<Key> {
    element
        .check
        .is_none()
        .then(|| (element.array, element.subscripts.iter().map(Affine::of).collect()))
}

/// The elements that every round uses, whatever its conditions say.
#[derive(Default)]
struct Unconditional(BTreeMap<Key, Element>);

impl Visit for Unconditional {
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
            self.0.extend(key(element).map(|key| (key, element.clone())));
        }
        self.walk_place(place, access);
    }
}

struct Replace<'a>(&'a Key, VarId);

impl VisitMut for Replace<'_> {
    fn place(&mut self, place: &mut Place, access: Access) {
        match place {
            Place::Element(element) if key(element).as_ref() == Some(self.0) => {
                *place = Place::Var(self.1)
            }
            _ => self.walk_place(place, access),
        }
    }
}

#[derive(PartialEq)]
enum Span {
    Loop,
    Round,
}

impl Nests<'_, '_> {
    /// For how long nothing else can touch the element, if keeping it pays; and whether it is assigned.
    fn span(&self, counted: &Counted, wanted: &Key, element: &Element) -> Option<(Span, bool)> {
        let setting = self.setting(counted);
        let all =
            elements(&counted.body).into_iter().zip(setting.references(&[counted], &counted.body));
        let (same, others): (Vec<_>, Vec<_>) =
            all.partition(|((other, _), _)| key(other).as_ref() == Some(wanted));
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

    /// Gives the statements to put before and after the loop.
    pub(super) fn keep_in_scalars(&mut self, counted: &mut Counted) -> [Block; 2] {
        let mut used = Unconditional::default();
        used.block(&counted.body);
        let (mut before, mut loads, mut stores) = (Vec::new(), Vec::new(), Vec::new());
        for (key, element) in used.0 {
            let Some((span, assigned)) = self.span(counted, &key, &element) else { continue };
            let Array { name, element: ty, .. } = self.pass.program.arrays[element.array].clone();
            let var = self.pass.temporary(format!("{name}.element"), ty);
            Replace(&key, var).block(&mut counted.body);
            let place = Place::Element(element);
            let load = Stmt::set(var, place.clone().read(ty));
            let store =
                assigned.then(|| Stmt::Assign(Target { place, check: None }, Expr::var(var, ty)));
            if span == Span::Round {
                counted.body.insert(0, load);
                counted.body.extend(store);
            } else {
                before.extend(Expr::zero(ty).map(|zero| Stmt::set(var, zero)));
                loads.push(load);
                stores.extend(store);
            }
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
