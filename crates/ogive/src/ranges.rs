//! What is certain about a distribution of which only ranges are known.

use crate::curve::Curve;
use crate::float::{confine, greater, lesser};
use crate::moments::Moments;
use crate::sort::Sorted;
use crate::totals::{Counting, first_index, running_totals};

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

/// A bound on a distribution, made by putting the weight of each range at one of its ends.
pub struct Steps {
    /// The values at which the bound steps up, in ascending order.
    values: Vec<f64>,
    /// The weight up to and including each value.
    ends: Vec<f64>,
    counting: Counting,
}

impl Steps {
    /// Builds the steps by sorting `values`, which may be out of order since ranges can overlap. The signs of `weights`
    /// are ignored.
    pub fn new(values: &[f64], weights: &[f64]) -> Self {
        let totals = running_totals(weights);
        let mut indexes = totals.clone();
        for (index, count) in indexes.iter_mut().zip(0..) {
            *index = f64::from(count);
        }
        let Sorted { values, weights: mut ends } = Sorted::new(values, &indexes);
        let (mut total, mut last) = (0.0, 0);
        for (place, end) in ends.iter_mut().enumerate() {
            let index = *end as usize;
            last = last.max(index);
            // Where the same ranges have been passed as in the given order, the total is the one of that order. So
            // rounding cannot part two bounds that should meet.
            total =
                if last == place { totals[last] } else { lesser(total + weights[index].abs(), totals[last]) };
            *end = total;
        }
        Self { values, ends, counting: Counting::of(&totals) }
    }

    /// Widens the bound for weight that it counts, but perhaps at the wrong values of the range `misplaced`.
    pub fn allow_for(&mut self, misplaced: Range, is_highest: bool) {
        let Self { values, ends, .. } = self;
        let first = first_index(values.len(), &|index| values[index] >= misplaced.low);
        let past = first_index(values.len(), &|index| values[index] > misplaced.high);
        let [before, after] =
            [first, past].map(|index| ends.get(index.wrapping_sub(1)).copied().unwrap_or(0.0));
        let (place, value, end, shift) = match is_highest {
            true => (past, misplaced.high, after, -misplaced.weight),
            false => (first, misplaced.low, lesser(before + misplaced.weight, after), misplaced.weight),
        };
        for end in &mut ends[first..past] {
            *end = confine(*end + shift, before, after);
        }
        values.insert(place, value);
        ends.insert(place, end);
    }

    pub fn into_curve(self, moments: &Moments) -> Curve<'static> {
        Curve::of_steps(self.values, self.ends, self.counting, moments)
    }
}
