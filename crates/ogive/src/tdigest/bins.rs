//! Adding up the arrivals in each centroid's reach. Nearly every inserted value passes through here.

use std::hint::black_box;

use super::centroids::Centroids;
use super::guessing::{Table, search};
use super::limits::Limits;
use super::reach::reaches;
use super::walls::Walls;
use crate::batch::weight_at;
use crate::float::greater;
use crate::piece::Axis;
use crate::unroll::{LANES, each_lane};

const FEW_VALUES: usize = 32;
const HANDFUL: f64 = 8.0;

/// The values from `low` to `high` that one centroid takes.
#[derive(Clone, Copy)]
pub(super) struct Bin {
    pub low: f64,
    pub high: f64,
    /// What has arrived.
    pub weight: f64,
    /// The sum of its shares of the total, times their distances from `low`.
    pub moment: f64,
}

impl Bin {
    #[inline(always)]
    fn add(&mut self, weight: f64, moment: f64) {
        self.weight += weight;
        self.moment += moment;
    }

    #[inline(always)]
    fn holds(&self, value: f64) -> bool {
        self.low <= value && value <= self.high
    }
}

/// The indexes of the centroids that `values` could join: all of them, unless the values are few.
#[inline(never)]
pub(super) fn candidates(Centroids { means, .. }: &Centroids, values: &[f64]) -> Vec<usize> {
    if values.len() > FEW_VALUES {
        return (0..means.len()).collect();
    }
    let mut indexes = Vec::with_capacity(2 * values.len());
    for &value in values {
        let above = means.partition_point(|&mean| mean < value);
        for index in [above.saturating_sub(1), above.min(means.len() - 1)] {
            if let Err(place) = indexes.binary_search(&index) {
                indexes.insert(place, index);
            }
        }
    }
    indexes
}

/// A bin for each centroid at `indexes`, and a last one that nothing falls in.
#[inline(never)]
pub(super) fn bins_of(centroids: &Centroids, indexes: &[usize], walls: Walls) -> Vec<Bin> {
    let means = &centroids.means;
    let mut bins =
        vec![Bin { low: f64::INFINITY, high: f64::INFINITY, weight: 0.0, moment: 0.0 }; indexes.len() + 1];
    let reaches = reaches(centroids, indexes, walls, [means[0], means[means.len() - 1]]);
    // No value is in two bins. Where two reaches meet, it goes to the lower one, unless the upper has no other.
    for (index, &[low, high]) in reaches.iter().enumerate() {
        (bins[index].low, bins[index].high) = (low, high);
        if let Some([before, own]) = bins.get_mut(index.wrapping_sub(1)..index + 1)
            && before.high >= low
        {
            if low == high && before.low < low {
                before.high = low.next_down();
            } else {
                own.low = before.high.next_up();
            }
        }
    }
    bins
}

/// Values, or other digests' centroids, on their way into the bins of `centroids`.
pub(super) struct Arrivals<'a> {
    pub values: &'a [f64],
    /// Negated where not exact; none when all are exact and 1.
    pub signed_weights: &'a [f64],
    pub centroids: &'a Centroids,
    /// Those that the bins are for.
    pub indexes: &'a [usize],
    pub limits: &'a Limits,
    pub axis: Axis,
}

