use super::Bin;
use crate::float::{MANTISSA_BITS, greater, lesser};

const SLOTS: usize = 4096;
/// There are 2^8 slots for each doubling of the shifted value, so they cover sixteen doublings.
const SHIFT: u32 = MANTISSA_BITS - 8;
const GROUP: usize = 8;
/// Fewer values than this do not pay for building a table.
const LEAST_FOR_TABLE: usize = 200;

/// A lookup table that guesses a value's bin. Its slots follow the bits of `value + offset`, so they are about even
/// across the lowest values, wherever those lie, and ever wider above. Each guess gets checked, so data that this suits
/// badly is only slower.
pub struct Table {
    offset: f64,
    /// The bits at which the first slot starts.
    origin: u64,
    /// The first bin that reaches into each slot.
    first_bin: [u16; SLOTS + GROUP],
}

impl Table {
    /// Whether a table suits `bins`, and there are enough `values` to pay for it.
    pub fn pays(bins: &[Bin], values: &[f64]) -> bool {
        let is_finite = |bins: &[Bin]| bins[0].low > -1e100 && bins[bins.len() - 2].high < 1e100;
        values.len() >= LEAST_FOR_TABLE && bins.len() <= SLOTS && is_finite(bins)
    }

    /// The share of the weight at each end that the table spends nothing on.
    pub const OUTSIDE: f64 = 1.0 / 400.0;
    /// The share of the weight across which the slots are about even.
    pub const EVEN: f64 = 1.0 / 8.0;

    /// A table for the `bins` from `first` to `last`. Its slots are about evenly wide up to the bin `even`.
    #[inline(always)]
    pub fn new(bins: &[Bin], [first, even, last]: [usize; 3]) -> Self {
        let mut table = Self { offset: 0.0, origin: 0, first_bin: [0; SLOTS + GROUP] };
        table.fill(bins, first, even, last.max(first));
        table
    }

    #[inline(never)]
    fn fill(&mut self, bins: &[Bin], first: usize, even: usize, last: usize) {
        // A bin at an end may stretch out to a far outlier, and is covered only so far.
        let (start, even_end, end) = (bins[first].high, bins[(even + 1).min(last)].high, bins[last].low);
        let least = greater(bins[first].low, start - 4.0 * (even_end - start));
        let greatest = lesser(bins[last].high, end + 4.0 * (end - least).abs());
        self.offset = (even_end - least) - least;

        self.origin = (least + self.offset).to_bits();
        let mut done = 0;
        for (index, bin) in (first as u16..).zip(&bins[first..=last]) {
            let end = (self.slot(lesser(bin.high, greatest)).min(SLOTS - 1) + 1).max(done);
            // Slots are written in whole groups, with no branch on a bin's width. The next bin overwrites the excess.
            while done < end {
                self.first_bin[done..done + GROUP].copy_from_slice(&[index; GROUP]);
                done += GROUP;
            }
            done = end;
        }
    }

    /// The bin that `value` is likely in, or before.
    #[inline(always)]
    pub fn guess(&self, bins: &[Bin], value: f64) -> usize {
        let first = usize::from(self.first_bin[self.slot(value) % SLOTS]);
        first + usize::from(value > bins[first].high)
    }

    #[inline(always)]
    fn slot(&self, value: f64) -> usize {
        ((value + self.offset).to_bits().wrapping_sub(self.origin) >> SHIFT) as usize
    }
}
