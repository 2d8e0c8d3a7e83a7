//! Running totals of weights, and searching them.

use wide::f64x2;

use crate::float::is_whole;

/// Whether running totals of the weights are exact.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Counting {
    Exact,
    Rounded,
}

impl Counting {
    #[inline(never)]
    pub fn of(totals: &[f64]) -> Self {
        let (pairs, _) = totals.as_chunks();
        let mut fractions = f64x2::ZERO;
        for &pair in pairs {
            fractions |= f64x2::from_array(pair) - f64x2::from_array(pair).floor();
        }
        // The totals ascend, so only the last can be too large.
        let exact = fractions == f64x2::ZERO && totals.last().is_none_or(|&last| is_whole(last));
        if exact { Self::Exact } else { Self::Rounded }
    }

    /// The first of the ascending `weights` that [`reaches`](Counting::reaches) `q`.
    pub fn first_reaching(self, weights: &[f64], total: f64, q: f64) -> usize {
        first_index(weights.len(), &|index| self.reaches(weights[index], total, q))
    }

    /// Whether `weight` is at least the share `q` of `total`. Comparing shares, not ranks, makes 0.07 of
    /// 100 exactly 7. Rounded totals get some slack, or scaling all weights could move a quantile.
    #[inline(always)]
    pub fn reaches(self, weight: f64, total: f64, q: f64) -> bool {
        weight / total >= if self == Self::Exact { q } else { q * (1.0 - 1e-14) }
    }
}

/// The first index below `length` that passes a test which later ones pass too; `length` if none does.
#[inline(never)]
pub fn first_index(length: usize, passes: &dyn Fn(usize) -> bool) -> usize {
    let (mut low, mut high) = (0, length);
    while low < high {
        let middle = low.midpoint(high);
        if passes(middle) { high = middle } else { low = middle + 1 }
    }
    low
}

#[inline(never)]
pub fn running_totals(weights: &[f64]) -> Vec<f64> {
    let (mut totals, mut sum) = (weights.to_vec(), 0.0);
    for total in &mut totals {
        sum += total.abs();
        *total = sum;
    }
    totals
}
