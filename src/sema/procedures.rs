//! Procedure and switch declarations (5.3, 5.4).

use cranelift_entity::entity_impl;

use super::scope::{Entity, Origin, Routine};
use super::subsets::Feature;
use super::{Checker, Context, all, scalar_type};
use crate::diagnostics::{Code, Diagnostic};
use crate::ir::*;
use crate::options::Standard;
use crate::syntax::ast::{self, Name};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct TemplateId(u32);
entity_impl!(TemplateId);

/// A procedure declaration, from which instances are made.
pub struct Template<'a> {
    pub declaration: &'a ast::Procedure,
    /// Where it is declared.
    pub context: Context,
    pub parameters: Vec<Parameter<'a>>,
    pub result: Type,
    /// Only a heading, for which another declaration stands.
    is_external: bool,
    /// By the kinds of the formals; none stands for a kind that is not known.
    instances: Vec<(Vec<Option<Kind>>, ProcId)>,
}

#[derive(Clone, Copy)]
pub struct Parameter<'a> {
    pub name: &'a Name,
    /// None where the formal is not specified.
    pub kind: Option<Kind>,
    pub by_value: bool,
    /// Arrays are copied on entry, so the values that follow one are taken there too, in order.
    after_value_array: bool,
}

/// A body that waits to be lowered.
pub enum Instance<'a> {
    Procedure { template: TemplateId, context: Context, formals: Vec<Entity> },
    Switch { name: &'a Name, cases: &'a [ast::Expr], context: Context },
}

impl Parameter<'_> {
    /// The kind that the formal has when its actual is of kind `given`.
    pub fn kind_for(&self, given: Kind, parameterless: bool) -> Kind {
        match (self.kind, given) {
            // The copy converts the elements.
            (Some(Kind::Array(wanted)), Kind::Array(ty))
                if self.by_value && wanted.is_arithmetic() && ty.is_arithmetic() =>
            {
                given
            }
            (Some(kind), _) => kind,
            (None, Kind::Procedure(ty)) if ty != Type::Void && (self.by_value || parameterless) => {
                Kind::Scalar(ty)
            }
            (None, _) => given,
        }
    }

    pub fn is_evaluated_at_call(&self, ty: Type) -> bool {
        ty == Type::String || self.by_value && !self.after_value_array
    }
}

fn specified_kind(specifier: ast::Specifier) -> Kind {
    match specifier {
        ast::Specifier::Scalar(ty) => Kind::Scalar(scalar_type(ty)),
        ast::Specifier::Array(ty) => Kind::Array(scalar_type(ty)),
        ast::Specifier::Procedure(ty) => Kind::Procedure(ty.map_or(Type::Void, scalar_type)),
        ast::Specifier::Label => Kind::Scalar(Type::Label),
        ast::Specifier::String => Kind::Scalar(Type::String),
        ast::Specifier::Switch => Kind::Switch,
    }
}

/// Whether `statement` itself, its inner blocks with declarations aside, assigns to `name`.
fn assigns(statement: &ast::Statement, name: &str) -> bool {
    match &statement.kind {
        ast::StatementKind::Assign { targets, .. } => {
            targets.iter().any(|target| target.name.text == name && target.subscripts.is_empty())
        }
        ast::StatementKind::Block(block) => {
            !super::declarations::declares(block, name)
                && block.statements.iter().any(|inner| assigns(inner, name))
        }
        ast::StatementKind::If { then, otherwise, .. } => {
            assigns(then, name) || otherwise.as_ref().is_some_and(|inner| assigns(inner, name))
        }
        ast::StatementKind::For { body, .. } | ast::StatementKind::While { body, .. } => {
            assigns(body, name)
        }
        _ => false,
    }
}

