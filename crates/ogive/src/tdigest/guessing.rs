//! Finding the bin of a value: by a table that guesses, and by bisection.

use super::bins::Bin;
use super::centroids::Centroids;
use crate::float::key;
use crate::unroll::{LANES, each_lane};

const SLOTS: usize = 2048;
/// Fewer values than this do not pay for building a table.
const LEAST_FOR_TABLE: usize = 200;

/// Slots on the bits of `value + offset`: about even across the lowest values, wherever those lie, and ever
/// wider above. Each guess gets checked, so data that this suits badly is only slower.
pub(super) struct Table {
    offset: f64,
    shift: u32,
    /// The first bin that reaches into each slot, by the slot's low bits.
    first_bin: [u16; SLOTS],
}

impl Table {
    pub fn pays(bins: &[Bin], values: &[f64]) -> bool {
        values.len() >= LEAST_FOR_TABLE && bins.len() <= SLOTS
    }

    /// For the `bins` of all `centroids`, which weigh `total`.
    #[inline(always)]
    pub fn new(centroids: &Centroids, bins: &[Bin], total: f64) -> Self {
        let mut table = Self { offset: 0.0, shift: 0, first_bin: [0; SLOTS] };
        table.fill(centroids, bins, total);
        table
    }

    #[inline(never)]
    fn fill(&mut self, centroids: &Centroids, bins: &[Bin], total: f64) {
        // The table spends nothing on the few values farthest out.
        let weights = &centroids.signed_weights;
        let (first, eighth) = (holding(weights.iter(), total / 1024.0), holding(weights.iter(), total / 8.0));
        let last = (weights.len() - 1 - holding(weights.iter().rev(), total / 1024.0)).max(first);
        let least = centroids.means[first];
        self.offset = (bins[(eighth + 1).min(last)].high - least) - least;
        let span = key(bins[last].high + self.offset).abs_diff(key(least + self.offset));
        self.shift = u64::BITS - (span / (SLOTS as u64 - 2 * LANES as u64)).leading_zeros();

        let (origin, mut done) = (self.slot(least), 0);
        for (index, bin) in (first as u16..).zip(&bins[first..=last]) {
            let end = self.slot(bin.high).wrapping_sub(origin).min(SLOTS - 1) + 1;
            while done < end {
                self.first_bin[origin.wrapping_add(done) % SLOTS] = index;
                done += 1;
            }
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
        ((value + self.offset).to_bits() >> self.shift) as usize
    }
}

/// How many of `signed_weights` together stay below `weight`; never all of them.
fn holding<'a>(signed_weights: impl ExactSizeIterator<Item = &'a f64>, mut weight: f64) -> usize {
    let most = signed_weights.len() - 1;
    let is_below = |own: &&f64| {
        weight -= own.abs();
        weight > 0.0
    };
    signed_weights.take(most).take_while(is_below).count()
}

/// For each of `values`, the first bin that does not end below it. They are bisected side by side, with no
/// branch that depends on them.
#[inline(never)]
pub(super) fn search(bins: &[Bin], values: [f64; LANES]) -> [usize; LANES] {
    let (mut group, mut length) = (each_lane!(values, |value| (value, 0)), bins.len());
    while length > 1 {
        let half = length / 2;
        group = each_lane!(group, |(value, low)| (
            value,
            low + usize::from(bins[low + half - 1].high < value) * half
        ));
        length -= half;
    }
    each_lane!(group, |(_, low)| low)
}
