//! The arrays of blocks live and die in stack order, so each thread bumps a pointer through a
//! reserved segment. Memory above the high-water mark is still zero and is never filled.
//!
//! Where address space is free, one segment is as large as the memory. Where it is scarce, segments
//! are only as large as the arrays need, and are stacked.

use std::cell::{Cell, RefCell};
use std::mem::ManuallyDrop;
use std::ops::Range;
use std::ptr;

use super::ALIGNMENT;
use crate::abi::THREAD_ARRAY_BYTES;
use crate::os::{self, HUGE_PAGE, Mapping};
use crate::{memory, stack};

/// Smaller arrays take the quick path, and are not staggered.
const SMALL: usize = 8 << 10;
/// From this much in use, a partly used huge page wastes only a few percent.
const AMPLE: usize = 32 * HUGE_PAGE;
/// From this size, fresh pages cost little more than a fill, and nothing where they stay untouched.
const DISCARD: usize = 128 * HUGE_PAGE;
/// How far beyond an array the idle lanes of a vector reach. They touch nothing, but where their page
/// is absent the access takes some hundred cycles.
const REACH: usize = 64;
/// The smallest page in use. With larger ones, a few more edges are touched than need be.
const PAGE: usize = 4096;
/// Where address space is scarce, small arrays share a segment of this size.
const SHARED_SEGMENT: usize = 1 << 20;
/// What a library keeps for its next call.
const KEPT: usize = 16 * HUGE_PAGE;

/// What the quick paths need of the segment in use.
struct Arena {
    top: Cell<usize>,
    high_water: Cell<usize>,
    /// The first and last place at which an array can start.
    base: Cell<usize>,
    end: Cell<usize>,
}

struct Segment {
    mapping: Mapping,
    base: usize,
    /// These two are those of the arena while the segment is in use.
    top: usize,
    high_water: usize,
    /// Huge pages have been asked for up to here.
    advised: usize,
}

struct Segments {
    /// The last is in use.
    stacked: Vec<Segment>,
    /// Those that have been left, the latest last.
    spare: Vec<Segment>,
}

thread_local! {
    // Without a segment, `top` is above `high_water`, which closes the quick path.
    static ARENA: Arena = const {
        Arena { top: Cell::new(1), high_water: Cell::new(0), base: Cell::new(0), end: Cell::new(0) }
    };
    // It has no destructor. Other threads may be at work in a program's arrays when a fault ends it,
    // and a library may be called while its host's thread ends.
    static SEGMENTS: RefCell<ManuallyDrop<Segments>> =
        const { RefCell::new(ManuallyDrop::new(Segments { stacked: Vec::new(), spare: Vec::new() })) };
}

fn with_segments<T>(work: impl FnOnce(&Arena, &mut Segments) -> T) -> T {
    ARENA.with(|arena| SEGMENTS.with_borrow_mut(|segments| work(arena, segments)))
}

/// Zeroed and aligned memory, or null if there is not enough.
#[unsafe(no_mangle)]
pub extern "C" fn algol_array_new(bytes: usize) -> *mut u8 {
    allocate(bytes, fill)
}

/// The same, for an array that is assigned before it is read: it need not be zeroed.
#[unsafe(no_mangle)]
pub extern "C" fn algol_array_new_unfilled(bytes: usize) -> *mut u8 {
    allocate(bytes, drop)
}

#[inline(always)]
fn allocate(bytes: usize, prepare_small: impl FnOnce(Range<usize>)) -> *mut u8 {
    ARENA.with(|arena| {
        if bytes < SMALL {
            let start = arena.top.get();
            let end = start + bytes.next_multiple_of(ALIGNMENT);
            if end <= arena.high_water.get() {
                arena.top.set(end);
                prepare_small(start..end);
                return start as *mut u8;
            }
        }
        grow(bytes).map_or(ptr::null_mut(), |start| start as *mut u8)
    })
}

/// Frees `data` and whatever was allocated after it.
///
/// # Safety
/// `data` came from [`algol_array_new`] on this thread, and none of that memory is used again.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn algol_array_free(data: *mut u8) {
    ARENA.with(|arena| {
        if arena.holds(data.addr()) { arena.top.set(data.addr()) } else { shrink(data.addr()) }
    })
}

/// Gives a new thread of the pool its segment, and says whether there was room for that.
pub fn reserve_for_rounds() -> bool {
    // The arrays start on a huge page.
    const SIZE: usize = THREAD_ARRAY_BYTES + HUGE_PAGE;
    let segment = Segment::new(SIZE, THREAD_ARRAY_BYTES, REACH);
    segment.map(|segment| with_segments(|arena, all| all.push(arena, segment))).is_some()
}