impl<'a> Checker<'a> {
    pub(super) fn declare_procedure(&mut self, declaration: &'a ast::Procedure) {
        let parameters = self.heading(declaration);
        let name = &declaration.name;
        let result = match (declaration.ty, &declaration.body) {
            (Some(ty), _) => scalar_type(ty),
            (None, ast::Body::Statement(body))
                if self.options.standard == Standard::Extended
                    && parameters.iter().all(|parameter| parameter.name.text != name.text)
                    && assigns(body, &name.text) =>
            {
                let message = format!("`{}` is given a result, but has no type", name.text);
                let warning = Diagnostic::warning(Code::BadHeading, name.span, message);
                self.diagnostics.push(warning.label("taken to be a `real procedure`"));
                Type::Real
            }
            (None, _) => Type::Void,
        };
        let context = self.context;
        let template = Template {
            declaration,
            context,
            parameters,
            result,
            is_external: false,
            instances: Vec::new(),
        };
        let template = self.templates.push(template);
        if context.origin == Origin::Prelude {
            return self.overload(name, template);
        }
        let routine = match self.definition_of(template) {
            Some(definition) => {
                self.templates[template].is_external = true;
                Routine::Declared(definition)
            }
            None => Routine::Declared(template),
        };
        // Outside the program, a heading and its body may meet in one scope.
        if !matches!(self.find_local(&name.text), Some((Entity::Procedure(it), _)) if it == routine)
        {
            self.declare(name, Entity::Procedure(routine));
        }
    }

