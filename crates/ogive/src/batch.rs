use wide::f64x4;

use crate::float::{greater, lesser};

/// Finite values with positive finite weights, as a [`Summary`](crate::Summary) receives them.
/// A batch is never empty.
#[derive(Clone, Copy, Debug)]
pub struct Batch<'a> {
    pub(crate) values: &'a [f64],
    /// The weight of each value. Empty when all weights are 1.
    pub(crate) weights: &'a [f64],
}

impl Batch<'_> {
    #[inline]
    pub(crate) fn weight(&self, index: usize) -> f64 {
        weight_at(self.weights, index)
    }
}

/// The weight at `index` of a column that is empty when all weights are 1.
#[inline(always)]
pub fn weight_at(weights: &[f64], index: usize) -> f64 {
    weights.get(index).copied().unwrap_or(1.0)
}

/// The least and the greatest of `values`, with a zero always positive.
#[inline(never)]
pub fn extremes(values: &[f64]) -> (f64, f64) {
    let ((quads, rest), mut range) = (values.as_chunks(), Extremes::NONE);
    for &quad in quads {
        range.include(quad);
    }
    range.finish(rest)
}

/// The running minimum and maximum, for a loop that cannot call [`extremes`] because it has other work too.
pub struct Extremes {
    lows: f64x4,
    highs: f64x4,
}

impl Extremes {
    pub const NONE: Self = Self {
        lows: f64x4::from_array([f64::INFINITY; 4]),
        highs: f64x4::from_array([f64::NEG_INFINITY; 4]),
    };

    #[inline(always)]
    pub fn include(&mut self, quad: [f64; 4]) {
        self.lows = self.lows.fast_min(f64x4::from_array(quad));
        self.highs = self.highs.fast_max(f64x4::from_array(quad));
    }

    #[inline(always)]
    pub fn finish(self, rest: &[f64]) -> (f64, f64) {
        let (mut low, mut high) = (f64::INFINITY, f64::NEG_INFINITY);
        for (lows, highs) in [(&self.lows.to_array()[..], &self.highs.to_array()[..]), (rest, rest)] {
            low = lows.iter().copied().fold(low, lesser);
            high = highs.iter().copied().fold(high, greater);
        }
        (low + 0.0, high + 0.0)
    }
}
