//! Splits a large procedure into parts, each of which becomes an inner procedure.
//!
//! LLVM takes the square or the cube of a function's size, and parts of a bounded size make that
//! linear. Runs of statements and subexpressions move as they are, so nothing changes its order. A
//! nest that the loop optimizer can take is never cut.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use super::Pass;
use super::checks::{COPY_LIMIT, lasting_bounds};
use super::promote::Rename;
use crate::analysis::liveness::{Live, Liveness};
use crate::ir::*;

/// What a node weighs beyond one unit, by the time that LLVM takes over it. A check in a loop is an
/// exit, which LLVM compares with every other.
const CHECK: usize = 8;
const CHECK_IN_LOOP: usize = 40;
const CALL: usize = 20;
const LOOP: usize = 50;
/// A block or an expression of more than this weight is cut, into parts of about that one.
const HEAVY: usize = 6000;
const PART: usize = 1500;
/// Loops are nested no deeper than this within one function.
const DEEPEST: usize = 10;
/// What is left with more than this weight, as labels hold it together, is not given to LLVM's passes.
const UNWIELDY: usize = 10 * HEAVY;

pub fn run(pass: &mut Pass<'_>, body: &mut Block) {
    let mut mentions = HashMap::new();
    Labels(|label| *mentions.entry(label).or_default() += 1).block(body);
    let at_end = Live::from_iter(pass.program.procs[pass.proc].result);
    let liveness = Liveness::of(body, &at_end, &pass.facts.captures.labels);
    let (shared, declared) = (HashMap::new(), Vec::new());
    let mut splitter =
        Splitter { pass, liveness, mentions, shared, declared, in_loop: false, site: None };
    let left = splitter.block(body, &at_end);
    splitter.judge(splitter.pass.proc, left);
}

/// What some code is to LLVM, once its parts have gone.
#[derive(Clone, Copy, Default)]
struct Bulk {
    weight: usize,
    /// How deep its loops are nested.
    depth: usize,
}

impl Bulk {
    const CALL: Bulk = Bulk { weight: CALL, depth: 0 };

    fn beside(self, other: Bulk) -> Bulk {
        Bulk { weight: self.weight + other.weight, depth: self.depth.max(other.depth) }
    }
}

struct Splitter<'a, 'p> {
    pass: &'a mut Pass<'p>,
    liveness: Liveness,
    /// How often the procedure mentions each label, its definition included.
    mentions: HashMap<LabelId, usize>,
    /// The procedure's variables that each part uses.
    shared: HashMap<ProcId, BTreeSet<VarId>>,
    /// The bounds of the arrays around the present place, by expressions that keep their values.
    declared: Vec<(Bound, Expr)>,
    /// Whether a loop that is too large for the loop optimizer stands round the present place.
    in_loop: bool,
    /// Where the calls of parts stand.
    site: Option<SiteId>,
}

/// The weight of a node itself.
fn own_weight(expr: &Expr, check: usize) -> usize {
    let calls = matches!(expr.kind, ExprKind::Call(_) | ExprKind::Intrinsic(..));
    1 + usize::from(calls) * CALL + usize::from(expr.own_check().is_some()) * check
}

fn loop_depth(stmt: &Stmt) -> usize {
    usize::from(stmt.is_loop()) + stmt.blocks().flatten().map(loop_depth).max().unwrap_or(0)
}

/// The bulk of a nest that stays whole.
fn whole_nest(stmt: &Stmt) -> Option<Bulk> {
    let nest = std::slice::from_ref(stmt);
    let depth = (stmt.is_loop() && size(nest) <= COPY_LIMIT).then(|| loop_depth(stmt))?;
    let mut weight = 0;
    for_each_expr(nest, |expr| weight += own_weight(expr, CHECK));
    for_each_stmt(nest, &mut |stmt| weight += 1 + usize::from(stmt.is_loop()) * LOOP);
    (depth <= DEEPEST).then_some(Bulk { weight, depth })
}

