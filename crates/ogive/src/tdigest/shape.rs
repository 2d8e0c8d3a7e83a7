//! How each centroid's weight is spread for answers.

use super::reach::frontier;
use super::unwalled::fitting_axis;
use super::{Centroid, Layout, TDigest};
use crate::float::{confine, greater, lesser};
use crate::piece::{Axis, Piece};

impl TDigest {
    /// The axis on which the means were taken.
    pub(super) fn axis(&self) -> Axis {
        match self.layout {
            Layout::Walled { walls, .. } => walls.axis(),
            Layout::Unwalled { .. } => fitting_axis(&self.centroids.means),
        }
    }

    /// An exact centroid is a step. A mixed one rises between its boundaries and keeps its mean.
    #[inline(never)]
    pub(super) fn piece(&self, index: usize, axis: Axis) -> Piece {
        let Centroid { mean, exact, .. } = self.centroids.at(index);
        if exact {
            return Piece::step(mean);
        }
        let (before, after) = (self.centroids.get(index.wrapping_sub(1)), self.centroids.get(index + 1));
        let [min, max] = self.extremes;
        let [mut low, mut high] = [
            before.map_or(min, |_| self.meeting(index - 1, axis)),
            after.map_or(max, |_| self.meeting(index, axis)),
        ];
        if let Layout::Walled { walls, .. } = self.layout {
            // A wall is a known point of the curve: exactly the weight before it is below it.
            let [first, last] = walls.cell(mean);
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
        }
        Piece::around(mean, low, high, axis)
    }

    /// Where centroid `index` ends and the next one starts, if no wall parts them.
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
}
