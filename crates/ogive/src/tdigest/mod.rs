mod binning;
mod boundaries;
mod bounds;
mod centroids;
mod imported;
mod incoming;
mod interleaved;
mod joining;
mod limits;
mod merging;
mod pooling;
mod shape;
mod slicing;
mod span;
mod storage;
mod ties;

use binning::bin;
use boundaries::Boundaries;
pub use centroids::Centroid;
use centroids::Centroids;
use interleaved::{Interleaved, insert_apart, kept_exact};
use joining::{join, one_for_each_integer};
use limits::Limits;

use crate::batch::Batch;
use crate::curve::{Curve, Placement};
use crate::error::ErrorKind::InvalidOption;
use crate::error::Result;
use crate::float::{greater, lesser, scale_weights, total_and_least};
use crate::moments::Moments;
use crate::ranges::Range;
use crate::sketch::{Bounded, Quantiles, Summary};
use crate::sort::Sorted;

/// A digest keeps every value until it has seen more distinct ones than this, or than its compression.
const EXACT_CENTROIDS: f64 = 128.0;
/// Up to this many values that no centroid took can wait for the next pass.
const FEW_INCOMING: usize = 24;
/// Magnitudes and weights whose products and sums can neither overflow nor vanish.
const ORDINARY: std::ops::Range<f64> = 1e-100..1e100;
/// A digest usually has fewer centroids than this many times its compression.
const USUAL_SIZE: usize = 2;

/// A merging t-digest (Dunning and Ertl) whose centroids are light in the tails and heavier in the
/// middle. None holds values of two buckets of an exponential histogram.
///
/// ```
/// use ogive::{Sketch, TDigest};
///
/// let mut sketch = Sketch::new(TDigest::new(200.0)?);
/// sketch.insert(&(1..=10_000).map(f64::from).collect::<Vec<_>>())?;
/// let error = sketch.curve().quantile(0.99) / 9900.0 - 1.0;
/// assert!(error.abs() <= sketch.summary().value_error());
/// # Ok::<(), ogive::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct TDigest {
    compression: f64,
    centroids: Centroids,
    layout: Layout,
    /// The least and the greatest value.
    extremes: [f64; 2],
    /// Whether every value so far was an integer.
    integers: bool,
}

/// What is known of where each centroid's values lie.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Layout {
    /// In the bucket of its mean, but for the `imported` weight, which came from digests without bucket boundaries.
    Bucketed { boundaries: Boundaries, imported: Range },
    /// Nothing, as in format 1 and in other libraries. Such a digest stays as it is until it changes.
    /// With `is_estimated`, not even its exact centroids are certain.
    Imported { is_estimated: bool },
}

impl TDigest {
    /// An empty digest. `compression`, from 10 to 100,000, is roughly the number of centroids kept.
    pub fn new(compression: f64) -> Result<Self> {
        InvalidOption.unless((10.0..=1e5).contains(&compression), "compression must be from 10 to 100000")?;
        Ok(Self::empty(compression))
    }

    /// The centroids, in ascending order.
    pub fn centroids(&self) -> impl ExactSizeIterator<Item = Centroid> {
        self.centroids.iter()
    }

    fn empty(compression: f64) -> Self {
        Self {
            compression,
            centroids: Centroids::default(),
            layout: Layout::Bucketed { boundaries: Boundaries::FINEST, imported: Range::NONE },
            extremes: [f64::INFINITY, f64::NEG_INFINITY],
            integers: true,
        }
    }

    fn weight(&self) -> f64 {
        total_and_least(&self.centroids.signed_weights).0
    }

    fn include(&mut self, [min, max]: [f64; 2]) {
        self.extremes = [lesser(self.extremes[0], min), greater(self.extremes[1], max)];
    }

    /// The boundaries, at which an imported digest is cut now.
    fn boundaries(&mut self) -> Boundaries {
        if let Layout::Bucketed { boundaries, .. } = self.layout {
            return boundaries;
        }
        let cut = self.cut_at(Boundaries::FINEST);
        self.centroids = Centroids::default();
        self.absorb(&cut.centroids.means, &cut.centroids.signed_weights, Boundaries::FINEST, cut.imported())
    }

