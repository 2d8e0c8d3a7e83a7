use wide::f64x2;

use super::{
    BLOCK, BLOCKS_MARK, DIFFERENCES, FIRST_KEY, FLOAT_WIDTH, INTEGER_ORIGIN, MAX_UNALIGNED_BITS, SHIFT_BITS,
    STEPS,
};
use crate::float::{MAX_WHOLE, key};

/// The most that a block takes: a varint, a width, and numbers of a word each.
const MOST_BLOCK_BYTES: usize = 10 + 1 + 8 * BLOCK;

/// Builds a summary's packed bytes.
#[derive(Debug, Default)]
pub struct Writer {
    bytes: Vec<u8>,
    /// The oldest version of the format that has all that was written, or 0.
    pub(crate) version: u8,
}

impl Writer {
    pub(crate) fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }

    /// Writes an unsigned LEB128 number.
    #[inline(never)]
    pub(crate) fn varint(&mut self, mut number: u64) {
        while number >= 0x80 {
            self.bytes.push(number as u8 | 0x80);
            number >>= 7;
        }
        self.bytes.push(number as u8);
    }

    /// Writes a zigzag varint.
    pub(crate) fn signed(&mut self, number: i32) {
        self.varint(zigzag(number.into()));
    }

    /// Doubles that never fall, without loss. Each is its key's trailing zeros and the step from the
    /// key before at that resolution, so integers and rounded means take two or three bytes. All the
    /// heads come first: a reader then knows each step's width without waiting for the one before.
    #[inline(never)]
    pub(crate) fn ascending(&mut self, column: &[f64]) {
        let (start, room) = self.room(9 * column.len());
        let (heads, steps) = room.split_at_mut(column.len());
        let (mut previous, mut position) = (FIRST_KEY, 0);
        for (head, &value) in heads.iter_mut().zip(column) {
            let key = key(value);
            let shift = (key | i64::MIN).trailing_zeros();
            let step = (key >> shift).wrapping_sub(previous >> shift) as u64;
            let class = (width_of(step | 1) - 1).min(STEPS.len() - 1);
            *head = (class << SHIFT_BITS) as u8 | shift as u8;
            put(steps, position, step);
            (previous, position) = (key, position + STEPS[class].0);
        }
        self.bytes.truncate(start + column.len() + position);
    }

    /// Writes the magnitudes of `column`, all as wide as the largest needs; as doubles unless all are whole.
    #[inline(never)]
    pub(crate) fn amounts(&mut self, column: &[f64]) {
        let width = Self::width_of_amounts(column);
        self.varint(width as u64);
        let (start, room) = self.room(width * column.len());
        for (index, amount) in column.iter().enumerate() {
            let bits = if width == FLOAT_WIDTH { amount.abs().to_bits() } else { amount.abs() as i64 as u64 };
            put(room, index * width, bits);
        }
        self.bytes.truncate(start + width * column.len());
    }

    #[inline(never)]
    pub(crate) fn width_of_amounts(column: &[f64]) -> usize {
        let (mut most, mut fractions) = (f64x2::ONE, f64x2::ZERO);
        let (pairs, rest) = column.as_chunks();
        let mut include = |pair: [f64; 2]| {
            let pair = f64x2::from_array(pair).abs();
            (most, fractions) = (most.fast_max(pair), fractions | (pair - pair.floor()));
        };
        pairs.iter().for_each(|&pair| include(pair));
        rest.iter().for_each(|&last| include([last; 2]));
        let [a, b] = most.to_array();
        let are_whole = fractions == f64x2::ZERO && a <= MAX_WHOLE && b <= MAX_WHOLE;
        if are_whole { width_of(a as u64 | b as u64) } else { FLOAT_WIDTH }
    }

    /// Writes doubles that rise, without loss. A block has the trailing zeros that its keys share, and the steps from
    /// each key to the next at that resolution.
    #[inline(never)]
    pub(crate) fn ascending_blocks(&mut self, column: &[f64]) {
        let (start, room) = self.room(MOST_BLOCK_BYTES * column.len().div_ceil(BLOCK));
        let (mut previous, mut steps, mut position) = (FIRST_KEY, [0; BLOCK], 0);
        for block in column.chunks(BLOCK) {
            let shift = block.iter().fold(i64::MIN, |bits, &value| bits | key(value)).trailing_zeros();
            for (step, &value) in steps.iter_mut().zip(block) {
                *step = (key(value) >> shift).wrapping_sub(previous >> shift) as u64;
                previous = key(value);
            }
            position = put_block(room, position, shift.into(), &steps[..block.len()], 0);
        }
        self.bytes.truncate(start + position);
    }

    /// Writes each of `column` less its `base`. A block has the least of its differences, and how far each is above
    /// that. All are whole, from 0 to [`MAX_DIFFERENCE`](super::MAX_DIFFERENCE).
    #[inline(never)]
    pub(crate) fn differences(&mut self, column: &[f64], bases: &[f64]) {
        let (start, room) = self.room(MOST_BLOCK_BYTES * column.len().div_ceil(BLOCK));
        let (mut numbers, mut position) = ([0; BLOCK], 0);
        for (block, bases) in column.chunks(BLOCK).zip(bases.chunks(BLOCK)) {
            let mut least = u64::MAX;
            for (number, (own, base)) in numbers.iter_mut().zip(block.iter().zip(bases)) {
                *number = (own - base + INTEGER_ORIGIN).to_bits();
                least = least.min(*number);
            }
            let head = zigzag(least as i64 - INTEGER_ORIGIN.to_bits() as i64);
            position = put_block(room, position, head, &numbers[..block.len()], least);
        }
        self.bytes.truncate(start + position);
    }

    /// Writes the number of `counts`, which are whole, and then the counts in blocks: each as they are or as
    /// differences, whichever is narrower. Writes nothing unless that takes fewer than `limit` bytes.
    #[inline(never)]
    pub(crate) fn blocks(&mut self, counts: &[f64], limit: usize) -> bool {
        let before = self.bytes.len();
        self.varint(counts.len() as u64);
        self.varint(BLOCKS_MARK.into());
        let (start, room) = self.room(8 * counts.len() + BLOCK);
        let (mut position, mut previous, mut all_counts) = (0, 0, 0);
        for block in counts.chunks(BLOCK) {
            let (mut numbers, mut bits) = ([[0; 2]; BLOCK], [0; 2]);
            for (number, &count) in numbers.iter_mut().zip(block) {
                let count = count as i64;
                *number = [count as u64, zigzag(count - std::mem::replace(&mut previous, count))];
                bits = [bits[0] | number[0], bits[1] | number[1]];
            }
            let widths = bits.map(|bits| u64::BITS - bits.leading_zeros());
            let choice = usize::from(widths[1] < widths[0]);
            room[position] = widths[choice] as u8 | (choice as u8 * DIFFERENCES);
            (position, all_counts) = (position + 1, all_counts | bits[0]);
            let chosen = numbers[..block.len()].iter().map(|number| number[choice]);
            position = put_bits(room, position, chosen, widths[choice]);
        }
        let is_written = start + position - before < limit && all_counts >> 53 == 0;
        self.bytes.truncate(if is_written { start + position } else { before });
        is_written
    }

    /// Writes whether each of `column` is positive: eight to a byte, the first in the lowest bit.
    #[inline(never)]
    pub(crate) fn signs(&mut self, column: &[f64]) {
        let flags =
            |eight: &[f64]| eight.iter().rev().fold(0, |byte, &each| byte << 1 | u8::from(each > 0.0));
        self.bytes.extend(column.chunks(8).map(flags));
    }

    /// Where `length` new bytes start, and those bytes with eight more, so that [`put`] can overshoot.
    #[inline(never)]
    fn room(&mut self, length: usize) -> (usize, &mut [u8]) {
        let start = self.bytes.len();
        self.bytes.resize(start + length + 8, 0);
        (start, &mut self.bytes[start..])
    }
}

