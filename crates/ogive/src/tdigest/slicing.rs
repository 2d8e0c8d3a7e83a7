//! Cutting mixed centroids into lighter ones that keep their mean, their spread and their cell.

use std::hint::black_box;

use wide::f64x2;

use super::centroids::Centroids;
use super::reach::reaches;
use super::walls::Walls;
use super::{Centroid, TDigest};
use crate::bins::Bin;
use crate::float::{greater, is_whole, lesser};
use crate::grid::GRID;
use crate::piece::Axis;

/// The most slices of one centroid, which bounds the work.
const MAX_PARTS: f64 = 32.0;
/// A mean far off the middle says that part of its reach is empty. So a centroid spreads at most this
/// many times the shorter side of its reach.
const LOPSIDED: f64 = 1.5;

/// Appends the centroids of a `digest` with these `walls`, each mixed one in `parts`, and at least two.
#[inline(never)]
pub(super) fn spread(digest: &TDigest, walls: Walls, parts: f64, list: &mut Centroids) {
    let (axis, centroids) = (walls.axis(), &digest.centroids);
    if parts < 0.25 && axis == Axis::Linear {
        return halve(centroids, walls, list);
    }
    let parts = greater(parts.ceil(), 2.0);

    for (own, Bin { low, high, .. }) in centroids.iter().zip(reaches(centroids, walls, digest.extremes)) {
        let (left, right) = (axis.distance(low, own.mean), axis.distance(own.mean, high));
        let radius = lesser((left + right) / 2.0, LOPSIDED * lesser(left, right));
        slice(own, radius, if own.exact { 1.0 } else { parts }, [low, high], axis, list);
    }
}

/// A quicker [`spread`] for a digest that is one of many. It takes each reach from the neighbours alone,
/// and leaves a centroid whole if its halves would be in two cells.
#[inline(never)]
fn halve(centroids: &Centroids, walls: Walls, list: &mut Centroids) {
    let (grid, start, Centroids { means, signed_weights }) = (&**GRID, list.len(), centroids);
    list.resize(start + 2 * means.len());
    let (new_means, new_weights) = (&mut list.means[start..], &mut list.signed_weights[start..]);
    let new_weights = &mut new_weights[..new_means.len()];
    let mut length = 0;
    for ((&mean, &signed_weight), [low, high, lower]) in
        means.iter().zip(signed_weights).zip(halves(centroids))
    {
        if low < high && walls.share_a_cell(grid, low, high) {
            (new_means[length + 1], new_weights[length + 1]) = (high, signed_weight - lower);
            (new_means[length], new_weights[length]) = (low, lower);
            length += 2;
        } else {
            (new_means[length], new_weights[length]) = (mean, signed_weight);
            length += 1;
        }
    }
    list.resize(start + length);
}

/// The means of each centroid's halves, and the signed weight of the lower. The means are equal where the
/// centroid is not to be cut. Otherwise they are normal numbers within the first and the last mean.
#[inline(never)]
fn halves(Centroids { means, signed_weights }: &Centroids) -> Vec<[f64; 3]> {
    let mut halves = vec![[0.0; 3]; means.len()];
    // V8 would build each constant anew at each use.
    let [half, lopsided, stretch, lightest_cut, least, first, last] = black_box([
        0.5,
        LOPSIDED,
        2.0 / 3f64.sqrt(),
        -2.0,
        f64::MIN_POSITIVE,
        means[0],
        means[means.len() - 1],
    ])
    .map(f64x2::splat);
    let windows = means.windows(4).zip(signed_weights.windows(4)).step_by(2);
    for (window, pair) in windows.zip(halves[1..].as_chunks_mut().0) {
        let (&[a, b, c, d], &[u, v, w, x]) = window else { break };
        let [lefts, owns, rights, signed] = [[a, b], [b, c], [c, d], [v, w]].map(f64x2::from_array);
        // Half the distance that a unit of weight takes up, on each side.
        let before = (owns - lefts) / (signed.abs() + f64x2::from_array([u, v]).abs());
        let after = (rights - owns) / (signed.abs() + f64x2::from_array([w, x]).abs());
        let step = (before.fast_min(after) * lopsided).fast_min((before + after) * half) * stretch;
        let lower = (signed * half).round_ties_even();
        let (lows, highs) = (owns + step * (signed - lower), owns - step * lower);
        let is_normal = lows.simd_ge(least) | highs.simd_le(-least);
        let is_cut = signed.simd_le(lightest_cut) & is_normal & lows.simd_ge(first) & highs.simd_le(last);
        let [[a, b], [c, d], [e, f]] = [lows & is_cut, highs & is_cut, lower].map(f64x2::to_array);
        *pair = [[a, c, e], [b, d, f]];
    }
    halves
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
    let (radius, mut done, mut part) = (radius * parts / (parts * parts - 1.0).sqrt(), 0.0, 1.0);
    while done < weight {
        let end = end_of_slice(done, part / parts, weight);
        let offset = radius * (done / weight + end / weight - 1.0);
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
