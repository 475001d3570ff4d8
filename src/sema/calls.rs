//! Calls: how actual parameters meet formal ones (4.7).

use super::expressions::{compatible, counted, describe};
use super::procedures::{Parameter, TemplateId};
use super::scope::{Entity, Origin, Routine};
use super::subsets::Feature;
use super::{Checker, Failed, Lowered, all};
use crate::diagnostics::{Code, Diagnostic};
use crate::ir::*;
use crate::picture;
use crate::source::Span;
use crate::syntax::ast::{self, Name};

/// A written string that is passed to a prelude's formal of this name is checked as a format.
const FORMAT_FORMAL: &str = "format";

/// An actual parameter, before it has met its formal.
#[derive(Clone)]
pub enum Operand {
    Scalar(Place),
    Array(ArrayId),
    /// With the name by which it was mentioned.
    Procedure(Routine, String),
    Switch(Routine, String),
}

pub fn describe_kind(kind: Kind) -> String {
    let article = |ty| if ty == Type::Integer { "an" } else { "a" };
    match kind {
        Kind::Scalar(ty) => describe(ty).to_owned(),
        Kind::Array(ty) => format!("{} {ty} array", article(ty)),
        Kind::Procedure(Type::Void) => "a procedure without a type".to_owned(),
        Kind::Procedure(ty) => format!("{} {ty} procedure", article(ty)),
        Kind::Switch => "a switch".to_owned(),
    }
}

