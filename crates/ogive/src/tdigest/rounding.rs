use super::centroids::Centroids;
use crate::float::{MANTISSA_BITS, exponent, from_key, key};

/// The bits kept of a mean, counted from the distance to its nearer neighbour.
const MIN_BITS: i32 = 11;
const MAX_BITS: i32 = 32;

/// Rounds each mixed centroid's mean, which is an estimate anyway, to a small fraction of the distance
/// to its neighbours. Packed means then take about three bytes, and the round trip is still lossless.
///
/// `inertia` is the total weight over the weight just added. The finer the steps in which a digest
/// grows, the less each one moves a mean, and the more bits it takes not to round that away.
#[inline(never)]
pub(super) fn round_means(Centroids { means, signed_weights }: &mut Centroids, inertia: f64) {
    let bits = (exponent(inertia) + 4).clamp(MIN_BITS, MAX_BITS) as u32;
    let Some(&[first, second]) = means.first_chunk() else { return };
    let (mut left, mut own) = (key(first), key(second));
    for index in 1..means.len() - 1 {
        let right = key(means[index + 1]);
        if signed_weights[index] < 0.0 {
            let distance = own.abs_diff(left).min(own.abs_diff(right)) | 1;
            let step = 1i64 << distance.ilog2().min(MANTISSA_BITS).saturating_sub(bits);
            means[index] = from_key((own + step / 2) & -step);
        }
        (left, own) = (own, right);
    }
}