    /// Takes in values, or other digests' centroids, that respect `boundaries` but for the `imported` weight.
    /// Gives the boundaries that then hold: the finest at which the data does not occupy too many buckets.
    #[inline(never)]
    fn absorb(
        &mut self,
        values: &[f64],
        signed_weights: &[f64],
        mut boundaries: Boundaries,
        imported: Range,
    ) -> Boundaries {
        let (arriving, lightest) = match signed_weights {
            [] => (values.len() as f64, 1.0),
            _ => total_and_least(signed_weights),
        };
        let (limits, length) =
            (Limits::new(self.compression, self.weight(), arriving, lightest), self.centroids.len());
        // A blend of a few integers answers well, and setting one of them apart would misplace its earlier weight.
        let middle = &self.centroids.means[length / 4..length - length / 4];
        let is_coarse =
            self.integers && matches!(middle, [low, .., high] if high - low < (8 * middle.len()) as f64);
        let mut ties = ties::frequent(values, signed_weights, &limits, is_coarse);
        let rest = bin(&mut self.centroids, values, signed_weights, &ties, &limits, boundaries);

        // Neighbours only come to fit together as the total grows, so most inserts need no pass.
        let is_quiet = rest.values.len() <= FEW_INCOMING && signed_weights.is_empty() && !values.is_empty();
        let is_sliced = self.centroids.len() > length;
        if is_quiet && !is_sliced && !limits.has_grown() && length < USUAL_SIZE * limits.compression {
            insert_apart(&mut self.centroids, &rest.values);
            return boundaries;
        }

        ties::add_young(&mut ties, &self.centroids, &limits);
        // A batch of a few values shows no ties, but a value that overfills a centroid is likely to be one.
        ties.extend_from_slice(if values.len() <= FEW_INCOMING { &rest.values } else { &[] });
        let ties = Sorted::new(&ties, &[]).values;
        let items = Interleaved::new(&self.centroids, &rest);
        let mut centroids = kept_exact(items, greater(self.compression, EXACT_CENTROIDS) as usize);
        while centroids.is_none() {
            centroids = join(items, &ties, &limits, boundaries);
            boundaries = if centroids.is_some() { boundaries } else { boundaries.coarser() };
        }
        (self.centroids, self.layout) =
            (centroids.unwrap_or_default(), Layout::Bucketed { boundaries, imported });
        if self.integers && self.centroids.len() > USUAL_SIZE * limits.compression {
            self.centroids = one_for_each_integer(&self.centroids, &limits, boundaries);
        }
        boundaries
    }

    /// What every change must leave true. That no centroid holds values of two buckets cannot be seen from here.
    fn debug_check(&self) {
        let Centroids { means, signed_weights } = &self.centroids;
        debug_assert!(
            means.len() == signed_weights.len()
                && means.is_sorted()
                && self.centroids.iter().all(|Centroid { mean, weight, exact }| {
                    (self.extremes[0]..=self.extremes[1]).contains(&mean)
                        && (weight > 0.0 && weight.is_finite())
                        && (is_small_integer(mean) || !(exact && self.integers))
                })
                && !matches!(self.layout, Layout::Bucketed { boundaries, .. } if !boundaries.are_valid()),
            "{self:?}"
        );
    }
}

fn is_small_integer(value: f64) -> bool {
    // Past 2^51, a half is lost when it is added.
    value.floor() == value && value.abs() <= (1u64 << 51) as f64
}

impl Summary for TDigest {
    fn insert(&mut self, batch: Batch, measured: &Moments) {
        let boundaries = self.boundaries();
        self.integers = self.integers && batch.values.iter().all(|&value| is_small_integer(value));
        self.absorb(batch.values, batch.weights, boundaries, self.imported());
        self.include([measured.min(), measured.max()]);
        self.debug_check();
    }

    fn merge(&mut self, others: &mut dyn Iterator<Item = &Self>) {
        self.merge_digests(others);
        self.debug_check();
    }

    fn compress(&mut self) {
        let boundaries = self.boundaries();
        self.absorb(&[], &[], boundaries, self.imported());
        self.debug_check();
    }

    fn scale(&mut self, factor: f64) {
        scale_weights(&mut self.centroids.signed_weights, factor);
        if let Layout::Bucketed { imported, .. } = &mut self.layout {
            scale_weights(std::slice::from_mut(&mut imported.weight), factor);
        }
        self.debug_check();
    }

    fn clear(&mut self) {
        *self = Self::empty(self.compression);
    }
}

impl Quantiles for TDigest {
    fn curve(&self, placement: Placement, moments: &Moments) -> Curve<'static> {
        if matches!(placement, Placement::Lowest | Placement::Highest) {
            return self.bounding_curve(placement == Placement::Highest, moments);
        }
        let (digest, axis) = (self.clone(), self.axis());
        Curve::of_weights(&self.centroids.signed_weights, moments, move |index| digest.piece(index, axis))
            .with_centres(&self.centroids.means, self.integers)
    }
}

impl Bounded for TDigest {}
