//! Which slot a value is in.

use super::boundaries::Boundaries;
use super::digest::Source;
use super::limits::ORDINARY;
use crate::float::{greater, lesser};
use crate::grid::{GRID, TABLE_SCALE};
use crate::piece::Axis;

/// A bucket has up to 2 to this power of slots.
const MAX_FINENESS: i32 = 4;
/// More slots than this would not stay in the cache.
const MAX_SLOTS: usize = 1 << 14;

/// Slots in ascending order: the negative ones, a bucket's worth for zero, and the positive ones.
pub(super) struct SlotGrid {
    pub length: usize,
    pub centroids: usize,
    boundaries: Boundaries,
    fineness: i32,
    /// The first slot of zero's bucket, and the index at the boundaries' scale of the buckets beside that.
    zero: i32,
    first_index: i32,
    extremes: [f64; 2],
}

impl SlotGrid {
    /// The grid that covers `sources`, or `None` if their magnitudes are extreme or spread over too many buckets.
    #[inline(never)]
    pub fn of(sources: &[Source], boundaries: Boundaries) -> Option<Self> {
        let (mut min, mut max, mut least, mut centroids) =
            (f64::INFINITY, f64::NEG_INFINITY, ORDINARY.end, 0);
        for Source { digest: source, .. } in sources {
            let [negative, _, positive] = by_sign(&source.centroids.means);
            least = lesser(least, negative.last().map_or(least, |mean| -mean));
            least = lesser(least, *positive.first().unwrap_or(&least));
            (min, max) = (lesser(min, source.extremes[0]), greater(max, source.extremes[1]));
            centroids += source.centroids.len();
        }
        if !(ORDINARY.contains(&least)
            && ORDINARY.contains(&greater(-min, max))
            && boundaries.axis() == Axis::Linear)
        {
            return None;
        }
        let first_index = GRID.index(least, boundaries.scale);
        let [negative, positive] = [-min, max]
            .map(|end| if end >= least { GRID.index(end, boundaries.scale) - first_index + 1 } else { 0 });
        let buckets = (negative + 1 + positive) as usize;
        // With fewer than two centroids for each slot, reading the slots would cost more than pooling saves.
        let fineness = (MAX_SLOTS.min(centroids / 2) / buckets).checked_ilog2()? as i32;
        let fineness = fineness.min(MAX_FINENESS).min(TABLE_SCALE - boundaries.scale);
        let (length, zero) = (buckets << fineness, negative << fineness);
        Some(Self { length, centroids, boundaries, fineness, zero, first_index, extremes: [min, max] })
    }

    /// Fills `slots` with the slot of each of the ascending `means`.
    #[inline(never)]
    pub fn find(&self, means: &[f64], slots: &mut [u16]) {
        let (grid, scale) = (&**GRID, self.boundaries.scale + self.fineness);
        let [negative, zero, positive] = by_sign(means);
        let (negative_slots, rest) = slots.split_at_mut(negative.len());
        let (zero_slots, positive_slots) = rest.split_at_mut(zero.len());
        let first = self.first_index << self.fineness;
        for (slot, &mean) in negative_slots.iter_mut().zip(negative) {
            *slot = (self.zero - 1 + first - grid.quick_index(-mean, scale)) as u16;
        }
        zero_slots.fill(self.zero as u16);
        let origin = self.zero + (1 << self.fineness) - first;
        for (slot, &mean) in positive_slots.iter_mut().zip(positive) {
            *slot = (origin + grid.quick_index(mean, scale)) as u16;
        }
    }

    /// The slots that have any weight.
    #[inline(always)]
    pub fn occupied(&self, weight_in: impl Fn(usize) -> f64) -> Vec<usize> {
        let (mut slots, mut length) = (vec![0; self.length], 0);
        for slot in 0..self.length {
            slots[length] = slot;
            length += usize::from(weight_in(slot) > 0.0);
        }
        slots.truncate(length);
        slots
    }

    pub fn bucket_number(&self, slot: usize) -> usize {
        slot >> self.fineness
    }

    /// Whether there is an empty bucket between two slots that have no occupied one between them.
    pub fn has_gap(&self, slot: usize, other: usize) -> bool {
        self.bucket_number(slot).abs_diff(self.bucket_number(other)) > 1
    }

    /// The part of a slot's bucket that is within the extremes.
    #[inline(always)]
    pub fn bucket_of(&self, slot: usize) -> [f64; 2] {
        let distance = self.bucket_number(slot) as i32 - (self.zero >> self.fineness);
        let [near, far] = GRID.normal_bucket(self.first_index + distance.abs() - 1, self.boundaries.scale);
        let [low, high] = match distance {
            ..0 => [-far, -near],
            0 => [0.0; 2],
            1.. => [near, far],
        };
        [greater(low, self.extremes[0]), lesser(high, self.extremes[1])]
    }
}

/// The ascending `means` that are negative, zero and positive.
#[inline(never)]
fn by_sign(means: &[f64]) -> [&[f64]; 3] {
    let (negative, rest) = means.split_at(means.iter().take_while(|&&mean| mean < 0.0).count());
    let (zero, positive) = rest.split_at(rest.iter().take_while(|&&mean| mean == 0.0).count());
    [negative, zero, positive]
}
