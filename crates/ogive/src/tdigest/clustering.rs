//! One pass that joins a digest's centroids with sorted arrivals.
//!
//! The usual merging pass fills each centroid from the left, so centroids come to overlap and the
//! tails blur. Here a centroid first takes the arrivals between its own boundaries, all at once.
//! On a steady stream its share of the weight then stays put, and so do its boundaries.

use std::ops::Range;

use super::arrivals::{Arrivals, Pool};
use super::centroids::{Centroids, total_and_least};
use super::limits::Limits;
use super::{Centroid, frontier};
use crate::float::{greater, lesser};
use crate::piece::Axis;

/// How far past its allowance a centroid may grow before it stops taking its own arrivals. Without
/// this slack, chance alone would keep pushing full centroids over the limit.
pub(super) const OVERFILL: f64 = 1.5;

/// Which neighbours a pass tries to join.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Pass {
    Everywhere,
    NearArrivals,
}

/// The centroids that `old` and `arrivals` make together.
#[inline(never)]
pub(super) fn cluster(
    old: &Centroids,
    arrivals: &Arrivals,
    limits: &Limits,
    axis: Axis,
    pass: Pass,
) -> Centroids {
    let mut joiner = Joiner::new(limits, axis, old.len() + 64);

    // Arrivals before `offered` have had their chance to join the old centroid that they fall in.
    let (mut index, mut next, mut offered) = (0, 0, 0);
    loop {
        let mut centroid = old.get(index);
        let right = old.get(index + 1);
        let has_arrivals =
            next >= offered && arrivals.value(next) < right.map_or(f64::INFINITY, |right| right.mean);
        if let Some(own) = centroid.filter(|own| has_arrivals && !own.exact) {
            let pool;
            (pool, offered) = arrivals.pool(next, end_of_reach(&own, right, axis), axis);
            if offered > next && own.weight + pool.weight <= OVERFILL * limits.allowance(joiner.weight()) {
                let extremes = [arrivals.value(next), arrivals.value(offered - 1)];
                if let Some(grown) = grown(own, &pool, extremes, axis) {
                    (centroid, next) = (Some(grown), offered);
                }
            }
        }
        let item = match centroid.filter(|own| own.mean <= arrivals.value(next)) {
            Some(mut own) => {
                index += 1;
                // A tie is weighed whole, or its light first part could be blended.
                if own.exact
                    && own.mean == arrivals.value(next)
                    && let (ties @ Centroid { exact: true, .. }, end) = arrivals.tied_from(next)
                {
                    (own.weight, next) = (own.weight + ties.weight, end);
                }
                own
            }
            None if next < arrivals.values().len() => {
                let limit = centroid.map_or(f64::INFINITY, |own| own.mean);
                if let Some(end) = joiner.extend(arrivals, next, limit) {
                    next = end;
                    continue;
                }
                let arrival;
                (arrival, next) = arrivals.tied_from(next);
                arrival
            }
            None => break,
        };
        joiner.push(item);

        if pass == Pass::NearArrivals && centroid.is_some_and(|own| own.mean <= item.mean) {
            let ahead = old.means[index..].iter().take_while(|&&mean| mean < arrivals.value(next)).count();
            // The last two before the next arrival may take it or be joined with it.
            if ahead > 4 {
                joiner.copy(old, index..index + ahead - 2);
                index += ahead - 2;
            }
        }
    }
    joiner.finish()
}

/// The value up to which the mixed centroid `own` takes arrivals.
#[inline(always)]
pub(super) fn end_of_reach(own: &Centroid, right: Option<Centroid>, axis: Axis) -> f64 {
    match right {
        Some(right) if right.exact => right.mean,
        Some(right) => frontier(own, &right, axis),
        None => own.mean,
    }
}

/// `own` with the `pool` added, unless the sums left the range where doubles are precise.
#[inline(always)]
pub(super) fn grown(own: Centroid, pool: &Pool, [least, greatest]: [f64; 2], axis: Axis) -> Option<Centroid> {
    let weight = own.weight + pool.weight;
    let moment = axis.project(own.mean) * own.weight + pool.moment;
    let mean = axis.restore(moment / weight, lesser(own.mean, least), greater(own.mean, greatest));
    (1e-290..=f64::MAX).contains(&moment.abs()).then_some(Centroid { mean, weight, exact: false })
}

