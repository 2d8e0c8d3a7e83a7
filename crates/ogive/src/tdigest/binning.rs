//! Adding arrivals to the centroids that they fall in.
//!
//! The usual merging pass fills each centroid from the left, so centroids come to overlap and blur. Here
//! each first takes the arrivals in its own reach. On a steady stream its share of the weight then stays
//! put, and so does its reach; and hardly anything is left to be sorted.

use super::arrivals::{Arrivals, bins_of, candidates};
use super::centroids::{Centroids, total_and_least};
use super::limits::{HANDFUL, Limits};
use super::slicing::slice;
use super::walls::Walls;
use crate::bins::Bin;
use crate::curve::first_index;
use crate::float::{greater, lesser};
use crate::piece::Axis;
use crate::sort::Sorted;

/// How far past its allowance a centroid may grow on its own arrivals. Without this slack, chance alone
/// would keep pushing full centroids over the limit.
const OVERFILL: f64 = 1.5;
/// A centroid that would grow further is cut into slices, of which this many fill an allowance.
const SLICES: f64 = 4.0;
const SAMPLE: usize = 32;

/// Adds to `centroids` the arrivals that they have room for, and gives the rest.
#[inline(never)]
pub(super) fn bin(
    centroids: &mut Centroids,
    values: &[f64],
    signed_weights: &[f64],
    limits: &Limits,
    walls: Walls,
) -> Sorted {
    if centroids.len() == 0 {
        return Sorted::new(values, signed_weights);
    }
    let (axis, indexes) = (walls.axis(), &candidates(centroids, values));
    let mut bins = bins_of(centroids, indexes, walls);
    if values.len() > SAMPLE * SAMPLE && !is_any_held(&bins, values) {
        return Sorted::new(values, signed_weights);
    }
    let mut missed = Arrivals { values, signed_weights, centroids, indexes, limits, axis }.add_to(&mut bins);
    let floods = fill(centroids, indexes, &bins, limits, axis);
    if floods.iter().any(|flood| flood.parts > 1.0) {
        *centroids = sliced(centroids, &floods, axis);
    }
    if !floods.is_empty() {
        add_flooding(&mut missed, values, &floods);
    }

    if missed.len() == values.len() {
        return Sorted::new(values, signed_weights);
    }
    let picked = |column: &[f64]| -> Vec<f64> {
        if column.is_empty() {
            Vec::new()
        } else {
            missed.iter().map(|&index| column[index as usize]).collect()
        }
    };
    Sorted::new(&picked(values), &picked(signed_weights))
}

/// Whether a sample of `values` has one in a bin. If not, the data has moved on, as sorted input does.
fn is_any_held(bins: &[Bin], values: &[f64]) -> bool {
    let is_held =
        |&value: &f64| bins[first_index(bins.len(), &|place| bins[place].high >= value)].holds(value);
    // An odd stride, or input that alternates would show only one of its sides.
    values.iter().skip(SAMPLE).step_by((values.len() / SAMPLE) | 1).any(is_held)
}

/// A mixed centroid that has no room for its arrivals.
struct Flood {
    index: usize,
    reach: [f64; 2],
    parts: f64,
    /// Whether it is below the median.
    is_low: bool,
}

/// Adds each bin's sums to its centroid, but for the floods.
#[inline(never)]
fn fill(
    centroids: &mut Centroids,
    indexes: &[usize],
    bins: &[Bin],
    limits: &Limits,
    axis: Axis,
) -> Vec<Flood> {
    let (mut below, mut next, mut floods) = (0.0, 0, Vec::new());
    for (&index, &Bin { low, high, weight: arrived, moment }) in indexes.iter().zip(bins) {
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
            if weight > OVERFILL * allowance {
                let parts =
                    if own > HANDFUL * limits.lightest { (SLICES * own / allowance).ceil() } else { 1.0 };
                let is_low = below < limits.total / 2.0;
                floods.push(Flood { index, reach: [low, high], parts, is_low });
            } else {
                let moment = moment + axis.distance(low, *mean) * limits.share(own);
                let moved = axis.moved(low, moment / limits.share(weight), [low, high]);
                (*mean, *signed_weight) = (limits.rounded(moved, high - low, [low, high]), -weight);
            }
        }
        below += weight;
    }
    floods
}

#[inline(never)]
fn sliced(centroids: &Centroids, floods: &[Flood], axis: Axis) -> Centroids {
    let (mut sliced, mut floods) = (Centroids::with_capacity(centroids.len() + 64), floods.iter().peekable());
    for (index, own) in centroids.iter().enumerate() {
        let Some(&Flood { reach: [low, high], parts, .. }) = floods.next_if(|flood| flood.index == index)
        else {
            sliced.push(own);
            continue;
        };
        // The data has moved here, so the far part of the reach may have been empty until now.
        let radius = greater(lesser(axis.distance(low, own.mean), axis.distance(own.mean, high)), 0.0);
        slice(own, radius, parts, [low, high], axis, &mut sliced);
    }
    sliced
}

/// Makes `missed` hold the index of each value in the reach of a flood, once.
#[inline(never)]
fn add_flooding(missed: &mut Vec<u32>, values: &[f64], floods: &[Flood]) {
    let is_flooding = |value: f64| {
        floods
            .get(floods.partition_point(|flood| flood.reach[1] < value))
            .is_some_and(|flood| flood.reach[0] <= value)
    };
    missed.retain(|&index| !is_flooding(values[index as usize]));
    // Floods are mostly in the tails, so two comparisons rule out the values between them.
    let middle = floods.partition_point(|flood| flood.is_low);
    let low = middle.checked_sub(1).map_or(f64::NEG_INFINITY, |before| floods[before].reach[1]);
    let high = floods.get(middle).map_or(f64::INFINITY, |after| after.reach[0]);
    for (index, &value) in (0..).zip(values) {
        if !(low < value && value < high) && is_flooding(value) {
            missed.push(index);
        }
    }
}
