//! Copies of procedure bodies, with actuals in place of formals: the copy rule of 4.7.3.
//!
//! Everything that belongs to the procedure is copied with it, inner procedures too. `own` data
//! belongs to the main program, and so is never duplicated.

use std::collections::{BTreeSet, HashMap};

use super::graft::Graft;
use crate::ir::*;

/// What takes the place of a formal.
#[derive(Clone)]
pub enum Replacement {
    Place(Place),
    Array(ArrayId),
}

impl Replacement {
    pub fn of(actual: Actual) -> Replacement {
        match actual {
            Actual::Value(constant) => Replacement::Place(Place::Computed(Box::new(constant))),
            Actual::Reference(var) => Replacement::Place(Place::Var(var)),
            Actual::Name(place) => Replacement::Place(place),
            Actual::Array(array) => Replacement::Array(array),
        }
    }
}

pub struct Copier<'a> {
    program: &'a mut Program,
    original: ProcId,
    /// The copies of the original and of its inner procedures.
    procs: HashMap<ProcId, ProcId>,
    replaced: HashMap<Quantity, Replacement>,
    vars: HashMap<VarId, VarId>,
    arrays: HashMap<ArrayId, ArrayId>,
    labels: HashMap<LabelId, LabelId>,
    closures: HashMap<ClosureId, ClosureId>,
    /// Whether calls of the original go to the copy, without the actuals for replaced formals.
    redirects: bool,
    /// With `-g`, how the original's own code is moved to the call.
    graft: Option<Graft>,
    /// Where the formal that is met next is used, unless it is only passed on.
    here: Option<SiteId>,
}

impl<'a> Copier<'a> {
    /// What belongs to `original` will belong to `home`.
    pub fn new(
        program: &'a mut Program,
        original: ProcId,
        home: ProcId,
        replaced: HashMap<Quantity, Replacement>,
    ) -> Self {
        Copier {
            program,
            original,
            procs: HashMap::from([(original, home)]),
            replaced,
            vars: HashMap::new(),
            arrays: HashMap::new(),
            labels: HashMap::new(),
            closures: HashMap::new(),
            redirects: false,
            graft: None,
            here: None,
        }
    }

    /// Says which call the copy of the body is to replace.
    pub fn in_place_of(mut self, call: SiteId) -> Self {
        match self.program.origins.procs.get(&self.original) {
            Some(&(activity, _)) => self.graft = Graft::new(self.program, call, activity),
            None => self.here = Some(call),
        }
        self
    }

    /// Lets a debugger know the copy of a variable or array as it knows the original.
    fn name_copy(&mut self, original: Quantity, copy: Quantity) {
        let origins = &self.program.origins;
        let Some(mut named) = origins.names.get(&original).copied() else { return };
        if self.program.owner(original) == self.original
            && let Some(graft) = &mut self.graft
        {
            // The copies of a loop's body stand in one block, where their names would clash.
            if origins.procs[&self.original].0 == Activity::Part {
                return;
            }
            named.position = graft.position(self.program, named.position);
        }
        self.program.origins.names.insert(copy, named);
    }

