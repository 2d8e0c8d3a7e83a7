use wide::f64x2;

use crate::float::{greater, lesser};

/// Finite values with positive finite weights, as a [`Summary`](crate::Summary) receives them.
/// A batch is never empty.
#[derive(Clone, Copy, Debug)]
pub struct Batch<'a> {
    pub(crate) values: &'a [f64],
    /// One for each value, or none when all are 1.
    pub(crate) weights: &'a [f64],
}

impl Batch<'_> {
    #[inline]
    pub(crate) fn weight(&self, index: usize) -> f64 {
        weight_at(self.weights, index)
    }
}

/// The weight at `index` of a column that is empty when all weights are 1.
#[inline]
pub fn weight_at(weights: &[f64], index: usize) -> f64 {
    weights.get(index).copied().unwrap_or(1.0)
}

/// The least and the greatest of `values`, with a zero always positive.
pub fn extremes(values: &[f64]) -> (f64, f64) {
    let mut lows = [f64x2::splat(f64::INFINITY); 2];
    let mut highs = [f64x2::splat(f64::NEG_INFINITY); 2];
    let (quads, rest) = values.as_chunks::<4>();
    for quad in quads {
        for (lane, pair) in pairs(quad).into_iter().enumerate() {
            lows[lane] = lows[lane].fast_min(pair);
            highs[lane] = highs[lane].fast_max(pair);
        }
    }
    let low = lanes(lows).iter().chain(rest).copied().fold(f64::INFINITY, lesser);
    let high = lanes(highs).iter().chain(rest).copied().fold(f64::NEG_INFINITY, greater);
    (low + 0.0, high + 0.0)
}

/// Four values as two vectors, so that a loop has two independent chains of additions.
#[inline]
pub fn pairs(quad: &[f64; 4]) -> [f64x2; 2] {
    [f64x2::from_array([quad[0], quad[1]]), f64x2::from_array([quad[2], quad[3]])]
}

/// The inverse of [`pairs`]. Reducing lanes in this order gives every platform the same bits.
#[inline]
pub fn lanes(pairs: [f64x2; 2]) -> [f64; 4] {
    let ([a, b], [c, d]) = (pairs[0].to_array(), pairs[1].to_array());
    [a, b, c, d]
}