impl Splitter<'_, '_> {
    /// `at_end` holds the variables that are live after the block.
    fn block(&mut self, block: &mut Block, at_end: &Live) -> Bulk {
        let (mut bulks, mut live) = (Vec::new(), at_end.clone());
        let mut lives = Vec::new();
        for stmt in block.iter_mut().rev() {
            let before = self.liveness.before(std::slice::from_ref(stmt), live.clone());
            bulks.push(self.stmt(stmt, &live));
            lives.push(std::mem::replace(&mut live, before));
        }
        let total = bulks.iter().copied().fold(Bulk::default(), Bulk::beside);
        if total.weight <= HEAVY && (total.depth < DEEPEST || !self.in_loop) {
            return total;
        }

        let (mut left, mut run, mut bulk) = (Bulk::default(), Vec::new(), Bulk::default());
        let mut rest = std::mem::take(block).into_iter().peekable();
        let mut at_start = live;
        while let Some(((stmt, own), after)) = rest.next().zip(bulks.pop()).zip(lives.pop()) {
            let moves = self.may_move(&stmt);
            run.push(stmt);
            bulk = bulk.beside(own);
            if moves && bulk.weight < PART && rest.peek().is_some_and(|next| self.may_move(next)) {
                continue;
            }
            if moves && (bulk.weight >= PART / 4 || bulk.depth >= DEEPEST) {
                let part = self.new_part();
                self.judge(part, bulk);
                run = vec![self.statement_part(part, run, &at_start, &after)];
                bulk = Bulk::CALL;
            }
            block.append(&mut run);
            left = left.beside(std::mem::take(&mut bulk));
            at_start = after;
        }
        left
    }

    fn stmt(&mut self, stmt: &mut Stmt, live: &Live) -> Bulk {
        if let Some(bulk) = whole_nest(stmt) {
            return bulk;
        }
        let (outer, is_loop) = (self.in_loop, stmt.is_loop());
        self.in_loop |= is_loop;
        if let Stmt::StepUntil(it) = stmt {
            self.pass.program.remarks.push((it.site, Remark::Limited(Limit::LargeLoop)));
        }
        let known = self.declared.len();
        if let Stmt::Arrays(declarations, body) = stmt {
            self.declared.extend(lasting_bounds(self.pass, declarations, body));
        }
        let inside = stmt.blocks().next().is_some().then(|| self.liveness.inside(stmt, live));
        let mut operands = Operands { splitter: self, weight: 1 + usize::from(is_loop) * LOOP };
        operands.walk_stmt(stmt);
        let mut bulk = Bulk { weight: operands.weight, depth: 0 };
        for (inner, inside) in stmt.blocks_mut().zip(inside.iter().cycle()) {
            bulk = bulk.beside(self.block(inner, inside));
        }
        self.in_loop = outer;
        self.declared.truncate(known);
        Bulk { depth: bulk.depth + usize::from(is_loop), ..bulk }
    }

    /// Gives up on the procedure, or on a part of it, if that is left with this bulk.
    fn judge(&mut self, proc: ProcId, bulk: Bulk) {
        if bulk.weight > UNWIELDY {
            let remark = (self.site(), Remark::Limited(Limit::Unwieldy(self.pass.proc)));
            self.pass.program.remarks.push(remark);
            self.pass.program.unwieldy.insert(proc);
        }
    }

    /// Whether nothing else jumps into `stmt`.
    fn may_move(&self, stmt: &Stmt) -> bool {
        let mut inside: HashMap<LabelId, usize> = HashMap::new();
        Labels(|label| *inside.entry(label).or_default() += 1).stmt(stmt);
        defined_labels(std::slice::from_ref(stmt)).iter().all(|label| {
            inside[label] == self.mentions[label]
                && !self.pass.facts.captures.labels.contains(label)
        })
    }

    /// `before` and `after` hold what is live there. Two kinds of variable stay in registers: one that
    /// is only read becomes a formal, and one whose values never cross the ends becomes the part's own.
    fn statement_part(
        &mut self,
        part: ProcId,
        mut body: Block,
        before: &Live,
        after: &Live,
    ) -> Stmt {
        let labels = defined_labels(&body);
        let mut exits = vec![Stmt::Eval(Expr::boolean(true))];
        let leaving = |label| (!labels.contains(&label)).then(|| Stmt::Eval(Expr::label(label)));
        Labels(|label| exits.extend(leaving(label))).block(&body);
        let crossing = &self.liveness.before(&exits, after.clone()) | before;

        let arrays = mentioned_arrays(&body);
        let mut bounds: Vec<_> =
            self.declared.iter().filter(|it| arrays.contains(&it.0.array)).cloned().collect();
        let mut used = mentioned_vars(&body);
        bounds.iter().for_each(|(_, value)| Vars(|var, _| used.extend([var])).expr(value));
        let assigned = assigned_vars(&body);
        let (mut own, mut actuals) = (BTreeMap::new(), Vec::new());
        for var in &used - &self.used_by_parts(&body) {
            let is_input = !assigned.contains(&var);
            if !self.pass.is_private(var)
                || self.pass.program.watched.contains(&Quantity::Scalar(var))
                || Expr::zero(self.pass.program.vars[var].ty).is_none()
                || !is_input && crossing.contains(&var)
            {
                continue;
            }
            let program = &mut *self.pass.program;
            let kind = if is_input { VarKind::Value } else { VarKind::Local };
            let copy = program.vars.push(Var { owner: part, kind, ..program.vars[var].clone() });
            own.insert(var, copy);
            if is_input {
                program.procs[part].formals.push(Quantity::Scalar(copy));
                actuals.push(Actual::Value(program.load(var)));
            } else {
                program.origins.make_stale(Quantity::Scalar(var));
            }
        }
        Rename(&own).block(&mut body);
        bounds.iter_mut().for_each(|(_, value)| Rename(&own).expr(value));
        self.pass.program.parts.insert(part, bounds);
        labels.iter().for_each(|&label| self.pass.program.labels[label].owner = part);
        Stmt::Eval(self.finish_part(part, body, actuals))
    }