impl Arrivals<'_> {
    /// Adds to the `bins` all that may join them, and gives the indexes of the rest.
    #[inline(never)]
    pub fn add_to(&self, bins: &mut [Bin]) -> Vec<u32> {
        let Self { values, centroids, limits, axis, .. } = *self;

        let (mut unsure, mut missed) = (Vec::new(), Vec::new());
        // Sums of the values themselves are quicker, where they cannot overflow or vanish.
        let magnitude = greater(-centroids.means[0], centroids.means[centroids.len() - 1]);
        let is_plain = axis == Axis::Linear
            && (1e-100..1e100).contains(&magnitude)
            && (1e-100..1e100).contains(&limits.total);
        if is_plain && Table::pays(bins, values) {
            let table = Table::new(centroids, bins, limits.held);
            let strays = if self.signed_weights.is_empty() {
                count(&table, bins, values)
            } else {
                self.weigh(&table, bins)
            };
            for bin in bins.iter_mut() {
                bin.moment = (bin.moment - bin.weight * bin.low) * limits.share(1.0);
            }
            for index in strays {
                let value = values[index as usize];
                let place = table.guess(bins, value);
                let is_right = value <= bins[place].high && (place == 0 || value > bins[place - 1].high);
                if is_right {
                    missed.push(index);
                } else {
                    unsure.push(index);
                }
            }
        } else {
            unsure.extend(0..values.len() as u32);
        }

        for group in unsure.chunks(LANES) {
            let lanes = each_lane!([0, 1, 2, 3, 4, 5, 6, 7], |lane| values
                [group[lane.min(group.len() - 1)] as usize]);
            for (&index, place) in group.iter().zip(search(bins, lanes)) {
                let (value, weight) =
                    (values[index as usize], weight_at(self.signed_weights, index as usize));
                let bin = &mut bins[place];
                if bin.holds(value) && self.may_join(weight, bin, place) {
                    bin.add(weight.abs(), axis.distance(bin.low, value) * limits.share(weight.abs()));
                } else {
                    missed.push(index);
                }
            }
        }
        missed
    }

    /// The bin of an exact centroid holds one value, and a mixed arrival must not join that. A tie does not
    /// join a handful of values, which chance may have blended, since it could yet come to stand alone.
    #[inline(always)]
    fn may_join(&self, signed_weight: f64, bin: &Bin, place: usize) -> bool {
        match signed_weight < 0.0 {
            true => bin.low < bin.high,
            false => {
                signed_weight <= 1.0
                    || !(-HANDFUL..0.0).contains(&self.centroids.signed_weights[self.indexes[place]])
            }
        }
    }

    /// [`count`], with weights.
    #[inline(never)]
    fn weigh(&self, table: &Table, bins: &mut [Bin]) -> Vec<u32> {
        let mut strays = Indexes::with_room(self.values.len());
        for (index, (&value, &weight)) in (0..).zip(self.values.iter().zip(self.signed_weights)) {
            let place = table.guess(bins, value);
            let bin = &mut bins[place];
            if bin.holds(value) && self.may_join(weight, bin, place) {
                bin.add(weight.abs(), value * weight.abs());
            } else {
                strays.push(index);
            }
        }
        strays.into_vec()
    }
}

/// Adds each value, as its own moment, to the bin that `table` guesses. Gives the indexes where it did not fit.
#[inline(never)]
fn count(table: &Table, bins: &mut [Bin], values: &[f64]) -> Vec<u32> {
    let (groups, rest) = values.as_chunks::<4>();
    let mut strays = Indexes::with_room(values.len());
    // V8 would build a constant anew at each use.
    let one = black_box(1.0);
    let mut add = |bins: &mut [Bin], place: usize, value: f64, index: u32| match &mut bins[place] {
        bin if bin.holds(value) => bin.add(one, value),
        _ => strays.push(index),
    };
    let mut index = 0;
    for &[a, b, c, d] in groups {
        let places = [table.guess(bins, a), table.guess(bins, b), table.guess(bins, c), table.guess(bins, d)];
        add(bins, places[0], a, index);
        add(bins, places[1], b, index + 1);
        add(bins, places[2], c, index + 2);
        add(bins, places[3], d, index + 3);
        index += 4;
    }
    for (index, &value) in (index..).zip(rest) {
        add(bins, table.guess(bins, value), value, index);
    }
    strays.into_vec()
}

/// A list that never has to grow. The mere chance of a call to the allocator makes V8 keep a loop's
/// variables in memory.
struct Indexes {
    room: Vec<u32>,
    length: usize,
}

impl Indexes {
    fn with_room(most: usize) -> Self {
        Self { room: vec![0; most], length: 0 }
    }

    #[inline(always)]
    fn push(&mut self, index: u32) {
        self.room[self.length] = index;
        self.length += 1;
    }

    fn into_vec(mut self) -> Vec<u32> {
        self.room.truncate(self.length);
        self.room
    }
}
