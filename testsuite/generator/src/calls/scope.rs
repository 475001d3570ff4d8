//! What is visible where a statement is generated, and what that statement may do.

use super::Generator;

/// A type, with a promise about the values.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Class {
    /// An integer near 0 to 5, and so a safe subscript. Only these control loops.
    Index,
    Integer,
    Real,
    Boolean,
}

impl Class {
    pub fn keyword(self) -> &'static str {
        match self {
            Class::Index | Class::Integer => "integer",
            Class::Real => "real",
            Class::Boolean => "Boolean",
        }
    }
}

/// A set of index variables, by their positions in [`Scope::variables`].
pub type Places = u128;

#[derive(Clone)]
pub struct Variable {
    pub name: String,
    pub class: Class,
    /// 0 for a simple variable.
    pub rank: usize,
    pub assignable: bool,
    /// The index variables that this may stand for: one, unless it is called by name.
    pub places: Places,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Formal {
    Value(Class),
    /// Called by name and only read.
    Name(Class),
    /// Called by name and perhaps assigned.
    Assigned(Class),
    Array {
        rank: usize,
        by_value: bool,
    },
    Label,
    /// A switch of three entries.
    Switch,
    /// A real procedure with one real parameter.
    Function,
    /// A procedure that may assign to its one real parameter.
    Action,
    /// How many more levels of recursion are allowed.
    Depth,
}

#[derive(Clone)]
pub struct Procedure {
    pub name: String,
    pub result: Option<Class>,
    pub formals: Vec<Formal>,
    pub writes: Places,
    /// Roughly how many operations a call takes; `None` until the body has been generated.
    pub cost: Option<u64>,
}

#[derive(Clone, Default)]
pub struct Scope {
    pub variables: Vec<Variable>,
    pub procedures: Vec<Procedure>,
    /// Labels that lie ahead.
    pub labels: Vec<String>,
    /// Switches of three such labels.
    pub switches: Vec<String>,
    /// The enclosing procedure that counts its depth, and the formal that holds it.
    pub recursion: Option<(Procedure, String)>,
}

impl Scope {
    pub fn declare(&mut self, name: &str, class: Class, rank: usize) -> &mut Variable {
        let position = self.variables.len();
        let places = if class == Class::Index { 1 << position } else { 0 };
        self.variables.push(Variable { name: name.into(), class, rank, assignable: true, places });
        &mut self.variables[position]
    }

    pub fn all_places(&self) -> Places {
        (1 << self.variables.len()) - 1
    }
}

#[derive(Clone, Copy)]
pub struct Context {
    /// What must not be assigned here.
    pub frozen: Places,
    /// What the current procedure assigns outside rationed statements, so far.
    pub writes: Places,
    /// How often this place may be reached in one activation.
    pub weight: u64,
    /// The cost of the current procedure so far.
    pub cost: u64,
    /// How many procedure declarations enclose this place.
    pub level: usize,
}

impl Default for Context {
    fn default() -> Self {
        Self { frozen: 0, writes: 0, weight: 1, cost: 1, level: 0 }
    }
}

impl Generator {
    /// Forgets afterwards whatever `inside` declares.
    pub fn scoped<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.scope.clone();
        let result = inside(self);
        self.scope = outer;
        result
    }

    /// Generates code that runs up to `times` times, and leaves `frozen` alone.
    pub fn repeated<T>(
        &mut self,
        times: u64,
        frozen: Places,
        inside: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outer = self.context;
        self.context.frozen |= frozen;
        self.context.weight = outer.weight.saturating_mul(times);
        self.context.cost = outer.cost.saturating_add(self.context.weight);
        let result = inside(self);
        self.context.frozen = outer.frozen;
        self.context.weight = outer.weight;
        result
    }

    /// A visible variable that `suits`. Local ones are preferred, or formals would seldom be used.
    pub fn variable(&self, suits: impl Fn(&Variable) -> bool) -> Option<Variable> {
        let suitable: Vec<_> = self.scope.variables.iter().filter(|v| suits(v)).collect();
        let skipped = if self.dice.percent(50) { suitable.len().saturating_sub(2) } else { 0 };
        self.dice.among(suitable.into_iter().skip(skipped))
    }

    /// A variable that `suits` and may be assigned here. It is noted as written.
    pub fn writable(&mut self, suits: impl Fn(&Variable) -> bool) -> Option<Variable> {
        let frozen = self.context.frozen;
        let variable = self.variable(|v| v.assignable && v.places & frozen == 0 && suits(v))?;
        self.context.writes |= variable.places;
        Some(variable)
    }
}