    fn expression_part(&mut self, value: Expr) -> Expr {
        let part = self.new_part();
        let result = self.pass.program.new_local(part, "value", value.ty);
        self.pass.program.procs[part].result = Some(result);
        self.pass.program.parts.insert(part, Vec::new());
        self.finish_part(part, vec![Stmt::set(result, value)], Vec::new())
    }

    fn used_by_parts(&self, body: &[Stmt]) -> BTreeSet<VarId> {
        let callees = self.pass.program.mentioned_procs(body);
        callees.iter().filter_map(|callee| self.shared.get(callee)).flatten().copied().collect()
    }

    fn new_part(&mut self) -> ProcId {
        let (program, whole) = (&mut *self.pass.program, self.pass.proc);
        let Proc { ref name, span, in_prelude, .. } = program.procs[whole];
        let heading = Proc { in_prelude, ..Proc::new(format!("{name}.part"), span, Some(whole)) };
        let part = program.procs.push(heading);
        program.origins.add_part(part, whole);
        part
    }

    /// Gives the call of the part.
    fn finish_part(&mut self, part: ProcId, body: Block, actuals: Vec<Actual>) -> Expr {
        let mut shared = &mentioned_vars(&body) | &self.used_by_parts(&body);
        shared.retain(|&var| self.pass.program.vars[var].owner == self.pass.proc);
        self.shared.insert(part, shared);
        self.pass.program.procs[part].body = body;
        let call = Call { callee: Callee::Direct(part), actuals, site: self.site() };
        Expr::call(call, self.pass.program.result_type(part))
    }

    fn site(&mut self) -> SiteId {
        let (program, whole) = (&mut *self.pass.program, self.pass.proc);
        *self.site.get_or_insert_with(|| {
            let Proc { ref name, span, .. } = program.procs[whole];
            let span = crate::source::Span { end: span.start, ..span };
            let site = program.sites.push(Site { span, name: name.clone() });
            let position = |&(_, block): &(_, _)| (site, Position { block, inlined: None });
            program.origins.sites.extend(program.origins.procs.get(&whole).map(position));
            program.remarks.push((site, Remark::Limited(Limit::LargeProcedure(whole))));
            site
        })
    }
}

/// Weighs the expressions of one statement, and cuts those that are heavy.
struct Operands<'s, 'a, 'p> {
    splitter: &'s mut Splitter<'a, 'p>,
    weight: usize,
}

impl Operands<'_, '_, '_> {
    fn check_weight(&self) -> usize {
        if self.splitter.in_loop { CHECK_IN_LOOP } else { CHECK }
    }
}

impl VisitMut for Operands<'_, '_, '_> {
    fn block(&mut self, _: &mut [Stmt]) {}

    fn expr(&mut self, expr: &mut Expr) {
        let check = self.check_weight();
        let mut whole = 0;
        Exprs(|inner: &Expr| whole += own_weight(inner, check)).expr(expr);
        if whole > HEAVY {
            let mut cutter = Cutter { splitter: self.splitter, check, weight: 0 };
            cutter.expr(expr);
            whole = cutter.weight;
        }
        self.weight += whole;
    }

    fn place(&mut self, place: &mut Place, access: Access) {
        if let Place::Element(Element { check: Some(_), .. }) = place {
            self.weight += self.check_weight();
        }
        self.walk_place(place, access);
    }
}

/// Cuts a heavy expression from its leaves upwards.
struct Cutter<'s, 'a, 'p> {
    splitter: &'s mut Splitter<'a, 'p>,
    check: usize,
    weight: usize,
}

impl VisitMut for Cutter<'_, '_, '_> {
    fn expr(&mut self, expr: &mut Expr) {
        let earlier = self.weight;
        self.walk_expr(expr);
        self.weight += own_weight(expr, self.check);
        // A call that stands as a statement has no value to give.
        let has_value = Expr::zero(expr.ty).is_some() && !matches!(expr.kind, ExprKind::Call(_));
        if self.weight - earlier >= PART && has_value {
            *expr = self.splitter.expression_part(expr.take());
            self.weight = earlier + CALL;
        }
    }
}
