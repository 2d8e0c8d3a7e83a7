mod budget;
mod storage;
mod thinning;

use budget::Budget;
pub use budget::{Guarantee, Target};
use thinning::Thinner;

use crate::batch::Batch;
use crate::curve::{Counting, Curve};
use crate::error::ErrorKind::Incompatible;
use crate::error::Result;
use crate::float::{lerp, lesser, rough_log2, scaled_weight};
use crate::moments::Moments;
use crate::piece::Piece;
use crate::sketch::{Bounded, Quantiles, Summary};
use crate::sort::Sorted;

/// A summary keeps every value until it has seen more distinct ones than this.
const EXACT_ENTRIES: usize = 128;
/// The doublings of the input over which the error budget is released.
const BUDGET_DOUBLINGS: f64 = 40.0;
/// The rest of the budget covers rounding.
const MAX_BUDGET_SHARE: f64 = 0.999;

/// A value that was inserted, with certain bounds on its rank.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Entry {
    /// Greater than the value of the entry before.
    pub value: f64,
    /// The most weight that can be below the value: 0 in the first entry, and at least the `le` before.
    pub lt: f64,
    /// The least weight that is at or below the value: the total in the last entry.
    pub le: f64,
}

/// The summary behind GK and CKMS: some of the values, each with bounds on its rank.
///
/// The weight between neighbours that neither accounts for, `next.lt - this.le`, stays within a budget
/// that is a minimum of linear forms in the weight below and above. All three add up in a merge and
/// such a minimum is superadditive, so the guarantee holds after any sequence of merges.
#[derive(Clone, Debug, PartialEq)]
pub struct RankSummary {
    guarantee: Guarantee,
    entries: Vec<Entry>,
    /// How many values were inserted, whatever their weights.
    samples: f64,
}

impl RankSummary {
    /// An empty summary that keeps `guarantee`.
    pub fn new(guarantee: Guarantee) -> Result<Self> {
        guarantee.validate()?;
        Ok(Self { guarantee, entries: Vec::new(), samples: 0.0 })
    }

    /// The entries, in ascending order. The first and last are the exact extremes.
    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// `[low, high]`, certain to hold the true share of the weight at or below `x`; NaNs with no data.
    pub fn cdf_bounds(&self, x: f64) -> [f64; 2] {
        if self.entries.is_empty() || x.is_nan() {
            return [f64::NAN; 2];
        }
        let total = total(&self.entries);
        let (up_to, above) = self.entries.split_at(self.entries.partition_point(|entry| entry.value <= x));
        [
            up_to.last().map_or(0.0, |entry| entry.le / total),
            above.first().map_or(1.0, |entry| entry.lt / total),
        ]
    }

    fn is_exact(&self) -> bool {
        self.entries.windows(2).all(|pair| pair[1].lt == pair[0].le)
    }

    fn counting(&self) -> Counting {
        Counting::of(self.entries.iter().flat_map(|entry| [entry.lt, entry.le]))
    }

    /// Adds `other`'s bounds to this summary's, and drops the entries that the guarantee can spare.
    fn absorb(&mut self, other: &[Entry], other_is_exact: bool, samples: f64) {
        self.samples = lesser(self.samples + samples, f64::MAX);
        let total = total(&self.entries) + total(other);
        if self.entries.len().max(other.len()) <= EXACT_ENTRIES && other_is_exact && self.is_exact() {
            let all = Thinner::new(Budget::nothing(), total).merge(&self.entries, other);
            if all.len() <= EXACT_ENTRIES {
                self.entries = all;
                return;
            }
        }
        // A summary that had spent its whole budget could drop nothing after a merge with its like, and
        // would double in size at each level of a merge tree. So each doubling releases a little more.
        let share = lesser(rough_log2(self.samples) / BUDGET_DOUBLINGS, MAX_BUDGET_SHARE);
        self.entries = Thinner::new(Budget::new(&self.guarantee, share), total).merge(&self.entries, other);
    }
}

impl Summary for RankSummary {
    fn insert(&mut self, batch: Batch, _: &Moments) {
        let exact = exact_entries(&Sorted::new(batch.values, batch.weights));
        self.absorb(&exact, true, batch.values.len() as f64);
    }

    fn check_merge(&self, other: &Self) -> Result<()> {
        Incompatible.unless(
            other.guarantee.implies(&self.guarantee),
            "the other summary must have the same kind of guarantee, at least as tight",
        )
    }

    fn merge(&mut self, others: &[&Self]) {
        for other in others {
            self.absorb(&other.entries, other.is_exact(), other.samples);
        }
    }

    fn scale(&mut self, factor: f64) {
        for entry in &mut self.entries {
            entry.lt = scaled_weight(entry.lt, factor);
            entry.le = scaled_weight(entry.le, factor);
        }
    }

    fn clear(&mut self) {
        self.entries = Vec::new();
        self.samples = 0.0;
    }
}

impl Quantiles for RankSummary {
    /// Each entry answers for the ranks up to the middle of the gap after it, so the error is at most
    /// half of a gap.
    fn curve(&self, moments: &Moments) -> Curve<'_> {
        let next_lt =
            |index: usize, entry: &Entry| self.entries.get(index + 1).map_or(entry.le, |next| next.lt);
        let ends =
            self.entries.iter().enumerate().map(|(index, entry)| lerp(entry.le, next_lt(index, entry), 0.5));
        Curve::new(ends.collect(), moments, |index| Piece::step(self.entries[index].value))
            .with_counting(self.counting())
    }
}

impl Bounded for RankSummary {
    fn quantile_bounds(&self, q: f64, _: &Moments) -> [f64; 2] {
        let (counting, total) = (self.counting(), total(&self.entries));
        let low =
            self.entries.partition_point(|entry| !counting.reaches(entry.lt, total, q)).saturating_sub(1);
        let high = self.entries.partition_point(|entry| !counting.reaches(entry.le, total, q));
        [low, high].map(|index| self.entries[index].value)
    }
}

fn total(entries: &[Entry]) -> f64 {
    entries.last().map_or(0.0, |last| last.le)
}

/// Sorted values are a summary with no error.
fn exact_entries(sorted: &Sorted) -> Vec<Entry> {
    let mut entries: Vec<Entry> = Vec::with_capacity(sorted.len());
    let mut below = 0.0;
    for (index, &value) in sorted.values.iter().enumerate() {
        let le = below + sorted.weight(index);
        match entries.last_mut() {
            Some(last) if last.value == value => last.le = le,
            _ => entries.push(Entry { value, lt: below, le }),
        }
        below = le;
    }
    entries
}