    fn using<T>(&mut self, here: Option<SiteId>, visit: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.here, here);
        let result = visit(self);
        self.here = outer;
        result
    }

    /// `site`, if it is in the user's code; or else the place around it.
    fn known(&self, site: Option<SiteId>) -> Option<SiteId> {
        site.filter(|site| self.program.origins.sites.contains_key(site)).or(self.here)
    }

    pub fn body(&mut self, of: ProcId) -> Block {
        let mut body = self.program.procs[of].body.clone();
        if let Some(graft) = self.graft.as_mut().filter(|_| of == self.original) {
            graft.over(self.program).block(&mut body);
        }
        self.block(&mut body);
        body
    }

    /// Makes the home a copy of the whole procedure, which calls itself where the original does.
    pub fn fill_home(mut self) {
        self.redirects = true;
        self.fill(self.original, self.procs[&self.original]);
    }

    fn fill(&mut self, proc: ProcId, copy: ProcId) {
        let Proc { mut formals, result, .. } = self.program.procs[proc].clone();
        formals.retain(|formal| !self.replaced.contains_key(formal));
        for formal in &mut formals {
            match formal {
                Quantity::Scalar(var) => *var = self.copy_of(*var),
                Quantity::Array(array) => self.array(array),
            }
        }
        let result = result.map(|result| self.copy_of(result));
        let body = self.using(None, |this| this.body(proc));
        let origins = &mut self.program.origins;
        origins.procs.extend(origins.procs.get(&proc).map(|&origin| (copy, origin)));
        let copy = &mut self.program.procs[copy];
        (copy.formals, copy.result, copy.body) = (formals, result, body);
    }

    /// The copy of `proc` if it is the original or inside it.
    fn home(&mut self, proc: ProcId) -> Option<ProcId> {
        if let Some(&copy) = self.procs.get(&proc) {
            return Some(copy);
        }
        let parent = self.home(self.program.procs[proc].parent?)?;
        // Copying the parent may have reached this procedure.
        if let Some(&copy) = self.procs.get(&proc) {
            return Some(copy);
        }
        let Proc { name, span, in_prelude, foreign, .. } = &self.program.procs[proc];
        let heading = Proc {
            in_prelude: *in_prelude,
            foreign: foreign.clone(),
            ..Proc::new(name, *span, Some(parent))
        };
        let copy = self.program.procs.push(heading);
        let prototype = self.program.prototypes.get(&proc).cloned();
        self.program.prototypes.extend(prototype.map(|prototype| (copy, prototype)));
        self.procs.insert(proc, copy);
        self.fill(proc, copy);
        Some(copy)
    }

    pub fn copy_of(&mut self, var: VarId) -> VarId {
        let Some(owner) = self.home(self.program.vars[var].owner) else { return var };
        let spliced = !self.redirects && self.program.vars[var].owner == self.original;
        if !self.vars.contains_key(&var) {
            let mut copy = Var { owner, ..self.program.vars[var].clone() };
            if spliced {
                copy.kind = VarKind::Local;
            }
            let copy = self.program.vars.push(copy);
            self.vars.insert(var, copy);
            self.name_copy(Quantity::Scalar(var), Quantity::Scalar(copy));
        }
        self.vars[&var]
    }

    fn replacement(&self, var: VarId) -> Option<Place> {
        match self.replaced.get(&Quantity::Scalar(var))? {
            Replacement::Place(place) => Some(place.clone()),
            Replacement::Array(_) => None,
        }
    }
}

impl VisitMut for Copier<'_> {
    fn stmt(&mut self, stmt: &mut Stmt) {
        self.using(self.known(stmt.site()), |this| this.walk_stmt(stmt));
    }

    fn expr(&mut self, expr: &mut Expr) {
        if let ExprKind::Closure(id) = &mut expr.kind
            && let Some(parent) = self.home(self.program.closures[*id].parent)
        {
            if !self.closures.contains_key(id) {
                let Closure { name, entries, .. } = self.program.closures[*id].clone();
                let copy =
                    self.program.closures.push(Closure { name, parent, entries: Vec::new() });
                self.closures.insert(*id, copy);
                let entries = entries
                    .into_iter()
                    .map(|(signature, entry)| (signature, self.home(entry).unwrap_or(entry)));
                self.program.closures[copy].entries = entries.collect();
            }
            *id = self.closures[id];
        }
        self.using(self.known(expr.at.site()), |this| this.walk_expr(expr));
        if let ExprKind::Load(Place::Computed(actual)) = &mut expr.kind {
            *expr = actual.take().marked(expr.at);
        }
    }

    fn place(&mut self, place: &mut Place, access: Access) {
        match place {
            Place::Var(var) if let Some(actual) = self.replacement(*var) => {
                *place = actual;
                if let Some(from) = self.here.filter(|_| !matches!(place, Place::Var(_)))
                    && let Some(mut graft) = Graft::new(self.program, from, Activity::Actual)
                {
                    graft.over(self.program).place(place, access);
                }
            }
            _ => self.walk_place(place, access),
        }
    }

    fn call(&mut self, call: &mut Call) {
        if let Callee::Direct(callee) = &mut call.callee
            && (self.redirects || *callee != self.original)
        {
            let mut formals = self.program.procs[*callee].formals.iter();
            call.actuals.retain(|_| {
                formals.next().is_some_and(|formal| !self.replaced.contains_key(formal))
            });
            *callee = self.home(*callee).unwrap_or(*callee);
        }
        self.walk_call(call);
    }

    fn actual(&mut self, actual: &mut Actual) {
        match actual {
            Actual::Reference(var) if let Some(place) = self.replacement(*var) => {
                *actual = match place {
                    Place::Var(var) => Actual::Reference(var),
                    constant => Actual::Value(constant.read(self.program.vars[*var].ty)),
                };
            }
            Actual::Name(_) => self.using(None, |this| this.walk_actual(actual)),
            _ => self.walk_actual(actual),
        }
    }

    fn var(&mut self, var: &mut VarId, _: Access) {
        *var = self.copy_of(*var);
    }

    fn array(&mut self, array: &mut ArrayId) {
        if let Some(Replacement::Array(actual)) = self.replaced.get(&Quantity::Array(*array)) {
            *array = *actual;
        } else if let Some(owner) = self.home(self.program.arrays[*array].owner) {
            if !self.arrays.contains_key(array) {
                let arrays = &mut self.program.arrays;
                let copy = arrays.push(Array { owner, ..arrays[*array].clone() });
                self.arrays.insert(*array, copy);
                self.name_copy(Quantity::Array(*array), Quantity::Array(copy));
            }
            *array = self.arrays[array];
        }
    }

    fn label(&mut self, label: &mut LabelId) {
        if let Some(owner) = self.home(self.program.labels[*label].owner) {
            *label = *self.labels.entry(*label).or_insert_with(|| {
                let mut copy = self.program.labels[*label].clone();
                if let Some(graft) = self.graft.as_mut().filter(|_| copy.owner == self.original) {
                    copy.site = graft.site(self.program, copy.site);
                }
                self.program.labels.push(Label { owner, ..copy })
            });
        }
    }
}

