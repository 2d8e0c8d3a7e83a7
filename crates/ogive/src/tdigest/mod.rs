//! The t-digest. Values and other digests come in through `absorbing`, whose stages `docs/algorithms.md` describes.
//! Each module imports only those above it here.

mod boundaries;
mod centroids;
mod limits;

mod digest;
mod interleaved;
mod slicing;
mod slots;
mod ties;

mod incoming;
mod joining;
mod pools;
mod shape;
mod storage;

mod binning;
mod pooling;

mod absorbing;
mod bounds;
#[cfg(test)]
mod tests;

pub use centroids::Centroid;
pub use digest::TDigest;
use digest::{Layout, is_small_integer};

use crate::batch::Batch;
use crate::curve::{Curve, Placement};
use crate::float::scale_weights;
use crate::moments::Moments;
use crate::sketch::{Bounded, Quantiles, Summary};

impl Summary for TDigest {
    fn insert(&mut self, batch: Batch, measured: &Moments) {
        let boundaries = self.boundaries();
        self.integers = self.integers && batch.values.iter().all(|&value| is_small_integer(value));
        self.absorb(batch.values, batch.weights, boundaries, self.imported());
        self.include([measured.min(), measured.max()]);
    }

    fn merge(&mut self, others: &mut dyn Iterator<Item = &Self>) {
        self.merge_digests(others);
    }

    fn compress(&mut self) {
        let boundaries = self.boundaries();
        self.absorb(&[], &[], boundaries, self.imported());
    }

    fn scale(&mut self, factor: f64) {
        scale_weights(&mut self.centroids.signed_weights, factor);
        if let Layout::Bucketed { imported, .. } = &mut self.layout {
            scale_weights(std::slice::from_mut(&mut imported.weight), factor);
        }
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