/// Hands back to the system what a thread without arrays has beyond a few megabytes.
pub fn trim() {
    with_segments(|arena, segments| {
        if !segments.is_unused(arena) {
            return;
        }
        segments.keep_spare(KEPT);
        let unneeded = (arena.base.get() + KEPT).next_multiple_of(HUGE_PAGE);
        let used = arena.high_water.get().next_multiple_of(HUGE_PAGE).min(arena.end.get());
        // SAFETY: the pages are in the segment, which holds no array.
        if unneeded < arena.high_water.get() && unsafe { os::discard(unneeded..used) } {
            arena.high_water.set(unneeded);
        }
    })
}

/// Hands back all the memory of a thread without arrays.
pub fn release() {
    with_segments(|arena, segments| {
        if segments.is_unused(arena) {
            *segments = Segments { stacked: Vec::new(), spare: Vec::new() };
            arena.top.set(1);
            [&arena.high_water, &arena.base, &arena.end].into_iter().for_each(|it| it.set(0));
        }
    })
}

#[inline(never)]
fn grow(bytes: usize) -> Option<usize> {
    stack::ensure_room();
    with_segments(|arena, segments| {
        let room = (bytes <= memory::available()).then(|| staggered(bytes))?;
        if arena.top.get() + room > arena.end.get() {
            segments.extend(arena, room)?;
        }
        let (start, segment) = (arena.top.get(), segments.stacked.last_mut()?);
        let end = start + room;
        clear(start..end.min(arena.high_water.get()));
        arena.top.set(end);
        if end > arena.high_water.get() {
            arena.high_water.set(end);
            segment.advise(end);
            // The next array starts at `end`.
            for edge in [start + bytes, end] {
                if (edge - REACH) / PAGE != (edge + REACH) / PAGE {
                    fill(start.max(edge - REACH)..arena.end.get().min(edge + REACH));
                }
            }
        }
        Some(start)
    })
}

/// Goes back to the segment that holds `top`.
#[cold]
fn shrink(top: usize) {
    with_segments(|arena, segments| {
        while !arena.holds(top) {
            segments.pop(arena);
        }
        arena.top.set(top);
        segments.keep_spare(memory::address_space().map_or(usize::MAX, |space| space / 8));
    })
}

impl Arena {
    #[inline(always)]
    fn holds(&self, address: usize) -> bool {
        (self.base.get()..=self.end.get()).contains(&address)
    }

    fn enter(&self, segment: &Segment) {
        self.top.set(segment.top);
        self.high_water.set(segment.high_water);
        self.base.set(segment.base);
        self.end.set(segment.mapping.range().end);
    }
}

impl Segment {
    /// Its first array starts `offset` bytes into a page.
    fn new(wanted: usize, least: usize, offset: usize) -> Option<Segment> {
        let mapping = Mapping::at_most(wanted, least)?;
        let (range, pages) = (mapping.range(), os::huge_pages_in(mapping.range()));
        let start = if range.len() >= least + HUGE_PAGE { pages.start } else { range.start };
        let base = start + offset;
        Some(Segment { mapping, base, top: base, high_water: base, advised: start })
    }

    /// Asks for huge pages where the arrays up to `end` fill them.
    fn advise(&mut self, end: usize) {
        let range = self.mapping.range();
        let end = if end - range.start >= AMPLE {
            end.next_multiple_of(HUGE_PAGE).min(range.end)
        } else {
            end
        };
        let pages = os::huge_pages_in(self.advised..end);
        if !pages.is_empty() {
            self.advised = pages.end;
            os::prefer_huge_pages(pages);
        }
    }
}

impl Segments {
    fn is_unused(&self, arena: &Arena) -> bool {
        self.stacked.len() == 1 && arena.top.get() == arena.base.get()
    }

    fn save(&mut self, arena: &Arena) {
        if let Some(segment) = self.stacked.last_mut() {
            (segment.top, segment.high_water) = (arena.top.get(), arena.high_water.get());
        }
    }

    fn push(&mut self, arena: &Arena, segment: Segment) {
        self.save(arena);
        arena.enter(&segment);
        self.stacked.push(segment);
    }

    fn pop(&mut self, arena: &Arena) {
        self.save(arena);
        self.spare.extend(self.stacked.pop().map(|left| Segment { top: left.base, ..left }));
        arena.enter(
            self.stacked.last().expect("an array is freed in the segment that it came from"),
        );
    }

    /// Goes on to a segment that has this much room.
    fn extend(&mut self, arena: &Arena, room: usize) -> Option<()> {
        self.save(arena);
        let used: usize = self.stacked.iter().map(|segment| segment.top - segment.base).sum();
        let left = memory::available().checked_sub(used).filter(|&left| room <= left)?;
        let fits = |spare: &mut Segment| spare.base + room <= spare.mapping.range().end;
        let segment = self.spare.pop_if(fits).or_else(|| {
            self.spare.clear();
            // The arrays stay staggered from one segment to the next.
            let offset = (arena.top.get() % PAGE).max(REACH);
            let least = (offset + room + SMALL).next_multiple_of(os::page_size());
            let wanted = if memory::address_space().is_some() { SHARED_SEGMENT } else { left };
            Segment::new(wanted, least, offset)
        })?;
        self.push(arena, segment);
        Some(())
    }

