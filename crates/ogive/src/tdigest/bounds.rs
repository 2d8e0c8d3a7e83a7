//! What the boundaries make certain.

use super::centroids::{Centroid, Centroids};
use super::digest::{Layout, TDigest};
use crate::batch::Batch;
use crate::curve::Curve;
use crate::float::{TINIEST, confine, greater};
use crate::histogram::ExponentialHistogram;
use crate::moments::Moments;
use crate::ranges::{Range, Steps};
use crate::sketch::Sketch;

impl TDigest {
    /// The bound that holds now on `|answer - true quantile| / |true quantile|`. It is infinite once
    /// some of the data has come from a digest without bucket boundaries.
    pub fn value_error(&self) -> f64 {
        match self.layout {
            _ if self.imported().weight > 0.0 => f64::INFINITY,
            Layout::Bucketed { boundaries, .. } if self.centroids.iter().any(|own| !own.exact) => {
                boundaries.value_error()
            }
            _ => 0.0,
        }
    }

    /// The buckets as a histogram, whose options are a relative error of 1% and 4,096 buckets. Its weights
    /// are exact if [`TDigest::value_error`] is finite, and estimates otherwise.
    pub fn to_histogram(&self) -> ExponentialHistogram {
        let mut bucketed = self.clone();
        let boundaries = bucketed.boundaries();
        let Centroids { means: mut values, signed_weights: mut weights } = bucketed.centroids;
        for weight in &mut weights {
            *weight = weight.abs();
        }
        // A histogram's end buckets hold its extremes, which an import's means may be far from.
        let length = values.len();
        for (index, extreme) in [0, length.wrapping_sub(1)].into_iter().zip(self.extremes) {
            if values.get(index).is_none_or(|&mean| boundaries.bucket(mean) == boundaries.bucket(extreme)) {
                continue;
            }
            if weights[index] == 1.0 && length > 1 {
                values[index] = extreme;
            } else {
                let moved = confine(weights[index] / 2.0, TINIEST, 1.0);
                weights[index] = greater(weights[index] - moved, TINIEST);
                values.push(extreme);
                weights.push(moved);
            }
        }
        ExponentialHistogram::of_points(Batch { values: &values, weights: &weights }, boundaries.scale)
    }

    /// The curve with each centroid's weight at the highest value that it can hold, or at the lowest. An infinite
    /// extreme in `moments` stands for one that an import did not know.
    #[inline(never)]
    pub(super) fn bounding_curve(&self, is_highest: bool, moments: &Moments) -> Curve<'static> {
        let (min, max) = (moments.min(), moments.max());
        let range = |Centroid { mean, exact, .. }| match self.layout {
            Layout::Imported { is_estimated } if is_estimated || !exact => [min, max],
            Layout::Bucketed { boundaries, imported } if !exact => match boundaries.bucket(mean) {
                bucket if !self.integers => bucket,
                // Imported weight can be in a bucket with no integer, and answers round out of that.
                [low, high] if imported.weight > 0.0 => [low.floor(), high.ceil()],
                [low, high] => [low.ceil(), high.floor()],
            },
            _ => [mean; 2],
        };
        let mut values = self.centroids.means.clone();
        for (value, centroid) in values.iter_mut().zip(self.centroids.iter()) {
            *value = confine(range(centroid)[usize::from(is_highest)], min, max);
        }
        let mut steps = Steps::new(&values, &self.centroids.signed_weights);
        if let Layout::Bucketed { imported, .. } = self.layout
            && imported.weight > 0.0
        {
            let low = if min.is_finite() { imported.low } else { min };
            let high = if max.is_finite() { imported.high } else { max };
            steps.allow_for(Range { low, high, ..imported }, is_highest);
        }
        steps.into_curve(moments)
    }
}

impl Sketch<TDigest> {
    /// A sketch with the same moments, and [`TDigest::to_histogram`] for its summary.
    pub fn to_histogram(&self) -> Sketch<ExponentialHistogram> {
        Sketch { moments: self.moments, summary: self.summary.to_histogram() }
    }
}
