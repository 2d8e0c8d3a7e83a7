//! One pass that joins a digest's centroids with sorted arrivals.
//!
//! The usual merging pass fills each centroid from the left, so centroids come to overlap and the
//! tails blur. Here a centroid first takes the arrivals between its own boundaries, all at once.
//! On a steady stream its share of the weight then stays put, and so do its boundaries.

use super::arrivals::Arrivals;
use super::rounding::round_means;
use super::{Centroid, frontier};
use crate::float::{greater, lesser};
use crate::piece::Axis;

/// How far past its allowance a centroid may grow before it stops taking its own arrivals. Without
/// this slack, chance alone would keep pushing full centroids over the limit.
const OVERFILL: f64 = 1.5;
/// The allowance is never less than this share of the total, which bounds the number of centroids
/// however uneven the weights are.
const MIN_SHARE: f64 = 1.0 / (1u64 << 40) as f64;
/// A step counts as a gap when it is this many times the span of the last two centroids.
const GAP_RATIO: f64 = 2.0;

pub(super) struct Clustering<'a> {
    old: &'a [Centroid],
    arrivals: &'a Arrivals,
    /// The first arrival that is not yet placed.
    next: usize,
    axis: Axis,
    total: f64,
    arriving: f64,
    /// A centroid at the quantile q may hold the share `middle·√(q(1 − q))` of the weight…
    middle: f64,
    /// …and `tail` times the weight that lies beyond it.
    tail: f64,
    /// A tied value with at least this weight stays a centroid of its own.
    heavy_tie: f64,
    /// How many more gaps may end a centroid early.
    gaps_left: usize,
    closed: Vec<Centroid>,
    /// The weight in `closed`.
    below: f64,
    open: Option<Centroid>,
    /// The most that `open` may weigh after taking in a neighbour.
    room: f64,
}

impl<'a> Clustering<'a> {
    pub fn new(compression: f64, old: &'a [Centroid], arrivals: &'a Arrivals) -> Self {
        let arriving = arrivals.weight_of(0..arrivals.len());
        let held: f64 = old.iter().map(|centroid| centroid.weight).sum();
        let total = held + arriving;
        let axis = match held > arriving {
            true => Axis::fitting(old.len(), |index| old[index].mean),
            false => Axis::fitting(arrivals.len(), |index| arrivals.value(index)),
        };
        Self {
            old,
            arrivals,
            next: 0,
            axis,
            total,
            arriving,
            middle: 4.0 / compression,
            tail: lesser(40.0 / compression, 1.0),
            heavy_tie: greater(total / (2.0 * compression), 1.5 * arrivals.lightest()),
            gaps_left: compression as usize / 8,
            closed: Vec::with_capacity(old.len() + 64),
            below: 0.0,
            open: None,
            room: 0.0,
        }
    }

    pub fn run(&mut self) {
        for (index, &centroid) in self.old.iter().enumerate() {
            if centroid.exact {
                self.place_exact(centroid);
                continue;
            }
            let boundary = match self.old.get(index + 1) {
                Some(right) if right.exact => right.mean,
                Some(right) => frontier(&centroid, right, self.axis),
                None => centroid.mean,
            };
            self.place_mixed(centroid, boundary);
        }
        self.push_arrivals_below(f64::INFINITY);
    }

    pub fn finish(mut self) -> Vec<Centroid> {
        self.closed.extend(self.open);
        round_means(&mut self.closed, self.total / self.arriving);
        self.closed
    }

    fn place_exact(&mut self, mut centroid: Centroid) {
        self.push_arrivals_below(centroid.mean);
        if self.arrivals.value(self.next) == centroid.mean {
            let mut after_ties = self.next;
            let ties = self.arrivals.take(&mut after_ties);
            if ties.exact {
                centroid.weight += ties.weight;
                self.next = after_ties;
            }
        }
        self.push(centroid);
    }

    fn place_mixed(&mut self, mut centroid: Centroid, boundary: f64) {
        let own = self.next..self.arrivals.reaching(self.next, boundary);
        if !own.is_empty() {
            let weight = centroid.weight + self.arrivals.weight_of(own.clone());
            let start = self.below + self.open.map_or(0.0, |open| open.weight);
            if weight <= OVERFILL * self.allowance(start) {
                let position = self.axis.project(centroid.mean) * (centroid.weight / weight)
                    + self.arrivals.moment(own.clone(), self.axis, weight);
                let low = lesser(centroid.mean, self.arrivals.value(own.start));
                let high = greater(centroid.mean, self.arrivals.value(own.end - 1));
                centroid = Centroid { mean: self.axis.restore(position, low, high), weight, exact: false };
                self.next = own.end;
            } else {
                self.push_arrivals_below(centroid.mean);
                self.push(centroid);
                return self.push_arrivals_below(boundary);
            }
        }
        self.push(centroid);
    }

    fn push_arrivals_below(&mut self, limit: f64) {
        while self.arrivals.value(self.next) < limit {
            let arrival = self.arrivals.take(&mut self.next);
            self.push(arrival);
        }
    }

    /// Adds `centroid` to the open one if it fits there, and opens a new one with it if not.
    #[inline]
    fn push(&mut self, centroid: Centroid) {
        let stands_alone = centroid.exact && centroid.weight >= self.heavy_tie;
        if let Some(open) = self.open {
            let weight = open.weight + centroid.weight;
            let same_value = open.exact && centroid.exact && open.mean == centroid.mean;
            if same_value || (weight <= self.room && !stands_alone && !self.stops_at_gap(&open, &centroid)) {
                let mean = self.axis.lerp(open.mean, centroid.mean, centroid.weight / weight);
                self.open = Some(Centroid { mean, weight, exact: same_value });
                return;
            }
            self.below += open.weight;
            self.closed.push(open);
        }
        self.room = if stands_alone { 0.0 } else { self.allowance(self.below) };
        self.open = Some(centroid);
    }

    /// Whether to keep two neighbours apart because the data has a gap between them. A centroid across
    /// a gap would put its weight where there is none, and stay wrong if the gap later filled.
    #[inline]
    fn stops_at_gap(&mut self, open: &Centroid, next: &Centroid) -> bool {
        let Some([earlier, _]) = self.closed.last_chunk() else { return false };
        let [earlier, open, next] = [earlier, open, next].map(|centroid| self.axis.project(centroid.mean));
        let stops = next - open > GAP_RATIO * (open - earlier) && self.gaps_left > 0;
        self.gaps_left -= usize::from(stops);
        stops
    }

    /// The most weight for a centroid that has `below` under it.
    #[inline]
    fn allowance(&self, below: f64) -> f64 {
        let q = lesser(below / self.total, 1.0);
        let in_tails = self.tail * lesser(q, (1.0 - q) / (1.0 + self.tail));
        self.total * greater(lesser(self.middle * (q * (1.0 - q)).sqrt(), in_tails), MIN_SHARE)
    }
}
