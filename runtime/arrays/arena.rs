//! The arrays of blocks live and die in stack order, so each thread bumps a pointer through a large
//! reserved region. Memory above the high-water mark is still zero and is never filled.

use std::cell::{Cell, OnceCell};
use std::mem::ManuallyDrop;
use std::ops::Range;
use std::ptr;

use super::ALIGNMENT;
use crate::abi::THREAD_ARRAY_BYTES;
use crate::os::{self, HUGE_PAGE, Mapping};
use crate::{host, memory, stack};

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

struct Arena {
    top: Cell<usize>,
    high_water: Cell<usize>,
    /// Huge pages have been asked for up to here.
    advised: Cell<usize>,
}

thread_local! {
    // Until the region is reserved, `top` is above `high_water`, which closes the quick path.
    static ARENA: Arena = const { Arena { top: Cell::new(1), high_water: Cell::new(0), advised: Cell::new(0) } };
    // Kept apart, since a destructor would put a test on every use of the arena.
    static REGION: OnceCell<Option<Region>> = const { OnceCell::new() };
}

struct Region {
    range: Range<usize>,
    _owned: Option<Mapping>,
}

impl Region {
    /// A host's thread gives its region back when it ends. A program keeps it even in `exit`, since
    /// other threads may be at work in its arrays when a fault ends it.
    fn new(mapping: Mapping) -> Region {
        let (range, mapping) = (mapping.range(), ManuallyDrop::new(mapping));
        Region { range, _owned: host::is_calling().then(|| ManuallyDrop::into_inner(mapping)) }
    }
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
        arena.grow(bytes).map_or(ptr::null_mut(), |start| start as *mut u8)
    })
}

/// Frees `data` and whatever was allocated after it.
///
/// # Safety
/// `data` came from [`algol_array_new`] on this thread, and none of that memory is used again.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn algol_array_free(data: *mut u8) {
    ARENA.with(|arena| arena.top.set(data as usize));
}

/// Gives a new thread of the pool its region, and says whether there was room for that.
pub fn reserve_for_rounds() -> bool {
    // The arrays start on a huge page.
    const SIZE: usize = THREAD_ARRAY_BYTES + HUGE_PAGE;
    let reserve = || ARENA.with(|arena| arena.reserve(|| SIZE, SIZE));
    REGION.with(|region| region.get_or_init(reserve).is_some())
}

impl Arena {
    #[inline(never)]
    fn grow(&self, bytes: usize) -> Option<usize> {
        let region = REGION.with(|region| {
            let region = region.get_or_init(|| self.reserve(memory::for_arrays, 2 * HUGE_PAGE));
            region.as_ref().map(|region| region.range.clone())
        })?;
        if bytes > region.len() {
            return None;
        }
        let start = self.top.get();
        let end = Some(start + staggered(bytes)).filter(|&end| end <= region.end)?;
        clear(start..end.min(self.high_water.get()));
        self.top.set(end);
        if end > self.high_water.get() {
            self.high_water.set(end);
            self.advise(region.clone(), end);
            // The next array starts at `end`.
            for edge in [start + bytes, end] {
                if (edge - REACH) / PAGE != (edge + REACH) / PAGE {
                    fill(start.max(edge - REACH)..region.end.min(edge + REACH));
                }
            }
        }
        Some(start)
    }

    fn reserve(&self, wanted: impl FnOnce() -> usize, least: usize) -> Option<Region> {
        stack::ensure_room();
        let mapping = Mapping::at_most(wanted(), least)?;
        let start = os::huge_pages_in(mapping.range()).start;
        self.advised.set(start);
        self.top.set(start + REACH);
        self.high_water.set(start + REACH);
        Some(Region::new(mapping))
    }

    /// Asks for huge pages where the arrays up to `end` fill them.
    fn advise(&self, region: Range<usize>, end: usize) {
        let end = if end - region.start >= AMPLE {
            end.next_multiple_of(HUGE_PAGE).min(region.end)
        } else {
            end
        };
        let pages = os::huge_pages_in(self.advised.get()..end);
        if !pages.is_empty() {
            self.advised.set(pages.end);
            os::prefer_huge_pages(pages);
        }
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
    // SAFETY: the range is in the region, above every live array.
    if range.len() >= DISCARD && unsafe { os::discard(pages.clone()) } {
        fill(range.start..pages.start);
        fill(pages.end..range.end);
    } else {
        fill(range);
    }
}

#[inline]
fn fill(range: Range<usize>) {
    // SAFETY: the range is in the region, above every live array.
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
