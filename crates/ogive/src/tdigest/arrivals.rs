use std::ops::Range;

use super::Centroid;
use crate::piece::Axis;
use crate::sort::Sorted;

/// What one pass adds to a digest, in ascending order: inserted values, or other digests' centroids
/// with signed weights.
pub(super) struct Arrivals {
    sorted: Sorted,
}

impl Arrivals {
    pub fn new(values: &[f64], signed_weights: &[f64]) -> Self {
        Self { sorted: Sorted::new(values, signed_weights) }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.sorted.len()
    }

    /// The value at `index`; infinity past the end.
    #[inline]
    pub fn value(&self, index: usize) -> f64 {
        self.sorted.values.get(index).copied().unwrap_or(f64::INFINITY)
    }

    /// The first index from `start` on whose value is at least `limit`.
    #[inline]
    pub fn reaching(&self, start: usize, limit: f64) -> usize {
        self.sorted.seek(start, |value| value < limit)
    }

    /// The arrival at `next` joined with its exact ties. Moves `next` past them.
    #[inline]
    pub fn take(&self, next: &mut usize) -> Centroid {
        let start = *next;
        let mut centroid = Centroid::from_signed(self.value(start), self.sorted.weight(start));
        *next += 1;
        if self.value(*next) == centroid.mean {
            if self.sorted.weights.is_empty() {
                *next = self.sorted.seek(*next, |value| value == centroid.mean);
                centroid.weight = (*next - start) as f64;
            }
            while centroid.exact && self.value(*next) == centroid.mean && self.sorted.weight(*next) > 0.0 {
                centroid.weight += self.sorted.weight(*next);
                *next += 1;
            }
        }
        centroid
    }

    #[inline]
    pub fn weight_of(&self, range: Range<usize>) -> f64 {
        match self.sorted.weights.get(range.clone()) {
            Some(weights) => weights.iter().map(|weight| weight.abs()).sum(),
            None => range.len() as f64,
        }
    }

    /// The sum over `range` of position on `axis` × weight ÷ `total`. Dividing first rules out overflow.
    #[inline]
    pub fn moment(&self, range: Range<usize>, axis: Axis, total: f64) -> f64 {
        let values = self.sorted.values[range.clone()].iter().map(|&value| axis.project(value));
        match self.sorted.weights.get(range) {
            Some(weights) => {
                values.zip(weights).map(|(position, weight)| position * (weight.abs() / total)).sum()
            }
            None => {
                let share = 1.0 / total;
                values.map(|position| position * share).sum()
            }
        }
    }

    /// The least weight of one arrival.
    pub fn lightest(&self) -> f64 {
        let weights = self.sorted.weights.iter().map(|weight| weight.abs());
        weights.reduce(crate::float::lesser).unwrap_or(1.0)
    }
}