/// The remark that this actual, if it needed a thunk, needs none in a copy.
pub fn substituted(site: SiteId, formal: Quantity, actual: &Actual) -> Option<(SiteId, Remark)> {
    match (formal, actual) {
        (Quantity::Scalar(formal), Actual::Name(_)) => Some((site, Remark::Substituted(formal))),
        _ => None,
    }
}

/// `proc` and the procedures inside it that it can reach.
pub fn family(program: &Program, proc: ProcId) -> Vec<ProcId> {
    let mut family = vec![proc];
    let mut next = 0;
    while let Some(&member) = family.get(next) {
        for mentioned in program.mentioned_procs(&program.procs[member].body) {
            if !family.contains(&mentioned) && program.encloses(proc, mentioned) {
                family.push(mentioned);
            }
        }
        next += 1;
    }
    family
}

#[derive(Default)]
struct Renaming {
    arrays: HashMap<ArrayId, ArrayId>,
    labels: HashMap<LabelId, LabelId>,
}

impl Renaming {
    fn of_labels(program: &mut Program, block: &[Stmt]) -> Renaming {
        let labels = defined_labels(block).into_iter();
        let fresh = labels.map(|label| (label, program.labels.push(program.labels[label].clone())));
        Renaming { labels: fresh.collect(), ..Renaming::default() }
    }
}

impl VisitMut for Renaming {
    fn array(&mut self, array: &mut ArrayId) {
        *array = self.arrays.get(array).copied().unwrap_or(*array);
    }

    fn label(&mut self, label: &mut LabelId) {
        *label = self.labels.get(label).copied().unwrap_or(*label);
    }
}

/// A second copy of a statement within its own procedure, with labels of its own.
pub fn duplicate(program: &mut Program, stmt: &Stmt) -> Stmt {
    let mut copy = stmt.clone();
    Renaming::of_labels(program, std::slice::from_ref(stmt)).stmt(&mut copy);
    copy
}

/// Gives `block`, a copy that goes into `owner`, labels of its own and new `arrays`. It declares
/// those, and nothing outside it sees them.
pub fn adopt(program: &mut Program, owner: ProcId, arrays: &BTreeSet<ArrayId>, block: &mut Block) {
    let mut renaming = Renaming::of_labels(program, block);
    renaming.labels.values().for_each(|&label| program.labels[label].owner = owner);
    for &array in arrays {
        let copy = program.arrays.push(Array { owner, ..program.arrays[array].clone() });
        for set in [&mut program.unfilled, &mut program.transposed] {
            set.extend(set.contains(&array).then_some(copy));
        }
        renaming.arrays.insert(array, copy);
    }
    renaming.block(block);
}
