//! The merging pass: neighbours in one bucket are joined while they fit their allowance.
//!
//! Heavy ties stand alone. So do the values on both sides of an empty bucket, which tell where one mode of
//! the data ends and the next one starts.

use super::boundaries::Boundaries;
use super::centroids::{Centroid, Centroids};
use super::interleaved::Interleaved;
use super::limits::Limits;
use crate::float::{confine, lesser};
use crate::grid::GRID;

/// A centroid may go this far past its allowance, so as not to leave a sliver before a boundary.
const LAST_IN_BUCKET: f64 = 1.2;

/// The centroids that result from joining `items`, or `None` if they occupy more buckets than `boundaries` allow.
#[inline(never)]
pub(super) fn join(
    items: Interleaved,
    ties: &[f64],
    limits: &Limits,
    boundaries: Boundaries,
) -> Option<Centroids> {
    let grid = &**GRID;
    let joined = Centroids::with_capacity(items.old.len() + 64);
    let mut pass = Pass {
        items,
        ties,
        limits,
        boundaries,
        bucket: [f64::NEG_INFINITY; 2],
        joined,
        gaps_left: limits.compression / 8,
    };
    let (mut below, mut mode_start, mut buckets_left) =
        (0.0, 0.0, boundaries.most_occupied(limits.compression));
    while let Some(mut centroid) = pass.items.next() {
        let mut follows_gap = false;
        if centroid.mean > pass.bucket[1] {
            let [_, end] = std::mem::replace(&mut pass.bucket, boundaries.bucket_on(grid, centroid.mean));
            (follows_gap, buckets_left) = (pass.bucket[0].next_down() > end, buckets_left.checked_sub(1)?);
        }
        mode_start = if follows_gap { below } else { mode_start };
        if pass.items.upcoming() <= pass.bucket[1]
            && !pass.stands_alone(&centroid)
            && !(follows_gap && centroid.exact)
        {
            // A mode starts with a tail of its own, where a whole allowance would be too coarse.
            let allowance = limits.allowance(below);
            let room = confine((below - mode_start) / 2.0, allowance / 8.0, allowance);
            centroid = pass.extended(centroid, room);
        }
        // The first and the last mean could be rounded past the extremes.
        if let Some(&before) = pass.joined.means.last()
            && !centroid.exact
            && pass.items.upcoming() < f64::INFINITY
        {
            let distance = lesser(centroid.mean - before, pass.items.upcoming() - centroid.mean);
            centroid.mean = limits.rounded(centroid.mean, distance, pass.bucket);
        }
        pass.joined.push(centroid);
        below += centroid.weight;
    }
    Some(pass.joined)
}

/// Where sources disagree on which ties are exact, a merge has each tie and a blend of its neighbours beside
/// it. This joins the `centroids` of integer data that round to one integer, where they fit together.
#[inline(never)]
pub(super) fn one_for_each_integer(
    centroids: &Centroids,
    limits: &Limits,
    boundaries: Boundaries,
) -> Centroids {
    let (mut joined, mut below) = (Centroids::with_capacity(centroids.len()), 0.0);
    for mut next in centroids.iter() {
        below += next.weight;
        if let Some(last) = joined.get(joined.len().wrapping_sub(1))
            && last.mean.round_ties_even() == next.mean.round_ties_even()
            && last.weight + next.weight <= limits.allowance(below - next.weight)
            && boundaries.bucket(last.mean) == boundaries.bucket(next.mean)
        {
            let weight = last.weight + next.weight;
            let mean = boundaries.axis().lerp(last.mean, next.mean, next.weight / weight);
            next = Centroid { mean: limits.rounded(mean, 1.0, [last.mean, next.mean]), weight, exact: false };
            joined.resize(joined.len() - 1);
        }
        joined.push(next);
    }
    joined
}

struct Pass<'a> {
    items: Interleaved<'a>,
    /// The values that stand alone however light they are, in ascending order.
    ties: &'a [f64],
    limits: &'a Limits,
    boundaries: Boundaries,
    /// The bounds of the bucket that holds the last item taken.
    bucket: [f64; 2],
    joined: Centroids,
    /// How many more gaps inside buckets may end a centroid early.
    gaps_left: usize,
}

impl Pass<'_> {
    /// Whether `centroid` is a tie that is so heavy, or may become so, that blending it would show in the ranks.
    #[inline(always)]
    fn stands_alone(&mut self, centroid: &Centroid) -> bool {
        while self.ties.first().is_some_and(|&tie| tie < centroid.mean) {
            self.ties = &self.ties[1..];
        }
        centroid.exact
            && (centroid.weight >= self.limits.heavy_tie || self.ties.first() == Some(&centroid.mean))
    }

    /// `first` with all the items after it that can join it, up to the weight `room`.
    #[inline(always)]
    fn extended(&mut self, first: Centroid, room: f64) -> Centroid {
        let Self { limits, boundaries, bucket, .. } = *self;
        let (axis, spacing) = (boundaries.axis(), self.spacing());
        let widest_step = |weights: f64| spacing * limits.share(2.0 * limits.gap_weight + weights);
        let (mut last, mut weight, mut moment) = (first, first.weight, 0.0);
        loop {
            let mut ahead = self.items;
            let Some(next) = ahead.next().filter(|next| next.mean <= bucket[1]) else { break };
            let ends_bucket = ahead.upcoming() > bucket[1];
            if weight + next.weight > if ends_bucket { LAST_IN_BUCKET * room } else { room } {
                break;
            }
            let precedes_gap = || ends_bucket && boundaries.has_gap_between(bucket, ahead.upcoming());
            if self.stands_alone(&next) || (next.exact && precedes_gap()) {
                break;
            }
            if axis.distance(last.mean, next.mean) > widest_step(last.weight + next.weight) {
                self.gaps_left -= 1;
                break;
            }
            (self.items, last, weight) = (ahead, next, weight + next.weight);
            moment += axis.distance(first.mean, next.mean) * limits.share(next.weight);

            let run =
                self.items.take_run(next.mean, bucket[1], widest_step(2.0), (room - weight) as usize, axis);
            if let Some(&mean) = run.last() {
                (last, weight) = (Centroid::from_signed(mean, 1.0), weight + run.len() as f64);
                moment += run
                    .iter()
                    .map(|&value| axis.distance(first.mean, value) * limits.share(1.0))
                    .sum::<f64>();
            }
        }
        if last == first && weight == first.weight {
            return first;
        }
        let mean = axis.moved(first.mean, moment / limits.share(weight), [first.mean, last.mean]);
        Centroid { mean, weight, exact: false }
    }

    /// The distance that the last two centroids suggest for half of the total weight. A step with room for
    /// much weight at that density is a gap inside a bucket, which boundaries cannot see; and a centroid across
    /// it would stay wrong if it later filled.
    #[inline(always)]
    fn spacing(&self) -> f64 {
        match self.joined.len().checked_sub(2) {
            Some(start) if self.gaps_left > 0 => {
                let (earlier, before) = (self.joined.at(start), self.joined.at(start + 1));
                self.boundaries.axis().distance(earlier.mean, before.mean)
                    / self.limits.share(earlier.weight + before.weight)
            }
            _ => f64::INFINITY,
        }
    }
}
