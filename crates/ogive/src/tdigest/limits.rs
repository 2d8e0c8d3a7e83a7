use super::Centroid;
use crate::float::{greater, lesser};

/// The allowance is never less than this share of the total, which bounds the number of centroids
/// however uneven the weights are.
const MIN_SHARE: f64 = 1.0 / (1u64 << 40) as f64;

/// How heavy centroids may be in one pass: the t-digest's scale function.
pub(super) struct Limits {
    total: f64,
    per_total: f64,
    /// A centroid at the quantile q may hold the share `middle·√(q(1 − q))` of the weight…
    middle: f64,
    /// …and this many times the weight that lies beyond it, in the low tail and in the high one.
    tails: [f64; 2],
    heavy_tie: f64,
    /// An empty stretch is a gap if, at the density beside it, it would hold more weight than this.
    pub gap_weight: f64,
    /// How many gaps in the data may end a centroid early.
    pub gaps: usize,
}

impl Limits {
    /// `lightest` is the least weight of anything that arrives, and so presumably that of one value.
    pub fn new(compression: f64, total: f64, lightest: f64) -> Self {
        let tail = lesser(50.0 / compression, 1.0);
        Self {
            total,
            per_total: lesser(1.0 / total, f64::MAX),
            middle: 4.0 / compression,
            // Centroids fill from below, so in the high tail their own weight is part of what is left.
            tails: [tail, tail / (1.0 + tail)],
            heavy_tie: greater(total / (2.0 * compression), 1.5 * lightest),
            gap_weight: total / (2.0 * compression),
            gaps: compression as usize / 8,
        }
    }

    /// The most weight for a centroid that has `below` under it.
    #[inline(always)]
    pub fn allowance(&self, below: f64) -> f64 {
        let q = lesser(below * self.per_total, 1.0);
        let in_tails = lesser(self.tails[0] * q, self.tails[1] * (1.0 - q));
        self.total * greater(lesser(self.middle * (q * (1.0 - q)).sqrt(), in_tails), MIN_SHARE)
    }

    /// Whether `centroid` is a tie so heavy that blending it would show in the ranks.
    #[inline(always)]
    pub fn stands_alone(&self, centroid: &Centroid) -> bool {
        centroid.exact && centroid.weight >= self.heavy_tie
    }
}
