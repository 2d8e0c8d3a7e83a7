use super::centroids::{Centroid, Centroids};
use crate::float::lesser;
use crate::piece::Axis;
use crate::sort::Sorted;
use crate::totals::first_index;

/// Two ascending lists as one, in which all that is exactly one value comes as one centroid. A tie has
/// to be weighed whole, or its light first part could be blended.
#[derive(Clone, Copy)]
pub(super) struct Interleaved<'a> {
    pub old: &'a Centroids,
    /// The incoming values or centroids, whose weights are negated where they are not exact.
    incoming: &'a Sorted,
    next_old: usize,
    next_incoming: usize,
}

impl<'a> Interleaved<'a> {
    pub fn new(old: &'a Centroids, incoming: &'a Sorted) -> Self {
        Self { old, incoming, next_old: 0, next_incoming: 0 }
    }

    /// The next mean; infinity after the last.
    #[inline(always)]
    pub fn upcoming(&self) -> f64 {
        lesser(self.old.means.get(self.next_old).copied().unwrap_or(f64::INFINITY), self.incoming_value())
    }

    /// A short cut for long runs of new values, as in sorted input: takes up to `most` that have weight 1,
    /// no tie, and steps from `previous` on no wider than `widest`. The last one up to `end` is left.
    #[inline(always)]
    pub fn take_run(
        &mut self,
        mut previous: f64,
        end: f64,
        widest: f64,
        most: usize,
        axis: Axis,
    ) -> &'a [f64] {
        if !self.incoming.weights.is_empty() {
            return &[];
        }
        let end = lesser(end, self.old.means.get(self.next_old).copied().unwrap_or(f64::INFINITY));
        let values = &self.incoming.values[self.next_incoming..];
        let is_plain = |pair: &&[f64]| {
            let step = axis.distance(std::mem::replace(&mut previous, pair[0]), pair[0]);
            pair[0] < pair[1] && pair[1] <= end && step <= widest
        };
        let length = values.windows(2).take(most).take_while(is_plain).count();
        self.next_incoming += length;
        &values[..length]
    }

    #[inline(always)]
    fn incoming_value(&self) -> f64 {
        self.incoming.values.get(self.next_incoming).copied().unwrap_or(f64::INFINITY)
    }
}

impl Iterator for Interleaved<'_> {
    type Item = Centroid;

    #[inline(always)]
    fn next(&mut self) -> Option<Centroid> {
        let mut centroid = Centroid::from_signed(self.upcoming(), 0.0);
        while let Some(old) = self.old.get(self.next_old).filter(|old| old.mean == centroid.mean) {
            if !old.exact && centroid.exact {
                break;
            }
            self.next_old += 1;
            if !old.exact {
                return Some(old);
            }
            (centroid.weight, centroid.exact) = (centroid.weight + old.weight, true);
        }
        if !centroid.exact {
            let value = *self.incoming.values.get(self.next_incoming)?;
            centroid = Centroid::from_signed(value, self.incoming.weight(self.next_incoming));
            self.next_incoming += 1;
        }
        while self.incoming_value() == centroid.mean
            && centroid.exact
            && self.incoming.weight(self.next_incoming) > 0.0
        {
            centroid.weight += self.incoming.weight(self.next_incoming);
            self.next_incoming += 1;
        }
        Some(centroid)
    }
}

/// One centroid for each distinct value, if all of `centroids` are exact and there are at most `most`.
pub(super) fn kept_exact(centroids: Interleaved, most: usize) -> Option<Centroids> {
    let mut kept = Centroids::default();
    for centroid in centroids {
        if !centroid.exact || kept.len() == most {
            return None;
        }
        kept.push(centroid);
    }
    Some(kept)
}

/// Puts exact `values` of weight 1 among `centroids`, none of which is exactly one of them, and joins nothing.
pub(super) fn insert_apart(centroids: &mut Centroids, values: &[f64]) {
    for ties in values.chunk_by(|a, b| a == b) {
        let index = first_index(centroids.len(), &|index| centroids.means[index] > ties[0]);
        centroids.means.insert(index, ties[0]);
        centroids.signed_weights.insert(index, ties.len() as f64);
    }
}
