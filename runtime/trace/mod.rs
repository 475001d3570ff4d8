//! The calls in progress at a fault, in a program that was compiled with `-g`.
//!
//! The system's unwinder finds the latest frame of ALGOL code. From there the frame pointers lead
//! on, which is quick enough for the hundreds of millions of frames of a stack that has overflowed.

mod fold;
pub mod unwind;

use std::arch::global_asm;
use std::collections::HashMap;
use std::ffi::{CStr, c_int};
use std::ops::{ControlFlow, Range};
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

use self::fold::{Folder, Item};
use self::unwind::Activation;
use crate::abi::Step;

/// DWARF's number for the frame pointer.
const FRAME_POINTER: c_int = if cfg!(target_arch = "x86_64") { 6 } else { 29 };

// The linker defines these symbols for `abi::CODE_SECTION` and `abi::CALLS_SECTION`, and leaves
// them zero without `-g`. Rust has no weak references.
global_asm!(
    ".weak __start_algol_code, __stop_algol_code, __start_algol_calls, __stop_algol_calls",
    ".hidden __start_algol_code, __stop_algol_code, __start_algol_calls, __stop_algol_calls",
    ".pushsection .data.rel.ro.algol_sections, \"aw\"",
    ".balign 8",
    ".globl algol_sections",
    ".hidden algol_sections",
    "algol_sections:",
    ".quad __start_algol_code, __stop_algol_code, __start_algol_calls, __stop_algol_calls",
    ".popsection",
);

unsafe extern "C" {
    safe static algol_sections: [usize; 4];
}

fn code() -> Range<usize> {
    algol_sections[0]..algol_sections[1]
}

/// A function in the middle of a call. A frame pointer points to its caller's.
#[derive(Clone, Copy)]
#[repr(C)]
struct Frame {
    pointer: usize,
    resumption: usize,
}

impl Frame {
    fn is_algol(&self) -> bool {
        code().contains(&self.resumption.wrapping_sub(1))
    }

    fn latest() -> Option<Frame> {
        let mut found = None;
        let visit = |it: &Activation| {
            let frame = Frame { pointer: 0, resumption: it.resumption };
            // A signal may have come before the function had its frame.
            if it.is_interrupted || !frame.is_algol() {
                return ControlFlow::Continue(());
            }
            // SAFETY: ALGOL code is called with this register saved.
            found = Some(Frame { pointer: unsafe { it.register(FRAME_POINTER) }, ..frame });
            ControlFlow::Break(())
        };
        if !code().is_empty() {
            unwind::walk(visit);
        }
        found
    }

    /// This frame, and its callers as far as they are ALGOL code.
    fn outward(self) -> impl Iterator<Item = Frame> {
        std::iter::successors(Some(self), |frame| {
            // SAFETY: under `-g`, ALGOL code that calls keeps a frame pointer.
            Some(unsafe { *(frame.pointer as *const Frame) }).filter(Frame::is_algol)
        })
    }
}

/// The frame that has handed a loop to the threads, or zeros.
static SPREADER: [AtomicUsize; 2] = [const { AtomicUsize::new(0) }; 2];

/// Runs the rounds of a loop, such that a fault on any thread knows the calls that led to it.
pub fn spreading(run: impl FnOnce()) {
    let Some(frame) = Frame::latest() else { return run() };
    let note =
        |words: [usize; 2]| SPREADER.iter().zip(words).for_each(|(it, n)| it.store(n, SeqCst));
    note([frame.pointer, frame.resumption]);
    run();
    note([0; 2]);
}

/// The compiler's table.
#[derive(Default)]
struct Calls {
    /// In the order of their addresses. Each step says whether it is a part, and which text it has.
    records: Vec<(usize, Vec<(bool, usize)>)>,
    texts: Vec<&'static CStr>,
}

impl Calls {
    fn read() -> Calls {
        let (mut calls, mut numbers) = (Calls::default(), HashMap::new());
        let mut next = algol_sections[2];
        while next < algol_sections[3] {
            // SAFETY: the section is a row of records, as `abi::CALLS_SECTION` describes them.
            let distance = unsafe { (next as *const i32).read_unaligned() };
            let (address, mut steps) = (next.wrapping_add_signed(distance as isize), Vec::new());
            next += size_of::<i32>();
            loop {
                // SAFETY: as above.
                let step = unsafe { CStr::from_ptr(next as *const _) };
                next += step.count_bytes() + 1;
                let Some(&kind) = step.to_bytes().first() else { break };
                let number = *numbers.entry(&step[1..]).or_insert_with(|| {
                    calls.texts.push(&step[1..]);
                    calls.texts.len() - 1
                });
                steps.push((kind == Step::Part as u8, number));
            }
            calls.records.push((address, steps));
        }
        calls.records.sort();
        calls
    }

    fn steps(&self, frame: Frame) -> &[(bool, usize)] {
        let index = self.records.partition_point(|(address, _)| *address < frame.resumption);
        self.records.get(index).map_or(&[], |(_, steps)| steps)
    }
}

/// A line for each call, the latest first. None without `-g`.
pub fn lines() -> Vec<String> {
    let Some(latest) = Frame::latest() else { return Vec::new() };
    let [pointer, resumption] = SPREADER.each_ref().map(|word| word.load(SeqCst));
    let spreader = Some(Frame { pointer, resumption }).filter(Frame::is_algol);
    let (calls, mut folder, mut goes_on) = (Calls::read(), Folder::default(), false);
    for frame in [latest].into_iter().chain(spreader).flat_map(Frame::outward) {
        for &(is_part, text) in calls.steps(frame) {
            // A part has told where its caller is.
            if !std::mem::replace(&mut goes_on, is_part) {
                folder.push(text);
            }
        }
    }
    let line = |item| match item {
        Item::Call(text) => calls.texts[text].to_string_lossy().into_owned(),
        Item::Repeat { lines: 1, times } => format!("(the line above, {times} more times)"),
        Item::Repeat { lines, times } => format!("(the {lines} lines above, {times} more times)"),
        Item::Omitted(count) => format!("({count} more calls)"),
    };
    folder.finish().into_iter().map(line).collect()
}