impl Checker<'_> {
    /// What a function designator or procedure statement calls, and with what.
    pub(super) fn callee(
        &mut self,
        name: &Name,
        actuals: &[ast::Expr],
    ) -> Lowered<(Routine, Vec<(Operand, Span)>)> {
        let entity = self.resolve(name);
        let parameters = match entity {
            Ok(Entity::Procedure(Routine::Declared(id))) => self.templates[id].parameters.clone(),
            _ => Vec::new(),
        };
        let operands = all(actuals.iter().enumerate().map(|(position, actual)| {
            let parameter = parameters.get(position);
            if parameter.is_some_and(|parameter| !parameter.by_value)
                && !matches!(actual.kind, ast::ExprKind::Name(_) | ast::ExprKind::String(_))
            {
                self.uses(Feature::ExpressionByName, actual.span);
            }
            let kind = parameter.and_then(|parameter| parameter.kind);
            Ok((self.operand(actual, kind)?, actual.span))
        }));
        match entity? {
            Entity::Procedure(routine) => Ok((routine, operands?)),
            Entity::Array(..) if !actuals.is_empty() => {
                let message = format!("`{}` is an array, not a procedure", name.text);
                let error = Diagnostic::error(Code::WrongKind, name.span, message);
                self.fail(
                    error.help(format!("subscripts go in square brackets: `{}[…]`", name.text)),
                )
            }
            other => self.wrong_kind(name, other, "a procedure"),
        }
    }

    fn operand(&mut self, actual: &ast::Expr, expected: Option<Kind>) -> Lowered<Operand> {
        if let ast::ExprKind::Name(name) = &actual.kind {
            match self.resolve(name)? {
                Entity::Array(array, _) => return Ok(Operand::Array(array)),
                Entity::Procedure(routine) => {
                    return Ok(Operand::Procedure(routine, name.text.clone()));
                }
                Entity::Switch(routine) => return Ok(Operand::Switch(routine, name.text.clone())),
                _ => {}
            }
        }
        let value = match expected {
            // Only the formal tells an integer label from a number.
            Some(Kind::Scalar(Type::Label)) => self.expr_as(actual, Type::Label)?,
            _ => self.expr(actual)?,
        };
        let variable =
            matches!(actual.kind, ast::ExprKind::Name(_) | ast::ExprKind::Subscripted(..));
        Ok(Operand::Scalar(match value.kind {
            ExprKind::Load(place) if variable => place,
            _ => Place::Computed(Box::new(value)),
        }))
    }

    pub(super) fn result_of(&self, routine: Routine) -> Type {
        match routine {
            Routine::Declared(id) => self.templates[id].result,
            Routine::Family(id) => self.family_result(id),
            Routine::Switch(_) => Type::Label,
            Routine::Formal(_, result) => result,
            Routine::Builtin(builtin) => builtin.result(),
        }
    }

    /// How many parameters `routine` takes, where that is fixed and known.
    pub(super) fn arity(&self, routine: Routine) -> Option<usize> {
        match routine {
            Routine::Declared(id) => Some(self.templates[id].parameters.len()),
            Routine::Switch(_) => Some(1),
            Routine::Builtin(builtin) => builtin.arity(),
            Routine::Formal(..) | Routine::Family(_) => None,
        }
    }

    pub(super) fn kind_of(&self, operand: &Operand) -> Kind {
        match operand {
            Operand::Scalar(place) => Kind::Scalar(self.program.place_type(place)),
            Operand::Array(array) => Kind::Array(self.program.arrays[*array].element),
            Operand::Procedure(routine, _) => Kind::Procedure(self.result_of(*routine)),
            Operand::Switch(..) => Kind::Switch,
        }
    }

    /// The call of `routine`, known here as `name`.
    pub(super) fn bind(
        &mut self,
        routine: Routine,
        name: &str,
        mut operands: Vec<(Operand, Span)>,
        span: Span,
        wants_value: bool,
    ) -> Lowered<Expr> {
        if let Some(arity) = self.arity(routine).filter(|&arity| arity != operands.len()) {
            let takes = counted(arity, "parameter");
            let message = format!("`{name}` takes {takes}, but is given {}", operands.len());
            return self.fail(Diagnostic::error(Code::ParameterCount, span, message));
        }
        let value = |this: &mut Self, (operand, span): (Operand, Span), ty| {
            let kind = this.kind_of(&operand);
            match this.scalar(operand, ty, span)? {
                Some(place) => Ok(this.value_of(place, ty, span)),
                None => this.mismatch(span, &format!("`{name}`"), Kind::Scalar(ty), kind, None),
            }
        };
        let site = self.site(span, name);
        let (callee, actuals, ty) = match routine {
            Routine::Builtin(builtin) => {
                if builtin.arity().is_none() && operands.len() < 2 {
                    let given = operands.len();
                    let message =
                        format!("`{name}` takes 2 or more parameters, but is given {given}");
                    return self.fail(Diagnostic::error(Code::ParameterCount, span, message));
                }
                let ty = builtin.parameter(operands.iter().all(|(operand, _)| {
                    matches!(
                        self.kind_of(operand),
                        Kind::Scalar(Type::Integer) | Kind::Procedure(Type::Integer)
                    )
                }));
                let arguments = all(operands.into_iter().map(|operand| value(self, operand, ty)))?;
                return Ok(self.apply_builtin(builtin, arguments, span));
            }
            Routine::Family(id) => return self.bind_family(id, name, operands, span),
            Routine::Switch(proc) => (
                Callee::Direct(proc),
                vec![Actual::Value(value(self, operands.remove(0), Type::Integer)?)],
                Type::Label,
            ),
            Routine::Declared(template) => {
                let (proc, actuals) = self.bind_declared(template, name, operands, site)?;
                (Callee::Direct(proc), actuals, self.templates[template].result)
            }
            Routine::Formal(var, result) => {
                let result = if wants_value { result } else { Type::Void };
                let signature = self.signature(&mut operands, result);
                let actuals =
                    operands.into_iter().map(|(o, span)| self.as_it_is(o, span)).collect();
                (Callee::Indirect(self.program.load(var), signature), actuals, result)
            }
        };
        Ok(Expr::call(Call { callee, actuals, site }, ty))
    }

    /// An actual of a formal procedure. The entry that is reached converts it.
    fn as_it_is(&mut self, operand: Operand, span: Span) -> Actual {
        match operand {
            Operand::Scalar(place) if self.program.place_type(&place) == Type::String => {
                Actual::Value(place.read(Type::String))
            }
            Operand::Scalar(place) => Actual::Name(place),
            Operand::Array(array) => Actual::Array(array),
            Operand::Procedure(routine, name) | Operand::Switch(routine, name) => {
                Actual::Value(self.procedure_value(routine, &name, Type::Void, span))
            }
        }
    }

    fn bind_declared(
        &mut self,
        template: TemplateId,
        name: &str,
        operands: Vec<(Operand, Span)>,
        site: SiteId,
    ) -> Lowered<(ProcId, Vec<Actual>)> {
        let parameters = self.templates[template].parameters.clone();
        let in_prelude = self.templates[template].context.origin == Origin::Prelude;
        let mut kinds = Vec::new();
        let actuals = all(parameters.iter().zip(operands).map(|(parameter, (operand, span))| {
            let given = self.kind_of(&operand);
            let kind = parameter.kind_for(given, self.takes_no_parameters(&operand));
            kinds.push(Some(kind));
            match self.actual(parameter, kind, operand, span)? {
                Some(actual) => {
                    self.passes(parameter, given, span);
                    if let (None, Kind::Procedure(_)) = (parameter.kind, given)
                        && let Actual::Name(Place::Computed(value)) = &actual
                        && let ExprKind::Call(call) = &value.kind
                    {
                        self.program.maybe_statements.insert(call.site);
                    }
                    if in_prelude && parameter.name.text == FORMAT_FORMAL {
                        self.check_format(&actual, span)?;
                    }
                    Ok(actual)
                }
                None => {
                    let formal = format!("`{}` of `{name}`", parameter.name.text);
                    self.mismatch(span, &formal, kind, given, Some(parameter.name.span))
                }
            }
        }))?;
        Ok((self.instance(template, kinds, Some(site)), actuals))
    }

    fn check_format(&mut self, actual: &Actual, span: Span) -> Lowered<()> {
        if let Actual::Value(Expr { kind: ExprKind::String(id), .. }) = actual
            && let Err(flaw) = picture::parse(&self.program.strings[*id])
        {
            return self.fail(Diagnostic::error(Code::BadFormat, span, flaw.to_string()));
        }
        Ok(())
    }

    fn takes_no_parameters(&self, operand: &Operand) -> bool {
        matches!(operand, Operand::Procedure(routine, _) if self.arity(*routine) == Some(0))
    }

    /// The actual for a formal of the given kind, if the table of 4.7.5.5 allows the pair.
    fn actual(
        &mut self,
        parameter: &Parameter<'_>,
        kind: Kind,
        operand: Operand,
        span: Span,
    ) -> Lowered<Option<Actual>> {
        Ok(match (kind, operand) {
            (Kind::Scalar(ty), operand) => self.scalar(operand, ty, span)?.map(|place| {
                if parameter.is_evaluated_at_call(ty) {
                    Actual::Value(self.value_of(place, ty, span))
                } else {
                    Actual::Name(self.name_of(place, ty, span))
                }
            }),
            (Kind::Array(ty), Operand::Array(array)) => {
                (self.program.arrays[array].element == ty).then_some(Actual::Array(array))
            }
            (Kind::Procedure(ty), Operand::Procedure(routine, name)) => {
                let fits = ty == Type::Void || compatible(self.result_of(routine), ty);
                fits.then(|| Actual::Value(self.procedure_value(routine, &name, ty, span)))
            }
            (Kind::Switch, Operand::Switch(routine, name)) => {
                Some(Actual::Value(self.procedure_value(routine, &name, Type::Label, span)))
            }
            _ => None,
        })
    }

    /// The operand as an expression that suits type `ty`, if it is one. A function without
    /// parameters is (4.7.5.4).
    fn scalar(&mut self, operand: Operand, ty: Type, span: Span) -> Lowered<Option<Place>> {
        Ok(match operand {
            Operand::Scalar(place) => {
                compatible(self.program.place_type(&place), ty).then_some(place)
            }
            Operand::Procedure(routine, name) if compatible(self.result_of(routine), ty) => Some(
                Place::Computed(Box::new(self.bind(routine, &name, Vec::new(), span, true)?)),
            ),
            _ => None,
        })
    }

    fn value_of(&mut self, place: Place, ty: Type, span: Span) -> Expr {
        self.value_actuals.insert((span.file, span.start));
        let own_type = self.program.place_type(&place);
        let value = self.reading(place.read(own_type), span);
        self.convert(value, ty, span)
    }

    fn name_of(&mut self, place: Place, ty: Type, span: Span) -> Place {
        match place {
            Place::Computed(value) => Place::Computed(Box::new(self.convert(*value, ty, span))),
            place if self.program.place_type(&place) == ty => place,
            place => {
                let check = if ty == Type::Integer { self.check_at(span, "") } else { None };
                Place::Converted(ty, Box::new(place), check)
            }
        }
    }

    fn mismatch<T>(
        &mut self,
        span: Span,
        formal: &str,
        wanted: Kind,
        given: Kind,
        declared: Option<Span>,
    ) -> Result<T, Failed> {
        let (wanted, given) = (describe_kind(wanted), describe_kind(given));
        let message = format!("{formal} needs {wanted}, but is given {given}");
        let error = Diagnostic::error(Code::ParameterMismatch, span, message);
        self.fail(match declared.filter(|declared| declared.file == span.file) {
            Some(declared) => error.related(declared, "the formal parameter"),
            None => error,
        })
    }
}
