//! Ties that are light in the digest so far, and may become heavy.
//!
//! A tie that starts late is a small share of the digest for a long time, so its weight there cannot protect it. It
//! is found by its share of a batch, and then stays exact until the total has grown by a quarter. If it is not heavy by
//! then, it may be blended; but the totals at which that can happen are a geometric series, and so are its losses.

use super::centroids::Centroids;
use super::limits::Limits;
use crate::batch::weight_at;
use crate::float::lesser;

/// About this many of a batch's plain values are looked at.
const SAMPLE: usize = 384;
const SLOTS: usize = 512;
/// A digest of this many times its compression has no room for young ties.
const CROWDED: usize = 3;

/// The values that hold more of a batch than a heavy tie holds of a digest, by more than chance explains. With
/// `is_strict`, four times as much.
#[inline(never)]
pub(super) fn frequent(values: &[f64], signed_weights: &[f64], limits: &Limits, is_strict: bool) -> Vec<f64> {
    // The stride is odd, or input that alternates would show only one of its sides.
    let stride = if signed_weights.is_empty() { (values.len() / SAMPLE) | 1 } else { 1 };
    let expected =
        (values.len() / stride) as f64 / (if is_strict { 1 } else { 4 } * limits.compression) as f64;
    let unlikely = (expected + 4.0 * expected.sqrt() + 2.0) * limits.arriving / values.len() as f64;
    let (least, mut found) = (lesser(unlikely, 2.0 * limits.heavy_tie), Vec::new());
    if signed_weights.is_empty() && !has_repeat(values) {
        return found;
    }
    // Each slot counts one value, less the weight of the others that come to it, so no count is too high.
    let mut slots = [(0.0, 0.0); SLOTS];
    for index in (0..values.len()).step_by(stride).filter(|&index| weight_at(signed_weights, index) > 0.0) {
        let (value, weight) = (values[index], weight_at(signed_weights, index));
        let slot = &mut slots[hash(value) % SLOTS];
        let before = if slot.0 == value { slot.1 } else { 0.0 };
        *slot = if slot.1 <= before + weight { (value, before + weight) } else { (slot.0, slot.1 - weight) };
        if before < least && before + weight >= least {
            found.push(value);
        }
    }
    found
}

/// Whether a smaller sample seems to have a value twice. This is all that smooth data pays.
#[inline(never)]
fn has_repeat(values: &[f64]) -> bool {
    let mut seen = [0; SLOTS];
    values.chunks((2 * values.len() / SAMPLE) | 1).map(|chunk| hash(chunk[0])).any(|hash| {
        std::mem::replace(&mut seen[hash % SLOTS], (hash / SLOTS) as u16) == (hash / SLOTS) as u16
    })
}

#[inline(always)]
fn hash(value: f64) -> usize {
    let bits = value.to_bits();
    ((bits ^ bits >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32) as usize
}

/// Adds to `ties` those that `centroids` hold exactly, unless this is one of the passes that may blend them.
pub(super) fn add_young(ties: &mut Vec<f64>, centroids: &Centroids, limits: &Limits) {
    if !limits.has_grown() && centroids.len() < CROWDED * limits.compression {
        for own in centroids.iter().filter(|own| own.exact && own.weight > 1.5 * limits.lightest) {
            ties.push(own.mean);
        }
    }
}
