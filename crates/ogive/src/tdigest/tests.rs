//! Each stage alone, so that a failure names the stage.

use super::boundaries::Boundaries;
use super::centroids::{Centroid, Centroids};
use super::digest::{Layout, Source, TDigest};
use super::interleaved::Interleaved;
use super::limits::Limits;
use super::{binning, joining, pooling, slicing, ties};
use crate::piece::Axis;
use crate::sketch::Sketch;
use crate::sort::Sorted;

/// Buckets that double: from 1 to 2, from 2 to 4, and so on.
const DOUBLING: Boundaries = Boundaries { scale: 0 };

/// Scattered from 1 to 100, with no ties.
fn values(count: u64, start: u64) -> Vec<f64> {
    let scrambled = |bits: u64| (bits ^ bits >> 31).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (start + 1..=start + count)
        .map(|step| 1.0 + 99.0 * scrambled(scrambled(scrambled(step))) as f64 / u64::MAX as f64)
        .collect()
}

fn digest_of(values: &[f64]) -> (TDigest, Boundaries) {
    let mut sketch = Sketch::new(TDigest::empty(200.0));
    sketch.insert(values).unwrap();
    let Layout::Bucketed { boundaries, .. } = sketch.summary.layout else { panic!("it has no boundaries") };
    (sketch.summary, boundaries)
}

/// Asserts that `centroids` have the weight of `values` in every bucket, and nearly their sum.
#[track_caller]
fn assert_holds(centroids: impl Iterator<Item = Centroid>, values: &[f64], boundaries: Boundaries) {
    let (mut weights, mut sum) = (std::collections::BTreeMap::<u64, f64>::new(), 0.0);
    let taken = values.iter().map(|&value| (value, -1.0));
    for (mean, weight) in centroids.map(|own| (own.mean, own.weight)).chain(taken) {
        *weights.entry(boundaries.bucket(mean)[0].to_bits()).or_default() += weight;
        sum += mean * weight;
    }
    assert!(weights.values().all(|&weight| weight == 0.0), "weight moved between buckets");
    assert!(sum.abs() < 1e-4 * values.iter().sum::<f64>(), "the sum is off by {sum}");
}

#[test]
fn pooling_keeps_each_bucket_in_fewer_slices_and_a_tie_exact() {
    let shards: Vec<Vec<f64>> =
        (0..400).map(|shard| [values(900, 900 * shard), vec![7.5; 100]].concat()).collect();
    let digests: Vec<_> = shards.iter().map(|shard| digest_of(shard)).collect();
    let sources: Vec<Source> = digests.iter().map(|(digest, _)| Source::of(digest)).collect();
    let boundaries = digests.iter().map(|&(_, boundaries)| boundaries).min().unwrap();
    let slices = pooling::pooled(&sources, boundaries, 200.0).unwrap();
    assert_holds(slices.iter(), &shards.concat(), boundaries);
    assert!(slices.len() < sources.iter().map(|source| source.digest.centroids.len()).sum::<usize>() / 2);
    assert_eq!(
        slices.iter().filter(|own| own.exact && own.mean == 7.5).map(|own| own.weight).sum::<f64>(),
        4e4
    );
}

#[test]
fn slicing_keeps_weight_mean_and_variance() {
    let mut slices = Centroids::default();
    let whole = Centroid { mean: 3.0, weight: 40.0, exact: false };
    slicing::slice(whole, 0.6, 4.0, [2.0, 4.0], Axis::Linear, &mut slices);
    assert_eq!(slices.signed_weights, [-10.0; 4]);
    let moment = |power| slices.means.iter().map(|mean| (mean - 3.0).powi(power)).sum::<f64>() / 4.0;
    assert!(moment(1).abs() < 1e-12 && (moment(2) - 0.6 * 0.6 / 3.0).abs() < 1e-12);
}

#[test]
fn finding_ties_takes_a_frequent_value_and_no_chance_pair() {
    let limits = Limits::new(200.0, 1e9, 300.0, 1.0);
    let batch = [values(288, 0), vec![7.5; 10], vec![9.5; 2]].concat();
    assert_eq!(ties::frequent(&batch, &[], &limits, false), [7.5]);
    assert_eq!(ties::frequent(&values(300, 0), &[], &limits, false), []);
    assert_eq!(ties::frequent(&batch, &[-1.0; 300], &limits, false), []);
}

#[test]
fn binning_takes_most_steady_values_and_leaves_a_tie() {
    let (held, batch) = (values(50_000, 0), [values(4000, 50_000), vec![50.5; 9]].concat());
    let (TDigest { mut centroids, .. }, boundaries) = digest_of(&held);
    let rest =
        binning::bin(&mut centroids, &batch, &[], &[50.5], &Limits::new(200.0, 5e4, 4009.0, 1.0), boundaries);
    assert!(rest.values.len() < 200 && rest.values.iter().filter(|&&value| value == 50.5).count() == 9);
    assert_holds(Interleaved::new(&centroids, &rest), &[held, batch].concat(), boundaries);
}

#[test]
fn joining_stops_at_a_boundary_and_at_a_tie() {
    let (none, batch) =
        (Centroids::default(), Sorted::new(&[3.0, 3.5, 5.0, 5.25, 6.0, 6.0, 7.0, 7.5, 9.0], &[]));
    let roomy = Limits::new(10.0, 0.0, 1e4, 1.0);
    let old = Centroids { means: vec![1.5], signed_weights: vec![5000.0] };
    let joined = joining::join(Interleaved::new(&old, &batch), &[6.0], &roomy, DOUBLING).unwrap();
    assert_eq!(joined.means, [1.5, 3.25, 5.125, 6.0, 7.25, 9.0]);
    assert_eq!(joined.signed_weights, [5000.0, -2.0, -2.0, 2.0, -2.0, 1.0]);
    let too_wide = Sorted::new(&(0..11).map(|power| 3f64.powi(power)).collect::<Vec<_>>(), &[]);
    assert_eq!(joining::join(Interleaved::new(&none, &too_wide), &[], &roomy, DOUBLING), None);
}

#[test]
fn reading_gives_rising_pieces_that_stay_in_their_buckets() {
    let (digest, boundaries) = digest_of(&values(20_000, 0));
    let mut reached = 0.0;
    for (index, own) in digest.centroids().enumerate() {
        let (piece, [low, high]) = (digest.piece(index, Axis::Linear), boundaries.bucket(own.mean));
        assert!([low.max(reached), piece.low, piece.high, high].is_sorted(), "piece {index}");
        assert!((piece.mean_between(0.0, 1.0) - own.mean).abs() < 1e-9, "the mean of piece {index}");
        reached = piece.high;
    }
}
