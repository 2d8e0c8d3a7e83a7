mod side;
mod storage;

use side::{Side, Span};

use crate::batch::{Batch, extremes};
use crate::curve::{Curve, Placement};
use crate::error::ErrorKind::InvalidOption;
use crate::error::Result;
use crate::float::{confine, greater, lesser, scale_weights};
use crate::grid::{GRID, MAX_SCALE};
use crate::moments::Moments;
use crate::piece::Piece;
use crate::sketch::{Bounded, Quantiles, Summary};

/// The scale that a relative error of 1% asks for.
pub(crate) const DEFAULT_SCALE: i32 = 6;
const DEFAULT_MAX_BUCKETS: usize = 4096;

/// One bucket of an [`ExponentialHistogram`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bucket {
    /// -1 for negative values, 1 for positive ones, 0 for the bucket of zero.
    pub sign: i8,
    /// OpenTelemetry's index, by magnitude; 0 in the bucket of zero.
    pub index: i32,
    /// The total weight, which is positive and finite.
    pub weight: f64,
}

/// Counts in OpenTelemetry's base-2 buckets. Every quantile is within a relative error of the true one.
///
/// ```
/// use ogive::{ExponentialHistogram, Sketch};
///
/// let mut sketch = Sketch::new(ExponentialHistogram::new(0.01, 4096)?);
/// sketch.insert(&[0.002, 35.0, 1e6])?;
/// assert!((sketch.curve().quantile(0.5) / 35.0 - 1.0).abs() <= 0.01);
/// # Ok::<(), ogive::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct ExponentialHistogram {
    /// The scale that the options ask for: 0 to 20.
    finest_scale: i32,
    /// The most buckets from the least magnitude to the greatest, both signs added up.
    max_buckets: usize,
    /// The scale in force, from -10 to `finest_scale`. Each step down joins every two buckets.
    scale: i32,
    zero_weight: f64,
    /// The buckets of the negative values, then those of the positive ones.
    sides: [Side; 2],
    /// Magnitudes up to this may have been counted as zero, by the source of imported data.
    zero_threshold: f64,
    /// The relative error that imported values had before they were counted here: in [0, 1).
    source_error: f64,
}

impl ExponentialHistogram {
    /// An empty histogram. `relative_error`, from 4e-7 to 0.5, holds until the values span more than
    /// `max_buckets`, from 8 to 1,048,576; then the resolution halves.
    pub fn new(relative_error: f64, max_buckets: usize) -> Result<Self> {
        InvalidOption
            .unless((4e-7..=0.5).contains(&relative_error), "the relative error must be from 4e-7 to 0.5")?;
        InvalidOption
            .unless((8..=1 << 20).contains(&max_buckets), "the most buckets must be from 8 to 1048576")?;
        let scale =
            (0..MAX_SCALE).find(|&scale| GRID.relative_error(scale) <= relative_error).unwrap_or(MAX_SCALE);
        Ok(Self::empty(scale, max_buckets))
    }

    /// The bound that holds now on `|answer - true quantile| / |true quantile|`.
    pub fn relative_error(&self) -> f64 {
        let own = GRID.relative_error(self.scale);
        own + self.source_error * (1.0 + own)
    }

    /// OpenTelemetry's scale: each bucket ends `2^(1 / 2^scale)` times as far from zero as it starts.
    pub fn bucket_scale(&self) -> i32 {
        self.scale
    }

    /// The buckets that have any weight, in ascending order of value.
    pub fn buckets(&self) -> Vec<Bucket> {
        let [negative, positive] = &self.sides;
        let mut buckets = Vec::with_capacity(negative.weights.len() + 1 + positive.weights.len());
        for (sign, side) in [(-1, negative), (1, positive)] {
            buckets.extend(side.occupied().map(|(index, weight)| Bucket { sign, index, weight }));
            if sign < 0 {
                buckets.reverse();
                buckets.extend((self.zero_weight > 0.0).then_some(Bucket {
                    sign: 0,
                    index: 0,
                    weight: self.zero_weight,
                }));
            }
        }
        buckets
    }

