//! Walks over statements and expressions, in the order of evaluation.

use super::*;

/// What is done to a place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Access {
    Read,
    Write,
    /// It is handed to a procedure, which may do either.
    Pass,
}

macro_rules! visitor {
    ($(#[$doc:meta])* $name:ident, $iter:ident $(, $mut:tt)?) => {
        $(#[$doc])*
        pub trait $name: Sized {
            fn block(&mut self, block: &$($mut)? [Stmt]) {
                for stmt in block {
                    self.stmt(stmt);
                }
            }
            fn stmt(&mut self, stmt: &$($mut)? Stmt) {
                self.walk_stmt(stmt);
            }
            fn expr(&mut self, expr: &$($mut)? Expr) {
                self.walk_expr(expr);
            }
            fn place(&mut self, place: &$($mut)? Place, access: Access) {
                self.walk_place(place, access);
            }
            fn call(&mut self, call: &$($mut)? Call) {
                self.walk_call(call);
            }
            fn actual(&mut self, actual: &$($mut)? Actual) {
                self.walk_actual(actual);
            }
            fn var(&mut self, _var: &$($mut)? VarId, _access: Access) {}
            /// Any mention of an array.
            fn array(&mut self, _array: &$($mut)? ArrayId) {}
            /// Any mention of a label, its definition included.
            fn label(&mut self, _label: &$($mut)? LabelId) {}

            fn walk_stmt(&mut self, stmt: &$($mut)? Stmt) {
                match stmt {
                    Stmt::Assign(target, value) => {
                        self.place(&$($mut)? target.place, Access::Write);
                        self.expr(value);
                    }
                    Stmt::AssignAll(targets, value) => {
                        for target in targets {
                            self.place(&$($mut)? target.place, Access::Write);
                        }
                        self.expr(value);
                    }
                    Stmt::Eval(expr) | Stmt::Goto(expr) => self.expr(expr),
                    Stmt::Label(label) => self.label(label),
                    Stmt::If(condition, then, otherwise) => {
                        self.expr(condition);
                        self.block(then);
                        self.block(otherwise);
                    }
                    Stmt::While(repeat) => {
                        self.block(&$($mut)? repeat.head);
                        self.expr(&$($mut)? repeat.condition);
                        self.block(&$($mut)? repeat.body);
                    }
                    Stmt::StepUntil(step_until) => {
                        self.place(&$($mut)? step_until.variable.place, Access::Write);
                        self.expr(&$($mut)? step_until.start);
                        self.expr(&$($mut)? step_until.step);
                        self.expr(&$($mut)? step_until.limit);
                        self.block(&$($mut)? step_until.body);
                    }
                    Stmt::Counted(counted) => {
                        self.expr(&$($mut)? counted.start);
                        self.expr(&$($mut)? counted.step);
                        self.expr(&$($mut)? counted.limit);
                        self.var(&$($mut)? counted.var, Access::Write);
                        self.block(&$($mut)? counted.body);
                    }
                    Stmt::Arrays(declarations, body) => {
                        for declaration in declarations {
                            match &$($mut)? declaration.shape {
                                Shape::Bounds(bounds) | Shape::Own(bounds) => {
                                    bounds.$iter().flatten().for_each(|bound| self.expr(bound));
                                }
                                Shape::CopyOf(source) => self.array(source),
                            }
                            self.array(&$($mut)? declaration.array);
                        }
                        self.block(body);
                    }
                    Stmt::Fault(..) => {}
                }
            }

            fn walk_expr(&mut self, expr: &$($mut)? Expr) {
                match &$($mut)? expr.kind {
                    ExprKind::Integer(_)
                    | ExprKind::Real(_)
                    | ExprKind::Boolean(_)
                    | ExprKind::String(_)
                    | ExprKind::Unassigned
                    | ExprKind::Closure(_) => {}
                    ExprKind::Label(label) => self.label(label),
                    ExprKind::Load(place) => self.place(place, Access::Read),
                    ExprKind::Bound(bound) => self.array(&$($mut)? bound.array),
                    ExprKind::Unary(_, operand, _) => self.expr(operand),
                    ExprKind::Binary(_, operands, _) => operands.$iter().for_each(|e| self.expr(e)),
                    ExprKind::Intrinsic(_, operands, _) => operands.$iter().for_each(|e| self.expr(e)),
                    ExprKind::If(operands) => operands.$iter().for_each(|e| self.expr(e)),
                    ExprKind::Select(select) => {
                        self.expr(&$($mut)? select.index);
                        select.cases.$iter().for_each(|case| self.expr(case));
                    }
                    ExprKind::Call(call) => self.call(call),
                }
            }

            fn walk_place(&mut self, place: &$($mut)? Place, access: Access) {
                match place {
                    Place::Var(var) => self.var(var, access),
                    Place::Element(element) => {
                        element.subscripts.$iter().for_each(|subscript| self.expr(subscript));
                        self.array(&$($mut)? element.array);
                    }
                    Place::Converted(_, inner, _) => self.place(inner, access),
                    Place::Computed(expr) => self.expr(expr),
                }
            }

            fn walk_call(&mut self, call: &$($mut)? Call) {
                if let Callee::Indirect(procedure, _) = &$($mut)? call.callee {
                    self.expr(procedure);
                }
                call.actuals.$iter().for_each(|actual| self.actual(actual));
            }

            fn walk_actual(&mut self, actual: &$($mut)? Actual) {
                match actual {
                    Actual::Value(expr) => self.expr(expr),
                    Actual::Reference(var) => self.var(var, Access::Pass),
                    Actual::Name(place) => self.place(place, Access::Pass),
                    Actual::Array(array) => self.array(array),
                }
            }
        }
    };
}

visitor!(
    /// Looks at every node. An override calls its `walk_` method to go deeper.
    Visit, iter
);
visitor!(
    /// Changes nodes in place. An override calls its `walk_` method to go deeper.
    VisitMut, iter_mut, mut
);

/// Calls a function on every expression, outer ones first.
pub struct Exprs<F>(pub F);

impl<F: FnMut(&Expr)> Visit for Exprs<F> {
    fn expr(&mut self, expr: &Expr) {
        self.0(expr);
        self.walk_expr(expr);
    }
}

/// Calls a function on every expression, inner ones first.
pub struct ExprsMut<F>(pub F);

impl<F: FnMut(&mut Expr)> VisitMut for ExprsMut<F> {
    fn expr(&mut self, expr: &mut Expr) {
        self.walk_expr(expr);
        self.0(expr);
    }
}

/// Calls a function on every use of a variable.
pub struct Vars<F>(pub F);

impl<F: FnMut(VarId, Access)> Visit for Vars<F> {
    fn var(&mut self, var: &VarId, access: Access) {
        self.0(*var, access);
    }
}

/// Calls a function on every subscripted variable, after those in its subscripts.
pub struct Elements<F>(pub F);

impl<F: FnMut(&Element, Access)> Visit for Elements<F> {
    fn place(&mut self, place: &Place, access: Access) {
        self.walk_place(place, access);
        if let Place::Element(element) = place {
            self.0(element, access);
        }
    }
}

/// Calls a function on every subscripted variable, after those in its subscripts.
pub struct ElementsMut<F>(pub F);

impl<F: FnMut(&mut Element)> VisitMut for ElementsMut<F> {
    fn place(&mut self, place: &mut Place, access: Access) {
        self.walk_place(place, access);
        if let Place::Element(element) = place {
            self.0(element);
        }
    }
}

/// Calls a function on every mention of a label, its definition included.
pub struct Labels<F>(pub F);

impl<F: FnMut(LabelId)> Visit for Labels<F> {
    fn label(&mut self, label: &LabelId) {
        self.0(*label);
    }
}

/// The variables that `block` assigns by name.
pub fn assigned_vars(block: &[Stmt]) -> std::collections::BTreeSet<VarId> {
    let mut assigned = std::collections::BTreeSet::new();
    Vars(|var, access| assigned.extend((access != Access::Read).then_some(var))).block(block);
    assigned
}

/// The variables that `block` reads or assigns by name.
pub fn mentioned_vars(block: &[Stmt]) -> std::collections::BTreeSet<VarId> {
    let mut mentioned = std::collections::BTreeSet::new();
    Vars(|var, _| mentioned.extend([var])).block(block);
    mentioned
}

/// The arrays whose elements `block` uses.
pub fn mention_counts(block: &[Stmt]) -> std::collections::HashMap<VarId, usize> {
    let mut counts = std::collections::HashMap::new();
    Vars(|var, _| *counts.entry(var).or_default() += 1).block(block);
    counts
}

pub fn mentioned_arrays(block: &[Stmt]) -> std::collections::BTreeSet<ArrayId> {
    let mut arrays = std::collections::BTreeSet::new();
    Elements(|element: &Element, _| arrays.extend([element.array])).block(block);
    arrays
}

/// Puts `value` in place of each reading of `var`.
pub fn substitution(var: VarId, value: &Expr) -> impl VisitMut {
    ExprsMut(move |expr: &mut Expr| {
        if expr.as_var() == Some(var) {
            *expr = value.clone();
        }
    })
}

pub fn for_each_expr(block: &[Stmt], f: impl FnMut(&Expr)) {
    Exprs(f).block(block);
}

pub fn for_each_call(block: &[Stmt], mut f: impl FnMut(&Call)) {
    for_each_expr(block, |expr| {
        if let ExprKind::Call(call) = &expr.kind {
            f(call);
        }
    });
}

/// Calls a function on every statement, outer ones first.
pub fn for_each_stmt<'a>(block: &'a [Stmt], f: &mut impl FnMut(&'a Stmt)) {
    for stmt in block {
        f(stmt);
        stmt.blocks().for_each(|inner| for_each_stmt(inner, f));
    }
}

pub fn any_stmt(block: &[Stmt], test: impl Fn(&Stmt) -> bool) -> bool {
    let mut found = false;
    for_each_stmt(block, &mut |stmt| found |= test(stmt));
    found
}

/// Whether an operation or a subscript of `block` is checked.
pub fn has_checks(block: &[Stmt]) -> bool {
    let mut found = false;
    Elements(|element: &Element, _| found |= element.check.is_some()).block(block);
    for_each_expr(block, |expr| found |= expr.own_check().is_some());
    found
}

/// The number of statements and expressions, as a measure of the code that they become.
pub fn size(block: &[Stmt]) -> usize {
    let mut count = 0;
    for_each_stmt(block, &mut |_| count += 1);
    for_each_expr(block, |_| count += 1);
    count
}

impl Expr {
    /// Whether `test` holds for this expression or for any inside it.
    pub fn any(&self, test: impl Fn(&Expr) -> bool) -> bool {
        let mut found = false;
        Exprs(|expr: &Expr| found |= test(expr)).expr(self);
        found
    }

    /// Whether this operation itself may act, fault or, where it does not stand, be invalid. An
    /// unchecked subscript is known to be in range only in its own place.
    pub fn is_hazardous(&self) -> bool {
        self.own_check().is_some()
            || match &self.kind {
                ExprKind::Load(place) => matches!(place.unconverted(), Place::Element(_)),
                kind => matches!(kind, ExprKind::Call(_)),
            }
    }

    pub fn mentions(&self, test: impl Fn(VarId) -> bool) -> bool {
        let mut found = false;
        Vars(|var, _| found |= test(var)).expr(self);
        found
    }

    pub fn reads_bounds_of(&self, arrays: &std::collections::BTreeSet<ArrayId>) -> bool {
        self.any(|e| matches!(&e.kind, ExprKind::Bound(bound) if arrays.contains(&bound.array)))
    }

    pub fn size(&self) -> usize {
        let mut count = 0;
        Exprs(|_: &Expr| count += 1).expr(self);
        count
    }

    /// Whether the size is at most `limit`. It looks no further than it must.
    pub fn fits(&self, limit: usize) -> bool {
        struct Room(Option<usize>);
        impl Visit for Room {
            fn expr(&mut self, expr: &Expr) {
                self.0 = self.0.and_then(|room| room.checked_sub(1));
                if self.0.is_some() {
                    self.walk_expr(expr);
                }
            }
        }
        let mut room = Room(Some(limit));
        room.expr(self);
        room.0.is_some()
    }
}

impl Program {
    /// Whether evaluating `expr` can run other code: a procedure or a thunk.
    pub fn may_act(&self, expr: &Expr) -> bool {
        expr.any(|e| matches!(e.kind, ExprKind::Call(_)))
            || expr.mentions(|var| self.vars[var].kind == VarKind::Name)
    }

    /// Whether `expr` can neither act nor fault, so that it may be dropped or repeated.
    pub fn is_pure(&self, expr: &Expr) -> bool {
        !self.may_act(expr) && !expr.any(|e| e.own_check().is_some())
    }

    /// Whether `expr` may also be evaluated where the program would not have evaluated it.
    pub fn is_speculable(&self, expr: &Expr) -> bool {
        !self.may_act(expr) && !expr.any(Expr::is_hazardous)
    }
}
