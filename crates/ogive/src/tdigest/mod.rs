mod arrivals;
mod clustering;
mod rounding;
mod storage;

use arrivals::Arrivals;
use clustering::Clustering;

use crate::batch::Batch;
use crate::curve::{Curve, running_totals};
use crate::error::ErrorKind::InvalidOption;
use crate::error::Result;
use crate::float::{greater, lesser, scaled_weight};
use crate::moments::Moments;
use crate::piece::{Axis, Piece};
use crate::sketch::{Quantiles, Sketch, Summary};

/// A digest keeps every value until it has seen more distinct ones than this, or than its compression.
const EXACT_CENTROIDS: f64 = 128.0;

/// Neighbouring values, kept as their mean and total weight.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Centroid {
    /// Finite, and not below the mean of the centroid before.
    pub mean: f64,
    /// Positive and finite.
    pub weight: f64,
    /// Whether all of its values equal `mean`. Queries never interpolate across such a centroid.
    pub exact: bool,
}

impl Centroid {
    /// The weight, negated when the centroid is not exact: one number for both fields.
    fn signed_weight(&self) -> f64 {
        if self.exact { self.weight } else { -self.weight }
    }

    fn from_signed(mean: f64, signed_weight: f64) -> Self {
        Self { mean, weight: signed_weight.abs(), exact: signed_weight > 0.0 }
    }
}

/// A merging t-digest (Dunning and Ertl): centroids that are light in the tails and heavier in the middle.
#[derive(Clone, Debug, PartialEq)]
pub struct TDigest {
    compression: f64,
    centroids: Vec<Centroid>,
    /// Whether every value so far was an integer.
    integers: bool,
}

impl TDigest {
    /// An empty digest. `compression`, from 10 to 100,000, is roughly the number of centroids kept.
    pub fn new(compression: f64) -> Result<Self> {
        InvalidOption.unless((10.0..=1e5).contains(&compression), "compression must be from 10 to 100000")?;
        Ok(Self { compression, centroids: Vec::new(), integers: true })
    }

    /// The centroids, in ascending order.
    pub fn centroids(&self) -> &[Centroid] {
        &self.centroids
    }

    fn absorb(&mut self, arrivals: &Arrivals) {
        self.centroids = self.exactly_with(arrivals).unwrap_or_else(|| {
            let mut clustering = Clustering::new(self.compression, &self.centroids, arrivals);
            clustering.run();
            clustering.finish()
        });
    }

    /// One centroid for each distinct value, if all values are known and there are few enough.
    fn exactly_with(&self, arrivals: &Arrivals) -> Option<Vec<Centroid>> {
        let limit = greater(self.compression, EXACT_CENTROIDS) as usize;
        if !self.centroids.iter().all(|centroid| centroid.exact) {
            return None;
        }
        let mut merged: Vec<Centroid> = Vec::new();
        let (mut old, mut next) = (self.centroids.iter().copied().peekable(), 0);
        while merged.len() <= limit {
            let arriving = arrivals.value(next);
            let centroid = match old.next_if(|centroid| centroid.mean <= arriving) {
                Some(centroid) => centroid,
                None if next < arrivals.len() => arrivals.take(&mut next),
                None => return Some(merged),
            };
            match merged.last_mut() {
                _ if !centroid.exact => return None,
                Some(last) if last.mean == centroid.mean => last.weight += centroid.weight,
                _ => merged.push(centroid),
            }
        }
        None
    }

    /// The value at which centroid `index` starts and the one before it ends.
    fn boundary(&self, index: usize, axis: Axis, moments: &Moments) -> f64 {
        let (Some(left), Some(right)) =
            (self.centroids.get(index.wrapping_sub(1)), self.centroids.get(index))
        else {
            return if index == 0 { moments.min() } else { moments.max() };
        };
        // On integer data, a value rounds to an exact neighbour if it is within a half of it.
        let margin = if self.integers { 0.5 } else { 0.0 };
        match (left.exact, right.exact) {
            (true, _) => lesser(left.mean + margin, right.mean),
            (_, true) => greater(right.mean - margin, left.mean),
            _ => frontier(left, right, axis),
        }
    }
}

/// Where two mixed neighbours meet if the density is even across both.
#[inline]
fn frontier(left: &Centroid, right: &Centroid, axis: Axis) -> f64 {
    axis.lerp(left.mean, right.mean, left.weight / (left.weight + right.weight))
}

fn is_small_integer(value: f64) -> bool {
    // Past 2^51, a half is lost when it is added.
    value.floor() == value && value.abs() <= (1u64 << 51) as f64
}

impl Summary for TDigest {
    fn insert(&mut self, batch: Batch, _: &Moments) {
        self.integers = self.integers && batch.values.iter().all(|&value| is_small_integer(value));
        self.absorb(&Arrivals::new(batch.values, batch.weights));
    }

    fn merge(&mut self, others: &[&Self]) {
        let (mut means, mut weights) = (Vec::new(), Vec::new());
        for other in others {
            self.integers &= other.integers;
            means.extend(other.centroids.iter().map(|centroid| centroid.mean));
            weights.extend(other.centroids.iter().map(Centroid::signed_weight));
        }
        match others {
            [only] if self.centroids.is_empty() && only.centroids.len() as f64 <= 2.0 * self.compression => {
                self.centroids.clone_from(&only.centroids);
            }
            _ => self.absorb(&Arrivals::new(&means, &weights)),
        }
    }

    fn scale(&mut self, factor: f64) {
        for centroid in &mut self.centroids {
            centroid.weight = scaled_weight(centroid.weight, factor);
        }
    }

    fn clear(&mut self) {
        self.centroids = Vec::new();
        self.integers = true;
    }
}

impl Quantiles for TDigest {
    /// An exact centroid is a step. A mixed one rises between its boundaries and keeps its mean.
    fn curve(&self, moments: &Moments) -> Curve<'_> {
        let (axis, extremes) =
            (Axis::fitting(self.centroids.len(), |index| self.centroids[index].mean), *moments);
        let ends = running_totals(self.centroids.iter().map(|centroid| centroid.weight));
        let piece = move |index: usize| match self.centroids[index] {
            Centroid { mean, exact: true, .. } => Piece::step(mean),
            Centroid { mean, .. } => {
                let [low, high] = [index, index + 1].map(|index| self.boundary(index, axis, &extremes));
                Piece::around(mean, low, high, axis)
            }
        };
        Curve::new(ends, moments, piece).with_integer_values(self.integers)
    }
}

impl Sketch<TDigest> {
    /// Joins the neighbouring centroids that the compression allows to be one. Every insert and merge
    /// does this too, so it matters only for centroids that came from elsewhere.
    pub fn compress(&mut self) {
        self.summary.absorb(&Arrivals::new(&[], &[]));
    }
}
