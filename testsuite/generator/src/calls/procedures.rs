//! Procedure declarations and calls.
//!
//! An actual called by name assigns to no index variable outside rationed statements, so a body may
//! evaluate its formals anywhere. A procedure whose body is not finished is called only with a
//! smaller depth or in a rationed statement.

use super::scope::{Class, Context, Formal, Procedure};
use super::{Feature, Generator};
use crate::tree::{Node, line_of};

/// The most operations that one call in the text may add to an activation.
const COST_LIMIT: u64 = 3000;
/// The most that a procedure may cost if it is passed as a parameter.
const PARAMETER_COST: u64 = 40;

/// The procedure that a formal of this kind stands for.
fn formal_procedure(name: &str, formal: Formal) -> Procedure {
    let (result, parameter) = match formal {
        Formal::Function => (Some(Class::Real), Formal::Name(Class::Real)),
        _ => (None, Formal::Assigned(Class::Real)),
    };
    let cost = Some(PARAMETER_COST);
    Procedure { name: name.into(), result, formals: vec![parameter], writes: 0, cost }
}

fn specifier(formal: Formal) -> &'static str {
    match formal {
        Formal::Value(class) | Formal::Name(class) | Formal::Assigned(class) => class.keyword(),
        Formal::Depth => "integer",
        Formal::Array { .. } => "array",
        Formal::Label => "label",
        Formal::Switch => "switch",
        Formal::Function => "real procedure",
        Formal::Action => "procedure",
    }
}

fn heading(procedure: &Procedure, names: &[String]) -> String {
    let kind = procedure.result.map_or(String::new(), |class| format!("{} ", class.keyword()));
    let mut text = format!("{kind}procedure {}{};", procedure.name, parameter_list(names));
    let formals = || procedure.formals.iter().zip(names);
    let values: Vec<_> = formals()
        .filter(|(formal, _)| {
            matches!(
                formal,
                Formal::Value(_) | Formal::Depth | Formal::Array { by_value: true, .. }
            )
        })
        .map(|(_, name)| name.as_str())
        .collect();
    if !values.is_empty() {
        text.push_str(&format!(" value {};", values.join(", ")));
    }
    for (formal, name) in formals() {
        text.push_str(&format!(" {} {name};", specifier(*formal)));
    }
    text
}

fn parameter_list(items: &[String]) -> String {
    if items.is_empty() { String::new() } else { format!("({})", items.join(", ")) }
}

impl Generator {
    /// The procedures of the outermost block. Each can see all the others.
    pub fn procedures(&mut self) -> Vec<Node> {
        let first = self.scope.procedures.len();
        if self.has(Feature::ProcedureParameters) {
            for formal in [Formal::Function, Formal::Action] {
                let mut procedure = formal_procedure(&self.fresh("f"), formal);
                if formal == Formal::Function && self.dice.percent(50) {
                    procedure.formals = vec![Formal::Value(Class::Real)];
                }
                self.scope.procedures.push(Procedure { cost: None, ..procedure });
            }
        }
        let passable = self.scope.procedures.len();
        for _ in 0..self.dice.between(1, if passable > first { 2 } else { 3 }) {
            let procedure = self.signature();
            self.scope.procedures.push(procedure);
        }
        (first..self.scope.procedures.len())
            .map(|index| self.define(index, index < passable))
            .collect()
    }

    /// A procedure that can use the locals around it, and a call of it.
    pub fn local_procedure(&mut self) -> Vec<Node> {
        let passable = self.tries(Feature::ProcedureParameters, 50);
        let procedure = if passable {
            let formal = self.dice.pick(&[Formal::Function, Formal::Action]);
            Procedure { cost: None, ..formal_procedure(&self.fresh("f"), formal) }
        } else {
            self.signature()
        };
        let name = procedure.name.clone();
        self.scope.procedures.push(procedure);
        let declaration = self.define(self.scope.procedures.len() - 1, passable);
        let call = self.call(|procedure| procedure.name == name, 1).map(Node::Line);
        [declaration].into_iter().chain(call).collect()
    }

    fn signature(&mut self) -> Procedure {
        let mut formals: Vec<_> = (0..self.dice.between(0, 4)).map(|_| self.formal()).collect();
        // Two formals of one kind are what aliasing needs.
        if !formals.is_empty() && self.dice.percent(50) {
            formals.push(self.dice.pick(&formals));
        }
        if self.tries(Feature::Recursion, 50) {
            formals.insert(0, Formal::Depth);
        }
        let result = self.dice.percent(50).then(|| self.any_class());
        Procedure { name: self.fresh("p"), result, formals, writes: 0, cost: None }
    }

