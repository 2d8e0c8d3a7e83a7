//! Cutting mixed centroids into lighter ones that keep their mean, their spread and their cell.

use std::hint::black_box;

use wide::f64x2;

use super::centroids::Centroids;
use super::reach::reaches;
use super::walls::Walls;
use super::{Centroid, TDigest};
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
    let all: Vec<usize> = (0..centroids.len()).collect();
    for (own, [low, high]) in centroids.iter().zip(reaches(centroids, &all, walls, digest.extremes)) {
        let (left, right) = (axis.distance(low, own.mean), axis.distance(own.mean, high));
        let radius = lesser((left + right) / 2.0, LOPSIDED * lesser(left, right));
        slice(own, radius, if own.exact { 1.0 } else { parts }, [low, high], axis, list);
    }
}

/// A quicker [`spread`] for a digest that is one of many. It takes each reach from the neighbours alone,
/// and leaves a centroid whole if its halves would be in two cells.
#[inline(never)]
fn halve(Centroids { means, signed_weights }: &Centroids, walls: Walls, list: &mut Centroids) {
    let (grid, start) = (&**GRID, list.len());
    list.resize(start + 2 * means.len());
    let (new_means, new_weights) = (&mut list.means[start..], &mut list.signed_weights[start..]);
    let Some((&first, &last)) = means.first().zip(means.last()) else { return };
    // V8 would build each constant anew at each use.
    let [half, lopsided, stretch] = black_box([0.5, LOPSIDED, 2.0 / 3f64.sqrt()]);
    let (mut length, mut before) = (0, 0.0);
    let nexts = means[1..].iter().zip(&signed_weights[1..]);
    for ((&mean, &signed_weight), (&next, &next_weight)) in means.iter().zip(signed_weights).zip(nexts) {
        // Half the distance that a unit of weight takes up, on each side.
        let weight = signed_weight.abs();
        let after = (next - mean) / (weight + next_weight.abs());
        let [befores, afters] = [before, after].map(f64x2::splat);
        let step =
            (befores.fast_min(afters) * lopsided).fast_min((befores + afters) * half).to_array()[0] * stretch;
        let lower = (signed_weight * half).round_ties_even();
        let upper = signed_weight - lower;
        let (low, high) = (mean + step * upper, mean - step * lower);
        let (halves, halves_weights) =
            (&mut new_means[length..length + 2], &mut new_weights[length..length + 2]);
        if signed_weight <= -2.0 && walls.share_a_cell(grid, low, high) && low >= first && high <= last {
            (halves[0], halves[1], halves_weights[0], halves_weights[1]) = (low, high, lower, upper);
            length += 2;
        } else {
            (halves[0], halves_weights[0]) = (mean, signed_weight);
            length += 1;
        }
        before = after;
    }
    (new_means[length], new_weights[length]) = (last, signed_weights[means.len() - 1]);
    list.resize(start + length + 1);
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
