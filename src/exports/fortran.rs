//! A Fortran 2018 module for a library. Each export gets a procedure that takes Fortran's own
//! arrays and strings, and calls the C function.

use super::names::Names;
use crate::abi::MAX_RANK;
use crate::ir::{Export, Kind, Library, Role, Signature, Type};

/// What the module itself uses. Fortran reserves nothing else.
const RESERVED: &str = "algol_array algol_describe algol_entry algol_result c_associated c_bool c_char c_double \
    c_f_pointer c_funloc c_funptr c_int64_t c_loc c_null_char c_null_ptr c_ptr c_size_t iso_c_binding present \
    shape size transfer repeat";

const ARRAY: &str = "type(algol_array), intent(in)";
const TEXT: &str = "character(kind=c_char), dimension(*), intent(in)";
const CONTEXT: &str = "type(c_ptr), value";

fn scalar(ty: Type) -> &'static str {
    match ty {
        Type::Integer => "integer(c_int64_t)",
        Type::Real => "real(c_double)",
        _ => "logical(c_bool)",
    }
}

/// A dummy argument's type with its attributes, and its name.
type Dummy = (String, String);

/// One to a line, as a line has a limit.
fn listed<'a>(items: impl Iterator<Item = &'a String>) -> String {
    items.map(|item| format!(" &\n    {item}")).collect::<Vec<_>>().join(",")
}

fn indented(text: &str) -> String {
    text.lines().map(|line| format!("  {line}\n")).collect()
}

/// A function or subroutine. With a `binding`, it is the body of an interface.
fn procedure(name: &str, dummies: &[Dummy], result: Type, binding: &str, body: &str) -> String {
    let (keyword, suffix) = match result {
        Type::Void => ("subroutine", ""),
        _ => ("function", " result(algol_result)"),
    };
    let mut inside = if binding.is_empty() { String::new() } else { "import\n".to_owned() };
    inside.extend(dummies.iter().map(|(ty, name)| format!("{ty} :: {name}\n")));
    if result != Type::Void {
        inside += &format!("{} :: algol_result\n", scalar(result));
    }
    let (list, inside) = (listed(dummies.iter().map(|(_, name)| name)), indented(&(inside + body)));
    // A callback may call the library again, and any thread may.
    let prefix = if binding.is_empty() { "recursive " } else { "" };
    format!("{prefix}{keyword} {name}({list}){suffix}{binding}\n{inside}end {keyword}\n")
}

fn callback(name: &str, signature: &Signature) -> String {
    let ty = |kind: &Kind| match *kind {
        Kind::Scalar(Type::String) => TEXT.to_owned(),
        Kind::Scalar(ty) => format!("{}, value", scalar(ty)),
        _ => ARRAY.to_owned(),
    };
    let numbered =
        signature.parameters.iter().zip(1..).map(|(kind, n)| (ty(kind), format!("p{n}")));
    let dummies: Vec<_> = numbered.chain([(CONTEXT.to_owned(), "context".to_owned())]).collect();
    procedure(name, &dummies, signature.result, " bind(c)", "")
}

/// The parts of one export's procedure.
#[derive(Default)]
struct Parts {
    dummies: Vec<Dummy>,
    optional: Vec<Dummy>,
    /// The C function's dummy arguments, each with its actual.
    passed: Vec<(Dummy, String)>,
    locals: String,
    statements: String,
}