#[inline(always)]
fn put(bytes: &mut [u8], position: usize, number: u64) {
    bytes[position..position + 8].copy_from_slice(&number.to_le_bytes());
}

/// Puts `head` as a varint, a byte of width, and `numbers` less `least` in that many bits each. Gives the next position.
#[inline(never)]
fn put_block(bytes: &mut [u8], mut position: usize, mut head: u64, numbers: &[u64], least: u64) -> usize {
    while head >= 0x80 {
        (bytes[position], position, head) = (head as u8 | 0x80, position + 1, head >> 7);
    }
    let numbers = numbers.iter().map(|number| number - least);
    let width = u64::BITS - numbers.clone().fold(0, |bits, number| bits | number).leading_zeros();
    let is_wide = width > MAX_UNALIGNED_BITS;
    put(bytes, position, head | u64::from(if is_wide { u64::BITS } else { width }) << 8);
    if !is_wide {
        return put_bits(bytes, position + 2, numbers, width);
    }
    numbers.fold(position + 2, |position, number| {
        put(bytes, position, number);
        position + 8
    })
}

/// Puts `numbers` of `width` bits each, lowest bit first, and gives the position of the next whole byte.
#[inline(always)]
fn put_bits(bytes: &mut [u8], mut position: usize, numbers: impl Iterator<Item = u64>, width: u32) -> usize {
    let (mut word, mut filled) = (0, 0);
    for number in numbers {
        (word, filled) = (word | number << filled, filled + width);
        put(bytes, position, word);
        (position, word, filled) = (position + filled as usize / 8, word >> (filled & !7), filled % 8);
    }
    position + usize::from(filled > 0)
}

fn zigzag(number: i64) -> u64 {
    ((number << 1) ^ (number >> 63)) as u64
}

/// The bytes that `number` needs.
fn width_of(number: u64) -> usize {
    (u64::BITS - number.leading_zeros()).div_ceil(8) as usize
}
