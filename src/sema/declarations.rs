//! Blocks and the declarations of variables, arrays and labels (4.1, 5.1, 5.2).

use super::census::{introduced, labels_in};
use super::scope::Entity;
use super::subsets::Feature;
use super::warnings::written_integer;
use super::{Checker, Failed, Lowered, all, scalar_type};
use crate::diagnostics::{Code, Diagnostic};
use crate::ir::*;
use crate::options::Standard;
use crate::source::Span;
use crate::syntax::ast::{self, Name};

/// A bound that calls a procedure of its own block, which is sound only if that procedure leaves
/// the block's arrays and labels alone: they do not exist yet.
pub struct EarlyCall {
    span: Span,
    bounds: Block,
    absent: Vec<Entity>,
}

/// What entering a block does.
#[derive(Default)]
struct Entry {
    statements: Block,
    arrays: Vec<Declaration>,
}

pub fn declares(block: &ast::Block, wanted: &str) -> bool {
    block.declarations.iter().flat_map(introduced).any(|(name, _)| name.text == wanted)
}

fn names_in<'e>(expr: &'e ast::Expr, names: &mut Vec<&'e Name>) {
    use ast::ExprKind::*;
    match &expr.kind {
        Integer(_) | Real(_) | Boolean(_) | String(_) => {}
        Name(name) => names.push(name),
        Subscripted(name, operands) | Call(name, operands) => {
            names.push(name);
            operands.iter().for_each(|operand| names_in(operand, names));
        }
        Parenthesized(operand) | Unary(_, operand) => names_in(operand, names),
        Binary(_, a, b) => [a, b].iter().for_each(|operand| names_in(operand, names)),
        If(a, b, c) => [a, b, c].iter().for_each(|operand| names_in(operand, names)),
    }
}

fn has_fixed_bounds(segment: &ast::ArraySegment) -> bool {
    segment
        .bounds
        .iter()
        .all(|(lower, upper)| written_integer(lower).and(written_integer(upper)).is_some())
}

impl<'a> Checker<'a> {
    /// Declares what stands outside any program.
    pub(super) fn declare_outermost(
        &mut self,
        declarations: impl Iterator<Item = &'a ast::Declaration>,
    ) {
        // Like `own` data, it starts at zero.
        let watched = std::mem::take(&mut self.program.watched);
        let entry = self.block_head(declarations, &[]);
        self.program.watched = watched;
        match entry.arrays.iter().find(|declaration| !is_fixed(&declaration.shape)) {
            None => self.static_arrays.extend(entry.arrays),
            Some(declaration) => {
                let message = "an array outside any program needs constant bounds";
                let span = self.program.sites[declaration.site].span;
                self.diagnostics.push(Diagnostic::error(Code::LocalInBound, span, message));
            }
        }
    }

    /// A statement that acts like a block: a program, a procedure body or the body of a loop.
    pub(super) fn statement_as_block(&mut self, statement: &'a ast::Statement) -> Block {
        self.scoped(&[], std::slice::from_ref(statement))
    }

    pub(super) fn scoped(
        &mut self,
        declarations: &'a [ast::Declaration],
        statements: &'a [ast::Statement],
    ) -> Block {
        let mut context = self.inner_scope();
        if let Some((first, _)) = declarations.iter().flat_map(introduced).next() {
            context = self.in_block(context, first.span);
        }
        self.within(context, |this| {
            let Entry { statements: mut block, arrays } =
                this.block_head(declarations.iter(), statements);
            let mut body = Vec::new();
            statements.iter().for_each(|statement| this.statement(statement, &mut body));
            if arrays.is_empty() {
                block.append(&mut body);
            } else {
                block.push(Stmt::Arrays(arrays, body));
            }
            block
        })
    }

    /// Declares everything first, as a name may be used before its declaration.
    fn block_head(
        &mut self,
        declarations: impl Iterator<Item = &'a ast::Declaration>,
        statements: &'a [ast::Statement],
    ) -> Entry {
        let mut entry = Entry::default();
        let mut segments = Vec::new();
        let mut absent = Vec::new();
        for declaration in declarations {
            if let ast::Declaration::Variables { own: Some(own), .. }
            | ast::Declaration::Arrays { own: Some(own), .. } = declaration
            {
                self.uses(Feature::Own, *own);
            }
            match declaration {
                ast::Declaration::Variables { own, ty, names } => {
                    for name in names {
                        self.declare_variable(name, scalar_type(*ty), own.is_some(), &mut entry);
                    }
                }
                ast::Declaration::Arrays { own, ty, segments: list } => {
                    for segment in list {
                        let arrays = self.declare_arrays(segment, scalar_type(*ty), own.is_some());
                        absent.extend(arrays.iter().map(|&array| Entity::Array(array, None)));
                        segments.push((segment, own.is_some(), arrays));
                    }
                }
                ast::Declaration::Switch { name, cases } => self.declare_switch(name, cases),
                ast::Declaration::Procedure(procedure) => self.declare_procedure(procedure),
            }
        }
        absent.extend(self.declare_labels(statements));
        for (segment, own, arrays) in segments {
            self.allocate(segment, own, &arrays, &absent, &mut entry);
        }
        entry
    }

