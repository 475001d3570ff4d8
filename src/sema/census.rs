//! Every declaration in a file and every use of a name, matched by the rules of scope alone (4.1.3).
//!
//! It knows no types and reports nothing. It tells the driver which names a file needs from
//! elsewhere, and it is what the warnings and the subsets' rules about names are read from.

use rustc_hash::FxHashMap;

use crate::syntax::ast::{self, Name};

#[derive(Default)]
pub struct Census<'a> {
    pub declared: Vec<Declared<'a>>,
    /// In the order of the text.
    pub uses: Vec<Use<'a>>,
}

pub struct Declared<'a> {
    pub name: &'a Name,
    pub role: Role<'a>,
    /// Numbers the blocks. Block 0 is what stands outside any program.
    pub block: usize,
    /// How many for statements enclose the declaration.
    loops: usize,
}

#[derive(Clone, Copy)]
pub enum Role<'a> {
    Variable,
    Array(&'a ast::ArraySegment),
    Switch,
    Procedure(&'a ast::Procedure),
    Label,
    Formal,
}

pub struct Use<'a> {
    pub name: &'a Name,
    /// An index into [`Census::declared`]; none for a name that the file does not declare.
    pub declared: Option<usize>,
    pub how: How<'a>,
    pub subscripts: &'a [ast::Expr],
    /// Whether a for statement inside the name's scope repeats this use.
    pub in_loop: bool,
}

#[derive(Clone, Copy)]
pub enum How<'a> {
    Read,
    Assigned,
    /// It is a whole actual parameter, so anything may be done with it.
    Passed,
    Called(&'a [ast::Expr]),
}

impl<'a> Census<'a> {
    pub fn of(unit: &'a ast::Unit) -> Self {
        Census::with_significance(unit, usize::MAX)
    }

    /// The census as it would be if only the first `significant` characters of a name counted.
    pub fn with_significance(unit: &'a ast::Unit, significant: usize) -> Self {
        let mut walk = Walk { significant, ..Walk::default() };
        walk.block(|walk| {
            walk.head(&unit.declarations, &[]);
            unit.program.iter().for_each(|program| walk.as_block(program));
        });
        walk.census
    }

    /// The uses of names that the file does not declare.
    pub fn free(&self) -> impl Iterator<Item = &Use<'a>> {
        self.uses.iter().filter(|it| it.declared.is_none())
    }

    /// The procedures of the blocks that are `wanted`.
    pub fn procedures(
        &self,
        wanted: fn(usize) -> bool,
    ) -> impl Iterator<Item = &'a ast::Procedure> {
        self.declared.iter().filter_map(move |declared| match declared.role {
            Role::Procedure(procedure) if wanted(declared.block) => Some(procedure),
            _ => None,
        })
    }

    /// Each name that is written, declared or not.
    pub fn names(&self) -> impl Iterator<Item = &'a Name> {
        self.declared.iter().map(|it| it.name).chain(self.uses.iter().map(|it| it.name))
    }
}

/// The names that `declaration` introduces.
pub fn introduced(declaration: &ast::Declaration) -> Vec<(&Name, Role<'_>)> {
    match declaration {
        ast::Declaration::Variables { names, .. } => {
            names.iter().map(|name| (name, Role::Variable)).collect()
        }
        ast::Declaration::Arrays { segments, .. } => (segments.iter())
            .flat_map(|segment| segment.names.iter().map(move |name| (name, Role::Array(segment))))
            .collect(),
        ast::Declaration::Switch { name, .. } => vec![(name, Role::Switch)],
        ast::Declaration::Procedure(it) => vec![(&it.name, Role::Procedure(it))],
    }
}

/// Adds the labels in `statement` that belong to the block around it.
pub fn labels_in<'a>(statement: &'a ast::Statement, labels: &mut Vec<&'a Name>) {
    labels.extend(&statement.labels);
    match &statement.kind {
        ast::StatementKind::Block(block) if block.declarations.is_empty() => {
            block.statements.iter().for_each(|inner| labels_in(inner, labels));
        }
        ast::StatementKind::If { then, otherwise, .. } => {
            labels_in(then, labels);
            otherwise.iter().for_each(|inner| labels_in(inner, labels));
        }
        _ => {}
    }
}

#[derive(Default)]
struct Walk<'a> {
    census: Census<'a>,
    significant: usize,
    visible: FxHashMap<&'a str, usize>,
    /// Each name of the open blocks, with what it hides.
    hidden: Vec<(&'a str, Option<usize>)>,
    blocks: usize,
    loops: usize,
}

