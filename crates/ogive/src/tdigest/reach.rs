//! The stretch of values that each centroid stands for.

use super::Centroid;
use super::centroids::Centroids;
use super::walls::Walls;
use crate::float::greater;
use crate::grid::GRID;
use crate::piece::Axis;

/// The least and the greatest value of the centroids at ascending `indexes`, as far as their neighbours,
/// their cells and the `extremes` tell. A reach holds its centroid's mean, and lies in its cell.
#[inline(never)]
pub(super) fn reaches(
    centroids: &Centroids,
    indexes: &[usize],
    walls: Walls,
    [min, max]: [f64; 2],
) -> Vec<[f64; 2]> {
    let (grid, axis) = (&**GRID, walls.axis());
    let with_end = |index: usize| {
        let own = centroids.at(index);
        if own.exact {
            return (own.mean, own.mean);
        }
        let right = centroids.get(index + 1).unwrap_or(Centroid::from_signed(max, 1.0));
        let [first, last] = walls.cell_on(grid, own.mean);
        let meeting = if right.exact { right.mean } else { frontier(&own, &right, axis) };
        (first, if right.mean > last { last } else { meeting })
    };
    let (mut reaches, mut next, mut start) = (vec![[0.0; 2]; indexes.len()], 0, min);
    for (&index, reach) in indexes.iter().zip(&mut reaches) {
        // A reach starts where the one before it ends.
        for index in next.max(index.saturating_sub(1))..index + 1 {
            let (first, end) = with_end(index);
            (*reach, start) = ([greater(start, first), end], end);
        }
        next = index + 1;
    }
    reaches
}

/// Where two mixed neighbours meet if the density is even across both.
#[inline(always)]
pub(super) fn frontier(left: &Centroid, right: &Centroid, axis: Axis) -> f64 {
    axis.lerp(left.mean, right.mean, left.weight / (left.weight + right.weight))
}
