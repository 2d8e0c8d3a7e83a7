mod arrivals;
mod binning;
mod bounds;
mod centroids;
mod interleaved;
mod joining;
mod limits;
mod reach;
mod shape;
mod slicing;
mod storage;
mod unwalled;
mod walls;

use binning::bin;
pub use centroids::Centroid;
use centroids::{Centroids, total_and_least};
use interleaved::{Interleaved, insert_apart, kept_exact};
use joining::join;
use limits::Limits;
use slicing::spread;
use walls::Walls;

use crate::batch::Batch;
use crate::curve::Curve;
use crate::error::ErrorKind::InvalidOption;
use crate::error::Result;
use crate::float::{MANTISSA_BITS, greater, key, lesser, scale_weights};
use crate::moments::Moments;
use crate::ranges::Range;
use crate::sketch::{Quantiles, Summary};

/// A digest keeps every value until it has seen more distinct ones than this, or than its compression.
const EXACT_CENTROIDS: f64 = 128.0;
/// Totals whose keys agree above this bit are within a quarter of each other.
const GROWTH_SHIFT: u32 = MANTISSA_BITS - 2;
/// Up to this many values that no centroid took can wait for the next pass.
const FEW_ARRIVALS: usize = 24;
/// Centroids arrive in a merge as slices, of which about this many make one of the result's. Taken whole,
/// they would overlap those that they join, and blur them.
const SLICES_PER_CENTROID: f64 = 8.0;

/// A merging t-digest (Dunning and Ertl) with walls: centroids are light in the tails and heavier in the
/// middle, and none holds values of two buckets of an exponential histogram.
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
    /// In the cell of its mean, but for the `loose` weight, which came from unwalled digests.
    Walled { walls: Walls, loose: Range },
    /// Nothing, as in format 1 and in other libraries. Such a digest stays as it is until it changes.
    /// With `is_doubted`, not even its exact centroids are certain.
    Unwalled { is_doubted: bool },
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
            layout: Layout::Walled { walls: Walls::FINEST, loose: Range::NONE },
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

    /// The walls, which are put up now if there are none.
    fn walls(&mut self) -> Walls {
        if let Layout::Walled { walls, .. } = self.layout {
            return walls;
        }
        let cut = self.cut_at(Walls::FINEST);
        self.centroids = Centroids::default();
        self.absorb(&cut.centroids.means, &cut.centroids.signed_weights, Walls::FINEST, cut.loose())
    }

    /// Takes in values, or other digests' centroids, that respect `walls` but for the `loose` weight.
    /// Gives the walls that then hold: the finest at which the data does not occupy too many cells.
    #[inline(never)]
    fn absorb(&mut self, values: &[f64], signed_weights: &[f64], mut walls: Walls, loose: Range) -> Walls {
        let (arriving, lightest) = match signed_weights {
            [] => (values.len() as f64, 1.0),
            _ => total_and_least(signed_weights),
        };
        let held = self.weight();
        let limits = Limits::new(self.compression, held, arriving, lightest);
        let length = self.centroids.len();
        let rest = bin(&mut self.centroids, values, signed_weights, &limits, walls);

        // Neighbours only come to fit together as the total grows, so most inserts need no pass.
        let has_grown = key(held + arriving) >> GROWTH_SHIFT != key(held) >> GROWTH_SHIFT;
        let is_quiet = rest.values.len() <= FEW_ARRIVALS && signed_weights.is_empty() && !values.is_empty();
        let is_sliced = self.centroids.len() > length;
        if is_quiet && !is_sliced && !has_grown && length < 2 * limits.compression {
            insert_apart(&mut self.centroids, &rest.values);
            return walls;
        }

        let items = Interleaved::new(&self.centroids, &rest);
        let mut centroids = kept_exact(items, greater(self.compression, EXACT_CENTROIDS) as usize);
        while centroids.is_none() {
            centroids = join(items, &limits, walls);
            walls = if centroids.is_some() { walls } else { walls.coarser() };
        }
        (self.centroids, self.layout) = (centroids.unwrap_or_default(), Layout::Walled { walls, loose });
        walls
    }
}

fn is_small_integer(value: f64) -> bool {
    // Past 2^51, a half is lost when it is added.
    value.floor() == value && value.abs() <= (1u64 << 51) as f64
}

impl Summary for TDigest {
    fn insert(&mut self, batch: Batch, measured: &Moments) {
        let walls = self.walls();
        self.integers = self.integers && batch.values.iter().all(|&value| is_small_integer(value));
        self.absorb(batch.values, batch.weights, walls, self.loose());
        self.include([measured.min(), measured.max()]);
    }

    fn merge(&mut self, others: &mut dyn Iterator<Item = &Self>) {
        let mut others: Vec<&Self> = others.collect();
        // An empty digest takes one of a fitting size as it is: a pass could only blur it.
        if self.centroids.len() == 0
            && others.first().is_some_and(|first| first.centroids.len() as f64 <= 2.0 * self.compression)
        {
            *self = Self { compression: self.compression, ..others.remove(0).clone() };
        }
        if others.is_empty() {
            return;
        }
        let (mut walls, mut loose) = (self.walls(), self.loose());
        let weights: Vec<f64> = others.iter().map(|other| other.weight()).collect();
        let total = self.weight() + total_and_least(&weights).0;
        for other in &others {
            if let Layout::Walled { walls: theirs, .. } = other.layout {
                walls = walls.min(theirs);
            }
        }
        let mut arriving =
            Centroids::with_capacity(others.iter().map(|other| 2 * other.centroids.len()).sum());
        for (other, weight) in others.into_iter().zip(weights) {
            let coarseness = weight / total * self.compression / other.centroids.len() as f64;
            let parts = SLICES_PER_CENTROID * coarseness;
            match other.layout {
                Layout::Walled { walls, .. } => spread(other, walls, parts, &mut arriving),
                Layout::Unwalled { .. } => spread(&other.cut_at(walls), walls, parts, &mut arriving),
            }
            loose = loose.joined(other.loose());
            self.integers &= other.integers;
            self.include(other.extremes);
        }
        self.absorb(&arriving.means, &arriving.signed_weights, walls, loose);
    }

    fn compress(&mut self) {
        let walls = self.walls();
        self.absorb(&[], &[], walls, self.loose());
    }

    fn scale(&mut self, factor: f64) {
        scale_weights(&mut self.centroids.signed_weights, factor);
        if let Layout::Walled { loose, .. } = &mut self.layout {
            scale_weights(std::slice::from_mut(&mut loose.weight), factor);
        }
    }

    fn clear(&mut self) {
        *self = Self::empty(self.compression);
    }
}

impl Quantiles for TDigest {
    fn curve(&self, moments: &Moments) -> Curve<'_> {
        let axis = self.axis();
        Curve::of_weights(&self.centroids.signed_weights, moments, move |index| self.piece(index, axis))
            .with_integer_values(self.integers)
    }
}