    /// Unmaps the spare segments that would be needed last, until the others have so many bytes.
    fn keep_spare(&mut self, bytes: usize) {
        let mut total = 0;
        let kept = self.spare.iter().rev().take_while(|segment| {
            total += segment.mapping.range().len();
            total <= bytes
        });
        let dropped = self.spare.len() - kept.count();
        self.spare.drain(..dropped);
    }
}

/// The room that an array takes. An odd number of cache lines keeps the same elements of arrays
/// that are declared together out of the same cache set, and from aliasing modulo 4096. The padding
/// comes last, so that freeing the array frees it too.
fn staggered(bytes: usize) -> usize {
    match bytes {
        ..SMALL => bytes.next_multiple_of(ALIGNMENT),
        SMALL..0x4_0000 => bytes.next_multiple_of(2 * ALIGNMENT) + 5 * ALIGNMENT,
        _ => bytes.next_multiple_of(PAGE) + 17 * ALIGNMENT,
    }
}

fn clear(range: Range<usize>) {
    let pages = os::huge_pages_in(range.clone());
    // SAFETY: the range is in the segment, above every live array.
    if range.len() >= DISCARD && unsafe { os::discard(pages.clone()) } {
        fill(range.start..pages.start);
        fill(pages.end..range.end);
    } else {
        fill(range);
    }
}

#[inline]
fn fill(range: Range<usize>) {
    // SAFETY: the range is in the segment, above every live array.
    unsafe { ptr::write_bytes(range.start as *mut u8, 0, range.len()) };
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reused_memory_is_aligned_and_zero_again() {
        let first = algol_array_new(0);
        assert!(!first.is_null());
        for bytes in [3, 100, SMALL, 300_000, 5, DISCARD + 12345, DISCARD + 12345, 300_000] {
            let data = algol_array_new(bytes);
            assert_eq!((data, data.addr() % ALIGNMENT), (first, 0));
            for offset in [0, bytes / 2, bytes - 1] {
                // SAFETY: within the array.
                assert_eq!(unsafe { data.add(offset).replace(7) }, 0, "byte {offset} of {bytes}");
            }
            // SAFETY: the newest array.
            unsafe { algol_array_free(data) };
        }
    }

    fn is_present(address: usize) -> bool {
        use std::os::unix::fs::FileExt;
        let mut entry = [0; 8];
        let pages = std::fs::File::open("/proc/self/pagemap").unwrap();
        pages.read_exact_at(&mut entry, (address / os::page_size() * 8) as u64).unwrap();
        u64::from_ne_bytes(entry) >> 63 == 1
    }

    #[test]
    fn idle_lanes_reach_no_absent_page() {
        for bytes in (0..600).map(|step| 8 + 1016 * (step % 37)) {
            let data = algol_array_new(bytes).addr();
            fill(data..data + bytes);
            assert!(is_present(data - REACH), "before {bytes} bytes at {data:x}");
            assert!(is_present(data + bytes + REACH - 1), "after {bytes} bytes at {data:x}");
        }
    }

    #[test]
    fn arrays_go_on_in_further_segments_and_come_back() {
        assert!(reserve_for_rounds());
        let first = algol_array_new(8);
        let places = [(); 2].map(|()| {
            let arrays = [THREAD_ARRAY_BYTES, 3 * HUGE_PAGE, 100].map(|bytes| {
                let data = algol_array_new(bytes);
                // SAFETY: within the array.
                assert_eq!(unsafe { data.add(bytes - 1).replace(7) }, 0);
                data
            });
            assert_eq!(SEGMENTS.with_borrow(|segments| segments.stacked.len()), 2);
            // SAFETY: no later array is used again.
            unsafe { algol_array_free(arrays[0]) };
            arrays
        });
        assert_eq!((places[0], places[0][0]), (places[1], first.wrapping_add(ALIGNMENT)));
    }

    #[test]
    fn trimmed_memory_is_absent_and_zero_again() {
        let (bytes, data) = (2 * KEPT, algol_array_new(2 * KEPT));
        let last = data.wrapping_add(bytes - 1);
        // SAFETY: within the array, which is the newest.
        unsafe {
            last.write(7);
            trim();
            assert_eq!(last.read(), 7);
            algol_array_free(data);
            trim();
            assert!(!is_present(last.addr()));
            assert_eq!((algol_array_new(bytes), last.read()), (data, 0));
        }
    }

    #[test]
    fn what_exceeds_memory_is_refused() {
        assert!(algol_array_new(usize::MAX).is_null());
        assert!(algol_array_new(memory::available() + 1).is_null());
        assert!(!algol_array_new(8).is_null());
    }

    #[test]
    fn large_arrays_start_at_different_offsets_in_a_page() {
        for bytes in [1 << 14, 1 << 20] {
            let offsets: std::collections::BTreeSet<_> =
                (0..16).map(|_| algol_array_new(bytes).addr() % 4096).collect();
            assert_eq!(offsets.len(), 16);
        }
    }
}
