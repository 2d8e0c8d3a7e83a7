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
}

/// The weight that a quantile has to reach.
#[derive(Clone, Copy)]
pub struct Goal {
    pub rank: f64,
    /// A weight reaches the goal if its share of `total` is at least `share`.
    total: f64,
    share: f64,
}

impl Goal {
    /// The share `q` of `total`. Comparing shares, not ranks, makes 0.07 of 100 exactly 7. Rounded totals get
    /// some slack, or scaling all weights could move a quantile.
    pub fn share(q: f64, total: f64, counting: Counting) -> Self {
        Self {
            rank: q * total,
            total,
            share: if counting == Counting::Exact { q } else { q * (1.0 - 1e-14) },
        }
    }

    pub fn rank(rank: f64) -> Self {
        Self { rank, total: 1.0, share: rank }
    }

    #[inline(always)]
    pub fn is_reached_by(self, weight: f64) -> bool {
        weight / self.total >= self.share
    }

    /// The first of the ascending `totals` that reaches the goal with `more` weight; their number if none does.
    pub fn first_reaching(self, totals: &[f64], more: f64, guess: usize) -> usize {
        // The search leaves out the division, which is slow, and the steps after it make up for the rounding.
        let mut index = count_below_near(totals, self.rank - more, guess);
        while index > 0 && self.is_reached_by(totals[index - 1] + more) {
            index -= 1;
        }
        while index < totals.len() && !self.is_reached_by(totals[index] + more) {
            index += 1;
        }
        index
    }
}

/// How many of the `ascending` numbers are below `x`.
#[inline(never)]
pub fn count_below(ascending: &[f64], x: f64) -> usize {
    ascending.partition_point(|&number| number < x)
}

/// Like [`count_below`], with no search if `guess` is right.
#[inline(always)]
pub fn count_below_near(ascending: &[f64], x: f64, guess: usize) -> usize {
    match ascending.get(guess.wrapping_sub(1)..guess + 1) {
        Some(&[before, after]) if before < x && x <= after => guess,
        _ => count_below(ascending, x),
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
