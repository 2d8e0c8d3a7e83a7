use super::{FIRST_KEY, FLOAT_AMOUNTS, WHOLE_AMOUNTS};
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
            self.bytes.push(number as u8 | 0x80);
            number >>= 7;
        }
        self.bytes.push(number as u8);
    }

    /// A zigzag varint.
    pub(crate) fn signed(&mut self, number: i32) {
        self.varint(u64::from(((number << 1) ^ (number >> 31)) as u32));
    }

    pub(crate) fn float(&mut self, number: f64) {
        self.bytes.extend_from_slice(&number.to_le_bytes());
    }

    /// Doubles that never fall, without loss. Each is its key's trailing zeros and the step from the
    /// key before at that resolution, so integers and rounded means take two or three bytes.
    pub(crate) fn ascending(&mut self, column: &[f64]) {
        let mut previous = FIRST_KEY;
        for &value in column {
            let key = key(value);
            let shift = key.trailing_zeros().min(63);
            self.varint(u64::from(shift));
            self.varint((key >> shift).wrapping_sub(previous >> shift) as u64);
            previous = key;
        }
    }

    /// Non-negative weights: varints when all are whole, or else doubles.
    pub(crate) fn amounts(&mut self, column: &[f64]) {
        let whole = column.iter().all(|&amount| is_whole(amount));
        self.varint(u64::from(if whole { WHOLE_AMOUNTS } else { FLOAT_AMOUNTS }));
        for &amount in column {
            if whole { self.varint(amount as u64) } else { self.float(amount) }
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
}
