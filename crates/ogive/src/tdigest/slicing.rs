//! The span of each centroid, and cutting mixed ones into lighter ones that keep their mean, their spread and their bucket.

use super::boundaries::Boundaries;
use super::centroids::{Centroid, Centroids};
use crate::bins::Bin;
use crate::float::{greater, is_whole, lesser};
use crate::grid::GRID;
use crate::piece::Axis;

/// The most slices of one centroid, which bounds the work.
const MAX_PARTS: f64 = 32.0;
/// A mean far off the middle says that part of its span is empty. So a centroid spreads at most this
/// many times the shorter side of its span.
pub(super) const LOPSIDED: f64 = 1.5;

/// Appends `centroids`, which respect `boundaries`, each mixed one in `parts`, and at least three.
#[inline(never)]
pub(super) fn spread(
    centroids: &Centroids,
    extremes: [f64; 2],
    boundaries: Boundaries,
    parts: f64,
    list: &mut Centroids,
) {
    let (axis, parts) = (boundaries.axis(), greater(parts.ceil(), 3.0));
    for (own, Bin { low, high, .. }) in centroids.iter().zip(spans(centroids, boundaries, extremes)) {
        let (left, right) = (axis.distance(low, own.mean), axis.distance(own.mean, high));
        let radius = lesser(left / 2.0 + right / 2.0, LOPSIDED * lesser(left, right));
        slice(own, radius, if own.exact { 1.0 } else { parts }, [low, high], axis, list);
    }
}

/// Appends a mixed `centroid` as `parts` with the mean and variance of an even spread over `radius` to
/// each side, as far as they stay `within` a range.
#[inline(never)]
pub(super) fn slice(
    centroid: Centroid,
    radius: f64,
    parts: f64,
    within: [f64; 2],
    axis: Axis,
    list: &mut Centroids,
) {
    let Centroid { mean, weight, .. } = centroid;
    let parts = lesser(parts, MAX_PARTS);
    if parts < 2.0 {
        return list.push(centroid);
    }
    let (stretch, mut done, mut part) = (parts / (parts * parts - 1.0).sqrt(), 0.0, 1.0);
    while done < weight {
        let end = end_of_slice(done, part / parts, weight);
        let offset = radius * (stretch * (done / weight + end / weight - 1.0));
        list.push(Centroid { mean: axis.moved(mean, offset, within), weight: end - done, exact: false });
        (done, part) = (end, part + 1.0);
    }
}

/// How much of `weight` is used up by a slice from `done` to about the `share`. Whole weights stay whole.
#[inline(always)]
pub(super) fn end_of_slice(done: f64, share: f64, weight: f64) -> f64 {
    let end = if is_whole(weight) {
        greater((share * weight).round_ties_even(), done + 1.0)
    } else {
        share * weight
    };
    // The tiniest weights cannot be divided.
    if end > done { lesser(end, weight) } else { weight }
}

/// An empty bin for each centroid, from its least value to its greatest as far as its neighbours, its bucket
/// and the `extremes` tell; and then [`Bin::NONE`]. A span holds its centroid's mean, and lies in its bucket.
#[inline(never)]
pub(super) fn spans(centroids: &Centroids, boundaries: Boundaries, [min, max]: [f64; 2]) -> Vec<Bin> {
    let (grid, axis) = (&**GRID, boundaries.axis());
    let mut bins = vec![Bin::NONE; centroids.len() + 1];
    let (mut start, mut bucket) = (min, [f64::NEG_INFINITY; 2]);
    for (index, (own, bin)) in centroids.iter().zip(&mut bins).enumerate() {
        if own.exact {
            (bin.low, bin.high, start) = (own.mean, own.mean, own.mean);
            continue;
        }
        if own.mean > bucket[1] {
            bucket = boundaries.bucket_on(grid, own.mean);
            start = greater(start, bucket[0]);
        }
        let end = match centroids.get(index + 1).unwrap_or(Centroid::from_signed(max, 1.0)) {
            right if right.mean > bucket[1] => bucket[1],
            right if right.exact => right.mean,
            right => frontier(&own, &right, axis),
        };
        (bin.low, bin.high, start) = (start, end, end);
    }
    bins
}

/// Where two mixed neighbours meet if the density is even across both.
#[inline(always)]
pub(super) fn frontier(left: &Centroid, right: &Centroid, axis: Axis) -> f64 {
    axis.lerp(left.mean, right.mean, left.weight / (left.weight + right.weight))
}