    /// The lower and upper boundary of `bucket`. It holds the one farther from zero, and not the other.
    pub fn boundaries(&self, bucket: &Bucket) -> [f64; 2] {
        let (near, far) = (
            GRID.boundary(bucket.index, self.scale),
            GRID.boundary(bucket.index.saturating_add(1), self.scale),
        );
        match bucket.sign {
            0 => [0.0 - self.zero_threshold, self.zero_threshold],
            1 => [near, far],
            _ => [-far, 0.0 - near],
        }
    }

    /// `[low, high]`, certain to hold the true value at any rank that falls in `bucket`.
    pub fn certain_range(&self, bucket: &Bucket) -> [f64; 2] {
        let [low, high] = self.boundaries(bucket);
        let (shrunk, grown) = (1.0 / (1.0 + self.source_error), 1.0 / (1.0 - self.source_error));
        let (low, high) = (lesser(low * shrunk, low * grown), greater(high * shrunk, high * grown));
        match low < self.zero_threshold && high > -self.zero_threshold {
            true => [lesser(low, 0.0 - self.zero_threshold), greater(high, self.zero_threshold)],
            false => [low, high],
        }
    }

    /// The value with the least relative error to all others in `bucket`: its boundaries' harmonic mean.
    pub fn representative(&self, bucket: &Bucket) -> f64 {
        let near = GRID.boundary(bucket.index, self.scale);
        let far = GRID.boundary(bucket.index.saturating_add(1), self.scale);
        f64::from(bucket.sign) * confine(near * (1.0 + GRID.relative_error(self.scale)), near.next_up(), far)
    }

    /// A histogram with the default options of `points`, which are values and weights, counted at `scale`.
    pub(crate) fn of_points(points: Batch, scale: i32) -> Self {
        let mut histogram = Self { scale, ..Self::empty(DEFAULT_SCALE, DEFAULT_MAX_BUCKETS) };
        if !points.values.is_empty() {
            histogram.count_all(points, extremes(points.values));
        }
        histogram
    }

    fn empty(scale: i32, max_buckets: usize) -> Self {
        Self {
            finest_scale: scale,
            max_buckets,
            scale,
            zero_weight: 0.0,
            sides: Default::default(),
            zero_threshold: 0.0,
            source_error: 0.0,
        }
    }

    /// Makes room for the `wanted` spans at `scale`, at the finest scale where all of it fits.
    fn make_room(&mut self, wanted: [Span; 2], scale: i32) {
        let mut target = self.scale.min(scale);
        let spans_at = |target: i32| {
            [0, 1].map(|side| {
                self.sides[side]
                    .span()
                    .coarser(self.scale - target)
                    .joined(wanted[side].coarser(scale - target))
            })
        };
        // At the lowest scale, three buckets cover every magnitude.
        while spans_at(target).iter().map(|span| span.len()).sum::<i64>() > self.max_buckets as i64 {
            target -= 1;
        }
        for (span, side) in spans_at(target).into_iter().zip(&mut self.sides) {
            side.reshape(span, self.scale - target);
        }
        self.scale = target;
    }

    fn count_all(&mut self, batch: Batch, (min, max): (f64, f64)) {
        if min > 0.0 {
            return self.count(1, batch, (min, max));
        }
        let mut nonzero = 0;
        for (side, sign, extreme) in [(0, -1.0, min), (1, 1.0, max)] {
            if extreme * sign > 0.0 {
                let values = picked(batch.values, sign, batch.values, sign);
                let weights = picked(batch.weights, 1.0, batch.values, sign);
                self.count(side, Batch { values: &values, weights: &weights }, extremes(&values));
                nonzero += values.len();
            }
        }
        self.zero_weight += match batch.weights {
            [] => (batch.values.len() - nonzero) as f64,
            weights => weights
                .iter()
                .zip(batch.values)
                .filter(|(_, value)| **value == 0.0)
                .map(|(weight, _)| weight)
                .sum(),
        };
    }