/// Takes centroids in ascending order, and joins neighbours while they fit their allowance.
struct Joiner<'a> {
    limits: &'a Limits,
    axis: Axis,
    /// How many more gaps in the data may end a centroid early.
    gaps_left: usize,
    closed: Centroids,
    /// The weight in `closed`.
    below: f64,
    /// Weightless when there is none.
    open: Centroid,
    /// The most that `open` may weigh after taking in a neighbour.
    room: f64,
}

impl<'a> Joiner<'a> {
    #[inline(always)]
    fn new(limits: &'a Limits, axis: Axis, capacity: usize) -> Self {
        let (closed, open) = (Centroids::with_capacity(capacity), Centroid::from_signed(0.0, 0.0));
        Self { limits, axis, gaps_left: limits.gaps, closed, below: 0.0, open, room: 0.0 }
    }

    #[inline(always)]
    fn weight(&self) -> f64 {
        self.below + self.open.weight
    }

    #[inline(always)]
    fn push(&mut self, centroid: Centroid) {
        let (open, stands_alone) = (self.open, self.limits.stands_alone(&centroid));
        let weight = open.weight + centroid.weight;
        let same_value = open.exact && centroid.exact && open.mean == centroid.mean;
        if same_value || (weight <= self.room && !stands_alone && !self.stops_at_gap(&centroid)) {
            let mean = self.axis.lerp(open.mean, centroid.mean, centroid.weight / weight);
            self.open = Centroid { mean, weight, exact: same_value };
            return;
        }
        if open.weight > 0.0 {
            self.below += open.weight;
            self.closed.push(open);
        }
        self.room = if stands_alone { 0.0 } else { self.limits.allowance(self.below) };
        self.open = centroid;
    }

    /// Takes a stretch of `old` as it is.
    #[inline(always)]
    fn copy(&mut self, old: &Centroids, stretch: Range<usize>) {
        let signed_weights = &old.signed_weights[stretch.clone()];
        self.closed.push(self.open);
        self.closed.means.extend_from_slice(&old.means[stretch]);
        self.closed.signed_weights.extend_from_slice(signed_weights);
        self.below = self.weight() + total_and_least(signed_weights).0;
        (self.open, self.room) = (Centroid::from_signed(0.0, 0.0), 0.0);
    }

    /// A short cut for long runs of new values, as in sorted input: adds several from `start` on, all
    /// below `limit`, that `push` would take one by one. Gives the index after them.
    #[inline(always)]
    fn extend(&mut self, arrivals: &Arrivals, start: usize, limit: f64) -> Option<usize> {
        // Too few to hold a heavy tie, and too close to have a gap among them.
        let count = lesser(self.room - self.open.weight, self.limits.gap_weight);
        if count < 4.0 || start == 0 || self.open.exact || !arrivals.are_unweighted() {
            return None;
        }
        let first = arrivals.value(start);
        let previous = arrivals.value(start - 1);
        let near = previous + (previous - self.open.mean) / 2.0;
        let limit = lesser(lesser(limit, near), arrivals.value(start.saturating_add(count as usize)));
        let (pool, end) = arrivals.pool(start, limit, self.axis);
        if end == start {
            return None;
        }
        self.open = grown(self.open, &pool, [first, arrivals.value(end - 1)], self.axis)?;
        Some(end)
    }

    /// Whether to close the open centroid because the data has a gap before `next`. A centroid across
    /// a gap would put its weight where there is none, and stay wrong if the gap later filled.
    #[inline(always)]
    fn stops_at_gap(&mut self, next: &Centroid) -> bool {
        let recent = |back: usize| self.closed.get(self.closed.len().wrapping_sub(back));
        let (Some(earlier), Some(before)) = (recent(2), recent(1)) else { return false };
        let open = self.axis.project(self.open.mean);
        let weight = before.weight + (earlier.weight + self.open.weight) / 2.0;
        let density = weight / (open - self.axis.project(earlier.mean));
        let missing =
            (self.axis.project(next.mean) - open) * density - (self.open.weight + next.weight) / 2.0;
        let is_gap = missing > self.limits.gap_weight;
        let stops = is_gap && self.gaps_left > 0;
        self.gaps_left -= usize::from(stops);
        stops
    }

    #[inline(always)]
    fn finish(mut self) -> Centroids {
        if self.open.weight > 0.0 {
            self.closed.push(self.open);
        }
        self.closed
    }
}
