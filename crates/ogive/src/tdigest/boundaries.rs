//! The invariant behind the digest's guarantee: no centroid holds values of two buckets.
//!
//! The buckets are those of an [`ExponentialHistogram`](crate::ExponentialHistogram). All digests
//! share them, and a bucket of one scale is two of the next, so a merge keeps each bucket's weight exact.

use crate::grid::{GRID, Grid, MIN_SCALE};
use crate::histogram::DEFAULT_SCALE;
use crate::piece::Axis;

/// Below this scale, a bucket is so wide that an arithmetic mean says little about rank.
const LEAST_LINEAR_SCALE: i32 = -1;

/// The boundaries between the buckets of one scale.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Boundaries {
    /// The scale of the buckets, from `MIN_SCALE` to that of [`Boundaries::FINEST`].
    pub scale: i32,
}

impl Boundaries {
    pub const FINEST: Self = Self { scale: DEFAULT_SCALE };

    /// The boundaries with every two buckets joined. At the lowest scale there are only seven buckets.
    pub fn coarser(self) -> Self {
        Self { scale: self.scale - 1 }
    }

    /// How many buckets a digest may occupy. The finest boundaries add little, so they must be nearly free.
    pub fn most_occupied(self, compression: usize) -> usize {
        if self.scale > 4 { compression / 2 } else { compression }
    }

    pub fn are_valid(self) -> bool {
        (MIN_SCALE..=Self::FINEST.scale).contains(&self.scale)
    }

    /// The least and the greatest double in the bucket of `value`. Zero has a bucket of its own.
    #[inline(never)]
    pub fn bucket(self, value: f64) -> [f64; 2] {
        self.bucket_on(&GRID, value)
    }

    /// [`Boundaries::bucket`], for a loop over all centroids.
    #[inline(always)]
    pub fn bucket_on(self, grid: &Grid, value: f64) -> [f64; 2] {
        if value == 0.0 {
            return [0.0; 2];
        }
        let [near, far] = grid.bucket(value.abs(), self.scale);
        if value > 0.0 { [near, far] } else { [-far, -near] }
    }

    /// Whether there is an empty bucket between `bucket` and a later `value`, which is infinite for none.
    pub fn has_gap_between(self, bucket: [f64; 2], value: f64) -> bool {
        value == f64::INFINITY || value > self.bucket(bucket[1].next_up())[1]
    }

    /// The most by which two values in a bucket differ, relative to the smaller.
    pub fn value_error(self) -> f64 {
        GRID.boundary(1, self.scale) - 1.0
    }

    pub fn axis(self) -> Axis {
        if self.scale < LEAST_LINEAR_SCALE { Axis::Magnitude } else { Axis::Linear }
    }
}
