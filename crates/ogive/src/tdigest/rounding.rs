use super::Centroid;
use crate::float::{MANTISSA_BITS, exponent, from_key, key};

/// The bits kept of a mean, counted from the distance to its nearer neighbour.
const MIN_BITS: i32 = 11;
const MAX_BITS: i32 = 32;

/// Rounds each mixed centroid's mean, which is an estimate anyway, to a small fraction of the distance
/// to its neighbours. Packed means then take about three bytes, and the round trip is still lossless.
///
/// `inertia` is the total weight over the weight just added. The finer the steps in which a digest
/// grows, the less each one moves a mean, and the more bits it takes not to round that away.
pub(super) fn round_means(centroids: &mut [Centroid], inertia: f64) {
    let bits = (exponent(inertia) + 4).clamp(MIN_BITS, MAX_BITS) as u32;
    for index in 1..centroids.len().saturating_sub(1) {
        if centroids[index].exact {
            continue;
        }
        let [left, own, right] = [index - 1, index, index + 1].map(|index| key(centroids[index].mean));
        let distance_bits = own.abs_diff(left).min(own.abs_diff(right)).checked_ilog2().unwrap_or(0);
        let step = 1i64 << distance_bits.min(MANTISSA_BITS).saturating_sub(bits);
        centroids[index].mean = from_key((own + step / 2) & -step);
    }
}