    /// Counts positive `magnitudes` from `least` to `greatest` on one `side`.
    fn count(&mut self, side: usize, magnitudes: Batch, (least, greatest): (f64, f64)) {
        let mut wanted = [Span::EMPTY; 2];
        wanted[side] = Span { first: GRID.index(least, self.scale), last: GRID.index(greatest, self.scale) };
        self.make_room(wanted, self.scale);
        self.sides[side].count(magnitudes, least, self.scale);
    }
}

/// The elements of `column` at the places where `values` times `sign` is positive, times `factor`.
fn picked(column: &[f64], factor: f64, values: &[f64], sign: f64) -> Vec<f64> {
    let mut picked = vec![0.0; column.len()];
    let mut length = 0;
    // Signs can be random, and this has no branch to mispredict.
    for (element, value) in column.iter().zip(values) {
        picked[length] = element * factor;
        length += usize::from(value * sign > 0.0);
    }
    picked.truncate(length);
    picked
}

impl Summary for ExponentialHistogram {
    fn insert(&mut self, batch: Batch, measured: &Moments) {
        self.count_all(batch, (measured.min(), measured.max()));
    }

    fn merge(&mut self, others: &mut dyn Iterator<Item = &Self>) {
        for other in others {
            // A histogram of zeros alone has lost nothing, whatever its scale.
            if other.sides.iter().any(|side| !side.weights.is_empty()) {
                self.make_room(other.sides.each_ref().map(Side::span), other.scale);
                for (side, theirs) in self.sides.iter_mut().zip(&other.sides) {
                    side.add(theirs, other.scale - self.scale);
                }
            }
            self.zero_weight += other.zero_weight;
            self.zero_threshold = greater(self.zero_threshold, other.zero_threshold);
            self.source_error = greater(self.source_error, other.source_error);
        }
    }

    fn scale(&mut self, factor: f64) {
        scale_weights(std::slice::from_mut(&mut self.zero_weight), factor);
        for side in &mut self.sides {
            scale_weights(&mut side.weights, factor);
        }
    }

    fn clear(&mut self) {
        *self = Self::empty(self.finest_scale, self.max_buckets);
    }
}

impl ExponentialHistogram {
    /// Where the weight of `bucket` lies, for data from `min` to `max`.
    fn piece(&self, bucket: &Bucket, placement: Placement, [min, max]: [f64; 2]) -> Piece {
        let is_bound = matches!(placement, Placement::Lowest | Placement::Highest);
        let [low, high] = if is_bound { self.certain_range(bucket) } else { self.boundaries(bucket) };
        // Unless an import has blurred it, a bucket does not hold its boundary nearer to zero.
        let is_blurred = is_bound && (self.source_error > 0.0 || self.zero_threshold > 0.0);
        let least = if bucket.sign > 0 && !is_blurred { low.next_up() } else { low };
        let greatest = if bucket.sign < 0 && !is_blurred { high.next_down() } else { high };
        let (value, counted_at) = match placement {
            Placement::Lowest => (low, least),
            Placement::Highest => (high, greatest),
            Placement::Smooth if bucket.sign != 0 => {
                let [low, high] = [least, greatest].map(|end| confine(end, min, max));
                return Piece { high, counted_at: high, ..Piece::step(low) };
            }
            // A bucket counts whole from its least value on, or a tie in its upper part would be missed.
            _ => (self.representative(bucket), least),
        };
        Piece { counted_at, ..Piece::step(confine(value, min, max)) }
    }
}

impl Quantiles for ExponentialHistogram {
    fn curve(&self, placement: Placement, moments: &Moments) -> Curve<'static> {
        let (buckets, extremes) = (self.buckets(), [moments.min(), moments.max()]);
        let weights: Vec<f64> = buckets.iter().map(|bucket| bucket.weight).collect();
        let unfilled = Self { sides: Default::default(), ..*self };
        Curve::of_weights(&weights, moments, move |index| {
            unfilled.piece(&buckets[index], placement, extremes)
        })
    }
}

impl Bounded for ExponentialHistogram {}
