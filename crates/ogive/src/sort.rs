//! A stable sort for doubles that carry weights. None may be NaN.
//!
//! Each value's place between the least and the greatest is cut down to a short digit, and two
//! radix passes order 32-bit tags of digit and index. Only values that share a digit can then be
//! out of order, and such a run is sorted the same way over its own, far narrower, range. So a tight
//! cluster beside a far outlier costs one more round, and no input is quadratic.

use std::ops::{Range, RangeInclusive};

use wide::{f64x2, u32x4, u64x2};

use crate::batch::{extremes, weight_at};
use crate::unroll::{LANES, each_lane};

const INDEX_BITS: u32 = 12;
const PASS_BITS: u32 = (u32::BITS - INDEX_BITS) / 2;
const BINS: usize = 1 << PASS_BITS;
/// The most values that a tag can index.
const BLOCK: usize = 1 << INDEX_BITS;
/// The lengths that are sorted by radix. Below them the bins cost more than the values.
const RADIX_LENGTHS: RangeInclusive<usize> = 96..=BLOCK;
const INSERTION_LIMIT: usize = 16;

/// Values in ascending order, with no negative zero.
pub struct Sorted {
    pub values: Vec<f64>,
    /// The weight of each value. Empty when all weights are 1.
    pub weights: Vec<f64>,
}

impl Sorted {
    pub fn new(values: &[f64], weights: &[f64]) -> Self {
        let is_sorted = first_descent(values).is_none();
        if !is_sorted && weights.is_empty() && values.is_sorted_by(|a, b| a >= b) {
            return Self {
                values: values.iter().rev().map(|value| value + 0.0).collect(),
                weights: Vec::new(),
            };
        }
        if !is_sorted && RADIX_LENGTHS.contains(&values.len()) {
            return Self::by_radix(values, weights);
        }
        let mut sorted =
            Self { values: values.iter().map(|value| value + 0.0).collect(), weights: weights.to_vec() };
        if !is_sorted && values.len() <= INSERTION_LIMIT {
            sorted.insertion_sort(0..values.len());
        } else if !is_sorted {
            sorted = sorted.merge_halves();
        }
        sorted
    }

    #[inline(always)]
    pub fn weight(&self, index: usize) -> f64 {
        weight_at(&self.weights, index)
    }

    fn by_radix(values: &[f64], weights: &[f64]) -> Self {
        let mut tags = [u32::MAX; BLOCK];
        sort_tags(values, &mut tags);
        let tags = &tags[..values.len()];
        let mut sorted = Self { values: gathered(values, tags), weights: gathered(weights, tags) };
        let mut checked = 0;
        while let Some(offset) = first_descent(&sorted.values[checked..]) {
            let stray = checked + offset;
            let same_digit = |tag: &&u32| **tag >> INDEX_BITS == tags[stray] >> INDEX_BITS;
            let start = stray - tags[..stray].iter().rev().take_while(same_digit).count();
            checked = stray + tags[stray..].iter().take_while(same_digit).count();
            sorted.sort(start..checked);
        }
        sorted
    }

    #[inline(never)]
    fn sort(&mut self, range: Range<usize>) {
        if range.len() <= INSERTION_LIMIT {
            return self.insertion_sort(range);
        }
        let (values, weights) =
            (&mut self.values[range.clone()], self.weights.get_mut(range).unwrap_or_default());
        let part = Self::new(values, weights);
        values.copy_from_slice(&part.values);
        weights.copy_from_slice(&part.weights);
    }

    #[inline(never)]
    fn insertion_sort(&mut self, range: Range<usize>) {
        let (values, weights) =
            (&mut self.values[range.clone()], self.weights.get_mut(range).unwrap_or_default());
        for next in 1..values.len() {
            let mut place = next;
            while place > 0 && values[place - 1] > values[place] {
                values.swap(place, place - 1);
                if !weights.is_empty() {
                    weights.swap(place, place - 1);
                }
                place -= 1;
            }
        }
    }

    fn merge_halves(mut self) -> Self {
        let (middle, end) = (self.values.len() / 2, self.values.len());
        self.sort(0..middle);
        self.sort(middle..end);
        let mut merged = Self { values: vec![0.0; end], weights: vec![0.0; self.weights.len()] };
        let (mut left, mut right) = (0, middle);
        for place in 0..end {
            let from_right = left == middle || (right < end && self.values[right] < self.values[left]);
            let taken = if from_right { right } else { left };
            (left, right) = (left + usize::from(!from_right), right + usize::from(from_right));
            merged.values[place] = self.values[taken];
            if let Some(weight) = merged.weights.get_mut(place) {
                *weight = self.weights[taken];
            }
        }
        merged
    }
}