    fn formal(&self) -> Formal {
        match self.dice.below(16) {
            0 | 1 => Formal::Value(self.any_class()),
            2..=4 => {
                Formal::Array { rank: self.dice.pick(&[1, 1, 2]), by_value: self.dice.percent(25) }
            }
            5 | 6 if self.has(Feature::Jumps) => Formal::Label,
            7 if self.has(Feature::Switches) => Formal::Switch,
            8..=10 if self.has(Feature::ProcedureParameters) => {
                self.dice.pick(&[Formal::Function, Formal::Action])
            }
            _ if self.dice.percent(50) => Formal::Name(self.any_class()),
            _ => Formal::Assigned(self.any_class()),
        }
    }

    /// Generates the body of a declared procedure. A `passable` one is small, and respects all loops.
    fn define(&mut self, index: usize, passable: bool) -> Node {
        let procedure = self.scope.procedures[index].clone();
        let (outer, visible) = (self.context, self.scope.all_places());
        let frozen = if passable { visible } else { 0 };
        self.context = Context { frozen, level: outer.level + 1, ..Context::default() };
        let declaration = self.scoped(|g| {
            let names = g.declare_formals(&procedure);
            Node::Nest(heading(&procedure, &names), g.procedure_body(&procedure, &names, passable))
        });
        let recursive = procedure.formals.contains(&Formal::Depth);
        let finished = &mut self.scope.procedures[index];
        finished.writes = self.context.writes & visible;
        finished.cost = Some(self.context.cost.saturating_mul(if recursive { 10 } else { 1 }));
        self.context = outer;
        declaration
    }

    fn declare_formals(&mut self, procedure: &Procedure) -> Vec<String> {
        let visible = self.scope.all_places();
        let mut names = Vec::new();
        for &formal in &procedure.formals {
            let name = self.fresh("u");
            let scope = &mut self.scope;
            match formal {
                Formal::Value(class) => _ = scope.declare(&name, class, 0),
                Formal::Name(class) | Formal::Assigned(class) => {
                    let variable = scope.declare(&name, class, 0);
                    variable.assignable = matches!(formal, Formal::Assigned(_));
                    if class == Class::Index {
                        variable.places |= visible;
                    }
                }
                Formal::Array { rank, .. } => _ = scope.declare(&name, Class::Real, rank),
                Formal::Label => scope.labels.push(name.clone()),
                Formal::Switch => scope.switches.push(name.clone()),
                Formal::Function | Formal::Action => {
                    scope.procedures.push(formal_procedure(&name, formal));
                }
                Formal::Depth => {
                    scope.declare(&name, Class::Index, 0).assignable = false;
                    scope.recursion = Some((procedure.clone(), name.clone()));
                }
            }
            names.push(name);
        }
        names
    }

    fn procedure_body(
        &mut self,
        procedure: &Procedure,
        names: &[String],
        small: bool,
    ) -> Vec<Node> {
        let (mut body, closing) =
            if self.dice.percent(50) { self.locals() } else { Default::default() };
        if !small && self.context.level < 2 && self.tries(Feature::Blocks, 30) {
            body.extend(self.local_procedure());
        }
        let mut parts = Vec::new();
        for (&formal, name) in procedure.formals.iter().zip(names) {
            parts.extend(self.use_of(formal, name).map(|node| vec![node]));
        }
        let large = !small && self.dice.percent(8);
        for _ in 0..if large { 7 } else { 1 } {
            let depth = if small { 0 } else { self.dice.pick(&[1, 1, 2]) };
            parts.push(self.statement(depth));
        }
        self.dice.shuffle(&mut parts);
        body.extend(parts.into_iter().flatten());
        body.extend(closing);
        if let Some(class) = procedure.result {
            body.push(line_of!("{} := {}", procedure.name, self.expression(class, 1)));
        }
        body
    }

    /// A statement that makes a formal matter.
    fn use_of(&mut self, formal: Formal, name: &str) -> Option<Node> {
        Some(match formal {
            Formal::Assigned(class) => {
                self.writable(|v| v.name == name)?;
                line_of!("{name} := {}", self.expression(class, 1))
            }
            Formal::Name(Class::Real) => {
                line_of!("{} := ({name} + {}) / 2", self.target(Class::Real)?, self.expand("R", 0))
            }
            Formal::Name(Class::Index | Class::Integer) => line_of!("hash := hash * 31 + {name}"),
            Formal::Array { .. } => {
                let array = self.variable(|v| v.name == name)?;
                line_of!("{} := {}", self.reference(&array), self.expand("R", 1))
            }
            Formal::Label => line_of!("if {} then goto {name}", self.expand("B", 0)),
            Formal::Switch => {
                line_of!(
                    "if {} then goto {name}[{}]",
                    self.expand("B", 0),
                    self.expand("1 + ix(K) % 2", 0)
                )
            }
            Formal::Function => {
                line_of!("{} := {}", self.target(Class::Real)?, self.call(|p| p.name == name, 1)?)
            }
            Formal::Action => Node::Line(self.call(|p| p.name == name, 1)?),
            Formal::Depth => self.descent()?,
            Formal::Value(_) | Formal::Name(Class::Boolean) => return None,
        })
    }

