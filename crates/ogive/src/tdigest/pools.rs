//! The sums of each slot. Every centroid of a large merge passes through here.

use std::hint::black_box;
use std::ops::{Add, Div, Sub};

use wide::f64x2;

use super::centroids::{Centroid, Centroids};
use super::slicing::LOPSIDED;
use super::slots::SlotGrid;
use crate::float::greater;

#[derive(Clone, Copy, Default)]
pub(super) struct MixedPool {
    weight_and_moment: f64x2,
    second_moment: f64,
}

impl MixedPool {
    pub fn weight(&self) -> f64 {
        self.weight_and_moment.to_array()[0]
    }

    pub fn mean_and_variance(&self) -> (f64, f64) {
        let [weight, moment] = self.weight_and_moment.to_array();
        let [mean, square] =
            (f64x2::from_array([moment, self.second_moment]) / f64x2::splat(weight)).to_array();
        (mean, greater(square - mean * mean, 0.0))
    }
}

#[derive(Clone, Copy)]
pub(super) struct ExactPool {
    weight_and_moment: f64x2,
    /// The least value, and the greatest negated.
    range: f64x2,
}

impl ExactPool {
    pub fn weight(&self) -> f64 {
        self.weight_and_moment.to_array()[0]
    }

    pub fn moment(&self) -> f64 {
        self.weight_and_moment.to_array()[1]
    }

    pub fn range(&self) -> [f64; 2] {
        let [least, negated] = self.range.to_array();
        [least, -negated]
    }
}

pub(super) struct Pools {
    pub mixed: Vec<MixedPool>,
    pub exact: Vec<ExactPool>,
    /// The value, the weight and the slot of each exact centroid.
    pub points: Vec<(f64, f64, u16)>,
    /// The slot that each source centroid was pooled into.
    pub slots: Vec<u16>,
    /// Scratch space for one source.
    spacings: Vec<f64>,
}

impl Pools {
    pub fn new(grid: &SlotGrid) -> Self {
        let none = ExactPool { weight_and_moment: f64x2::ZERO, range: f64x2::splat(f64::INFINITY) };
        Self {
            mixed: vec![MixedPool::default(); grid.length],
            exact: vec![none; grid.length],
            points: Vec::with_capacity(grid.centroids),
            slots: Vec::with_capacity(grid.centroids),
            spacings: Vec::new(),
        }
    }

    #[inline(never)]
    pub fn add(&mut self, source: &Centroids, grid: &SlotGrid) {
        let start = self.slots.len();
        self.slots.resize(start + source.len(), 0);
        let slots = &mut self.slots[start..];
        grid.find(&source.means, slots);
        self.spacings.resize(self.spacings.len().max(source.len() + 1), 0.0);
        find_spacings(source, &mut self.spacings);
        add_mixed(source, &self.spacings, slots, &mut self.mixed);

        for (own, &slot) in source.iter().zip(&*slots).filter(|(own, _)| own.exact) {
            let pool = &mut self.exact[usize::from(slot)];
            pool.weight_and_moment += f64x2::from_array([own.weight, own.weight * own.mean]);
            pool.range = pool.range.fast_min(f64x2::from_array([own.mean, -own.mean]));
            self.points.push((own.mean, own.weight, slot));
        }
    }
}

/// Half the distance that a unit of weight takes up between two neighbours.
#[inline(always)]
fn spacing<T: Sub<Output = T> + Add<Output = T> + Div<Output = T>>(
    [low, high]: [T; 2],
    [left, right]: [T; 2],
) -> T {
    (high - low) / (left + right)
}

/// How far a centroid is spread to each side, for each unit of its weight, from the spacings beside it.
#[inline(always)]
fn spread_of(before: f64x2, after: f64x2, [lopsided, half]: [f64x2; 2]) -> f64x2 {
    (before.fast_min(after) * lopsided).fast_min((before + after) * half)
}

/// How far the centroid at `index` is spread to each side. The first and the last are not spread.
pub(super) fn radius(centroids: &Centroids, index: usize) -> f64 {
    let own = centroids.at(index);
    let beside = |other: usize| {
        let between = |other: Centroid| spacing([own.mean, other.mean], [own.weight, other.weight]).abs();
        f64x2::splat(centroids.get(other).map_or(0.0, between))
    };
    let factors = [f64x2::splat(LOPSIDED), f64x2::HALF];
    spread_of(beside(index.wrapping_sub(1)), beside(index + 1), factors).to_array()[0] * own.weight
}

/// Fills `spacings` with the spacing before each centroid, and the spacing after the last.
#[inline(never)]
fn find_spacings(Centroids { means, signed_weights: weights }: &Centroids, spacings: &mut [f64]) {
    let gaps = means.len() - 1;
    let (pairs, last) = spacings[1..=gaps].as_chunks_mut();
    // Node 20's V8 would build each constant anew at each use.
    let magnitude = f64x2::splat(black_box(f64::from_bits(u64::MAX >> 1)));
    // The shifted slice is hidden, or the compiler would assemble each vector of right neighbours lane by lane.
    let (next_means, next_weights) = black_box((&means[1..], &weights[1..]));
    let neighbours = |column, next| pairs_of(column).zip(pairs_of(next));
    for (pair, ((lows, highs), (lefts, rights))) in
        pairs.iter_mut().zip(neighbours(means, next_means).zip(neighbours(weights, next_weights)))
    {
        *pair = spacing([lows, highs], [lefts & magnitude, rights & magnitude]).to_array();
    }
    if let [last] = last {
        *last = spacing([means[gaps - 1], means[gaps]], [weights[gaps - 1].abs(), weights[gaps].abs()]);
    }
    spacings[gaps + 1] = 0.0;
}

#[inline(always)]
fn pairs_of(column: &[f64]) -> impl Iterator<Item = f64x2> {
    column.as_chunks().0.iter().map(|&pair| f64x2::from_array(pair))
}

/// Adds the mixed centroids of `source` to their slots' pools. An exact centroid adds zeros, which spares a branch.
#[inline(never)]
fn add_mixed(source: &Centroids, spacings: &[f64], slots: &[u16], pools: &mut [MixedPool]) {
    let [zero, third, lopsided, half] = black_box([0.0, 1.0 / 3.0, LOPSIDED, 0.5]).map(f64x2::splat);
    let mut add = |means: f64x2, signed_weights: f64x2, [before, after]: [f64x2; 2], slots: [u16; 2]| {
        let weights = (zero - signed_weights).fast_max(zero);
        let radii = spread_of(before, after, [lopsided, half]) * weights;
        let seconds = (weights * (means * means + radii * radii * third)).to_array();
        let (moments, weights) = ((weights * means).to_array(), weights.to_array());
        for lane in 0..2 {
            let pool = &mut pools[usize::from(slots[lane])];
            pool.weight_and_moment += f64x2::from_array([weights[lane], moments[lane]]);
            pool.second_moment += seconds[lane];
        }
    };
    let centroids = pairs_of(&source.means).zip(pairs_of(&source.signed_weights));
    let sides = pairs_of(spacings).zip(pairs_of(black_box(&spacings[1..])));
    let (slot_pairs, last) = slots.as_chunks();
    for (((means, weights), (before, after)), &slots) in centroids.zip(sides).zip(slot_pairs) {
        add(means, weights, [before, after], slots);
    }
    if let &[slot] = last {
        let (mean, weight) = (source.means[slots.len() - 1], source.signed_weights[slots.len() - 1]);
        add(f64x2::splat(mean), f64x2::from_array([weight, 0.0]), [zero; 2], [slot; 2]);
    }
}