/// Replaces the first of `tags`, which are all ones, by a tag for each value, ordered by digit and
/// then by index.
#[inline(never)]
fn sort_tags(values: &[f64], tags: &mut [u32; BLOCK]) {
    write_tags(values, tags);
    // The padding that fills the last group is all ones, so it is sorted along and stays last.
    let groups = values.len().div_ceil(LANES);
    let low = |tag: u32| (tag >> INDEX_BITS) as usize % BINS;
    let high = |tag: u32| (tag >> (INDEX_BITS + PASS_BITS)) as usize;

    let mut places = [[0u32; 2]; BINS];
    for &group in &tags.as_chunks().0[..groups] {
        each_lane!(group, |tag| {
            places[low(tag)][0] += 1;
            places[high(tag)][1] += 1;
        });
    }
    let mut starts = [0, 0];
    for place in &mut places {
        (*place, starts) = (starts, [starts[0] + place[0], starts[1] + place[1]]);
    }

    let mut by_low = [0; BLOCK];
    distribute(&tags.as_chunks().0[..groups], &mut by_low, |tag| next(&mut places[low(tag)][0]));
    distribute(&by_low.as_chunks().0[..groups], tags, |tag| next(&mut places[high(tag)][1]));
}

#[inline(always)]
fn write_tags(values: &[f64], tags: &mut [u32; BLOCK]) {
    let keys = |pair: [f64; 2]| -> u64x2 {
        let pair = f64x2::from_array(pair) + f64x2::ZERO;
        pair.to_bits() ^ (pair.simd_lt(f64x2::ZERO).to_bits() >> 1)
    };
    let [origin, end] = keys(extremes(values).into()).to_array();
    let shift = (u64::BITS - end.wrapping_sub(origin).leading_zeros()).saturating_sub(2 * PASS_BITS);
    let origins = u64x2::splat(origin);

    let mut indexes = u32x4::from_array([0, 1, 2, 3]);
    let (quads, rest) = values.as_chunks();
    for (four, &[a, b, c, d]) in tags.as_chunks_mut().0.iter_mut().zip(quads) {
        let [[a, b], [c, d]] =
            [((keys([a, b]) - origins) >> shift).to_array(), ((keys([c, d]) - origins) >> shift).to_array()];
        *four =
            (u32x4::from_array([a as u32, b as u32, c as u32, d as u32]) << INDEX_BITS | indexes).to_array();
        indexes += u32x4::splat(4);
    }
    for (index, &value) in (values.len() - rest.len()..).zip(rest) {
        let digit = keys([value; 2]).to_array()[0].wrapping_sub(origin) >> shift;
        tags[index] = (digit as u32) << INDEX_BITS | index as u32;
    }
}

#[inline(always)]
fn distribute(groups: &[[u32; LANES]], ordered: &mut [u32; BLOCK], mut place_of: impl FnMut(u32) -> u32) {
    for &group in groups {
        each_lane!(group, |tag| ordered[place_of(tag) as usize % BLOCK] = tag);
    }
}

#[inline(always)]
fn next(counter: &mut u32) -> u32 {
    std::mem::replace(counter, *counter + 1)
}

/// `column` in the order of `tags`, if it is not empty.
#[inline(never)]
fn gathered(column: &[f64], tags: &[u32]) -> Vec<f64> {
    let mut gathered = vec![0.0; column.len()];
    for (element, &tag) in gathered.iter_mut().zip(tags) {
        *element = column[tag as usize % BLOCK] + 0.0;
    }
    gathered
}

/// Whether `values` never fall, and none but a lone one is NaN.
pub fn ascends(values: &[f64]) -> bool {
    first_descent(values).is_none()
}

/// The first index whose value is not at least the one before.
#[inline(never)]
fn first_descent(values: &[f64]) -> Option<usize> {
    // The shifted slice is hidden, or the compiler would assemble each vector of right neighbours lane by lane.
    let next = std::hint::black_box(values.get(1..).unwrap_or_default());
    let rises = |(before, after): &(&[f64; 8], &[f64; 8])| {
        let pair = |eight: &[f64; 8], start: usize| f64x2::from_array([eight[start], eight[start + 1]]);
        let at = |start| pair(after, start).simd_ge(pair(before, start));
        (at(0) & at(2) & at(4) & at(6)).all()
    };
    let start = 8 * values.as_chunks().0.iter().zip(next.as_chunks().0).take_while(rises).count();
    let rises_at = |index: usize| values[index] >= values[index - 1];
    (start + 1..values.len()).find(|&index| !rises_at(index))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn awkward_value() -> impl Strategy<Value = f64> {
        use proptest::num::f64::{INFINITE, NEGATIVE, NORMAL, POSITIVE, SUBNORMAL, ZERO};
        prop_oneof![
            1 => POSITIVE | NEGATIVE | NORMAL | SUBNORMAL | ZERO | INFINITE,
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
            prop_assert_eq!(sorted.values.into_iter().zip(sorted.weights).collect::<Vec<_>>(), expected);
        }
    }
}
