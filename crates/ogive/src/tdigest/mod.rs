mod arrivals;
mod binning;
mod centroids;
mod clustering;
mod limits;
mod rounding;
mod storage;

use arrivals::Arrivals;
use binning::bin;
pub use centroids::Centroid;
use centroids::{Centroids, total_and_least};
use clustering::{Pass, cluster};
use limits::Limits;
use rounding::round_means;

use crate::batch::Batch;
use crate::curve::Curve;
use crate::error::ErrorKind::InvalidOption;
use crate::error::Result;
use crate::float::{MANTISSA_BITS, greater, key, lesser, scale_weights};
use crate::moments::Moments;
use crate::piece::{Axis, Piece};
use crate::sketch::{Quantiles, Summary};

/// A digest keeps every value until it has seen more distinct ones than this, or than its compression.
const EXACT_CENTROIDS: f64 = 128.0;
/// Totals whose keys agree above this bit are within a quarter of each other.
const GROWTH_SHIFT: u32 = MANTISSA_BITS - 2;

/// A merging t-digest (Dunning and Ertl): centroids that are light in the tails and heavier in the middle.
#[derive(Clone, Debug, PartialEq)]
pub struct TDigest {
    compression: f64,
    centroids: Centroids,
    /// Whether every value so far was an integer.
    integers: bool,
}

impl TDigest {
    /// An empty digest. `compression`, from 10 to 100,000, is roughly the number of centroids kept.
    pub fn new(compression: f64) -> Result<Self> {
        InvalidOption.unless((10.0..=1e5).contains(&compression), "compression must be from 10 to 100000")?;
        Ok(Self { compression, centroids: Centroids::default(), integers: true })
    }

    /// The centroids, in ascending order.
    pub fn centroids(&self) -> impl ExactSizeIterator<Item = Centroid> {
        self.centroids.iter()
    }

    #[inline(never)]
    fn absorb(&mut self, values: &[f64], signed_weights: &[f64]) {
        let (held, _) = total_and_least(&self.centroids.signed_weights);
        let (arriving, lightest) = match signed_weights {
            [] => (values.len() as f64, 1.0),
            _ => total_and_least(signed_weights),
        };
        let limits = Limits::new(self.compression, held + arriving, lightest);
        let arrivals = match bin(&mut self.centroids, values, signed_weights, &limits) {
            Some(leftovers) => Arrivals::new(&leftovers.values, &leftovers.signed_weights),
            None => Arrivals::new(values, signed_weights),
        };
        self.centroids = self.exactly_with(&arrivals).unwrap_or_else(|| {
            let axis = Axis::fitting(if held > arriving { &self.centroids.means } else { arrivals.values() });
            // Away from the arrivals, neighbours only come to fit together as the total grows.
            let has_grown = key(held + arriving) >> GROWTH_SHIFT != key(held) >> GROWTH_SHIFT;
            let is_large = self.centroids.len() as f64 > 1.5 * self.compression;
            let is_quiet = !values.is_empty() && 8 * arrivals.values().len() < self.centroids.len();
            let pass =
                if is_quiet && !has_grown && !is_large { Pass::NearArrivals } else { Pass::Everywhere };
            let mut centroids = cluster(&self.centroids, &arrivals, &limits, axis, pass);
            round_means(&mut centroids, (held + arriving) / arriving);
            centroids
        });
    }

    /// One centroid for each distinct value, if all values are known and there are few enough.
    fn exactly_with(&self, arrivals: &Arrivals) -> Option<Centroids> {
        let mut merged = Centroids::default();
        let (mut index, mut next) = (0, 0);
        while merged.len() <= greater(self.compression, EXACT_CENTROIDS) as usize {
            let centroid;
            match self.centroids.get(index).filter(|old| old.mean <= arrivals.value(next)) {
                Some(old) => (centroid, index) = (old, index + 1),
                None if next < arrivals.values().len() => (centroid, next) = arrivals.tied_from(next),
                None => return Some(merged),
            }
            match merged.signed_weights.last_mut() {
                _ if !centroid.exact => return None,
                Some(weight) if merged.means.last() == Some(&centroid.mean) => *weight += centroid.weight,
                _ => merged.push(centroid),
            }
        }
        None
    }

