//! The text of `--emit ir`. A `?` marks an operation that is still checked.

use std::collections::HashMap;
use std::fmt::{self, Display};

use cranelift_entity::EntityRef;

use super::provenance::{NodeId, Role, Tree};
use super::*;

impl Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Type::Integer => "integer",
            Type::Real => "real",
            Type::Boolean => "Boolean",
            Type::Label => "label",
            Type::String => "string",
            Type::Procedure => "procedure",
            Type::Void => "typeless",
        })
    }
}

impl Display for Program {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        lines(self, None).iter().try_for_each(|(text, _)| writeln!(f, "{text}"))
    }
}

impl Tree<'_> {
    /// The lines of the program's text, each with its node.
    pub fn listing(&self) -> Vec<(String, Option<NodeId>)> {
        lines(self.program, Some(self))
    }
}

fn lines<'a>(program: &'a Program, tree: Option<&'a Tree<'a>>) -> Vec<(String, Option<NodeId>)> {
    let mut printer = Printer {
        program,
        tree,
        node: None,
        out: Vec::new(),
        depth: 0,
        names: HashMap::new(),
        taken: HashMap::new(),
    };
    for proc in program.reachable().into_iter().rev() {
        printer.proc(proc);
    }
    printer.out
}

/// Which table an index belongs to.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Table {
    Proc,
    Var,
    Array,
    Label,
}

struct Printer<'a> {
    program: &'a Program,
    tree: Option<&'a Tree<'a>>,
    /// Of the line in hand.
    node: Option<NodeId>,
    out: Vec<(String, Option<NodeId>)>,
    depth: usize,
    names: HashMap<(Table, usize), String>,
    taken: HashMap<&'a str, usize>,
}

fn mark(check: Check) -> &'static str {
    if check.is_some() { "?" } else { "" }
}

impl<'a> Printer<'a> {
    /// The source name, with a number where something else has it already.
    fn unique(&mut self, table: Table, id: impl EntityRef, name: &'a str) -> String {
        let taken = &mut self.taken;
        let unique = self.names.entry((table, id.index())).or_insert_with(|| {
            let count = taken.entry(name).or_default();
            *count += 1;
            if *count == 1 { name.to_owned() } else { format!("{name}'{count}") }
        });
        unique.clone()
    }

    fn proc_name(&mut self, id: ProcId) -> String {
        self.unique(Table::Proc, id, &self.program.procs[id].name)
    }

    fn var(&mut self, id: VarId) -> String {
        self.unique(Table::Var, id, &self.program.vars[id].name)
    }

    fn array(&mut self, id: ArrayId) -> String {
        self.unique(Table::Array, id, &self.program.arrays[id].name)
    }

    fn label(&mut self, id: LabelId) -> String {
        self.unique(Table::Label, id, &self.program.labels[id].name)
    }

    fn line(&mut self, text: impl Display) {
        self.out.push((format!("{:indent$}{text}", "", indent = 2 * self.depth), self.node));
    }

