//! Adding incoming values to the centroids that they fall in.
//!
//! The usual merging pass fills each centroid from the left, so centroids come to overlap and blur. Here
//! each first takes the incoming values in its own span. On a steady stream its share of the weight then stays
//! put, and so does its span; and hardly anything is left to be sorted.

use super::boundaries::Boundaries;
use super::centroids::Centroids;
use super::incoming::{Incoming, bins_of, candidates};
use super::limits::{HANDFUL, Limits};
use super::slicing::slice;
use crate::bins::Bin;
use crate::float::{greater, lesser, total_and_least};
use crate::piece::Axis;
use crate::sort::Sorted;
use crate::totals::first_index;

/// How far past its allowance a centroid may grow on its own incoming values. Without this slack, chance alone
/// would keep pushing full centroids over the limit.
const OVERFILL: f64 = 1.5;
/// A centroid that would grow further is cut into slices, of which this many fill an allowance.
const SLICES: f64 = 4.0;
const SAMPLE: usize = 32;

/// Adds to `centroids` the incoming values that they have room for, and gives the rest.
#[inline(never)]
pub(super) fn bin(
    centroids: &mut Centroids,
    values: &[f64],
    signed_weights: &[f64],
    ties: &[f64],
    limits: &Limits,
    boundaries: Boundaries,
) -> Sorted {
    if centroids.len() == 0 {
        return Sorted::new(values, signed_weights);
    }
    let (axis, indexes) = (boundaries.axis(), &candidates(centroids, values));
    let mut bins = bins_of(centroids, indexes, boundaries);
    if values.len() > SAMPLE * SAMPLE && !is_any_held(&bins, values) {
        return Sorted::new(values, signed_weights);
    }
    let mut missed = Incoming { values, signed_weights, centroids, limits, axis }.add_to(&mut bins);
    // The centroid around a tie is sliced like an overfull one, so that its weight comes to lie on both sides.
    let mut contested = vec![false; bins.len()];
    for &tie in ties {
        let place = first_index(bins.len(), &|place| bins[place].high >= tie);
        contested[place] |= bins[place].holds(tie);
    }
    let overfull = fill(centroids, indexes, &bins, &contested, limits, axis);
    if overfull.iter().any(|centroid| centroid.parts > 1.0) {
        *centroids = sliced(centroids, &overfull, axis);
    }
    if !overfull.is_empty() {
        add_excess(&mut missed, values, &overfull);
    }

    let picked = |column: &[f64]| -> Vec<f64> {
        missed.iter().map_while(|&index| column.get(index as usize).copied()).collect()
    };
    Sorted::new(&picked(values), &picked(signed_weights))
}

/// Whether a sample of `values` has one in a bin. If not, the data has moved on, as sorted input does.
fn is_any_held(bins: &[Bin], values: &[f64]) -> bool {
    let is_held =
        |&value: &f64| bins[first_index(bins.len(), &|place| bins[place].high >= value)].holds(value);
    // The stride is odd, or input that alternates would show only one of its sides.
    values.iter().skip(SAMPLE).step_by((values.len() / SAMPLE) | 1).any(is_held)
}

/// A mixed centroid that has no room for its incoming values.
struct Overfull {
    index: usize,
    span: [f64; 2],
    parts: f64,
    /// Whether the centroid is below the median.
    is_low: bool,
}

/// Adds each bin's sums to its centroid, but for the overfull centroids.
#[inline(never)]
fn fill(
    centroids: &mut Centroids,
    indexes: &[usize],
    bins: &[Bin],
    contested: &[bool],
    limits: &Limits,
    axis: Axis,
) -> Vec<Overfull> {
    let (mut below, mut next, mut overfull) = (0.0, 0, Vec::new());
    for ((&index, &Bin { low, high, weight: arrived, moment }), &is_contested) in
        indexes.iter().zip(bins).zip(contested)
    {
        if index > next {
            below += total_and_least(&centroids.signed_weights[next..index]).0;
        }
        next = index + 1;
        let (mean, signed_weight) = (&mut centroids.means[index], &mut centroids.signed_weights[index]);
        let own = signed_weight.abs();
        let weight = own + arrived;
        if *signed_weight > 0.0 {
            *signed_weight = weight;
        } else if arrived > 0.0 {
            let allowance = limits.allowance(below);
            if weight > OVERFILL * allowance || is_contested {
                let parts =
                    if own > HANDFUL * limits.lightest { (SLICES * own / allowance).ceil() } else { 1.0 };
                let is_low = below < limits.total / 2.0;
                overfull.push(Overfull { index, span: [low, high], parts, is_low });
            } else {
                let moment = moment + axis.distance(low, *mean) * limits.share(own);
                let moved = axis.moved(low, moment / limits.share(weight), [low, high]);
                (*mean, *signed_weight) = (limits.rounded(moved, high - low, [low, high]), -weight);
            }
        }
        below += weight;
    }
    overfull
}

#[inline(never)]
fn sliced(centroids: &Centroids, overfull: &[Overfull], axis: Axis) -> Centroids {
    let (mut sliced, mut overfull) =
        (Centroids::with_capacity(centroids.len() + 64), overfull.iter().peekable());
    for (index, own) in centroids.iter().enumerate() {
        let Some(&Overfull { span: [low, high], parts, .. }) =
            overfull.next_if(|centroid| centroid.index == index)
        else {
            sliced.push(own);
            continue;
        };
        // The data has moved here, so the far part of the span may have been empty until now.
        let radius = greater(lesser(axis.distance(low, own.mean), axis.distance(own.mean, high)), 0.0);
        slice(own, radius, parts, [low, high], axis, &mut sliced);
    }
    sliced
}

/// Makes `missed` hold the index of each value in the span of an overfull centroid, once.
#[inline(never)]
fn add_excess(missed: &mut Vec<u32>, values: &[f64], overfull: &[Overfull]) {
    let is_in_overfull = |value: f64| {
        overfull
            .get(overfull.partition_point(|centroid| centroid.span[1] < value))
            .is_some_and(|centroid| centroid.span[0] <= value)
    };
    missed.retain(|&index| !is_in_overfull(values[index as usize]));
    // Overfull centroids are mostly in the tails, so two comparisons rule out the values between them.
    let middle = overfull.partition_point(|centroid| centroid.is_low);
    let low = middle.checked_sub(1).map_or(f64::NEG_INFINITY, |before| overfull[before].span[1]);
    let high = overfull.get(middle).map_or(f64::INFINITY, |after| after.span[0]);
    for (index, &value) in (0..).zip(values) {
        if !(low < value && value < high) && is_in_overfull(value) {
            missed.push(index);
        }
    }
}
