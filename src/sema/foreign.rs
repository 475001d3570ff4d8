//! `code` bodies that are C prototypes (5.4.6), and their agreement with the heading; and the
//! headings that C may call.

use super::Checker;
use super::calls::describe_kind;
use super::expressions::counted;
use super::procedures::Parameter;
use super::scope::Origin;
use crate::abi::CType;
use crate::diagnostics::{Code, Diagnostic};
use crate::ir::*;
use crate::source::Span;
use crate::syntax::ast;

/// C's types on 64-bit Linux, with `const` and `restrict` left out.
const TYPES: &[(Base, &str)] = &[
    (Base::Void, "void"),
    (Base::Char, "char"),
    (Base::Number(CType::Bool), "bool,_Bool"),
    (Base::Number(CType::Float), "float"),
    (Base::Number(CType::Double), "double"),
    (Base::Number(CType::Int32), "int,signed,signed int,int32_t"),
    (Base::Number(CType::Unsigned32), "unsigned,unsigned int,uint32_t"),
    (
        Base::Number(CType::Int64),
        "long,long int,long long,long long int,unsigned long,unsigned long int,unsigned long long,\
         unsigned long long int,int64_t,uint64_t,size_t,ssize_t,ptrdiff_t,intptr_t,uintptr_t",
    ),
];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Base {
    Void,
    Char,
    Number(CType),
}

/// A type with perhaps a name: a parameter, or the function with its result.
struct Declarator<'t> {
    text: &'t str,
    base: Base,
    pointer: bool,
    constant: bool,
    name: Option<&'t str>,
}

impl<'t> Declarator<'t> {
    fn parse(text: &'t str) -> Result<Self, String> {
        let text = text.trim();
        let unknown = || format!("`{text}` is not a type that ALGOL can pass");
        let stem = text.strip_suffix("[]").unwrap_or(text);
        let (pointee, stars) = (stem.split('*').next(), stem.matches('*').count());
        let words: Vec<_> = stem
            .split(|c: char| c == '*' || c.is_whitespace())
            .filter(|word| !["", "const", "restrict", "extern"].contains(word))
            .collect();
        let named = |words: &[&str]| {
            let spelt = |names: &str| names.split(',').any(|name| name == words.join(" "));
            TYPES.iter().find(|(_, names)| spelt(names)).map(|&(base, _)| base)
        };
        let (base, name) = match (named(&words), words.split_last()) {
            (Some(base), _) => (base, None),
            (None, Some((&name, rest))) if is_name(name) => {
                (named(rest).ok_or_else(unknown)?, Some(name))
            }
            _ => return Err(unknown()),
        };
        let pointer = match stars + usize::from(stem != text) {
            0 => false,
            1 => true,
            _ => return Err(unknown()),
        };
        let constant = pointee.is_some_and(|it| it.split_whitespace().any(|word| word == "const"));
        Ok(Declarator { text, base, pointer, constant, name })
    }

    fn is_void(&self) -> bool {
        self.base == Base::Void && !self.pointer
    }

    /// How a formal of this kind is passed to this parameter, if it can be.
    fn passing(&self, kind: Kind, by_value: bool) -> Option<Passing> {
        let address = |of| Passing::Address { of, constant: self.constant };
        match (kind, self.base, self.pointer) {
            (Kind::Scalar(Type::String), Base::Char, true) => {
                self.constant.then_some(Passing::Text)
            }
            (Kind::Scalar(ty), Base::Number(c), false) => suits(c, ty).then_some(Passing::Value(c)),
            (Kind::Scalar(ty), Base::Number(c), true) => suits(c, ty).then(|| address(c)),
            (Kind::Array(ty), Base::Number(c), true) => {
                (suits(c, ty) && (ty != Type::Boolean || c == CType::Bool)).then(|| address(c))
            }
            // An integer called by value is more likely to be meant as the pointer itself.
            (Kind::Scalar(_), Base::Void, true) if by_value => None,
            (Kind::Scalar(ty) | Kind::Array(ty), Base::Void, true) => ty.in_c().map(address),
            _ => None,
        }
    }
}

/// Whether `word` can name a function or parameter. `long double` is no `long` named `double`.
fn is_name(word: &str) -> bool {
    word.starts_with(|c: char| !c.is_ascii_digit())
        && word.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        && !["char", "short", "int", "long", "float", "double", "_Complex", "complex", "__int128"]
            .contains(&word)
}

fn suits(c: CType, ty: Type) -> bool {
    match ty {
        Type::Integer => matches!(c, CType::Int32 | CType::Unsigned32 | CType::Int64),
        Type::Real => matches!(c, CType::Float | CType::Double),
        // C's predicates and Fortran's `logical` are `int`.
        Type::Boolean => matches!(c, CType::Bool | CType::Int32),
        _ => false,
    }
}

