//! Adding up the incoming values in each centroid's span.

use super::boundaries::Boundaries;
use super::centroids::Centroids;
use super::limits::{Limits, ORDINARY};
use super::slicing::spans;
use crate::batch::weight_at;
use crate::bins::{Bin, Indexes, Table, count, offer};
use crate::float::greater;
use crate::piece::Axis;
use crate::sort::Sorted;
use crate::unroll::{LANES, each_lane};

/// For up to this many values, it is quicker to find their centroids than to make a bin for each centroid.
const FEW_VALUES: usize = 24;

/// The indexes of the centroids that `values` could join, with their neighbours: all of them, unless the
/// values are few.
#[inline(never)]
pub(super) fn candidates(Centroids { means, .. }: &Centroids, values: &[f64]) -> Vec<usize> {
    if !(1..=FEW_VALUES).contains(&values.len()) {
        return (0..means.len()).collect();
    }
    let (mut indexes, mut next) = (Vec::with_capacity(4 * values.len()), 0);
    for value in Sorted::new(values, &[]).values {
        let above = means.partition_point(|&mean| mean < value);
        let end = means.len().min(above + 2);
        indexes.extend(next.max(above.saturating_sub(2))..end);
        next = end;
    }
    indexes
}

/// The bins of the centroids at `indexes`. One whose neighbour is left out extends too far, where no value falls.
#[inline(never)]
pub(super) fn bins_of(centroids: &Centroids, indexes: &[usize], boundaries: Boundaries) -> Vec<Bin> {
    let (mut some, extremes) =
        (Centroids::default(), [centroids.means[0], centroids.means[centroids.len() - 1]]);
    if indexes.len() < centroids.len() {
        let picked = |column: &[f64]| indexes.iter().map(|&index| column[index]).collect();
        some =
            Centroids { means: picked(&centroids.means), signed_weights: picked(&centroids.signed_weights) };
    }
    let mut bins = spans(if some.len() > 0 { &some } else { centroids }, boundaries, extremes);
    // Where two spans meet, the value goes to the lower one, unless the upper has no other.
    let [first, rest @ .., _] = &mut bins[..] else { return bins };
    let mut before = first;
    for own in rest {
        if before.high >= own.low {
            if own.low == own.high && before.low < own.low {
                before.high = own.low.next_down();
            } else {
                own.low = before.high.next_up();
            }
        }
        before = own;
    }
    bins
}

/// Values, or other digests' centroids, on their way into the bins of `centroids`.
pub(super) struct Incoming<'a> {
    pub values: &'a [f64],
    /// The weight of each value, negated where it is not exact. Empty when all are exact and 1.
    pub signed_weights: &'a [f64],
    pub centroids: &'a Centroids,
    pub limits: &'a Limits,
    pub axis: Axis,
}

impl Incoming<'_> {
    /// Adds to the `bins` all that may join them, and gives the indexes of the rest. A bin's moment is then
    /// the sum of its incoming values' shares of the total, times their distances from its `low`.
    #[inline(never)]
    pub fn add_to(&self, bins: &mut [Bin]) -> Vec<u32> {
        let Self { values, signed_weights, centroids, limits, axis } = *self;
        let Centroids { means, signed_weights: own } = centroids;
        let takes = |bin: &mut Bin, index: usize| {
            let weight = weight_at(signed_weights, index);
            let joins = may_join(weight, bin);
            if joins {
                bin.add(weight.abs(), axis.distance(bin.low, values[index]) * limits.share(weight.abs()));
            }
            joins
        };
        // Sums of the values themselves are quicker, where they cannot overflow or vanish.
        let is_plain = axis == Axis::Linear
            && ORDINARY.contains(&greater(-means[0], means[means.len() - 1]))
            && ORDINARY.contains(&limits.total);
        if !(is_plain && Table::pays(bins, values)) {
            return offer(bins, None, values, (0..values.len() as u32).collect(), &takes);
        }

        let [outside, even] = [Table::OUTSIDE, Table::EVEN].map(|share| share * limits.held);
        let last = own.len() - 1 - holding(own.iter().rev(), outside);
        let table = Table::new(bins, [holding(own.iter(), outside), holding(own.iter(), even), last]);
        let strays =
            if signed_weights.is_empty() { count(&table, bins, values) } else { self.weigh(&table, bins) };
        for bin in &mut bins[..own.len()] {
            bin.moment = (bin.moment - bin.weight * bin.low) * limits.share(1.0);
        }
        offer(bins, Some(&table), values, strays, &takes)
    }

    /// [`count`], with weights.
    #[inline(never)]
    fn weigh(&self, table: &Table, bins: &mut [Bin]) -> Vec<u32> {
        let mut strays = Indexes::with_room(self.values.len());
        let mut add = |bins: &mut [Bin], index: usize, place: usize| {
            let (value, weight, bin) = (self.values[index], self.signed_weights[index], &mut bins[place]);
            if bin.holds(value) && may_join(weight, bin) {
                bin.add(weight.abs(), value * weight.abs());
            } else {
                strays.push(index as u32);
            }
        };
        for (start, group) in (0..).step_by(LANES).zip(self.values.chunks(LANES)) {
            let places = each_lane!([0, 1, 2, 3, 4, 5, 6, 7], |lane| table
                .guess(bins, group[lane.min(group.len() - 1)]));
            for (index, place) in (start..start + group.len()).zip(places) {
                add(bins, index, place);
            }
        }
        strays.into_vec()
    }
}

/// Whether an incoming item may join `bin`. The bin of an exact centroid holds one value, and a mixed centroid must not
/// join that.
#[inline(always)]
fn may_join(signed_weight: f64, bin: &Bin) -> bool {
    signed_weight > 0.0 || bin.low < bin.high
}

/// How many of `signed_weights` together stay below `weight`; never all of them.
fn holding<'a>(signed_weights: impl ExactSizeIterator<Item = &'a f64>, mut weight: f64) -> usize {
    let most = signed_weights.len() - 1;
    let is_below = |own: &&f64| {
        weight -= own.abs();
        weight > 0.0
    };
    signed_weights.take(most).take_while(is_below).count()
}
