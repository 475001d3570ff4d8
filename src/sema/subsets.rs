//! What `--std` refuses beyond syntax: our extensions, and what the subsets leave out.
//!
//! The checker says where each feature is used, and one table says who forbids it. The rules about
//! a whole file or program are checked here too.

use std::collections::HashMap;

use super::Checker;
use super::census::{Census, How, Role};
use super::procedures::Parameter;
use super::scope::Origin;
use crate::diagnostics::{Code, Diagnostic};
use crate::ir::*;
use crate::options::Standard;
use crate::source::Span;
use crate::syntax::ast;

#[derive(Clone, Copy)]
pub enum Feature {
    UnspecifiedFormal,
    UnspecifiedValueFormal,
    FormalNamedLikeProcedure,
    StringByValue,
    ConditionalString,
    DynamicOwnArray,
    Own,
    ConvertedByName,
    ConvertedArray,
    TwoAlphabets,
    LongNames,
    Recursion,
    ExpressionByName,
    ComputedSwitchEntry,
    ProcedureSpecifier,
    LeftPartList,
    IntegerDivision,
    ComputedIntegerPower,
    ComputedLabel,
    EarlyMention,
    SideEffect,
}

/// The clause by which each document forbids a feature; empty where it does not. What ISO 1538
/// forbids, its levels do too.
struct Rule {
    what: &'static str,
    iso: &'static str,
    revised: &'static str,
    /// Restrictions of Appendix 1.
    level1: &'static str,
    level2: &'static str,
    ifip: &'static str,
}

impl Feature {
    #[rustfmt::skip]
    fn rule(self) -> Rule {
        use Feature::*;
        let (what, [iso, revised, level1, level2, ifip]) = match self {
            UnspecifiedFormal => ("a formal without a specification", ["5.4.5", "", "", "", "5.4.5"]),
            UnspecifiedValueFormal => ("a value formal without a specification", ["5.4.5", "5.4.5", "", "", "5.4.5"]),
            FormalNamedLikeProcedure => ("a formal named like its procedure", ["5.4.3", "", "", "", ""]),
            StringByValue => ("a string called by value", ["4.7.5.4", "4.7.5.4", "", "", "4.7.5.4"]),
            ConditionalString => ("a conditional string", ["4.7.5.1", "4.7.5.1", "", "", "4.7.5.1"]),
            DynamicOwnArray => ("an `own` array with computed bounds", ["5.2.4.2", "", "", "", ""]),
            Own => ("`own`", ["", "", "1", "1", "2.3"]),
            ConvertedByName => ("an actual whose type differs from that of its formal called by name", ["", "", "2", "2", "4.7.5.5"]),
            ConvertedArray => ("an array whose type differs from that of its formal", ["", "", "2", "2", ""]),
            TwoAlphabets => ("both capitals and small letters in identifiers", ["", "", "3", "3", "2.1"]),
            LongNames => ("identifiers that begin alike for so long", ["", "", "4", "10", "2.4.3"]),
            Recursion => ("a recursive procedure", ["", "", "", "5", "4.7.5.6"]),
            ExpressionByName => ("an actual called by name that is neither an identifier nor a string", ["", "", "", "6", "4.7.3.2"]),
            ComputedSwitchEntry => ("anything but a label in a switch list", ["", "", "", "7", "5.3.1"]),
            ProcedureSpecifier => ("a procedure or switch as a parameter", ["", "", "", "8", ""]),
            LeftPartList => ("several left parts in one assignment", ["", "", "", "9", ""]),
            IntegerDivision => ("integer division", ["", "", "", "", "3.3.1"]),
            ComputedIntegerPower => ("a power of integers whose exponent is not an unsigned integer", ["", "", "", "", "3.3.4.3"]),
            ComputedLabel => ("a conditional or bracketed designational expression", ["", "", "", "", "3.5.1"]),
            EarlyMention => ("the use of a name before its declaration has ended", ["", "", "", "", "5"]),
            SideEffect => ("a function with a side effect", ["", "", "", "", "5.4.4"]),
        };
        Rule { what, iso, revised, level1, level2, ifip }
    }

    fn refusal(self, standard: Standard, span: Span) -> Option<Diagnostic> {
        let Rule { what, iso, revised, level1, level2, ifip } = self.rule();
        let restriction = "Appendix 1, restriction ";
        let (document, prefix, clause) = match standard {
            Standard::Extended => return None,
            Standard::Revised => ("the Revised Report", "", revised),
            Standard::IfipSubset => ("the IFIP subset", "", ifip),
            Standard::IsoLevel1 if iso.is_empty() => ("level 1 of ISO 1538", restriction, level1),
            Standard::IsoLevel2 if iso.is_empty() => ("level 2 of ISO 1538", restriction, level2),
            Standard::Iso | Standard::IsoLevel1 | Standard::IsoLevel2 => ("ISO 1538", "", iso),
        };
        (!clause.is_empty()).then(|| {
            let code = if iso.is_empty() { Code::Restriction } else { Code::Extension };
            let message = format!("{document} does not allow {what} ({prefix}{clause})");
            Diagnostic::error(code, span, message).help("`--std=extended`, the default, accepts it")
        })
    }
}

/// Whether `census` has an identifier with a letter for which `test` holds, and the first such.
pub fn first_name_with<'a>(census: &Census<'a>, test: fn(char) -> bool) -> Option<&'a ast::Name> {
    census.names().filter(|name| name.text.contains(test)).min_by_key(|name| name.span)
}

