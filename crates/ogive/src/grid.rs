//! OpenTelemetry's base-2 buckets: at `scale`, bucket `i` holds the magnitudes in
//! `(2^(i / 2^scale), 2^((i + 1) / 2^scale)]`.
//!
//! Boundaries are worked out to about 100 bits and rounded down, so every double falls on the right
//! side of them, and a bucket is found by comparing bits, with no logarithm.

use std::sync::LazyLock;

use crate::float::{MANTISSA_BITS, power_of_two, two_sum};

pub const MIN_SCALE: i32 = -10;
pub const MAX_SCALE: i32 = 20;
/// Scales up to this need one lookup. Finer ones go on from there by bisection.
pub const TABLE_SCALE: i32 = 10;
/// Slots this narrow hold at most one boundary.
const SLOT_BITS: u32 = TABLE_SCALE as u32 + 1;
const REST_BITS: u32 = MANTISSA_BITS - SLOT_BITS;
const ONE: u64 = 1 << MANTISSA_BITS;

/// A number in [1, 2] as the sum of two doubles.
#[derive(Clone, Copy)]
struct Precise(f64, f64);

impl Precise {
    /// Dekker's product.
    #[inline(never)]
    fn times(self, other: Self) -> Self {
        let halves = |number: f64| {
            let spread = number * 134_217_729.0;
            let high = spread - (spread - number);
            (high, number - high)
        };
        let ((a, b), (c, d), product) = (halves(self.0), halves(other.0), self.0 * other.0);
        let rounding = a * c - product + a * d + b * c + b * d;
        let (high, low) = two_sum(product, rounding + (self.0 * other.1 + self.1 * other.0));
        Self(high, low)
    }

    /// One Newton step from the root of the leading part.
    fn sqrt(self) -> Self {
        let root = self.0.sqrt();
        let square = Self(root, 0.0).times(Self(root, 0.0));
        let (high, low) = two_sum(root, (self.0 - square.0 - square.1 + self.1) / (2.0 * root));
        Self(high, low)
    }

    /// The mantissa of the greatest double that is not above this number.
    fn mantissa(self) -> u64 {
        self.0.to_bits() - 1f64.to_bits() - u64::from(self.1 < 0.0)
    }
}

pub struct Grid {
    /// `2^(1 / 2^scale)`, by scale.
    bases: [Precise; MAX_SCALE as usize + 1],
    /// A lookup by the top bits of a mantissa. Adding an entry to the bits of a double leaves twice the index at
    /// `TABLE_SCALE` above the rest of the mantissa, whose carry counts the boundary inside the slot.
    slots: [i64; 1 << SLOT_BITS],
    /// The mantissa of each boundary in an octave at `TABLE_SCALE`.
    mantissas: [u64; 1 << TABLE_SCALE],
}

pub static GRID: LazyLock<Box<Grid>> = LazyLock::new(|| {
    let mut grid = Box::new(Grid { bases: [Precise(2.0, 0.0); _], slots: [0; _], mantissas: [0; _] });
    for scale in 1..grid.bases.len() {
        grid.bases[scale] = grid.bases[scale - 1].sqrt();
    }
    let base = grid.bases[TABLE_SCALE as usize];
    let (mut index, mut next) = ((-1023 << TABLE_SCALE) - 1, Precise(1.0, 0.0));
    for (slot, entry) in (0..).zip(&mut grid.slots) {
        *entry = (2 * index + 1 - slot) << REST_BITS;
        if index < (-1022 << TABLE_SCALE) - 1 && next.mantissa() as i64 >> REST_BITS == slot {
            *entry += !next.mantissa() as i64 & ((1 << REST_BITS) - 1);
            grid.mantissas[(index + 1) as usize % (1 << TABLE_SCALE)] = next.mantissa();
            (index, next) = (index + 1, next.times(base));
        }
    }
    grid
});

impl Grid {
    /// The bucket of a positive finite `magnitude`.
    #[inline(never)]
    pub fn index(&self, magnitude: f64, scale: i32) -> i32 {
        let lift = if magnitude < f64::MIN_POSITIVE { 64 } else { 0 };
        let normal = magnitude * power_of_two(lift);
        let mut index = self.quick_index(normal, TABLE_SCALE) - (lift << TABLE_SCALE);
        if scale <= TABLE_SCALE {
            return index >> (TABLE_SCALE - scale);
        }
        let mut lower = self.within_octave(index, TABLE_SCALE);
        for &base in &self.bases[TABLE_SCALE as usize + 1..=scale as usize] {
            let middle = lower.times(base);
            index *= 2;
            // Taking the double just below puts a power of two into the octave that it ends.
            if (normal.to_bits() - 1) % ONE >= middle.mantissa() {
                (index, lower) = (index + 1, middle);
            }
        }
        index
    }

    /// Whether [`Grid::quick_index`] serves for all magnitudes from `least` up.
    pub fn is_quick(least: f64, scale: i32) -> bool {
        least >= f64::MIN_POSITIVE && scale <= TABLE_SCALE
    }