impl<'a> Walk<'a> {
    fn key(&self, name: &'a Name) -> &'a str {
        let text = name.text.as_str();
        if text.len() <= self.significant {
            return text;
        }
        text.char_indices().nth(self.significant).map_or(text, |(end, _)| &text[..end])
    }

    /// Walks a scope, whose names must all be declared before any inner one is opened.
    fn block(&mut self, walk: impl FnOnce(&mut Self)) {
        let outer = self.hidden.len();
        self.blocks += 1;
        walk(self);
        for (key, hidden) in self.hidden.drain(outer..).rev() {
            match hidden {
                Some(index) => self.visible.insert(key, index),
                None => self.visible.remove(key),
            };
        }
    }

    fn declare(&mut self, name: &'a Name, role: Role<'a>) {
        let key = self.key(name);
        self.hidden.push((key, self.visible.insert(key, self.census.declared.len())));
        let (block, loops) = (self.blocks - 1, self.loops);
        self.census.declared.push(Declared { name, role, block, loops });
    }

    fn mention(&mut self, name: &'a Name, how: How<'a>, subscripts: &'a [ast::Expr]) {
        let declared = self.visible.get(self.key(name)).copied();
        let in_loop = self.loops > declared.map_or(0, |index| self.census.declared[index].loops);
        self.census.uses.push(Use { name, declared, how, subscripts, in_loop });
        subscripts.iter().for_each(|subscript| self.expr(subscript));
    }

    fn head(&mut self, declarations: &'a [ast::Declaration], statements: &'a [ast::Statement]) {
        for (name, role) in declarations.iter().flat_map(introduced) {
            self.declare(name, role);
        }
        let mut labels = Vec::new();
        statements.iter().for_each(|statement| labels_in(statement, &mut labels));
        labels.into_iter().for_each(|label| self.declare(label, Role::Label));
        declarations.iter().for_each(|declaration| self.declaration(declaration));
    }

    fn declaration(&mut self, declaration: &'a ast::Declaration) {
        match declaration {
            ast::Declaration::Variables { .. } => {}
            ast::Declaration::Arrays { segments, .. } => {
                for (lower, upper) in segments.iter().flat_map(|segment| &segment.bounds) {
                    self.exprs([lower, upper]);
                }
            }
            ast::Declaration::Switch { cases, .. } => self.exprs(cases),
            ast::Declaration::Procedure(procedure) => self.block(|walk| {
                for formal in &procedure.formals {
                    walk.declare(formal, Role::Formal);
                }
                if let ast::Body::Statement(body) = &procedure.body {
                    walk.as_block(body);
                }
            }),
        }
    }

    fn as_block(&mut self, statement: &'a ast::Statement) {
        self.scoped(&[], std::slice::from_ref(statement));
    }

    fn scoped(&mut self, declarations: &'a [ast::Declaration], statements: &'a [ast::Statement]) {
        self.block(|walk| {
            walk.head(declarations, statements);
            statements.iter().for_each(|statement| walk.statement(statement));
        });
    }

    fn statement(&mut self, statement: &'a ast::Statement) {
        match &statement.kind {
            ast::StatementKind::Dummy => {}
            ast::StatementKind::Assign { targets, value } => {
                targets.iter().for_each(|it| self.mention(&it.name, How::Assigned, &it.subscripts));
                self.expr(value);
            }
            ast::StatementKind::Goto(target) => self.expr(target),
            ast::StatementKind::Call { name, actuals } => self.call(name, actuals),
            ast::StatementKind::Block(block) if block.declarations.is_empty() => {
                block.statements.iter().for_each(|inner| self.statement(inner));
            }
            ast::StatementKind::Block(block) => self.scoped(&block.declarations, &block.statements),
            ast::StatementKind::If { condition, then, otherwise } => {
                self.expr(condition);
                self.statement(then);
                otherwise.iter().for_each(|inner| self.statement(inner));
            }
            ast::StatementKind::For { variable, elements, body } => {
                self.mention(&variable.name, How::Assigned, &variable.subscripts);
                elements.iter().for_each(|element| self.for_element(element));
                self.repeated(|walk| walk.as_block(body));
            }
            ast::StatementKind::While { condition, body } => self.repeated(|walk| {
                walk.expr(condition);
                walk.as_block(body);
            }),
        }
    }

    fn for_element(&mut self, element: &'a ast::ForElement) {
        match element {
            ast::ForElement::Single(value) => self.expr(value),
            ast::ForElement::StepUntil { start, step, limit } => {
                self.expr(start);
                self.repeated(|walk| walk.exprs([step, limit]));
            }
            ast::ForElement::While { value, condition } => {
                self.repeated(|walk| walk.exprs([value, condition]));
            }
        }
    }

    fn repeated(&mut self, walk: impl FnOnce(&mut Self)) {
        self.loops += 1;
        walk(self);
        self.loops -= 1;
    }

    fn call(&mut self, name: &'a Name, actuals: &'a [ast::Expr]) {
        self.mention(name, How::Called(actuals), &[]);
        for actual in actuals {
            match &actual.kind {
                ast::ExprKind::Name(name) => self.mention(name, How::Passed, &[]),
                ast::ExprKind::Subscripted(name, list) => self.mention(name, How::Passed, list),
                _ => self.expr(actual),
            }
        }
    }

    fn exprs(&mut self, exprs: impl IntoIterator<Item = &'a ast::Expr>) {
        exprs.into_iter().for_each(|expr| self.expr(expr));
    }

    fn expr(&mut self, expr: &'a ast::Expr) {
        use ast::ExprKind::*;
        match &expr.kind {
            Integer(_) | Real(_) | Boolean(_) | String(_) => {}
            Name(name) => self.mention(name, How::Read, &[]),
            Subscripted(name, subscripts) => self.mention(name, How::Read, subscripts),
            Call(name, actuals) => self.call(name, actuals),
            Parenthesized(operand) | Unary(_, operand) => self.expr(operand),
            Binary(_, a, b) => self.exprs([&**a, b]),
            If(a, b, c) => self.exprs([&**a, b, c]),
        }
    }
}
