use crate::float::{MANTISSA_BITS, exponent, greater, key, lesser, power_of_two};

/// A digest keeps every value until it has seen more distinct ones than this, or than its compression.
pub(super) const EXACT_CENTROIDS: f64 = 128.0;
/// Magnitudes and weights whose products and sums can neither overflow nor vanish.
pub(super) const ORDINARY: std::ops::Range<f64> = 1e-100..1e100;
/// A digest usually has fewer centroids than this many times its compression.
pub(super) const USUAL_SIZE: usize = 2;
/// The allowance is never less than this share of the total, which bounds the number of centroids
/// however uneven the weights are.
const MIN_SHARE: f64 = 1.0 / (1u64 << 40) as f64;
/// A centroid of so few values says little about how they are spread.
pub(super) const HANDFUL: f64 = 12.0;
/// The bits kept of a mean, counted from the distance to its nearer neighbour.
const MIN_BITS: i32 = 11;
const MAX_BITS: i32 = 32;

/// How heavy centroids may be in one pass, which is the t-digest's scale function, and how precise.
pub(super) struct Limits {
    pub held: f64,
    pub arriving: f64,
    pub total: f64,
    /// The least weight of anything that arrives, and so presumably that of one value.
    pub lightest: f64,
    per_total: f64,
    /// A centroid at the quantile q may hold the share `middle·√(q(1 − q))` of the weight…
    middle: f64,
    /// …and this many times the weight that lies beyond it, in the low tail and in the high one.
    tails: [f64; 2],
    /// An exact centroid of this weight stands alone.
    pub heavy_tie: f64,
    /// An empty stretch is a gap if it would hold more weight than this, which chance cannot explain.
    pub gap_weight: f64,
    pub compression: usize,
    /// Two to the power of the mantissa bits that a mean gives up.
    precision: f64,
}

impl Limits {
    pub fn new(compression: f64, held: f64, arriving: f64, lightest: f64) -> Self {
        let total = held + arriving;
        let (tail, tie) = (lesser(50.0 / compression, 1.0), total / (4.0 * compression));
        Self {
            held,
            arriving,
            lightest,
            total,
            per_total: lesser(1.0 / total, f64::MAX),
            middle: 4.0 / compression,
            // Centroids fill from below, so in the high tail their own weight is part of what is left.
            tails: [tail, tail / (1.0 + tail)],
            // The threshold is lowered by a standard deviation, since a tie that chance lets blend early never stands
            // alone again.
            heavy_tie: greater(tie - tie.sqrt() * lightest.sqrt(), greater(tie / 2.0, 1.5 * lightest)),
            gap_weight: greater(total / (2.0 * compression), 16.0 * lightest),
            compression: compression as usize,
            // The finer the steps in which a digest grows, the less each one moves a mean, and the more
            // bits it takes not to round that away.
            precision: power_of_two(
                MANTISSA_BITS as i32 - (exponent(total / arriving) + 4).clamp(MIN_BITS, MAX_BITS),
            ),
        }
    }

    /// Whether the total passes one of four marks in each doubling.
    pub fn has_grown(&self) -> bool {
        key(self.total) >> (MANTISSA_BITS - 2) != key(self.held) >> (MANTISSA_BITS - 2)
    }

    /// `weight` as a share of the total. A distance times a share cannot overflow.
    #[inline(always)]
    pub fn share(&self, weight: f64) -> f64 {
        greater(weight * self.per_total, f64::MIN_POSITIVE)
    }

    /// The most weight for a centroid that has `below` under it.
    #[inline(always)]
    pub fn allowance(&self, below: f64) -> f64 {
        let q = lesser(below * self.per_total, 1.0);
        let in_tails = lesser(self.tails[0] * q, self.tails[1] * (1.0 - q));
        self.total * greater(lesser(self.middle * (q * (1.0 - q)).sqrt(), in_tails), MIN_SHARE)
    }

    /// A mixed centroid's `mean`, which is an estimate anyway, to a small fraction of the `distance` to its
    /// neighbours and still from `low` to `high`. It then packs into about three bytes, without loss.
    #[inline(always)]
    pub fn rounded(&self, mean: f64, distance: f64, [low, high]: [f64; 2]) -> f64 {
        // Adding a large power of two pushes the low bits out.
        let large = f64::from_bits(
            (lesser(distance, mean.abs()) * self.precision).to_bits() & f64::INFINITY.to_bits(),
        );
        let rounded = (mean + large) - large;
        if low <= rounded && rounded <= high { rounded } else { mean }
    }
}