    #[inline(always)]
    pub fn quick_index(&self, magnitude: f64, scale: i32) -> i32 {
        let bits = magnitude.to_bits() as i64;
        let entry = self.slots[(bits >> REST_BITS) as usize % (1 << SLOT_BITS)];
        (bits.wrapping_add(entry) >> (MANTISSA_BITS as i32 - scale)) as i32
    }

    /// The least and the greatest double in the bucket of a positive finite `magnitude`, at a `scale`
    /// up to `TABLE_SCALE`.
    #[inline(always)]
    pub fn bucket(&self, magnitude: f64, scale: i32) -> [f64; 2] {
        let width = 1 << (TABLE_SCALE - scale);
        let first = self.quick_index(magnitude, TABLE_SCALE) & -width;
        if first < -1022 << TABLE_SCALE || first + width >= 1024 << TABLE_SCALE {
            return self.extreme_bucket(magnitude, scale);
        }
        self.normal_bucket(first >> (TABLE_SCALE - scale), scale)
    }

    /// Like [`Grid::bucket`], for the bucket `index`, both of whose boundaries are normal numbers.
    #[inline(always)]
    pub fn normal_bucket(&self, index: i32, scale: i32) -> [f64; 2] {
        let (first, width) = (index << (TABLE_SCALE - scale), 1 << (TABLE_SCALE - scale));
        let bits = |index: i32| {
            (((index >> TABLE_SCALE) + 1023) as u64) << MANTISSA_BITS
                | self.mantissas[index as usize % (1 << TABLE_SCALE)]
        };
        [f64::from_bits(bits(first) + 1), f64::from_bits(bits(first + width))]
    }

    #[cold]
    fn extreme_bucket(&self, magnitude: f64, scale: i32) -> [f64; 2] {
        let index = self.index(magnitude, scale);
        [self.boundary(index, scale).next_up(), self.boundary(index + 1, scale)]
    }

    /// The greatest double that is not above the lower boundary of bucket `index`.
    pub fn boundary(&self, index: i32, scale: i32) -> f64 {
        let (octave, mantissa) = match scale {
            ..=0 => (i64::from(index) << -scale, 0),
            1..=TABLE_SCALE => {
                let place = (index << (TABLE_SCALE - scale)) as usize % (1 << TABLE_SCALE);
                (i64::from(index >> scale), self.mantissas[place])
            }
            _ => (i64::from(index >> scale), self.within_octave(index, scale).mantissa()),
        };
        match octave {
            1024.. => f64::MAX,
            -1022.. => f64::from_bits(((octave + 1023) as u64) << MANTISSA_BITS | mantissa),
            _ => f64::from_bits((ONE | mantissa) >> (-1022 - octave).min(63)),
        }
    }

    /// The most by which a bucket's best single value differs from the others, relative to them.
    pub fn relative_error(&self, scale: i32) -> f64 {
        let base = self.boundary(1, scale);
        (base - 1.0) / (base + 1.0)
    }

    fn within_octave(&self, index: i32, scale: i32) -> Precise {
        let set_bits = (0..scale).filter(|bit| index >> bit & 1 == 1);
        set_bits.fold(Precise(1.0, 0.0), |product, bit| product.times(self.bases[(scale - bit) as usize]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::float::TINIEST;

    #[test]
    fn a_boundary_ends_its_bucket_at_every_scale() {
        for scale in MIN_SCALE..=MAX_SCALE {
            let (first, last) = (GRID.index(f64::MIN_POSITIVE, scale) + 1, GRID.index(f64::MAX, scale));
            let stride = ((i64::from(last) - i64::from(first)) as usize / 5000) | 1;
            for index in (first..=last).step_by(stride) {
                let boundary = GRID.boundary(index, scale);
                assert_eq!(GRID.index(boundary, scale), index - 1, "scale {scale}");
                assert_eq!(GRID.index(boundary.next_up(), scale), index, "scale {scale}");
            }
        }
    }

    #[test]
    fn the_quick_bucket_is_the_one_between_the_boundaries() {
        for scale in MIN_SCALE..=TABLE_SCALE {
            for bits in (1..f64::MAX.to_bits()).step_by(usize::MAX / 9973).chain([ONE, ONE + 1, 1023 * ONE]) {
                let magnitude = f64::from_bits(bits);
                assert_eq!(GRID.bucket(magnitude, scale), GRID.extreme_bucket(magnitude, scale));
            }
        }
    }

    #[test]
    fn subnormals_lie_between_the_boundaries_of_their_buckets() {
        for scale in [-10, 0, 6, 20] {
            for value in [TINIEST, 2.0 * TINIEST, 3.0 * TINIEST, 1e-320, 1e-310, f64::MIN_POSITIVE] {
                let index = GRID.index(value, scale);
                assert!(GRID.boundary(index, scale) < value && value <= GRID.boundary(index + 1, scale));
            }
        }
    }
}
