//! A stable sort for finite doubles that carry weights.
//!
//! Each value's place between the least and the greatest is cut down to a short digit, and two
//! radix passes order 32-bit tags of digit and index. Only values that share a digit can then be
//! out of order, and such a run is sorted the same way over its own, far narrower, range. So a tight
//! cluster beside a far outlier costs one more round, and no input is quadratic.

use crate::batch::{extremes, weight_at};
use crate::float::key;

const INDEX_BITS: u32 = 12;
const MAX_PASS_BITS: u32 = (u32::BITS - INDEX_BITS) / 2;
/// The most values that a tag can index. Longer input is sorted in halves.
const BLOCK: usize = 1 << INDEX_BITS;
const INSERTION_LIMIT: usize = 20;

/// Values in ascending order, with no negative zero.
pub struct Sorted {
    pub values: Vec<f64>,
    /// One for each value, or none when all are 1.
    pub weights: Vec<f64>,
}

impl Sorted {
    pub fn new(values: &[f64], weights: &[f64]) -> Self {
        let mut sorted =
            Self { values: values.iter().map(|value| value + 0.0).collect(), weights: weights.to_vec() };
        sort(&mut sorted.values, &mut sorted.weights);
        sorted
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.values.len()
    }

    #[inline]
    pub fn weight(&self, index: usize) -> f64 {
        weight_at(&self.weights, index)
    }

    /// The first index from `start` on whose value is not `before` the place sought.
    /// It gallops, since that place is usually near.
    #[inline]
    pub fn seek(&self, start: usize, before: impl Fn(f64) -> bool) -> usize {
        let rest = &self.values[start..];
        let mut reach = 1;
        while reach <= rest.len() && before(rest[reach - 1]) {
            reach *= 2;
        }
        let known = reach / 2;
        start + known + rest[known..rest.len().min(reach - 1)].partition_point(|&value| before(value))
    }
}

fn sort(values: &mut [f64], weights: &mut [f64]) {
    if values.len() <= INSERTION_LIMIT {
        insertion_sort(values, weights);
    } else if values.is_sorted() {
        // Nothing to do, and from here on the values are known not to be all equal.
    } else if values.len() <= BLOCK {
        radix_sort(values, weights);
    } else {
        merge_sort(values, weights);
    }
}

fn sort_range(values: &mut [f64], weights: &mut [f64], range: std::ops::Range<usize>) {
    sort(&mut values[range.clone()], weights.get_mut(range).unwrap_or_default());
}

fn insertion_sort(values: &mut [f64], weights: &mut [f64]) {
    for next in 1..values.len() {
        let value = values[next];
        let mut place = next;
        while place > 0 && values[place - 1] > value {
            values[place] = values[place - 1];
            if !weights.is_empty() {
                weights.swap(place, place - 1);
            }
            place -= 1;
        }
        values[place] = value;
    }
}

fn radix_sort(values: &mut [f64], weights: &mut [f64]) {
    let tags = sorted_tags(values);
    let order = || tags.iter().map(|&tag| tag as usize % BLOCK);
    permute(values, order());
    permute(weights, order());

    let mut checked = 0;
    while let Some(offset) = values[checked..].windows(2).position(|pair| pair[1] < pair[0]) {
        let stray = checked + offset;
        let same_digit = |tag: &&u32| **tag >> INDEX_BITS == tags[stray] >> INDEX_BITS;
        let start = stray - tags[..stray].iter().rev().take_while(same_digit).count();
        checked = stray + tags[stray..].iter().take_while(same_digit).count();
        sort_range(values, weights, start..checked);
    }
}

/// A tag for each value, ordered by digit and then by index.
fn sorted_tags(values: &[f64]) -> Vec<u32> {
    let pass_bits = (values.len().ilog2() + 1).min(MAX_PASS_BITS);
    let (low, high) = extremes(values);
    let origin = key(low);
    let range_bits = u64::BITS - key(high).abs_diff(origin).leading_zeros();
    let shift = range_bits.saturating_sub(2 * pass_bits);
    let digit = |value: f64| (key(value).wrapping_sub(origin) as u64 >> shift) as u32;
    let mut tags: Vec<u32> =
        values.iter().enumerate().map(|(index, &value)| digit(value) << INDEX_BITS | index as u32).collect();

    let bins = 1usize << pass_bits;
    let minor = |tag: u32| (tag >> INDEX_BITS) as usize & (bins - 1);
    let major = |tag: u32| (tag >> (INDEX_BITS + pass_bits)) as usize;
    let mut counts = vec![[0u16; 2]; bins];
    for &tag in &tags {
        counts[minor(tag)][0] += 1;
        counts[major(tag)][1] += 1;
    }
    let mut starts = [0u16; 2];
    for count in &mut counts {
        let next = [starts[0] + count[0], starts[1] + count[1]];
        *count = std::mem::replace(&mut starts, next);
    }

    let mut by_minor = vec![0u32; tags.len()];
    for &tag in &tags {
        let place = &mut counts[minor(tag)][0];
        by_minor[usize::from(*place)] = tag;
        *place += 1;
    }
    for &tag in &by_minor {
        let place = &mut counts[major(tag)][1];
        tags[usize::from(*place)] = tag;
        *place += 1;
    }
    tags
}

fn merge_sort(values: &mut [f64], weights: &mut [f64]) {
    let (middle, end) = (values.len() / 2, values.len());
    sort_range(values, weights, 0..middle);
    sort_range(values, weights, middle..end);
    let (mut left, mut right) = (0, middle);
    let order: Vec<usize> = (0..end)
        .map(|_| {
            let from_right = left == middle || (right < end && values[right] < values[left]);
            let taken = if from_right { right } else { left };
            right += usize::from(from_right);
            left += usize::from(!from_right);
            taken
        })
        .collect();
    permute(values, order.iter().copied());
    permute(weights, order.iter().copied());
}

fn permute(column: &mut [f64], order: impl Iterator<Item = usize>) {
    let before = column.to_vec();
    for (slot, index) in column.iter_mut().zip(order) {
        *slot = before[index];
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn awkward_value() -> impl Strategy<Value = f64> {
        use proptest::num::f64::{NEGATIVE, NORMAL, POSITIVE, SUBNORMAL, ZERO};
        prop_oneof![
            1 => POSITIVE | NEGATIVE | NORMAL | SUBNORMAL | ZERO,
            8 => (0..5000).prop_map(|step| 1e9 + f64::from(step) * 1e-6),
            4 => (-3..3).prop_map(f64::from),
            4 => -1.0..1.0,
        ]
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn agrees_with_the_standard_stable_sort(
            values in (0..14u32).prop_flat_map(|bits| prop::collection::vec(awkward_value(), 0..2usize << bits)),
        ) {
            let weights: Vec<f64> = (0..values.len()).map(|index| index as f64).collect();
            let mut expected: Vec<_> = values.iter().copied().zip(weights.iter().copied()).collect();
            expected.sort_by(|a, b| a.0.partial_cmp(&b.0).unwrap());

            let sorted = Sorted::new(&values, &weights);
            prop_assert_eq!(&Sorted::new(&values, &[]).values, &sorted.values);
            for (start, &(value, _)) in expected.iter().enumerate().step_by(97) {
                let past = expected.partition_point(|pair| pair.0 <= value);
                prop_assert_eq!(sorted.seek(start / 2, |other| other <= value), past);
            }
            prop_assert_eq!(sorted.values.into_iter().zip(sorted.weights).collect::<Vec<_>>(), expected);
        }
    }
}
