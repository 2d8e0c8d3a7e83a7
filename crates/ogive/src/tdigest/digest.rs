use super::boundaries::Boundaries;
use super::centroids::{Centroid, Centroids};
use crate::error::ErrorKind::InvalidOption;
use crate::error::Result;
use crate::float::{greater, lesser, total_and_least};
use crate::ranges::Range;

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
    pub(super) compression: f64,
    pub(super) centroids: Centroids,
    pub(super) layout: Layout,
    /// The least and the greatest value.
    pub(super) extremes: [f64; 2],
    /// Whether every value so far was an integer.
    pub(super) integers: bool,
}

/// What is known of where each centroid's values lie.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Layout {
    /// A centroid's values lie in the bucket of its mean, except for the `imported` weight, which came from digests
    /// without bucket boundaries.
    Bucketed { boundaries: Boundaries, imported: Range },
    /// Nothing is known, as in format 1 and in other libraries. Such a digest stays as it is until it changes. With
    /// `is_estimated`, not even its exact centroids are certain.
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

    pub(super) fn empty(compression: f64) -> Self {
        Self {
            compression,
            centroids: Centroids::default(),
            layout: Layout::Bucketed { boundaries: Boundaries::FINEST, imported: Range::NONE },
            extremes: [f64::INFINITY, f64::NEG_INFINITY],
            integers: true,
        }
    }

    pub(super) fn weight(&self) -> f64 {
        total_and_least(&self.centroids.signed_weights).0
    }

    pub(super) fn include(&mut self, [min, max]: [f64; 2]) {
        self.extremes = [lesser(self.extremes[0], min), greater(self.extremes[1], max)];
    }

    /// The weight that may be in other buckets than its centroids' means tell, and where it lies.
    pub(super) fn imported(&self) -> Range {
        match self.layout {
            Layout::Bucketed { imported, .. } => imported,
            Layout::Imported { is_estimated } => {
                let [low, high] = self.extremes;
                let uncertain = self.centroids.iter().filter(|centroid| is_estimated || !centroid.exact);
                uncertain
                    .fold(Range::NONE, |all, Centroid { weight, .. }| all.joined(Range { low, high, weight }))
            }
        }
    }

    /// Notes that even the exact centroids of an imported digest are only estimates.
    #[cfg(feature = "msgpack")]
    pub(crate) fn mark_estimated(&mut self) {
        if let Layout::Imported { is_estimated } = &mut self.layout {
            *is_estimated = true;
        }
    }
}

pub(super) fn is_small_integer(value: f64) -> bool {
    // Past 2^51, a half is lost when it is added.
    value.floor() == value && value.abs() <= (1u64 << 51) as f64
}

/// A digest that is being merged.
#[derive(Clone, Copy)]
pub(super) struct Source<'a> {
    pub digest: &'a TDigest,
    pub weight: f64,
    /// The weight of its lightest centroid.
    pub lightest: f64,
}

impl<'a> Source<'a> {
    pub fn of(digest: &'a TDigest) -> Self {
        let (weight, lightest) = total_and_least(&digest.centroids.signed_weights);
        Self { digest, weight, lightest }
    }
}
