//! Merging many digests with no search and no sort.
//!
//! Each bucket is cut into *slots*, the buckets of a finer scale. A mixed centroid adds its weight and its first
//! two moments to the slot of its mean, and an exact one its weight and its value. However many digests there
//! are, each slot then gives a few slices with the same weight, mean and variance. No slice leaves its bucket.
//!
//! A slot that is too heavy to be pooled passes its centroids on one by one. So ties stay exact, and data
//! that is too narrow for the slots is only slower.

use std::f64::consts::FRAC_1_SQRT_2;

use wide::f64x2;

use super::boundaries::Boundaries;
use super::centroids::{Centroid, Centroids};
use super::digest::Source;
use super::limits::{EXACT_CENTROIDS, HANDFUL, Limits, ORDINARY};
use super::pools::{Pools, radius};
use super::slots::SlotGrid;
use crate::float::{confine, greater, is_whole, lesser};

/// A slot with more than this share of a centroid's allowance is not pooled.
const FULLEST: f64 = 0.7;
/// A variance that is less than this share of the squared mean is lost in rounding.
const LEAST_VARIANCE: f64 = 1e-12;

/// Pools `sources`, which respect `boundaries`, and slices the pools. Gives `None` if their magnitudes or weights are
/// so extreme that sums of products could overflow.
#[inline(never)]
pub(super) fn pooled(sources: &[Source], boundaries: Boundaries, compression: f64) -> Option<Centroids> {
    let total = sources.iter().map(|source| source.weight).sum();
    let lightest = sources.iter().map(|source| source.lightest).fold(total, lesser);
    let grid = SlotGrid::of(sources, boundaries)
        .filter(|_| ORDINARY.contains(&total) && ORDINARY.contains(&lightest))?;
    let mut pools = Pools::new(&grid);
    for source in sources {
        pools.add(&source.digest.centroids, &grid);
    }
    let mut slices = Slices::default();
    let apart = read(&pools, &grid, &Limits::new(compression, 0.0, total, lightest), &mut slices);
    slices.reserve(pools.points.len());
    for &(value, weight, slot) in &pools.points {
        slices.put(value, weight, apart.exact[usize::from(slot)]);
    }
    if apart.mixed.contains(&true) {
        let mut rest = &pools.slots[..];
        for centroids in sources.iter().map(|source| &source.digest.centroids) {
            slices.reserve(3 * centroids.len());
            for (index, &slot) in rest.split_off(..centroids.len())?.iter().enumerate() {
                if apart.mixed[usize::from(slot)] && !centroids.at(index).exact {
                    let Centroid { mean, weight, .. } = centroids.at(index);
                    slices.trisect(mean, weight, radius(centroids, index), grid.bucket_of(slot.into()));
                }
            }
        }
    }
    Some(slices.into_centroids())
}

/// For each slot, whether its centroids of each kind have to stay apart.
struct Apart {
    mixed: Vec<bool>,
    exact: Vec<bool>,
}

/// Appends the `slices` of the slots that can be pooled.
#[inline(never)]
fn read(pools: &Pools, grid: &SlotGrid, limits: &Limits, slices: &mut Slices) -> Apart {
    let mut apart = Apart { mixed: vec![false; grid.length], exact: vec![false; grid.length] };
    let weight_in = |slot: usize| pools.mixed[slot].weight() + pools.exact[slot].weight();
    let occupied: Vec<usize> = grid.occupied(weight_in);
    slices.reserve(4 * occupied.len());
    // With so few values, the digest may still keep every one.
    let is_small = pools.points.len() == pools.slots.len()
        && occupied.len() as f64 <= greater(limits.compression as f64, EXACT_CENTROIDS);
    let (mut below, mut bucket, mut room, mut room_until) = (0.0, [0.0; 2], 0.0, 0.0);
    for (place, &slot) in occupied.iter().enumerate() {
        let (mixed, exact) = (&pools.mixed[slot], &pools.exact[slot]);
        let (weight, own) = (mixed.weight(), exact.weight());
        if place == 0 || grid.bucket_number(slot) != grid.bucket_number(occupied[place - 1]) {
            bucket = grid.bucket_of(slot);
        }
        if below > room_until {
            room = FULLEST * limits.allowance(below);
            room_until = below + room / 2.0;
        }
        below += weight + own;
        if weight > 0.0 {
            let (mean, variance) = mixed.mean_and_variance();
            let is_blurred = variance < LEAST_VARIANCE * mean * mean && weight > HANDFUL * limits.lightest;
            apart.mixed[slot] = weight > room || is_blurred;
            if !apart.mixed[slot] {
                slices.trisect(confine(mean, bucket[0], bucket[1]), weight, (3.0 * variance).sqrt(), bucket);
            }
        }
        if own > 0.0 {
            let [least, greatest] = exact.range();
            // The values beside an empty bucket tell where one mode ends and the next starts.
            let is_at_edge =
                |other: usize| occupied.get(other).is_none_or(|&other| grid.has_gap(slot, other));
            let must_stay = || {
                is_small
                    || own > lesser(room, limits.heavy_tie) / 2.0
                    || is_at_edge(place.wrapping_sub(1))
                    || is_at_edge(place + 1)
            };
            apart.exact[slot] = least < greatest && must_stay();
            let mean = confine(exact.moment() / own, least, greatest);
            slices.put(mean, if least == greatest { own } else { -own }, !apart.exact[slot]);
        }
    }
    apart
}

/// A list that is filled with no branch on what goes in, and no call to the allocator.
#[derive(Default)]
struct Slices {
    room: Centroids,
    length: usize,
}

impl Slices {
    #[inline(never)]
    fn reserve(&mut self, more: usize) {
        self.room.resize(self.room.len().max(self.length + more));
    }

    #[inline(always)]
    fn put(&mut self, mean: f64, signed_weight: f64, is_wanted: bool) {
        (self.room.means[self.length], self.room.signed_weights[self.length]) = (mean, signed_weight);
        self.length += usize::from(is_wanted);
    }

    /// Puts three mixed slices with the mean and the variance of an even spread over `radius` to each side.
    /// Where an outer one would not be from `low` to `high`, both move in. Halves would leave a hole at the
    /// mean, which doubles the error of a tree of merges.
    #[inline(always)]
    fn trisect(&mut self, mean: f64, weight: f64, radius: f64, [low, high]: [f64; 2]) {
        let third = weight * (1.0 / 3.0);
        let outer = if is_whole(weight) { third.round_ties_even() } else { third };
        let [room_below, room_above] = [f64x2::splat(mean - low), f64x2::splat(high - mean)];
        let offset = f64x2::splat(radius * FRAC_1_SQRT_2).fast_min(room_below).fast_min(room_above);
        let [negated, upper] =
            (f64x2::from_array([-mean, mean]) + offset).fast_min(f64x2::from_array([-low, high])).to_array();
        self.put(0.0 - negated, -outer, outer > 0.0);
        self.put(mean, 2.0 * outer - weight, weight > 2.0 * outer);
        self.put(upper, -outer, outer > 0.0);
    }

    fn into_centroids(mut self) -> Centroids {
        self.room.resize(self.length);
        self.room
    }
}
