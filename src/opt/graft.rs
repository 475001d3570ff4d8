//! Records, for `-g`, that a copy of some code runs in place of a call or of the use of a formal.
//!
//! The copy gets sites of its own, which lead to that place. A thunk inside it keeps its sites, as
//! it runs wherever its formal is used.

use std::collections::HashMap;

use crate::ir::*;

pub struct Graft {
    /// What becomes of the code that was in no copy.
    root: Option<InlineId>,
    sites: HashMap<SiteId, SiteId>,
    inlined: HashMap<InlineId, InlineId>,
}

impl Graft {
    /// None without `-g` or tracing.
    pub fn new(program: &mut Program, from: SiteId, activity: Activity) -> Option<Graft> {
        let origins = &mut program.origins;
        let root = match activity {
            _ if origins.blocks.is_empty() => return None,
            Activity::Part => origins.sites.get(&from)?.inlined,
            _ => Some(origins.inlined.push(Inlined { from, activity })),
        };
        Some(Graft { root, sites: HashMap::new(), inlined: HashMap::new() })
    }

    /// Moves the sites of whatever it visits.
    pub fn over<'a>(&'a mut self, program: &'a mut Program) -> impl VisitMut + 'a {
        Mover { graft: self, program }
    }

    pub fn position(&mut self, program: &mut Program, position: Position) -> Position {
        let Some(old) = position.inlined else {
            return Position { inlined: self.root, ..position };
        };
        if !self.inlined.contains_key(&old) {
            let Inlined { from, activity } = program.origins.inlined[old];
            let from = self.site(program, from);
            self.inlined.insert(old, program.origins.inlined.push(Inlined { from, activity }));
        }
        Position { inlined: Some(self.inlined[&old]), ..position }
    }

    pub fn site(&mut self, program: &mut Program, site: SiteId) -> SiteId {
        let Some(&position) = program.origins.sites.get(&site) else { return site };
        if !self.sites.contains_key(&site) {
            let position = self.position(program, position);
            let copy = program.sites.push(program.sites[site].clone());
            program.origins.sites.insert(copy, position);
            self.sites.insert(site, copy);
        }
        self.sites[&site]
    }
}

struct Mover<'a> {
    graft: &'a mut Graft,
    program: &'a mut Program,
}

impl Mover<'_> {
    fn site(&mut self, site: &mut SiteId) {
        *site = self.graft.site(self.program, *site);
    }

    fn check(&mut self, check: &mut Check) {
        check.iter_mut().for_each(|site| self.site(site));
    }

    fn mark(&mut self, mark: &mut Mark) {
        *mark = mark.site().map(|site| self.graft.site(self.program, site)).into();
    }

    fn target(&mut self, target: &mut Target) {
        self.check(&mut target.check);
        self.mark(&mut target.at);
    }
}

impl VisitMut for Mover<'_> {
    fn stmt(&mut self, stmt: &mut Stmt) {
        match stmt {
            Stmt::Assign(target, _) => self.target(target),
            Stmt::AssignAll(targets, _) => targets.iter_mut().for_each(|it| self.target(it)),
            Stmt::StepUntil(step_until) => {
                self.target(&mut step_until.variable);
                self.site(&mut step_until.site);
            }
            Stmt::While(repeat) => self.check(&mut repeat.site),
            Stmt::Counted(counted) => self.check(&mut counted.site),
            Stmt::Arrays(declarations, _) => {
                declarations.iter_mut().for_each(|declaration| self.site(&mut declaration.site))
            }
            Stmt::Fault(_, site) => self.site(site),
            _ => {}
        }
        self.walk_stmt(stmt);
    }

    fn expr(&mut self, expr: &mut Expr) {
        self.mark(&mut expr.at);
        match &mut expr.kind {
            ExprKind::Unary(.., check)
            | ExprKind::Binary(.., check)
            | ExprKind::Intrinsic(.., check) => self.check(check),
            ExprKind::Select(select) => self.check(&mut select.check),
            ExprKind::Call(call) => self.site(&mut call.site),
            _ => {}
        }
        self.walk_expr(expr);
    }

    fn place(&mut self, place: &mut Place, access: Access) {
        if let Place::Element(Element { check, .. }) | Place::Converted(.., check) = place {
            self.check(check);
        }
        self.walk_place(place, access);
    }

    fn actual(&mut self, actual: &mut Actual) {
        if let Actual::Value(value) = actual {
            self.expr(value);
        }
    }
}
