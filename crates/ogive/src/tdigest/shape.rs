//! How each centroid's weight is spread: for answers, and to cut an imported digest at the bucket boundaries.

use super::boundaries::Boundaries;
use super::centroids::{Centroid, Centroids};
use super::digest::{Layout, TDigest};
use super::slicing::{end_of_slice, frontier};
use crate::float::{confine, greater, key, lesser};
use crate::piece::{Axis, Piece};

/// No cut takes less than this share of a centroid, which bounds the work.
const LEAST_CUT: f64 = 1.0 / 32.0;

impl TDigest {
    /// The axis on which the means were taken.
    pub(super) fn axis(&self) -> Axis {
        match self.layout {
            Layout::Bucketed { boundaries, .. } => boundaries.axis(),
            Layout::Imported { .. } => fitting_axis(&self.centroids.means),
        }
    }

    /// An exact centroid is a step. A mixed one rises between its boundaries and keeps its mean.
    #[inline(never)]
    pub(super) fn piece(&self, index: usize, axis: Axis) -> Piece {
        let Centroid { mut mean, exact, .. } = self.centroids.at(index);
        if exact {
            return Piece::step(mean);
        }
        let (before, after) = (self.centroids.get(index.wrapping_sub(1)), self.centroids.get(index + 1));
        let [min, max] = self.extremes;
        let [mut low, mut high] = [
            before.map_or(min, |_| self.meeting(index - 1, axis)),
            after.map_or(max, |_| self.meeting(index, axis)),
        ];
        if let Layout::Bucketed { boundaries, imported } = self.layout {
            // A boundary is a known point of the curve: exactly the weight before it is below it.
            let [first, last] = boundaries.bucket(mean);
            let [start, end] = match self.integers {
                true => [(first.ceil() - 0.5).next_up(), last.floor() + 0.5],
                false => [first, last],
            };
            low = match before {
                Some(before) if before.mean >= first => confine(start, low, mean),
                _ => confine(start, before.map_or(min, |before| before.mean), mean),
            };
            high = match after {
                Some(after) if after.mean <= last => confine(end, mean, high),
                _ => confine(end, mean, after.map_or(max, |after| after.mean)),
            };
            // A slice's mean can lie past the bucket's last integer, and no answer may round out of the bucket.
            if self.integers && imported.weight == 0.0 && start <= end {
                [low, mean, high] = [low, mean, high].map(|value| confine(value, start, end));
            }
        }
        Piece::around(mean, low, high, axis)
    }

    /// Where centroid `index` ends and the next one starts, if no boundary parts them.
    fn meeting(&self, index: usize, axis: Axis) -> f64 {
        let (left, right) = (self.centroids.at(index), self.centroids.at(index + 1));
        // On integer data, a value rounds to an exact neighbour if it is within a half of it.
        let margin = if self.integers { 0.5 } else { 0.0 };
        match (left.exact, right.exact) {
            (true, _) => lesser(left.mean + margin, right.mean),
            (_, true) => greater(right.mean - margin, left.mean),
            _ => frontier(&left, &right, axis),
        }
    }

    /// The same curve, with each mixed centroid cut where it crosses `boundaries`. The cuts are estimates, so
    /// that weight counts as imported from now on.
    #[inline(never)]
    pub(super) fn cut_at(&self, boundaries: Boundaries) -> Self {
        let (axis, mut centroids) = (self.axis(), Centroids::default());
        for (index, whole) in self.centroids.iter().enumerate() {
            if whole.exact {
                centroids.push(whole);
                continue;
            }
            let (piece, mut done) = (self.piece(index, axis), 0.0);
            while done < whole.weight {
                let from = done / whole.weight;
                let least = lesser(from + LEAST_CUT, 1.0);
                let boundary = boundaries.bucket(piece.value_at(least))[1];
                let end = end_of_slice(done, greater(piece.share_up_to(boundary), least), whole.weight);
                let floor = centroids.means.last().map_or(piece.low, |&before| greater(before, piece.low));
                let mean = confine(piece.centre_between(from, end / whole.weight), floor, piece.high);
                centroids.push(Centroid { mean, weight: end - done, exact: false });
                done = end;
            }
        }
        Self { centroids, layout: Layout::Bucketed { boundaries, imported: self.imported() }, ..*self }
    }
}

/// The axis that a digest of format 1 used, which that format does not state. It took means by magnitude where most of
/// them leap.
#[inline(never)]
fn fitting_axis(means: &[f64]) -> Axis {
    const STEPS: usize = 16;
    const EIGHT_DOUBLINGS: u64 = 8 << 52;
    if means.len() < STEPS {
        return Axis::Linear;
    }
    let sample = |step: usize| key(means[(means.len() - 1) * step / STEPS]);
    let leaps = (0..STEPS).filter(|&step| sample(step + 1).abs_diff(sample(step)) > EIGHT_DOUBLINGS).count();
    if leaps > STEPS / 2 { Axis::Magnitude } else { Axis::Linear }
}