impl Checker<'_> {
    /// Notes a use of `feature`, which is an error if the chosen standard forbids it.
    pub(super) fn uses(&mut self, feature: Feature, span: Span) {
        if self.context.origin != Origin::Prelude {
            self.diagnostics.extend(feature.refusal(self.options.standard, span));
        }
    }

    fn forbids(&self, feature: Feature) -> bool {
        feature.refusal(self.options.standard, Span::default()).is_some()
    }

    fn refuse(&mut self, feature: Feature, span: Span, related: Span, note: &str) {
        let refusal = feature.refusal(self.options.standard, span);
        self.diagnostics.extend(refusal.map(|refusal| refusal.related(related, note)));
    }

    /// Notes the conversions that passing an actual of kind `given` takes.
    pub(super) fn passes(&mut self, parameter: &Parameter<'_>, given: Kind, span: Span) {
        match (parameter.kind, given) {
            (Some(Kind::Array(wanted)), Kind::Array(ty)) if wanted != ty => {
                self.uses(Feature::ConvertedArray, span);
            }
            (Some(Kind::Scalar(wanted)), Kind::Scalar(ty) | Kind::Procedure(ty))
            | (Some(Kind::Procedure(wanted)), Kind::Procedure(ty))
                if wanted != ty && !parameter.by_value =>
            {
                self.uses(Feature::ConvertedByName, span);
            }
            _ => {}
        }
    }

    /// The rules about the identifiers of one file.
    pub(super) fn restrict_names(&mut self, unit: &ast::Unit, census: &Census<'_>) {
        if self.forbids(Feature::TwoAlphabets)
            && let Some(small) = first_name_with(census, char::is_lowercase)
            && let Some(capital) = first_name_with(census, char::is_uppercase)
        {
            self.refuse(Feature::TwoAlphabets, capital.span, small.span, "this has small letters");
        }
        if self.forbids(Feature::LongNames) {
            let significant = if self.options.standard == Standard::IsoLevel1 { 12 } else { 6 };
            self.restrict_lengths(
                census,
                &Census::with_significance(unit, significant),
                significant,
            );
        }
        if self.forbids(Feature::EarlyMention) {
            self.restrict_order(census);
        }
    }

    /// Refuses the names whose meaning is not the same in the census of `shortened` names.
    fn restrict_lengths(
        &mut self,
        census: &Census<'_>,
        shortened: &Census<'_>,
        significant: usize,
    ) {
        let note = format!("the first {significant} characters of this one are the same");
        let mut known = HashMap::new();
        let mut confused = Vec::new();
        for (index, declared) in census.declared.iter().enumerate() {
            let start: String = declared.name.text.chars().take(significant).collect();
            let first = known.entry((declared.block, start)).or_insert(declared.name);
            if first.text != declared.name.text {
                self.refuse(Feature::LongNames, declared.name.span, first.span, &note);
                confused.push(index);
            }
        }
        for (whole, short) in census.uses.iter().zip(&shortened.uses) {
            if let Some(other) = short.declared.filter(|it| !confused.contains(it))
                && whole.declared != Some(other)
            {
                let other = census.declared[other].name.span;
                self.refuse(Feature::LongNames, whole.name.span, other, &note);
            }
        }
    }

    fn restrict_order(&mut self, census: &Census<'_>) {
        for mention in &census.uses {
            let Some(declared) = mention.declared.map(|index| &census.declared[index]) else {
                continue;
            };
            // A procedure's mention in its own body is recursion, or else sets its result.
            if !matches!(
                (declared.role, mention.how),
                (Role::Label, _) | (Role::Procedure(_), How::Assigned)
            ) && mention.name.span < declared.name.span
            {
                self.refuse(
                    Feature::EarlyMention,
                    mention.name.span,
                    declared.name.span,
                    "declared here",
                );
            }
        }
    }

    /// The rules about what procedures do when they run.
    pub(super) fn restrict_procedures(&mut self) {
        let program = &self.program;
        let mut found = Vec::new();
        for (&id, _) in self.template_of.iter().filter(|(id, _)| !program.procs[**id].in_prelude) {
            if !self.forbids(Feature::Recursion) {
                break;
            }
            let proc = &program.procs[id];
            let reached = program.reachable_from(program.mentioned_procs(&proc.body));
            if reached.contains(&id) {
                found.push((Feature::Recursion, proc.span));
            }
            if proc.result.is_some() && has_side_effect(program, id, &reached) {
                found.push((Feature::SideEffect, proc.span));
            }
        }
        let standard = self.options.standard;
        self.diagnostics.extend(found.into_iter().filter_map(|(it, at)| it.refusal(standard, at)));
    }
}

/// Whether `function`, or a procedure that it has `reached`, visibly changes what outlives its call.
fn has_side_effect(program: &Program, function: ProcId, reached: &[ProcId]) -> bool {
    let outlives = |quantity: Quantity| {
        let owner = program.owner(quantity);
        let by_name = match quantity {
            Quantity::Scalar(var) => !program.vars[var].kind.is_storage(),
            Quantity::Array(array) => program.arrays[array].is_formal,
        };
        program.encloses(owner, function) && (owner != function || by_name)
    };
    let mut found = false;
    for &proc in reached.iter().chain([&function]).filter(|&&it| !program.procs[it].in_prelude) {
        let body = &program.procs[proc].body;
        Vars(|var, access| found |= access == Access::Write && outlives(Quantity::Scalar(var)))
            .block(body);
        Elements(|element: &Element, access| {
            found |= access == Access::Write && outlives(Quantity::Array(element.array));
        })
        .block(body);
    }
    found
}
