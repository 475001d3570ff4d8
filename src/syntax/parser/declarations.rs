//! Declarations (5), and the file as a whole.

use super::{Failed, Parse, Parser};
use crate::syntax::ast::{ArraySegment, Body, Code, Declaration, Procedure, Specifier, Type};
use crate::syntax::token::{Kind, Value};

impl Parser<'_> {
    pub(super) fn unit(&mut self) {
        let mut program_end = None;
        loop {
            let start = self.at;
            if self.kind() == Kind::Code || self.kind().starts_declaration() {
                self.extension(self.span(), "a declaration outside the program", "4.1.1");
                let declaration = self.item(|parser| parser.outermost(Self::outer_declaration));
                self.tree.unit.declarations.extend(declaration);
            } else if program_end.is_none() && self.peek(self.labels_ahead()).kind == Kind::Begin {
                self.tree.unit.program = self.item(|parser| parser.outermost(Self::statement));
                program_end = Some(self.at);
            } else {
                if self.failures == 0 {
                    let wanted = format!("{} or a procedure declaration", self.quote(Kind::Begin));
                    let wanted =
                        if program_end.is_some() { "the end of the file" } else { &wanted };
                    self.item = start;
                    self.expected::<()>(wanted).ok();
                }
                return;
            }
            if program_end == Some(self.at) && self.kind() == Kind::Semicolon {
                self.extension(self.span(), "a `;` after the program", "4.1.1");
            }
            while self.eat(Kind::Semicolon) || self.eat(Kind::Eop) {}
            if self.kind() == Kind::Eof || self.gave_up() {
                return;
            }
        }
    }

    /// Reads a part of the file, after which the `;` may be left out if nothing follows.
    fn outermost<T>(&mut self, read: fn(&mut Self) -> Parse<T>) -> Parse<T> {
        let part = read(self)?;
        if !matches!(self.kind(), Kind::Semicolon | Kind::Eop | Kind::Eof) {
            self.semicolon()?;
        }
        Ok(part)
    }

    /// Reads an item and its `;`.
    fn terminated<T>(&mut self, read: impl FnOnce(&mut Self) -> Parse<T>) -> Option<T> {
        self.item(|parser| {
            let item = read(parser)?;
            parser.semicolon()?;
            Ok(item)
        })
    }

    fn outer_declaration(&mut self) -> Parse<Declaration> {
        if !self.eat(Kind::Code) {
            return self.declaration();
        }
        let Some(number) = self.code_number() else { return self.expected("a code number") };
        self.expect(Kind::Semicolon)?;
        let ty = self.ty();
        self.expect(Kind::Procedure)?;
        let procedure = Procedure { code_number: Some(number), ..self.procedure(ty)? };
        Ok(Declaration::Procedure(procedure.into()))
    }

    fn code_number(&mut self) -> Option<u64> {
        let Value::Integer(number) = self.peek(0).value else { return None };
        self.advance();
        Some(number.unsigned_abs())
    }

    fn ty(&mut self) -> Option<Type> {
        let ty = match self.kind() {
            Kind::IntegerType => Type::Integer,
            Kind::RealType => Type::Real,
            Kind::BooleanType => Type::Boolean,
            _ => return None,
        };
        self.advance();
        Some(ty)
    }

    pub(super) fn declaration(&mut self) -> Parse<Declaration> {
        let own = (self.kind() == Kind::Own).then(|| self.advance());
        let ty = self.ty();
        if self.eat(Kind::Array) {
            let segments = self.list(Self::array_segment)?;
            Ok(Declaration::Arrays { own, ty: ty.unwrap_or(Type::Real), segments })
        } else if own.is_none() && self.eat(Kind::Procedure) {
            Ok(Declaration::Procedure(self.procedure(ty)?.into()))
        } else if let Some(ty) = ty {
            Ok(Declaration::Variables { own, ty, names: self.list(Self::name)? })
        } else if own.is_none() && self.eat(Kind::Switch) {
            let name = self.name()?;
            self.expect(Kind::Becomes)?;
            Ok(Declaration::Switch { name, cases: self.list(Self::expression)? })
        } else {
            self.expected("a type or `array`")
        }
    }

    fn array_segment(&mut self) -> Parse<ArraySegment> {
        let names = self.list(Self::name)?;
        self.expect(Kind::LeftBracket)?;
        let bounds = self.list(|parser| {
            let lower = parser.expression()?;
            parser.expect(Kind::Colon)?;
            Ok((lower, parser.expression()?))
        })?;
        self.expect(Kind::RightBracket)?;
        Ok(ArraySegment { names, bounds })
    }

    fn procedure(&mut self, ty: Option<Type>) -> Parse<Procedure> {
        let head = self.terminated(|parser| Ok((parser.name()?, parser.parameters(Self::name)?)));
        let mut values = Vec::new();
        let mut specifications = Vec::new();
        while !self.gave_up() {
            if self.kind() == Kind::Value {
                let span = self.advance();
                if !(values.is_empty() && specifications.is_empty()) {
                    self.extension(span, "a late or second value part", "5.4.1");
                }
                values.extend(
                    self.terminated(|parser| parser.list(Self::name)).into_iter().flatten(),
                );
            } else if self.kind().starts_specification() {
                let specifier = self.specifier();
                let names = self.terminated(|parser| parser.list(Self::name));
                specifications.extend(names.into_iter().flatten().map(|name| (specifier, name)));
            } else {
                break;
            }
        }
        self.item = self.at;
        let body = self.body()?;
        let (name, formals) = head.ok_or(Failed)?;
        Ok(Procedure { name, ty, formals, values, specifications, body, code_number: None })
    }

    fn specifier(&mut self) -> Specifier {
        let ty = self.ty();
        let specifier = match (ty, self.kind()) {
            (_, Kind::Array) => Specifier::Array(ty.unwrap_or(Type::Real)),
            (_, Kind::Procedure) => Specifier::Procedure(ty),
            (Some(ty), _) => return Specifier::Scalar(ty),
            (None, Kind::Label) => Specifier::Label,
            (None, Kind::Switch) => Specifier::Switch,
            (None, _) => Specifier::String,
        };
        self.advance();
        specifier
    }

    fn body(&mut self) -> Parse<Body> {
        let start = self.span();
        if !self.eat(Kind::Code) {
            return self.statement().map(Body::Statement);
        }
        let code = if let Value::Text(text) = &self.peek(0).value {
            let text = String::from_utf8_lossy(text).into_owned();
            self.advance();
            Code::Foreign(text)
        } else {
            self.code_number().map_or(Code::Elsewhere, Code::Number)
        };
        Ok(Body::Code(code, self.since(start)))
    }
}
