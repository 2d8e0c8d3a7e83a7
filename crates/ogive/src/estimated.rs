//! Certain bounds of a sketch that has only estimates of some statistics.

use crate::any::AnySummary;
use crate::float::{TINIEST, confine};
use crate::sketch::Sketch;
use crate::stored::Stored;

/// A statistic that is only an estimate, because some of the data came from a summary that lacks it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Estimated {
    /// The sum and the mean.
    Sum,
    /// The least value.
    Min,
    /// The greatest value.
    Max,
    /// The variance and all higher moments.
    Variance,
    /// The weights of a histogram that was made from an imported t-digest.
    Buckets,
}

impl Estimated {
    /// This statistic's bit in a set of estimated statistics, as `packages/core/src/state.ts` numbers the bits.
    pub(crate) fn bit(self) -> u32 {
        1 << self as u32
    }

    fn is_in(self, bits: u32) -> bool {
        bits & self.bit() != 0
    }
}

/// `estimated` has a bit for each [`Estimated`] statistic.
#[doc(hidden)]
impl Sketch<AnySummary> {
    pub fn quantile_bounds_despite(self, estimated: u32, q: f64) -> [f64; 2] {
        if self.moments.is_empty() || !(0.0..=1.0).contains(&q) {
            return [f64::NAN; 2];
        }
        let (own_min, wide) = (self.moments.min(), self.widened(estimated));
        let (min, max) = (wide.moments.min(), wide.moments.max());
        if Estimated::Buckets.is_in(estimated) {
            return [min, max];
        }
        let is_unknown_end = (q == 0.0 && min.is_infinite()) || (q == 1.0 && max.is_infinite());
        let [low, high] =
            wide.quantile_bounds(if is_unknown_end { confine(q, TINIEST, 1f64.next_down()) } else { q });
        // A histogram's bucket bounds an unknown extreme by its edge. A rank summary has only its estimate of that
        // extreme.
        [if wide.is_rank_summary() && low == own_min { min } else { low }, high]
    }

    pub fn cdf_bounds_despite(self, estimated: u32, x: f64) -> [f64; 2] {
        if self.moments.is_empty() || x.is_nan() {
            return [f64::NAN; 2];
        }
        let (own_min, wide) = (self.moments.min(), self.widened(estimated));
        if Estimated::Buckets.is_in(estimated) {
            return [f64::from(x >= wide.moments.max()), f64::from(x >= wide.moments.min())];
        }
        // Below a rank summary's estimate of the minimum, there can be as much weight as just above it.
        let is_unsure = wide.is_rank_summary() && Estimated::Min.is_in(estimated) && x <= own_min;
        let [low, high] = wide.cdf_bounds(if is_unsure { own_min } else { x });
        [if is_unsure { 0.0 } else { low }, high]
    }

    /// The sketch with each extreme that is only an estimate moved out to infinity.
    #[inline(never)]
    fn widened(mut self, estimated: u32) -> Self {
        self.moments.forget_extremes(Estimated::Min.is_in(estimated), Estimated::Max.is_in(estimated));
        self.summary.complete(&self.moments);
        self
    }

    fn is_rank_summary(&self) -> bool {
        matches!(self.summary, AnySummary::Rank(_))
    }
}
