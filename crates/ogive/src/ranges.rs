//! What is certain about a distribution of which only ranges are known.

use crate::float::{from_key, greater, key, lesser};
use crate::moments::Moments;
use crate::totals::{Counting, running_totals};

/// Some weight, all of it at values from `low` to `high`, both included.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Range {
    pub low: f64,
    pub high: f64,
    pub weight: f64,
}

impl Range {
    pub const NONE: Self = Self { low: f64::INFINITY, high: f64::NEG_INFINITY, weight: 0.0 };

    pub fn joined(self, other: Self) -> Self {
        let (low, high) = (lesser(self.low, other.low), greater(self.high, other.high));
        Self { low, high, weight: self.weight + other.weight }
    }
}

/// Ranges that hold all of a sketch's weight. They may overlap.
pub struct Ranges {
    ranges: Vec<Range>,
    /// Weight that `ranges` count too, but perhaps in the wrong ones of those that meet this range.
    imported: Range,
    total: f64,
    counting: Counting,
    extremes: [f64; 2],
}

impl Ranges {
    pub fn new(ranges: Vec<Range>, imported: Range, moments: &Moments) -> Self {
        let totals = running_totals(&ranges.iter().map(|range| range.weight).collect::<Vec<_>>());
        let (total, counting) = (totals.last().copied().unwrap_or_default(), Counting::of(&totals));
        Self { ranges, imported, total, counting, extremes: [moments.min(), moments.max()] }
    }

    pub fn cdf_bounds(&self, x: f64) -> [f64; 2] {
        self.weight_up_to(x).map(|weight| weight / self.total)
    }

    /// The quantile is no less than the first value up to which there can be the share `q` of the
    /// weight, and no more than the first up to which there must be.
    pub fn quantile_bounds(&self, q: f64) -> [f64; 2] {
        [1, 0].map(|side| {
            let [mut low, mut high] = self.extremes.map(key);
            while low < high {
                let middle = low + (high.abs_diff(low) / 2) as i64;
                let reaches = self.counting.reaches(self.weight_up_to(from_key(middle))[side], self.total, q);
                if reaches { high = middle } else { low = middle + 1 }
            }
            from_key(low)
        })
    }

    /// The least and the most weight that can be at or below `x`.
    fn weight_up_to(&self, x: f64) -> [f64; 2] {
        let Range { low, high, weight } = self.imported;
        let [least, most] = self.counted_up_to(x);
        if !(low..high).contains(&x) {
            return [least, most];
        }
        // Outside its range, the imported weight is all on one side however it was counted.
        let ([before, _], [_, after]) = (self.counted_up_to(low.next_down()), self.counted_up_to(high));
        [greater(least - weight, before), lesser(most + weight, after)]
    }

    #[inline(never)]
    fn counted_up_to(&self, x: f64) -> [f64; 2] {
        match self.extremes {
            [min, _] if x < min => [0.0; 2],
            [_, max] if x >= max => [self.total; 2],
            _ => self.ranges.iter().fold([0.0; 2], |[least, most], &Range { low, high, weight }| {
                [if high <= x { least + weight } else { least }, if low <= x { most + weight } else { most }]
            }),
        }
    }
}