    fn declare_variable(&mut self, name: &'a Name, ty: Type, own: bool, entry: &mut Entry) {
        let entity = if own {
            let program = &mut self.program;
            let shared = self.owns.entry(name.span);
            *shared.or_insert_with(|| {
                Entity::Variable(program.new_local(program.main, &name.text, ty))
            })
        } else {
            let var = self.temporary(&name.text, ty);
            entry.statements.extend(self.initial_value(var));
            Entity::Variable(var)
        };
        self.declare(name, entity);
    }

    fn declare_arrays(
        &mut self,
        segment: &'a ast::ArraySegment,
        element: Type,
        own: bool,
    ) -> Vec<ArrayId> {
        let owner = if own { self.program.main } else { self.context.proc };
        let declare = |name: &'a Name| {
            let array = match self.owns.get(&name.span) {
                Some(&Entity::Array(shared, _)) => shared,
                _ => {
                    let name = name.text.clone();
                    self.program.arrays.push(Array { name, element, owner, is_formal: false })
                }
            };
            let entity = Entity::Array(array, Some(segment.bounds.len()));
            if own {
                self.owns.insert(name.span, entity);
            } else {
                self.watch(Quantity::Array(array));
            }
            self.declare(name, entity);
            array
        };
        segment.names.iter().map(declare).collect()
    }

    fn declare_labels(&mut self, statements: &'a [ast::Statement]) -> Vec<Entity> {
        let mut names = Vec::new();
        statements.iter().for_each(|statement| labels_in(statement, &mut names));
        let declare = |name: &'a Name| {
            let site = self.site(name.span, &format!("{}:", name.text));
            let label = Label { name: name.text.clone(), owner: self.context.proc, site };
            let entity = Entity::Label(self.program.labels.push(label));
            self.declare(name, entity);
            entity
        };
        names.into_iter().map(declare).collect()
    }

    fn allocate(
        &mut self,
        segment: &ast::ArraySegment,
        own: bool,
        arrays: &[ArrayId],
        absent: &[Entity],
        entry: &mut Entry,
    ) {
        let pairs = all(segment.bounds.iter().map(|(lower, upper)| {
            let [lower, upper] = [lower, upper].map(|bound| self.bound(bound, own, absent, entry));
            Ok([lower?, upper?])
        }));
        let Ok(pairs) = pairs else { return };
        let dynamic_own = own && !has_fixed_bounds(segment);
        for (name, &array) in segment.names.iter().zip(arrays) {
            let shape =
                if dynamic_own { Shape::Own(pairs.clone()) } else { Shape::Bounds(pairs.clone()) };
            let declaration = Declaration { array, shape, site: self.site(name.span, &name.text) };
            if !own || dynamic_own {
                entry.arrays.push(declaration);
            } else if self.static_arrays.iter().all(|known| known.array != array) {
                self.static_arrays.push(declaration);
            }
        }
    }

    fn bound(
        &mut self,
        bound: &ast::Expr,
        own: bool,
        absent: &[Entity],
        entry: &mut Entry,
    ) -> Lowered<Expr> {
        if own && written_integer(bound).is_none() {
            self.uses(Feature::DynamicOwnArray, bound.span);
        }
        let mut names = Vec::new();
        names_in(bound, &mut names);
        let mut early = None;
        for name in names {
            match self.find_local(&name.text) {
                None => {}
                Some((Entity::Procedure(_), _)) if self.options.standard == Standard::Extended => {
                    early = Some(name.span);
                }
                Some((_, declared)) => {
                    let message = format!(
                        "a bound cannot use `{}`, which belongs to the same block",
                        name.text
                    );
                    self.diagnostics.push(
                        Diagnostic::error(Code::LocalInBound, name.span, message)
                            .related(declared, "declared here")
                            .help("declare the array in an inner block (5.2.4.2)"),
                    );
                    return Err(Failed);
                }
            }
        }
        let value = self.expr_as(bound, Type::Integer)?;
        if value.is_constant() {
            return Ok(value);
        }
        let var = self.temporary("bound", Type::Integer);
        let stmt = Stmt::set_at(self.mark(bound.span), var, value);
        if let Some(span) = early {
            self.early_calls.push(EarlyCall {
                span,
                bounds: vec![stmt.clone()],
                absent: absent.to_vec(),
            });
        }
        entry.statements.push(stmt);
        Ok(self.program.load(var))
    }

    pub(super) fn check_early_calls(&mut self) {
        struct Uses<'e>(&'e [Entity], bool);
        impl Visit for Uses<'_> {
            fn array(&mut self, array: &ArrayId) {
                self.1 |= self.0.iter().any(|e| matches!(e, Entity::Array(a, _) if a == array));
            }
            fn label(&mut self, label: &LabelId) {
                self.1 |= self.0.iter().any(|e| matches!(e, Entity::Label(l) if l == label));
            }
        }
        for EarlyCall { span, bounds, absent } in &self.early_calls {
            let mut uses = Uses(absent, false);
            for proc in self.program.reachable_from(self.program.mentioned_procs(bounds)) {
                uses.block(&self.program.procs[proc].body);
            }
            if uses.1 {
                let message =
                    "this procedure uses an array or label of the block that is being entered";
                self.diagnostics.push(Diagnostic::error(Code::LocalInBound, *span, message));
            }
        }
    }
}

fn is_fixed(shape: &Shape) -> bool {
    matches!(shape, Shape::Bounds(pairs) if pairs.iter().flatten().all(Expr::is_constant))
}
