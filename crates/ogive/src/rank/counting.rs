//! A short cut past sorting: a value that falls in a gap with room to spare only has to be counted.

use super::budget::Budget;
use super::entries::Entries;
use crate::bins::{Bin, Table, count, offer};
use crate::totals::first_index;

/// With fewer values than this for each entry, sorting them is as quick.
const VALUES_PER_ENTRY: usize = 6;

/// Counts `values` of weight 1 into the gaps that then stay within `budget`, and gives all the others, which
/// must be merged in next. With `None`, it would not pay and nothing has changed.
#[inline(never)]
pub(super) fn count_into_gaps(entries: &mut Entries, values: &[f64], budget: &Budget) -> Option<Vec<f64>> {
    let (total, Entries { values: kept, lt, le }) = (entries.view().total(), entries);
    if kept.len() < 2 || values.len() < VALUES_PER_ENTRY * kept.len() {
        return None;
    }
    let holding = |share: f64| first_index(le.len() - 2, &|index| le[index + 1] >= share * total);
    if !is_steady(values, [0.25, 0.5, 0.75].map(|share| kept[holding(share) + 1])) {
        return None;
    }
    // Each gap takes the value of the entry after it too.
    let mut bins = vec![Bin::NONE; kept.len()];
    for (bin, pair) in bins.iter_mut().zip(kept.windows(2)) {
        (bin.low, bin.high) = (pair[0].next_up(), pair[1]);
    }
    if !Table::pays(&bins, values) {
        return None;
    }
    let table = Table::new(&bins, [Table::OUTSIDE, Table::EVEN, 1.0 - Table::OUTSIDE].map(holding));
    let tally = |bins: &mut [Bin]| {
        let strays = count(&table, bins, values);
        offer(bins, Some(&table), values, strays, &|bin, _| {
            bin.add(1.0, 0.0);
            true
        })
    };
    let mut rest = tally(&mut bins);

    // The values of a full gap are merged in afterwards, so they count towards the budgets of the others.
    let (total, mut below, mut refused) = (total + (values.len() - rest.len()) as f64, 0.0, 0.0);
    for (bin, (le, lt)) in bins.iter_mut().zip(le.iter().zip(&lt[1..])) {
        let reach = budget.reach(le + below, total);
        below += bin.weight;
        if bin.weight > 0.0 && lt + below > reach {
            (bin.low, refused) = (f64::INFINITY, refused + bin.weight);
        }
    }
    if refused > values.len() as f64 / 4.0 {
        return None;
    }
    if refused > 0.0 {
        bins.iter_mut().for_each(|bin| bin.weight = 0.0);
        rest = tally(&mut bins);
    }

    let mut below = 0.0;
    for (bin, (lt, le)) in bins.iter().zip(lt[1..].iter_mut().zip(&mut le[1..])) {
        below += bin.weight;
        (*lt, *le) = (*lt + below, *le + below);
    }
    Some(rest.iter().map(|&index| values[index as usize]).collect())
}

/// Whether a sample of `values` is spread about evenly between the `quartiles` so far. If the data has
/// moved, it would only fill a few gaps, and be sorted after all.
fn is_steady(values: &[f64], quartiles: [f64; 3]) -> bool {
    const SAMPLE: usize = 32;
    let mut counts = [0; 4];
    for step in 0..SAMPLE {
        let value = values[values.len() / SAMPLE * step];
        counts[quartiles.iter().filter(|&&quartile| quartile < value).count()] += 1;
    }
    counts.iter().all(|count| (2..=SAMPLE / 2).contains(count))
}