    /// Goes to the node that `find` gives from the present one, if there are nodes.
    fn go(&mut self, find: impl FnOnce(&Tree<'_>, NodeId) -> NodeId) {
        self.node = self.tree.zip(self.node).map(|(tree, node)| find(tree, node));
    }

    fn list<T>(&mut self, items: &[T], show: impl Fn(&mut Self, &T) -> String) -> String {
        items.iter().map(|item| show(self, item)).collect::<Vec<_>>().join(", ")
    }

    fn proc(&mut self, id: ProcId) {
        let proc = &self.program.procs[id];
        self.node =
            self.tree.filter(|_| !proc.in_prelude).map(|it| it.root(Role::Procedure(id), None));
        let mut heading = format!("procedure {}", self.proc_name(id));
        heading += &format!("({})", self.list(&proc.formals, Self::formal));
        if let Some(result) = proc.result {
            heading += &format!(" -> {} {}", self.program.vars[result].ty, self.var(result));
        }
        if let Some(parent) = proc.parent.filter(|&parent| parent != self.program.main) {
            heading += &format!(" in {}", self.proc_name(parent));
        }
        match &proc.foreign {
            Some(symbol) => self.line(format_args!("{heading} = {symbol}")),
            None => {
                self.nested(heading, &proc.body);
                self.line("}");
            }
        }
        self.out.push((String::new(), None));
    }

    fn formal(&mut self, formal: &Quantity) -> String {
        match *formal {
            Quantity::Array(array) => {
                format!("{} array {}", self.program.arrays[array].element, self.array(array))
            }
            Quantity::Scalar(id) => {
                let var = &self.program.vars[id];
                let mode = match var.kind {
                    VarKind::Local | VarKind::Value => "value",
                    VarKind::Reference => "pointer",
                    VarKind::Name => "thunk",
                };
                format!("{mode} {} {}", var.ty, self.var(id))
            }
        }
    }

    /// Opens a brace and prints `block`; the caller closes it.
    fn nested(&mut self, heading: impl Display, block: &[Stmt]) {
        self.line(format_args!("{heading} {{"));
        self.depth += 1;
        let around = self.node;
        let nodes = self.tree.zip(around).map(|(tree, around)| tree.of_block(block, around));
        for (at, stmt) in block.iter().enumerate() {
            self.node = nodes.as_ref().map(|nodes| nodes[at]);
            self.stmt(stmt);
        }
        self.node = around;
        self.depth -= 1;
    }

    fn stmt(&mut self, stmt: &Stmt) {
        let text = match stmt {
            Stmt::Assign(target, value) => {
                format!("{} := {}", self.place(&target.place), self.expr(value))
            }
            Stmt::AssignAll(targets, value) => {
                let targets = self.list(targets, |this, target| this.place(&target.place));
                format!("{targets} := {}", self.expr(value))
            }
            Stmt::Eval(expr) => self.expr(expr),
            Stmt::Goto(target) => format!("goto {}", self.expr(target)),
            Stmt::Label(label) => format!("{}:", self.label(*label)),
            Stmt::Fault(fault, _) => format!("fault {fault:?}"),
            Stmt::If(condition, then, otherwise) => {
                let condition = self.expr(condition);
                self.nested(format_args!("if {condition}"), then);
                if !otherwise.is_empty() {
                    self.go(|tree, node| tree.otherwise(stmt, node));
                    self.nested("} else", otherwise);
                }
                "}".to_owned()
            }
            Stmt::While(repeat) => {
                let lead = if repeat.head.is_empty() {
                    ""
                } else {
                    self.nested("repeat", &repeat.head);
                    "} "
                };
                let condition = self.expr(&repeat.condition);
                self.nested(format_args!("{lead}while {condition}"), &repeat.body);
                "}".to_owned()
            }
            Stmt::StepUntil(it) => {
                let variable = self.place(&it.variable.place);
                let range = self.range([&it.start, &it.step, &it.limit]);
                self.nested(format_args!("for {variable} := {range}"), &it.body);
                "}".to_owned()
            }
            Stmt::Counted(it) => {
                let var = self.var(it.var);
                let range = self.range([&it.start, &it.step, &it.limit]);
                let test = match it.test {
                    Test::Exact => "",
                    Test::Top { .. } => " tested first",
                    Test::Bottom { .. } => " tested last",
                };
                let schedule = match it.schedule {
                    Schedule::Sequential => String::new(),
                    Schedule::Cold => " cold".to_owned(),
                    Schedule::Vector { lanes, .. } => {
                        self.go(|tree, node| tree.inside(node, Role::Vector(lanes), None));
                        format!(" vector({lanes})")
                    }
                };
                self.nested(format_args!("count {var} := {range}{test}{schedule}"), &it.body);
                "}".to_owned()
            }
            Stmt::Arrays(declarations, body) => {
                let declarations = self.list(declarations, Self::declaration);
                self.nested(format_args!("arrays {declarations}"), body);
                "}".to_owned()
            }
        };
        self.line(text);
    }

    fn range(&mut self, parts: [&Expr; 3]) -> String {
        let [start, step, limit] = parts.map(|part| self.expr(part));
        format!("{start} step {step} until {limit}")
    }

    fn declaration(&mut self, declaration: &Declaration) -> String {
        let element = self.program.arrays[declaration.array].element;
        let name = self.array(declaration.array);
        let pair = |this: &mut Self, [lower, upper]: &[Expr; 2]| {
            format!("{}:{}", this.expr(lower), this.expr(upper))
        };
        let order =
            if self.program.transposed.contains(&declaration.array) { "transposed " } else { "" };
        match &declaration.shape {
            Shape::Bounds(bounds) => {
                format!("{order}{element} {name}[{}]", self.list(bounds, pair))
            }
            Shape::Own(bounds) => format!("own {element} {name}[{}]", self.list(bounds, pair)),
            Shape::CopyOf(source) => format!("{element} {name} = {}", self.array(*source)),
        }
    }

    fn place(&mut self, place: &Place) -> String {
        match place {
            Place::Var(var) => self.var(*var),
            Place::Element(element) => {
                let subscripts = self.list(&element.subscripts, Self::expr);
                format!("{}{}[{subscripts}]", self.array(element.array), mark(element.check))
            }
            Place::Converted(ty, inner, _) => format!("({} as {ty})", self.place(inner)),
            Place::Computed(expr) => format!("({})", self.expr(expr)),
        }
    }

    fn operand(&mut self, expr: &Expr) -> String {
        match expr.kind {
            ExprKind::Binary(..) | ExprKind::If(_) => format!("({})", self.expr(expr)),
            _ => self.expr(expr),
        }
    }

    fn expr(&mut self, expr: &Expr) -> String {
        match &expr.kind {
            ExprKind::Integer(value) => value.to_string(),
            ExprKind::Real(bits) => format!("{:?}", f64::from_bits(*bits)),
            ExprKind::Boolean(value) => value.to_string(),
            ExprKind::String(id) => format!("\"{}\"", self.program.strings[*id].escape_ascii()),
            ExprKind::Label(label) => self.label(*label),
            ExprKind::Closure(id) => format!("closure {}", self.program.closures[*id].name),
            ExprKind::Unassigned => "unassigned".to_owned(),
            ExprKind::Load(place) => self.place(place),
            ExprKind::Bound(bound) => {
                let side = if bound.side == Side::Lower { "lower" } else { "upper" };
                format!("{side}({}, {})", self.array(bound.array), bound.dimension + 1)
            }
            ExprKind::Unary(op, operand, check) => {
                let op = format!("{op:?}").to_lowercase();
                format!("{op}{}({})", mark(*check), self.expr(operand))
            }
            ExprKind::Binary(op, operands, check) => {
                let [left, right] = operands.each_ref().map(|operand| self.operand(operand));
                format!("{left} {}{} {right}", symbol(*op), mark(*check))
            }
            ExprKind::Intrinsic(intrinsic, operands, check) => {
                format!("{}{}({})", intrinsic.name(), mark(*check), self.list(operands, Self::expr))
            }
            ExprKind::If(operands) => {
                let [condition, then, otherwise] = operands.each_ref().map(|e| self.operand(e));
                format!("if {condition} then {then} else {otherwise}")
            }
            ExprKind::Select(select) => {
                let index = self.expr(&select.index);
                let cases = self.list(&select.cases, Self::expr);
                format!("select{}({index}: {cases})", mark(select.check))
            }
            ExprKind::Call(call) => {
                let callee = match &call.callee {
                    Callee::Direct(proc) => format!("call {}", self.proc_name(*proc)),
                    Callee::Indirect(procedure, _) => format!("invoke {}", self.expr(procedure)),
                };
                format!("{callee}({})", self.list(&call.actuals, Self::actual))
            }
        }
    }

    fn actual(&mut self, actual: &Actual) -> String {
        match actual {
            Actual::Value(expr) => self.expr(expr),
            Actual::Reference(var) => format!("pointer {}", self.var(*var)),
            Actual::Name(place) => format!("thunk {}", self.place(place)),
            Actual::Array(array) => self.array(*array),
        }
    }
}

fn symbol(op: BinaryOp) -> &'static str {
    match op {
        BinaryOp::Add => "+",
        BinaryOp::Subtract => "-",
        BinaryOp::Multiply => "*",
        BinaryOp::Divide => "/",
        BinaryOp::Remainder => "mod",
        BinaryOp::Power => "^",
        BinaryOp::Min => "min",
        BinaryOp::Max => "max",
        BinaryOp::Less => "<",
        BinaryOp::NotGreater => "<=",
        BinaryOp::Equal => "=",
        BinaryOp::NotLess => ">=",
        BinaryOp::Greater => ">",
        BinaryOp::NotEqual => "!=",
        BinaryOp::And => "&",
        BinaryOp::Or => "|",
    }
}
