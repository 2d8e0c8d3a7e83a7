use super::Centroid;
use crate::piece::Axis;
use crate::sort::Sorted;

/// What one pass adds to a digest, in ascending order: inserted values, or other digests' centroids
/// with signed weights.
pub(super) struct Arrivals {
    sorted: Sorted,
}

/// Arrivals taken together.
pub(super) struct Pool {
    pub weight: f64,
    /// The sum of position × weight.
    pub moment: f64,
}

impl Arrivals {
    pub fn new(values: &[f64], signed_weights: &[f64]) -> Self {
        Self { sorted: Sorted::new(values, signed_weights) }
    }

    pub fn values(&self) -> &[f64] {
        &self.sorted.values
    }

    pub fn are_unweighted(&self) -> bool {
        self.sorted.weights.is_empty()
    }

    /// The value at `index`; infinity past the end.
    #[inline(always)]
    pub fn value(&self, index: usize) -> f64 {
        self.sorted.values.get(index).copied().unwrap_or(f64::INFINITY)
    }

    /// The arrival at `start` joined with its exact ties, and the index after them.
    #[inline(always)]
    pub fn tied_from(&self, start: usize) -> (Centroid, usize) {
        let mut centroid = Centroid::from_signed(self.value(start), self.sorted.weight(start));
        let mut end = start + 1;
        while self.value(end) == centroid.mean && centroid.exact && self.sorted.weight(end) > 0.0 {
            centroid.weight += self.sorted.weight(end);
            end += 1;
        }
        (centroid, end)
    }

    /// The arrivals from `start` on that are below `limit`, and the index after them.
    #[inline(always)]
    pub fn pool(&self, start: usize, limit: f64, axis: Axis) -> (Pool, usize) {
        let (mut pool, mut end) = (Pool { weight: 0.0, moment: 0.0 }, start);
        while self.value(end) < limit {
            let weight = self.sorted.weight(end).abs();
            pool.moment += axis.project(self.value(end)) * weight;
            pool.weight += weight;
            end += 1;
        }
        (pool, end)
    }
}