impl Parts {
    fn add(&mut self, role: &Role, name: String, interface: &str, names: &mut Names) {
        let intent = |written| if written { "intent(inout)" } else { "intent(in)" };
        let mut context = None;
        let (ours, theirs, actual) = match *role {
            Role::Value(ty) => (
                format!("{}, intent(in)", scalar(ty)),
                format!("{}, value", scalar(ty)),
                name.clone(),
            ),
            Role::Variable { ty, written } => {
                let ty = format!("{}, {}", scalar(ty), intent(written));
                (ty.clone(), ty, name.clone())
            }
            Role::Text => (
                "character(*), intent(in)".to_owned(),
                TEXT.to_owned(),
                format!("{name} // c_null_char"),
            ),
            Role::Array { element, rank, written } => {
                let shape = rank.map_or("..".to_owned(), |rank| vec![":"; rank].join(", "));
                let (ty, intent) = (scalar(element), intent(written));
                let lower = names.claim(&format!("{name}_lower"));
                let actual = format!(
                    "algol_describe(c_loc({name}), &\n      shape({name}, c_int64_t), {lower})"
                );
                self.optional
                    .push(("integer, dimension(:), intent(in), optional".to_owned(), lower));
                (
                    format!("{ty}, dimension({shape}), contiguous, target, {intent}"),
                    ARRAY.to_owned(),
                    actual,
                )
            }
            Role::Callback(_) => {
                let [given, used] =
                    ["context", "pointer"].map(|it| names.claim(&format!("{name}_{it}")));
                self.locals += &format!("type(c_ptr) :: {used}\n");
                self.statements +=
                    &format!("{used} = c_null_ptr\nif (present({given})) &\n  {used} = {given}\n");
                context = Some(((CONTEXT.to_owned(), given.clone()), used));
                self.optional.push(("type(c_ptr), intent(in), optional".to_owned(), given));
                (
                    format!("procedure({interface})"),
                    "type(c_funptr), value".to_owned(),
                    format!("c_funloc({name})"),
                )
            }
        };
        self.dummies.push((ours, name.clone()));
        self.passed.push(((theirs, name), actual));
        self.passed.extend(context);
    }
}

/// The procedure for `export`. The interfaces of its callbacks are added to `interfaces`.
fn wrapper(export: &Export, name: &str, module: &mut Names, interfaces: &mut String) -> String {
    let formals = || export.heading.formals.iter().zip(&export.parameters);
    let mut declare = |(formal, (role, _)): (&crate::ir::Formal, &(Role, _))| match role {
        Role::Callback(signature) => {
            let interface = module.claim(&format!("{name}_{}", formal.name));
            *interfaces += &callback(&interface, signature);
            interface
        }
        _ => String::new(),
    };
    let callbacks: Vec<_> = formals().map(&mut declare).collect();
    let mut names = Names::ignoring_case(RESERVED);
    names.reserve(callbacks.iter().cloned().chain([name.to_owned()]));
    let mut parts = Parts::default();
    for ((formal, (role, _)), interface) in formals().zip(&callbacks) {
        parts.add(role, names.claim(&formal.name), interface, &mut names);
    }

    let Parts { mut dummies, optional, passed, locals, statements } = parts;
    dummies.extend(optional);
    let (theirs, actuals): (Vec<_>, Vec<_>) = passed.into_iter().unzip();
    let binding = format!(" &\n    bind(c, name=\"{}\")", export.symbol);
    let entry = indented(&procedure("algol_entry", &theirs, export.result, &binding, ""));
    let call = if export.result == Type::Void { "call" } else { "algol_result =" };
    let actuals = listed(actuals.iter());
    let body = format!(
        "interface\n{entry}end interface\n{locals}{statements}{call} algol_entry({actuals})\n"
    );
    let comment: String =
        super::documentation(export).iter().map(|line| format!("! {line}\n")).collect();
    format!("\n{}", indented(&(comment + &procedure(name, &dummies, export.result, "", &body))))
}

pub fn module(library: &Library) -> String {
    let name = &library.names[0];
    let mut names = Names::ignoring_case(RESERVED);
    names.reserve(Library::services(name).into_iter().chain([format!("algol_{name}")]));
    let own: Vec<_> =
        library.exports.iter().map(|export| names.claim(&export.heading.name)).collect();
    let (mut interfaces, mut procedures) = (String::new(), String::new());
    for (export, own) in library.exports.iter().zip(own) {
        procedures += &wrapper(export, &own, &mut names, &mut interfaces);
    }
    include_str!("module.f90.in")
        .replace("@NAME@", name)
        .replace("@RANK@", &MAX_RANK.to_string())
        .replace("@CALLBACKS@\n", &indented(&indented(&interfaces)))
        .replace("@EXPORTS@\n", &procedures)
}
