//! Values that are not in a summary yet, and count in its answers all the same.

use crate::batch::weight_at;
use crate::float::{is_whole, lesser};
use crate::sort::Sorted;
use crate::totals::count_below;

/// Finite values with positive weights, in ascending order. They are exact, so a curve that counts them beside
/// its own weight keeps its guarantee.
#[derive(Clone, Debug)]
pub struct Waiting {
    values: Vec<f64>,
    /// The weight before each value, and then the total. Empty while every weight is 1.
    totals: Vec<f64>,
    /// The least weight, or 1 if that is less.
    lightest: f64,
    are_weights_whole: bool,
}

impl Default for Waiting {
    fn default() -> Self {
        Self::NONE
    }
}

impl Waiting {
    /// No values.
    pub const NONE: Self =
        Self { values: Vec::new(), totals: Vec::new(), lightest: 1.0, are_weights_whole: true };

    /// A list of `values`, as if each had been inserted in turn. Those past the end of `weights` have the weight 1.
    pub fn of(values: &[f64], weights: &[f64]) -> Self {
        let mut waiting = Self::NONE;
        if weights.is_empty() {
            waiting.values = Sorted::new(values, &[]).values;
        } else {
            // The rounding of the totals depends on the order in which they were added up.
            for (index, &value) in values.iter().enumerate() {
                waiting.insert(value, weight_at(weights, index));
            }
        }
        waiting
    }

    /// Adds one value.
    #[inline(never)]
    pub fn insert(&mut self, value: f64, weight: f64) {
        let place = count_below(&self.values, value);
        if weight != 1.0 || !self.totals.is_empty() {
            while self.totals.len() <= self.values.len() {
                self.totals.push(self.totals.len() as f64);
            }
            self.totals.insert(place, self.totals[place]);
            self.totals[place + 1..].iter_mut().for_each(|total| *total += weight);
            self.lightest = lesser(self.lightest, weight);
            self.are_weights_whole &= is_whole(weight);
        }
        self.values.insert(place, value + 0.0);
    }

    pub(crate) fn values(&self) -> &[f64] {
        &self.values
    }

    pub(crate) fn lightest(&self) -> f64 {
        self.lightest
    }

    pub(crate) fn are_weights_whole(&self) -> bool {
        self.are_weights_whole
    }

    /// The weight of the `count` least values.
    pub(crate) fn weight_of_first(&self, count: usize) -> f64 {
        self.totals.get(count).copied().unwrap_or(count as f64)
    }

    pub(crate) fn weight_up_to(&self, x: f64) -> f64 {
        self.weight_of_first(count_below(&self.values, x.next_up()))
    }

    pub(crate) fn total(&self) -> f64 {
        self.weight_of_first(self.values.len())
    }
}