    /// A call of a finished procedure that `suits`, if one is harmless and cheap enough here.
    pub fn call(&mut self, suits: impl Fn(&Procedure) -> bool, depth: usize) -> Option<String> {
        let Context { frozen, weight, .. } = self.context;
        let procedure = self.dice.among(self.scope.procedures.iter().filter(|p| {
            let cheap = p.cost.is_some_and(|cost| cost.saturating_mul(weight) <= COST_LIMIT);
            cheap && p.writes & frozen == 0 && suits(p)
        }))?;
        self.call_of(&procedure, None, depth)
    }

    pub fn call_statement(&mut self) -> Option<Node> {
        // Those with the longest parameter lists are the least likely to be called from elsewhere.
        let call = self.call(|p| p.formals.len() > 1, 1).or_else(|| self.call(|_| true, 1))?;
        Some(Node::Line(call))
    }

    /// A call of any procedure at all, which is how mutual recursion arises.
    pub fn recursive_call(&mut self) -> Option<Node> {
        let procedure =
            self.dice.among(self.scope.procedures.iter().filter(|p| p.cost.is_none()))?;
        Some(self.rationed(|g| g.call_of(&procedure, None, 0).map(Node::Line)))
    }

    /// A call of the enclosing procedure with a smaller depth.
    fn descent(&mut self) -> Option<Node> {
        let (procedure, depth) = self.scope.recursion.clone()?;
        let call = self.call_of(&procedure, Some(&depth), 1)?;
        Some(line_of!("if {depth} > 0 then {call}"))
    }

    /// `level` is the caller's own depth, if this call is a descent.
    pub fn call_of(
        &mut self,
        callee: &Procedure,
        level: Option<&str>,
        depth: usize,
    ) -> Option<String> {
        let cost = callee.cost.unwrap_or(PARAMETER_COST);
        self.context.writes |= callee.writes;
        self.context.cost =
            self.context.cost.saturating_add(cost.saturating_mul(self.context.weight));
        let mut actuals: Vec<String> = Vec::new();
        for (position, &formal) in callee.formals.iter().enumerate() {
            let twin = callee.formals[..position].iter().position(|&earlier| earlier == formal);
            actuals.push(match (formal, level, twin) {
                (Formal::Depth, Some(level), _) => format!("{level} - 1"),
                (_, _, Some(twin)) if self.dice.percent(40) => actuals[twin].clone(),
                _ => self.actual(formal, cost, depth)?,
            });
        }
        Some(format!("{}{}", callee.name, parameter_list(&actuals)))
    }

    fn actual(&mut self, formal: Formal, uses: u64, depth: usize) -> Option<String> {
        let everything = self.scope.all_places();
        let blunder = self.reckless && self.dice.percent(15);
        match formal {
            Formal::Value(class) => Some(self.expression(self.convertible(class), depth)),
            Formal::Assigned(Class::Index) if !blunder => {
                // The callee may count with it, so it must stay the same variable.
                let variable = self.writable(|v| v.class == Class::Index)?;
                let subscript = self.dice.pick(&["[i]", "[k]", "[2]"]);
                Some(variable.name + if variable.rank == 0 { "" } else { subscript })
            }
            Formal::Assigned(class) if !blunder => {
                self.repeated(uses, everything, |g| g.target(g.convertible(class)))
            }
            Formal::Name(class) | Formal::Assigned(class) => {
                let depth = self.dice.pick(&[0, depth, depth + 1]).min(2);
                Some(
                    self.repeated(uses + 1, everything, |g| {
                        g.expression(g.convertible(class), depth)
                    }),
                )
                .filter(|actual| matches!(formal, Formal::Name(_)) || actual.starts_with('('))
            }
            Formal::Array { rank, .. } => Some(self.array((!blunder).then_some(rank)).name),
            Formal::Label => self.repeated(1, everything, Self::destination),
            Formal::Switch => self.dice.among(self.scope.switches.iter()),
            Formal::Function if self.dice.percent(20) => {
                Some(self.dice.pick(&["sin", "abs", "arctan"]).into())
            }
            Formal::Function | Formal::Action => {
                let wanted = formal_procedure("", formal);
                let passable = self.scope.procedures.iter().filter(|p| {
                    let takes =
                        p.formals == wanted.formals || p.formals == [Formal::Value(Class::Real)];
                    let cheap = p.cost.is_some_and(|cost| cost <= PARAMETER_COST);
                    takes && cheap && p.writes == 0 && p.result == wanted.result
                });
                Some(self.dice.among(passable)?.name)
            }
            Formal::Depth => Some(self.dice.pick(&["1", "2", "3", "ix(g) % 2"]).into()),
        }
    }
}