/// The function with its result, and its parameters.
fn parse(text: &str) -> Result<(Declarator<'_>, Vec<Declarator<'_>>), String> {
    let call = text.trim().trim_end_matches(';').trim_end().strip_suffix(')');
    let Some((function, list)) = call.and_then(|call| call.split_once('(')) else {
        return Err("this is not a C prototype, such as `double erf(double)`".to_owned());
    };
    if list.contains("...") || list.contains('(') {
        return Err("ALGOL cannot pass functions, or a variable number of arguments".to_owned());
    }
    let parameters = match list.trim() {
        "" | "void" => Vec::new(),
        list => list.split(',').map(Declarator::parse).collect::<Result<_, _>>()?,
    };
    Ok((Declarator::parse(function)?, parameters))
}

impl Checker<'_> {
    /// Lists the user's outermost procedures. Comes before any body is lowered, so there are no others.
    pub(super) fn note_headings(&mut self) {
        if self.program.has_main {
            return;
        }
        for id in self.templates.keys() {
            let template = &self.templates[id];
            let ast::Procedure { name, body, .. } = template.declaration;
            if template.context.origin != Origin::User || matches!(body, ast::Body::Code(..)) {
                continue;
            }
            let formal = |it: &Parameter<'_>| Formal {
                name: it.name.text.clone(),
                span: it.name.span,
                kind: it.kind,
                by_value: it.by_value,
            };
            let formals: Vec<_> = template.parameters.iter().map(formal).collect();
            let proc = self.instance(id, formals.iter().map(|formal| formal.kind).collect(), None);
            let heading = Heading { name: name.text.clone(), span: name.span, proc, formals };
            self.program.headings.push(heading);
        }
    }

    /// Makes the C function that `text` declares the body of the present procedure.
    pub(super) fn foreign_body(&mut self, text: &str, span: Span) {
        let id = self.context.proc;
        match self.prototype(text, span) {
            Ok((symbol, prototype)) => {
                self.program.prototypes.insert(id, prototype);
                let main = self.program.main;
                let proc = &mut self.program.procs[id];
                // It sees no variables, so it need not be copied with the procedure around it.
                (proc.foreign, proc.parent, proc.in_prelude) = (Some(symbol), Some(main), true);
            }
            Err(error) => self.diagnostics.push(*error),
        }
    }

    fn prototype(
        &mut self,
        text: &str,
        span: Span,
    ) -> Result<(String, Prototype), Box<Diagnostic>> {
        let error = |message: String| Diagnostic::error(Code::BadPrototype, span, message);
        let template = &self.templates[self.template_of[&self.context.proc]];
        let (function, declared) = parse(text).map_err(error)?;
        let symbol = function.name.ok_or_else(|| error("the prototype has no name".to_owned()))?;
        if declared.len() != template.parameters.len() {
            let [theirs, ours] = [declared.len(), template.parameters.len()];
            let theirs = counted(theirs, "parameter");
            return Err(
                error(format!("`{symbol}` takes {theirs}, but the heading has {ours}")).into()
            );
        }
        let result = match (template.result, function.base, function.pointer) {
            (Type::Void, ..) => None,
            (ty, Base::Number(c), false) if suits(c, ty) => Some(c),
            (ty, ..) => {
                let kind = describe_kind(Kind::Procedure(ty));
                let what = if function.is_void() { "has no result" } else { "has another result" };
                return Err(
                    error(format!("the heading is that of {kind}, but `{symbol}` {what}")).into()
                );
            }
        };
        let mut parameters = Vec::new();
        for (formal, parameter) in template.parameters.iter().zip(&declared) {
            let name = &formal.name.text;
            let problem = match formal.kind {
                None => format!("`{name}` needs a specification to be passed to C"),
                Some(Kind::Array(_)) if formal.by_value => {
                    format!("the array `{name}` is passed to C, so it cannot be called by value")
                }
                Some(kind) => match parameter.passing(kind, formal.by_value) {
                    Some(passing) => {
                        parameters.push(passing);
                        continue;
                    }
                    None => {
                        let (kind, c) = (describe_kind(kind), parameter.text);
                        format!("`{name}` is {kind}, which cannot be passed as `{c}`")
                    }
                },
            };
            return Err(error(problem).related(formal.name.span, "the formal parameter").into());
        }
        let symbol = symbol.to_owned();
        let site = self.site(span, &symbol);
        Ok((symbol, Prototype { parameters, result, site }))
    }
}
