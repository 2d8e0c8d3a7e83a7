use super::{FIRST_KEY, FLOAT_WIDTH, SHIFT_BITS, STEP_WIDTHS};
use crate::float::{is_whole, key};

/// Builds a summary's packed bytes.
#[derive(Debug, Default)]
pub struct Writer {
    bytes: Vec<u8>,
}

impl Writer {
    pub(crate) fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }

    /// Unsigned LEB128.
    #[inline(never)]
    pub(crate) fn varint(&mut self, mut number: u64) {
        while number >= 0x80 {
            self.fixed(number | 0x80, 1);
            number >>= 7;
        }
        self.fixed(number, 1);
    }

    /// A zigzag varint.
    pub(crate) fn signed(&mut self, number: i32) {
        self.varint(u64::from(((number << 1) ^ (number >> 31)) as u32));
    }

    /// Doubles that never fall, without loss. Each is its key's trailing zeros and the step from the
    /// key before at that resolution, so integers and rounded means take two or three bytes. All the
    /// heads come first: a reader then knows each step's width without waiting for the one before.
    #[inline(never)]
    pub(crate) fn ascending(&mut self, column: &[f64]) {
        let heads = self.bytes.len();
        self.bytes.resize(heads + column.len(), 0);
        let mut previous = FIRST_KEY;
        for (index, &value) in column.iter().enumerate() {
            let key = key(value);
            let shift = key.trailing_zeros().min(63);
            let step = (key >> shift).wrapping_sub(previous >> shift) as u64;
            let class = width_of(step).clamp(1, STEP_WIDTHS.len()) - 1;
            self.bytes[heads + index] = (class << SHIFT_BITS) as u8 | shift as u8;
            self.fixed(step, STEP_WIDTHS[class]);
            previous = key;
        }
    }

    /// Non-negative numbers, all as wide as the largest needs; as doubles unless all are whole.
    #[inline(never)]
    pub(crate) fn amounts(&mut self, column: &[f64]) {
        let widths =
            column.iter().map(|&amount| if is_whole(amount) { width_of(amount as u64) } else { FLOAT_WIDTH });
        let width = widths.fold(1, usize::max);
        self.fixed(width as u64, 1);
        for &amount in column {
            self.fixed(if width == FLOAT_WIDTH { amount.to_bits() } else { amount as u64 }, width);
        }
    }

    /// Eight to a byte, the first in the lowest bit.
    pub(crate) fn flags(&mut self, column: impl ExactSizeIterator<Item = bool>) {
        let start = self.bytes.len();
        self.bytes.resize(start + column.len().div_ceil(8), 0);
        for (index, flag) in column.enumerate() {
            self.bytes[start + index / 8] |= u8::from(flag) << (index % 8);
        }
    }

    #[inline(never)]
    fn fixed(&mut self, number: u64, width: usize) {
        self.bytes.extend_from_slice(&number.to_le_bytes());
        self.bytes.truncate(self.bytes.len() - 8 + width);
    }
}

/// The bytes that `number` needs.
fn width_of(number: u64) -> usize {
    (u64::BITS - number.leading_zeros()).div_ceil(8) as usize
}
