//! A typed Python module for a library, over `ctypes` and NumPy.

use super::names::Names;
use crate::abi::MAX_RANK;
use crate::ir::{Export, Kind, Library, Role, Type};

/// The keywords, the names that the module itself uses, and those that look like digits.
const RESERVED: &str = "False None True and as assert async await break class continue def del elif else except \
    finally for from global if import in is lambda nonlocal not or pass raise return try while with yield \
    Any Array BaseException Callable Fault Generic NDArray OverflowError Path RuntimeError TypeError TypeVar \
    ValueError annotations bool bytes callable ctypes dataclass float int isinstance issubclass len list np object \
    operator str tuple type zip I O l";

/// Python's type, NumPy's, and that of `ctypes`.
fn types(ty: Type) -> [&'static str; 3] {
    match ty {
        Type::Integer => ["int", "np.int64", "ctypes.c_int64"],
        Type::Real => ["float", "np.float64", "ctypes.c_double"],
        Type::Boolean => ["bool", "np.bool_", "ctypes.c_bool"],
        Type::String => ["str", "", "ctypes.c_char_p"],
        _ => ["None"; 3],
    }
}

/// A parameter's annotation, and what is passed for it.
fn parameter(name: &str, role: &Role) -> (String, String) {
    let value =
        |ty| (types(ty)[0].to_owned(), format!("_value(\"{name}\", {name}, {})", types(ty)[2]));
    match *role {
        Role::Value(ty) => value(ty),
        Role::Text => value(Type::String),
        Role::Variable { ty, written } => {
            let [plain, _, c] = types(ty);
            let annotation = if written { c.to_owned() } else { format!("{plain} | {c}") };
            (annotation, format!("_variable(\"{name}\", {name}, {c}, written={})", truth(written)))
        }
        Role::Array { element, rank, written } => {
            let (element, written) = (types(element)[1], truth(written));
            let rank = rank.map_or("None".to_owned(), |rank| rank.to_string());
            (
                format!("NDArray[{element}] | Array[{element}]"),
                format!("_array(\"{name}\", {name}, {element}, rank={rank}, written={written})"),
            )
        }
        Role::Callback(ref signature) => {
            let describe = |kind: &Kind| match *kind {
                Kind::Scalar(ty) => (types(ty)[0].to_owned(), format!(", {}", types(ty)[2])),
                Kind::Array(ty) => {
                    (format!("NDArray[{}]", types(ty)[1]), format!(", {}", types(ty)[1]))
                }
                _ => unreachable!("a callback takes only scalars and arrays"),
            };
            let (annotations, passed): (Vec<_>, String) =
                signature.parameters.iter().map(describe).unzip();
            let [result, _, c] = types(signature.result);
            (
                format!("Callable[[{}], {result}]", annotations.join(", ")),
                format!("_call.callback(\"{name}\", {name}, {c}{passed}),\n        None"),
            )
        }
    }
}

fn truth(value: bool) -> &'static str {
    if value { "True" } else { "False" }
}

fn function(export: &Export, name: &str) -> String {
    let mut names = Names::new(RESERVED);
    let (mut formals, mut actuals) = (String::new(), String::new());
    for (formal, (role, _)) in export.heading.formals.iter().zip(&export.parameters) {
        let name = names.claim(&formal.name);
        let (annotation, actual) = parameter(&name, role);
        formals += &format!("    {name}: {annotation},\n");
        actuals += &format!("        {actual},\n");
    }
    let [result, _, c] = types(export.result);
    let (start, end) = match export.result {
        Type::Void => (String::new(), ""),
        _ => (format!("_result: {result} = "), "    return _result\n"),
    };
    let (comment, symbol) = (super::documentation(export).join("\n    "), &export.symbol);
    format!(
        "\n\ndef {name}(\n{formals}) -> {result}:\n    \"\"\"{comment}\n    \"\"\"\n    _call = _Call()\n    \
         {start}_call.run(\n        \"{symbol}\",\n        {c},\n{actuals}    )\n{end}"
    )
}

pub fn module(library: &Library) -> String {
    let mut names = Names::new(RESERVED);
    let functions = library.exports.iter().map(|it| function(it, &names.claim(&it.heading.name)));
    let support = include_str!("module.py.in").replace("@NAME@", &library.names[0]);
    support.replace("@RANK@", &MAX_RANK.to_string()) + &functions.collect::<String>()
}