    fn heading(&mut self, declaration: &'a ast::Procedure) -> Vec<Parameter<'a>> {
        let mut errors: Vec<(&Name, &str)> = Vec::new();
        let mut parameters: Vec<Parameter<'a>> = Vec::new();
        let mut positions = std::collections::HashMap::new();
        for name in &declaration.formals {
            if positions.insert(&name.text, parameters.len()).is_some() {
                errors.push((name, "appears twice in the formal parameter list"));
            }
            if name.text == declaration.name.text {
                self.uses(Feature::FormalNamedLikeProcedure, name.span);
            }
            parameters.push(Parameter {
                name,
                kind: None,
                by_value: false,
                after_value_array: false,
            });
        }
        for name in &declaration.values {
            match positions.get(&name.text).map(|&at| &mut parameters[at]) {
                None => errors.push((name, "is in the value part, but is not a formal parameter")),
                Some(Parameter { by_value: true, .. }) => {
                    errors.push((name, "is in the value part twice"))
                }
                Some(parameter) => parameter.by_value = true,
            }
        }
        for (specifier, name) in &declaration.specifications {
            let kind = specified_kind(*specifier);
            match positions.get(&name.text).map(|&at| &mut parameters[at]) {
                None => errors.push((name, "is specified, but is not a formal parameter")),
                Some(Parameter { kind: Some(_), .. }) => errors.push((name, "is specified twice")),
                Some(parameter) => {
                    parameter.kind = Some(kind);
                    if parameter.by_value && kind == Kind::Scalar(Type::String) {
                        self.uses(Feature::StringByValue, name.span);
                    } else if parameter.by_value
                        && matches!(kind, Kind::Procedure(_) | Kind::Switch)
                    {
                        errors.push((
                            name,
                            "has no value, so it cannot be called by value (4.7.5.4)",
                        ));
                    }
                }
            }
        }
        for (name, problem) in errors {
            let message = format!("`{}` {problem}", name.text);
            self.diagnostics.push(Diagnostic::error(Code::BadHeading, name.span, message));
        }
        let mut after_value_array = false;
        for parameter in &mut parameters {
            let span = parameter.name.span;
            match parameter.kind {
                None if parameter.by_value => self.uses(Feature::UnspecifiedValueFormal, span),
                None => self.uses(Feature::UnspecifiedFormal, span),
                Some(Kind::Procedure(_) | Kind::Switch) => {
                    self.uses(Feature::ProcedureSpecifier, span)
                }
                Some(_) => {}
            }
            parameter.after_value_array = after_value_array;
            after_value_array |=
                parameter.by_value && matches!(parameter.kind, Some(Kind::Array(_)));
        }
        parameters
    }

    /// The procedure that `template` becomes when its formals are of these kinds.
    pub(super) fn instance(
        &mut self,
        id: TemplateId,
        kinds: Vec<Option<Kind>>,
        call: Option<SiteId>,
    ) -> ProcId {
        let template = &self.templates[id];
        if let Some((_, proc)) = template.instances.iter().find(|(known, _)| *known == kinds) {
            return *proc;
        }
        let (name, declared, result) =
            (&template.declaration.name, template.context, template.result);
        let parameters = template.parameters.clone();
        let proc = self.program.procs.push(Proc {
            in_prelude: declared.origin == Origin::Prelude,
            ..Proc::new(&name.text, name.span, Some(declared.proc))
        });
        if result != Type::Void {
            self.program.procs[proc].result =
                Some(self.program.new_local(proc, &name.text, result));
        }
        let formal = |(parameter, kind): (&Parameter<'_>, &Option<Kind>)| match *kind {
            None => Entity::Unknown,
            Some(kind) => {
                let by_value =
                    matches!(kind, Kind::Scalar(ty) if parameter.is_evaluated_at_call(ty));
                self.add_formal(proc, &parameter.name.text, kind, by_value)
            }
        };
        let formals = parameters.iter().zip(&kinds).map(formal).collect();
        let unspecified = parameters.iter().any(|parameter| parameter.kind.is_none());
        let context = Context {
            proc,
            polymorphic: declared.polymorphic || unspecified,
            tentative: declared.tentative || unspecified && self.context.tentative,
            caller: self.context.caller.or(call).filter(|_| declared.origin == Origin::Prelude),
            ..declared
        };
        let end = match &self.templates[id].declaration.body {
            ast::Body::Statement(body) => body.span,
            ast::Body::Code(_, span) => *span,
        };
        let context = self.in_procedure(context, name.span.to(end));
        self.templates[id].instances.push((kinds, proc));
        self.template_of.insert(proc, id);
        self.queue.push_back(Instance::Procedure { template: id, context, formals });
        proc
    }

    pub(super) fn add_formal(
        &mut self,
        owner: ProcId,
        name: &str,
        kind: Kind,
        by_value: bool,
    ) -> Entity {
        let name = name.to_owned();
        let ty = match kind {
            Kind::Array(element) => {
                let array =
                    self.program.arrays.push(Array { name, element, owner, is_formal: true });
                self.program.procs[owner].formals.push(Quantity::Array(array));
                return Entity::Array(array, None);
            }
            Kind::Scalar(ty) => ty,
            Kind::Procedure(_) | Kind::Switch => Type::Procedure,
        };
        let constant = matches!(ty, Type::String | Type::Procedure);
        let mode = if by_value || constant { VarKind::Value } else { VarKind::Name };
        let var = self.program.vars.push(Var { name, ty, owner, kind: mode });
        self.program.procs[owner].formals.push(Quantity::Scalar(var));
        match kind {
            Kind::Procedure(result) => Entity::Procedure(Routine::Formal(var, result)),
            Kind::Switch => Entity::Switch(Routine::Formal(var, Type::Label)),
            _ => Entity::Variable(var),
        }
    }

    /// Makes an instance of each of the user's procedures that has none, so that it is checked too.
    pub(super) fn instantiate_uncalled(&mut self) -> bool {
        for id in self.templates.keys() {
            let Template { context, instances, parameters, is_external, .. } = &self.templates[id];
            if instances.is_empty() && !is_external && context.origin == Origin::User {
                let kinds = parameters.iter().map(|parameter| parameter.kind).collect();
                self.instance(id, kinds, None);
            }
        }
        !self.queue.is_empty()
    }

    pub(super) fn declare_switch(&mut self, name: &'a Name, cases: &'a [ast::Expr]) {
        // The only fault in a list of labels is a bad index, which is best told at the designator.
        let in_prelude = cases
            .iter()
            .all(|case| matches!(case.kind, ast::ExprKind::Name(_) | ast::ExprKind::Integer(_)));
        let proc = Proc::new(&name.text, name.span, Some(self.context.proc));
        let proc = self.program.procs.push(Proc { in_prelude, ..proc });
        self.program.procs[proc].result =
            Some(self.program.new_local(proc, &name.text, Type::Label));
        self.add_formal(proc, "index", Kind::Scalar(Type::Integer), true);
        self.declare(name, Entity::Switch(Routine::Switch(proc)));
        let block = self.context.block.filter(|_| !in_prelude);
        let context = self.in_procedure(Context { proc, block, ..self.context }, name.span);
        self.queue.push_back(Instance::Switch { name, cases, context });
    }

    pub(super) fn lower_instance(&mut self, instance: Instance<'a>) {
        match instance {
            Instance::Switch { name, cases, context } => {
                self.within(context, |this| this.switch_body(name, cases));
            }
            Instance::Procedure { template, context, formals } => {
                let context = self.within(context, Self::inner_scope);
                self.within(context, |this| this.procedure_body(template, formals));
            }
        }
    }

    fn switch_body(&mut self, name: &Name, cases: &[ast::Expr]) {
        for case in cases.iter().filter(|case| !matches!(case.kind, ast::ExprKind::Name(_))) {
            self.uses(Feature::ComputedSwitchEntry, case.span);
        }
        let Ok(cases) = all(cases.iter().map(|case| self.expr_as(case, Type::Label))) else {
            return;
        };
        // The Revised Report makes a jump to an undefined designator a dummy statement.
        let undefined_is_dummy = self.options.standard == Standard::Revised;
        let check = if undefined_is_dummy { None } else { self.check_at(name.span, &name.text) };
        let at = self.mark(name.span);
        let proc = &mut self.program.procs[self.context.proc];
        if let (Quantity::Scalar(index), Some(result)) = (proc.formals[0], proc.result) {
            let select = Select { index: Expr::var(index, Type::Integer), cases, check };
            let label = Expr::new(Type::Label, ExprKind::Select(Box::new(select)));
            proc.body = vec![Stmt::set_at(at, result, label)];
        }
    }

    fn procedure_body(&mut self, template: TemplateId, formals: Vec<Entity>) {
        let proc = self.context.proc;
        let declaration = self.templates[template].declaration;
        let mut entry = Vec::new();
        for (parameter, formal) in self.templates[template].parameters.clone().iter().zip(formals) {
            let entity = self.take_value(parameter, formal, &mut entry);
            if self.find_local(&parameter.name.text).is_none() {
                self.declare(parameter.name, entity);
            }
        }
        let mut body = match &declaration.body {
            ast::Body::Statement(statement) => self.statement_as_block(statement),
            ast::Body::Code(code, span) => return self.code_body(declaration, code, *span),
        };
        for mut stmt in entry.into_iter().rev() {
            if let Stmt::Arrays(_, scope) = &mut stmt {
                *scope = std::mem::take(&mut body);
            }
            body.insert(0, stmt);
        }
        if let Some(result) = self.program.procs[proc].result {
            if self.find_local(&declaration.name.text).is_none() {
                self.note_name(declaration.name.span, Entity::Variable(result));
            }
            body.splice(..0, self.initial_value(result));
        }
        self.program.procs[proc].body = body;
    }

    /// What the body knows the formal as: itself, or a copy that `entry` makes (4.7.3.1).
    fn take_value(
        &mut self,
        parameter: &Parameter<'_>,
        formal: Entity,
        entry: &mut Block,
    ) -> Entity {
        let name = parameter.name;
        match formal {
            Entity::Array(source, _) if parameter.by_value => {
                let mut copy = Array { is_formal: false, ..self.program.arrays[source].clone() };
                if let Some(Kind::Array(element)) = parameter.kind {
                    copy.element = element;
                }
                let array = self.program.arrays.push(copy);
                let site = self.site(name.span, &name.text);
                let declaration = Declaration { array, shape: Shape::CopyOf(source), site };
                entry.push(Stmt::Arrays(vec![declaration], Vec::new()));
                Entity::Array(array, None)
            }
            Entity::Variable(var)
                if parameter.by_value && self.program.vars[var].kind == VarKind::Name =>
            {
                let copy = self.temporary(&name.text, self.program.vars[var].ty);
                entry.push(Stmt::set_at(self.mark(name.span), copy, self.program.load(var)));
                Entity::Variable(copy)
            }
            formal => formal,
        }
    }

    fn code_body(
        &mut self,
        declaration: &ast::Procedure,
        code: &ast::Code,
        span: crate::source::Span,
    ) {
        match code {
            ast::Code::Foreign(symbol) if self.context.origin == Origin::Prelude => {
                self.program.procs[self.context.proc].foreign = Some(symbol.clone());
            }
            ast::Code::Foreign(prototype) => {
                self.program.origins.procs.remove(&self.context.proc);
                self.foreign_body(prototype, span)
            }
            _ => {
                let message = format!("no body is known for `{}`", declaration.name.text);
                let help = "name the file that declares it, or give its folder with `-L`";
                self.diagnostics
                    .push(Diagnostic::error(Code::MissingBody, span, message).help(help));
            }
        }
    }
}
