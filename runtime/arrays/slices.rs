//! What the MPI library sends: the part of an array whose first subscript lies in a range, as the
//! 64-bit words of a vector. Of a matrix, that is whole rows.

use std::ops::Range;

use super::Array;
use crate::fault::Report;

impl Array {
    /// The numbers of the elements whose first subscript is from `first` to `last`.
    fn slice(self, first: i64, last: i64) -> Range<usize> {
        if last < first {
            return 0..0;
        }
        let outermost = self.dimension(1);
        let (lower, upper) = (outermost.lower, outermost.upper);
        if let Some(outside) = [first, last].into_iter().find(|it| !(lower..=upper).contains(it)) {
            Report::new(format!(
                "subscript out of bounds: {outside} is not within {lower}:{upper}"
            ))
            .raise_at_call();
        }
        let each: usize = self.extents()[1..].iter().product();
        (first - lower) as usize * each..(last - lower + 1) as usize * each
    }

    /// Has `visit` see each stretch of the slice beside its place in `words`.
    fn beside(self, first: i64, last: i64, words: Array, visit: impl Fn(&mut [u64], &mut [u64])) {
        let (slice, mut start) = (self.slice(first, last), 0);
        let words = words.stretches::<u64>().next().unwrap_or_default();
        for stretch in self.stretches::<u64>() {
            let common = slice.start.max(start)..slice.end.min(start + stretch.len());
            if !common.is_empty() {
                let length = common.len();
                visit(
                    &mut stretch[common.start - start..][..length],
                    &mut words[common.start - slice.start..][..length],
                );
            }
            start += stretch.len();
        }
    }
}

#[unsafe(no_mangle)]
extern "C" fn algol_slice_size(array: Array, first: i64, last: i64) -> i64 {
    array.slice(first, last).len() as i64
}

#[unsafe(no_mangle)]
extern "C" fn algol_slice_pack(array: Array, first: i64, last: i64, words: Array) {
    array.beside(first, last, words, |elements, words| words.copy_from_slice(elements));
}

#[unsafe(no_mangle)]
extern "C" fn algol_slice_unpack(array: Array, first: i64, last: i64, words: Array) {
    array.beside(first, last, words, |elements, words| elements.copy_from_slice(words));
}
