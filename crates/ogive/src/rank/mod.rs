mod budget;
mod counting;
mod entries;
mod storage;
mod thinning;

use budget::Budget;
pub use budget::{Guarantee, Target};
use counting::count_into_gaps;
pub use entries::Entry;
use entries::{Entries, View, ranks};

use crate::batch::Batch;
use crate::curve::{Curve, Placement};
use crate::error::ErrorKind::Incompatible;
use crate::error::Result;
use crate::float::{lesser, rough_log2, scale_weights};
use crate::moments::Moments;
use crate::sketch::{Bounded, Quantiles, Summary};
use crate::sort::Sorted;
use crate::totals::{Counting, first_index};

/// A summary keeps every value until it has seen more distinct ones than this.
const EXACT_ENTRIES: usize = 128;
/// The doublings of the input over which the error budget is released.
const BUDGET_DOUBLINGS: f64 = 40.0;
/// How far past the share released a gap may grow on its own values. Without this slack, chance alone would
/// keep filling gaps that thinning has left nearly full.
const OVERFILL: f64 = 1.2;
/// The rest of the budget covers rounding.
const MAX_BUDGET_SHARE: f64 = 0.999;

/// The summary behind GK and CKMS: some of the values, each with bounds on its rank.
///
/// The weight between neighbours that neither accounts for, `next.lt - this.le`, stays within a budget
/// that is a minimum of linear forms in the weight below and above. All three add up in a merge and
/// such a minimum is superadditive, so the guarantee holds after any sequence of merges.
///
/// ```
/// use ogive::{Guarantee, RankSummary, Sketch};
///
/// let mut sketch = Sketch::new(RankSummary::new(Guarantee::Uniform(0.01))?);
/// sketch.insert(&(1..=10_000).map(f64::from).collect::<Vec<_>>())?;
/// assert!((sketch.curve().quantile(0.5) - 5000.0).abs() <= 100.0);
/// # Ok::<(), ogive::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct RankSummary {
    guarantee: Guarantee,
    entries: Entries,
    /// How many values were inserted, whatever their weights.
    samples: f64,
}

impl RankSummary {
    /// An empty summary that keeps `guarantee`.
    pub fn new(guarantee: Guarantee) -> Result<Self> {
        guarantee.validate()?;
        Ok(Self { guarantee, entries: Entries::default(), samples: 0.0 })
    }

    /// The entries, in ascending order. The first and last are the exact extremes.
    pub fn entries(&self) -> impl ExactSizeIterator<Item = Entry> {
        let Entries { values, lt, le } = &self.entries;
        values.iter().zip(lt).zip(le).map(|((&value, &lt), &le)| Entry { value, lt, le })
    }

    /// `[low, high]`, certain to hold the true share of the weight at or below `x`; NaNs with no data.
    pub fn cdf_bounds(&self, x: f64) -> [f64; 2] {
        let (Entries { values, lt, le }, total) = (&self.entries, self.entries.view().total());
        if values.is_empty() || x.is_nan() {
            return [f64::NAN; 2];
        }
        let above = first_index(values.len(), &|index| values[index] > x);
        [
            le.get(above.wrapping_sub(1)).map_or(0.0, |le| le / total),
            lt.get(above).map_or(1.0, |lt| lt / total),
        ]
    }

    fn counting(&self) -> Counting {
        if Counting::of(&self.entries.lt) == Counting::Exact {
            Counting::of(&self.entries.le)
        } else {
            Counting::Rounded
        }
    }

    fn is_small_and_exact(&self) -> bool {
        self.entries.values.len() <= EXACT_ENTRIES && self.entries.view().is_exact()
    }

    /// A summary that had spent its whole budget could drop nothing after a merge with its like, and would
    /// double in size at each level of a merge tree. So each doubling of the `samples` releases a little more.
    #[inline(never)]
    fn budget(&self, samples: f64, stretch: f64) -> Budget {
        Budget::new(
            &self.guarantee,
            lesser(stretch * rough_log2(samples) / BUDGET_DOUBLINGS, MAX_BUDGET_SHARE),
        )
    }

    /// Adds `other`'s bounds to this summary's, and drops the entries that the guarantee can spare.
    #[inline(never)]
    fn absorb(&mut self, other: View, samples: f64) {
        self.samples = lesser(self.samples + samples, f64::MAX);
        let ours = self.entries.view();
        let mut merged = None;
        if self.is_small_and_exact() && other.is_exact() {
            merged = thinning::merge(ours, other, &Budget::nothing(), EXACT_ENTRIES);
        }
        let thinned = || thinning::merge(ours, other, &self.budget(self.samples, 1.0), usize::MAX);
        self.entries = merged.or_else(thinned).unwrap_or_default();
    }
}

impl Summary for RankSummary {
    fn insert(&mut self, batch: Batch, _: &Moments) {
        let samples = batch.values.len() as f64;
        let mut rest = None;
        if batch.weights.is_empty() && !self.is_small_and_exact() {
            let budget = self.budget(self.samples + samples, OVERFILL);
            rest = count_into_gaps(&mut self.entries, batch.values, &budget);
        }
        let sorted = Sorted::new(rest.as_deref().unwrap_or(batch.values), batch.weights);
        self.absorb(View::exact(&sorted.values, &ranks(&sorted)), samples);
    }

    fn check_merge(&self, other: &Self) -> Result<()> {
        Incompatible.unless(
            other.guarantee.implies(&self.guarantee),
            "the other summary must have the same kind of guarantee, at least as tight",
        )
    }

    fn merge(&mut self, others: &mut dyn Iterator<Item = &Self>) {
        for other in others {
            self.absorb(other.entries.view(), other.samples);
        }
    }

    /// Spends the whole budget. Keeping the farthest entry within reach each time leaves the fewest.
    fn compress(&mut self) {
        if !self.is_small_and_exact() {
            let (nothing, budget) = (Entries::default(), Budget::new(&self.guarantee, MAX_BUDGET_SHARE));
            self.entries =
                thinning::merge(self.entries.view(), nothing.view(), &budget, usize::MAX).unwrap_or_default();
        }
    }

    fn scale(&mut self, factor: f64) {
        scale_weights(&mut self.entries.lt, factor);
        scale_weights(&mut self.entries.le, factor);
    }

    fn clear(&mut self) {
        self.entries = Entries::default();
        self.samples = 0.0;
    }
}

impl Quantiles for RankSummary {
    /// The weight in a gap goes to the entries at its ends. An estimate gives each of them half, so its error is at
    /// most half of a gap.
    fn curve(&self, placement: Placement, moments: &Moments) -> Curve<'static> {
        let Entries { values, lt, le } = &self.entries;
        let mut ends = le.clone();
        for (end, &next_lt) in ends.iter_mut().zip(lt.iter().skip(1)) {
            *end = match placement {
                Placement::Lowest => next_lt,
                Placement::Highest => *end,
                Placement::Estimate | Placement::Smooth => lesser(*end + (next_lt - *end) / 2.0, next_lt),
            };
        }
        Curve::of_steps(values.clone(), ends, self.counting(), moments)
    }
}

impl Bounded for RankSummary {}