    /// Appends the centroids, for a merge at `compression`. Those of a much coarser digest go in slices:
    /// a pass takes each centroid as a point, and these overlap too many others for that.
    #[inline(never)]
    fn append_to(&self, list: &mut Centroids, compression: f64) {
        let Centroids { means, signed_weights } = &self.centroids;
        if means.is_empty() || means.len() as f64 >= 0.75 * compression {
            list.means.extend_from_slice(means);
            return list.signed_weights.extend_from_slice(signed_weights);
        }
        let (axis, extremes) = (Axis::fitting(means), [means[0], means[means.len() - 1]]);
        // Whole, so that whole weights stay so; and never 0, which the tiniest totals would round to.
        let slice = greater((total_and_least(signed_weights).0 / compression).ceil(), 1.0);
        for (index, mut rest) in self.centroids.iter().enumerate() {
            let weight = rest.weight;
            while !rest.exact && rest.weight > 2.0 * slice {
                let piece = self.piece(index, axis, extremes);
                let [from, to] = [1.0 - rest.weight / weight, 1.0 - (rest.weight - slice) / weight];
                list.push(Centroid { mean: piece.mean_between(from, to), weight: slice, exact: false });
                (rest.mean, rest.weight) = (piece.mean_between(to, 1.0), rest.weight - slice);
            }
            list.push(rest);
        }
    }

    /// An exact centroid is a step. A mixed one rises between its boundaries and keeps its mean.
    #[inline(never)]
    fn piece(&self, index: usize, axis: Axis, extremes: [f64; 2]) -> Piece {
        let mean = self.centroids.means[index];
        if self.centroids.signed_weights[index] > 0.0 {
            return Piece::step(mean);
        }
        Piece::around(
            mean,
            self.boundary(index, axis, extremes),
            self.boundary(index + 1, axis, extremes),
            axis,
        )
    }

    /// The value at which centroid `index` starts and the one before it ends.
    fn boundary(&self, index: usize, axis: Axis, [min, max]: [f64; 2]) -> f64 {
        let (Some(left), Some(right)) =
            (self.centroids.get(index.wrapping_sub(1)), self.centroids.get(index))
        else {
            return if index == 0 { min } else { max };
        };
        // On integer data, a value rounds to an exact neighbour if it is within a half of it.
        let margin = if self.integers { 0.5 } else { 0.0 };
        match (left.exact, right.exact) {
            (true, _) => lesser(left.mean + margin, right.mean),
            (_, true) => greater(right.mean - margin, left.mean),
            _ => frontier(&left, &right, axis),
        }
    }
}

/// Where two mixed neighbours meet if the density is even across both.
#[inline(always)]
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
        self.absorb(batch.values, batch.weights);
    }

    fn merge(&mut self, others: &mut dyn Iterator<Item = &Self>) {
        let mut arriving = Centroids::default();
        for other in others {
            self.integers &= other.integers;
            // An empty digest takes one of a fitting size as it is: a pass could only blur it.
            if self.centroids.len() == 0 && other.centroids.len() as f64 <= 2.0 * self.compression {
                self.centroids = other.centroids.clone();
            } else {
                other.append_to(&mut arriving, self.compression);
            }
        }
        if arriving.len() > 0 {
            let mut own = Centroids::default();
            self.append_to(&mut own, self.compression);
            self.centroids = own;
            self.absorb(&arriving.means, &arriving.signed_weights);
        }
    }

    fn compress(&mut self) {
        self.absorb(&[], &[]);
    }

    fn scale(&mut self, factor: f64) {
        scale_weights(&mut self.centroids.signed_weights, factor);
    }

    fn clear(&mut self) {
        self.centroids = Centroids::default();
        self.integers = true;
    }
}

impl Quantiles for TDigest {
    fn curve(&self, moments: &Moments) -> Curve<'_> {
        let (axis, extremes) = (Axis::fitting(&self.centroids.means), [moments.min(), moments.max()]);
        let piece = move |index| self.piece(index, axis, extremes);
        Curve::of_weights(&self.centroids.signed_weights, moments, piece).with_integer_values(self.integers)
    }
}
