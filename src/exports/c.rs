//! The header of a library, for C and C++.

use super::names::Names;
use crate::abi::MAX_RANK;
use crate::ir::{Export, Kind, Library, Role, Type};

/// The keywords of both languages, and the types and macros that their programs often have.
pub const RESERVED: &str = "alignas alignof and and_eq asm assert auto bitand bitor bool break case catch char \
    char8_t char16_t char32_t class co_await co_return co_yield compl complex concept const const_cast consteval \
    constexpr constinit continue decltype default delete do double dynamic_cast else enum errno explicit export \
    extern false float for friend goto I if inline int int64_t linux long main mutable namespace new noexcept not \
    not_eq NULL nullptr operator or or_eq private protected public register reinterpret_cast requires restrict \
    return short signed size_t sizeof static static_assert static_cast std struct switch template this \
    thread_local throw true try typedef typeid typename typeof typeof_unqual union unix unsigned using virtual \
    void volatile wchar_t while xor xor_eq";

fn scalar(ty: Type) -> &'static str {
    match ty {
        Type::Integer => "int64_t ",
        Type::Real => "double ",
        Type::Boolean => "bool ",
        Type::String => "const char *",
        _ => "void ",
    }
}

fn passed(kind: Kind) -> String {
    match kind {
        Kind::Scalar(ty) => scalar(ty).to_owned(),
        Kind::Array(ty) => format!("const algol_{}_array *", ty.to_string().to_lowercase()),
        _ => unreachable!("an export passes only scalars and arrays"),
    }
}

fn declaration(export: &Export) -> String {
    let mut names = Names::new(RESERVED);
    let parameters =
        export.heading.formals.iter().zip(&export.parameters).map(|(formal, (role, _))| {
            let name = names.claim(&formal.name);
            match role {
                Role::Value(ty) => format!("{}{name}", scalar(*ty)),
                Role::Text => format!("{}{name}", scalar(Type::String)),
                Role::Variable { ty, written: true } => format!("{}*{name}", scalar(*ty)),
                Role::Variable { ty, written: false } => format!("const {}*{name}", scalar(*ty)),
                Role::Array { element, .. } => format!("{}{name}", passed(Kind::Array(*element))),
                Role::Callback(signature) => {
                    let types = signature.parameters.iter().map(|&kind| passed(kind));
                    let list: String = types.map(|ty| format!("{}, ", ty.trim_end())).collect();
                    let (result, context) =
                        (scalar(signature.result), names.claim(&format!("{name}_context")));
                    format!("{result}(*{name})({list}void *), void *{context}")
                }
            }
        });
    let parameters: Vec<_> = parameters.map(|parameter| format!("\n    {parameter}")).collect();
    let list = if parameters.is_empty() { "void".to_owned() } else { parameters.join(",") };
    let comment = super::documentation(export).join("\n   ");
    format!("/* {comment} */\n{}{}({list});\n\n", scalar(export.result), export.symbol)
}

pub fn header(library: &Library) -> String {
    let declarations: String = library.exports.iter().map(declaration).collect();
    include_str!("header.h.in")
        .replace("@NAME@", &library.names[0])
        .replace("@RANK@", &MAX_RANK.to_string())
        .replace("@EXPORTS@\n", &declarations)
}
