//! What all partitions agree on: symbols, frames and calling conventions.
//!
//! A procedure's *frame* holds a link to its parent's frame, whatever it shares with inner
//! procedures and thunks, and one byte for each label that is jumped to from outside. The address
//! of that byte is the label's value. The main program runs once, so it uses globals instead.

use std::collections::{HashMap, HashSet};

use super::Target;
use super::debug::{Names, Tracer};
use crate::analysis::aliases::{Aliases, entries_by_signature};
use crate::analysis::{captures::Captures, jumps::Jumps, recursion::Recursion, shapes::Shapes};
use crate::ir::*;
use crate::options::{OptLevel, Options};
use crate::source::Sources;

/// Keeps the program's symbols apart from the C library's.
const PREFIX: &str = "alg.";

/// Something that has a symbol.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Symbol {
    Proc(ProcId),
    /// A shared variable or array of the main program.
    Global(Quantity),
    /// The runtime's record of an `own` array with computed bounds.
    OwnState(ArrayId),
    /// The bytes of the main program's labels.
    Labels,
}

#[derive(Default)]
pub struct Frame {
    pub shared: Vec<Quantity>,
    pub labels: u32,
}

pub struct Layout<'a> {
    pub program: &'a Program,
    pub sources: &'a Sources,
    pub options: &'a Options,
    pub target: &'a Target,
    /// Callees first.
    pub procs: Vec<ProcId>,
    pub captures: Captures,
    pub jumps: Jumps,
    pub recursion: Recursion,
    pub aliases: Aliases,
    pub classes: HashMap<Quantity, Quantity>,
    pub shapes: Shapes,
    /// Whether rows may be padded: foreign code sees none, nor does a debugger below `-O2`.
    pub pads_rows: bool,
    pub frames: HashMap<ProcId, Frame>,
    /// The position of each shared thing in its frame's list.
    pub fields: HashMap<Quantity, u32>,
    pub label_bytes: HashMap<LabelId, u32>,
    pub entries: HashSet<ProcId>,
    pub symbols: HashMap<Symbol, String>,
    /// The symbols that are data, in a fixed order.
    pub globals: Vec<Symbol>,
    /// Where instructions are to be followed through LLVM.
    pub tracer: Option<&'a Tracer<'a>>,
    /// What a debugger is told of.
    pub names: Names,
}

impl<'a> Layout<'a> {
    pub fn of(
        program: &'a Program,
        sources: &'a Sources,
        options: &'a Options,
        target: &'a Target,
    ) -> Self {
        let procs = program.reachable();
        let aliases = Aliases::of(program);
        let is_inspected = options.debug.is_some() && options.level <= OptLevel::O1;
        let mut layout = Layout {
            program,
            sources,
            options,
            target,
            captures: Captures::of(program),
            jumps: Jumps::of(program),
            recursion: Recursion::of(program, &procs),
            classes: aliases.classes(),
            shapes: Shapes::of(program, &aliases),
            pads_rows: !program.lends_data() && !is_inspected,
            names: match options.debug {
                Some(_) => Names::of(program, &procs, &aliases),
                None => Names::default(),
            },
            aliases,
            frames: procs.iter().map(|&proc| (proc, Frame::default())).collect(),
            fields: HashMap::new(),
            label_bytes: HashMap::new(),
            entries: entries_by_signature(program, &procs).into_values().flatten().collect(),
            symbols: HashMap::new(),
            globals: vec![Symbol::Labels],
            tracer: None,
            procs,
        };
        if options.level == OptLevel::O0 {
            layout.captures.shared.extend(&layout.names.all);
        }
        layout.fill_frames();
        layout.name_symbols();
        layout
    }

    fn fill_frames(&mut self) {
        for &quantity in &self.captures.shared {
            let frame = self.frames.entry(self.program.owner(quantity)).or_default();
            self.fields.insert(quantity, frame.shared.len() as u32);
            frame.shared.push(quantity);
        }
        for &label in &self.captures.labels {
            let frame = self.frames.entry(self.program.labels[label].owner).or_default();
            self.label_bytes.insert(label, frame.labels);
            frame.labels += 1;
        }
    }

    fn name_symbols(&mut self) {
        let program = self.program;
        self.globals
            .extend(self.frames[&program.main].shared.iter().map(|&shared| Symbol::Global(shared)));
        for &proc in &self.procs {
            for_each_stmt(&program.procs[proc].body, &mut |stmt| {
                let Stmt::Arrays(declarations, _) = stmt else { return };
                for declaration in declarations.iter().filter(|d| matches!(d.shape, Shape::Own(_)))
                {
                    if !self.globals.contains(&Symbol::OwnState(declaration.array)) {
                        self.globals.push(Symbol::OwnState(declaration.array));
                    }
                }
            });
        }
        let mut taken: HashMap<String, usize> = HashMap::new();
        let procs = self.procs.iter().rev().map(|&proc| Symbol::Proc(proc));
        for symbol in procs.chain(self.globals.iter().copied()) {
            let name = match symbol {
                Symbol::Proc(proc) => program.procs[proc].name.clone(),
                Symbol::Global(quantity) => program.name(quantity).to_owned(),
                Symbol::OwnState(array) => format!("{}.own", program.arrays[array].name),
                Symbol::Labels => "program.labels".to_owned(),
            };
            let count = taken.entry(name.clone()).and_modify(|count| *count += 1).or_insert(1);
            let suffix = if *count == 1 { String::new() } else { format!(".{count}") };
            self.symbols.insert(symbol, format!("{PREFIX}{name}{suffix}"));
        }
    }

    /// Whether the first parameter of `proc` is its parent's frame.
    pub fn takes_link(&self, proc: ProcId) -> bool {
        self.entries.contains(&proc)
            || self.program.procs[proc].parent.is_some_and(|parent| parent != self.program.main)
    }

    /// The result of `proc`, if it starts without a value. `proc` then takes one more parameter.
    pub fn watched_result(&self, proc: ProcId) -> Option<VarId> {
        let watched = |&result: &VarId| self.program.watched.contains(&Quantity::Scalar(result));
        self.program.procs[proc].result.filter(watched)
    }

    /// Whether `proc` returns, beside its result, the label to jump to or else null.
    pub fn returns_jump(&self, proc: ProcId) -> bool {
        proc != self.program.main && self.jumps.can_jump(proc)
    }
}
