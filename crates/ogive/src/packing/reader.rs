use wide::f64x2;

use super::{
    BLOCK, BLOCKS_MARK, DIFFERENCES, FIRST_KEY, FLOAT_WIDTH, INTEGER_ORIGIN, MAX_BLOCK_BITS,
    MAX_UNALIGNED_BITS, SHIFT_BITS, STEPS,
};
use crate::error::ErrorKind::CorruptData;
use crate::error::{Error, Result};
use crate::float::from_key;
use crate::unroll::each_lane;

const MAX_ROWS: u64 = 1 << 23;
/// The padding after the input: more than the widest block, and a word to read past it.
const BLOCK_ROOM: usize = 136;
/// The sign bits for two flags.
const SIGNS: [[f64; 2]; 4] = [[-0.0, -0.0], [0.0, -0.0], [-0.0, 0.0], [0.0, 0.0]];
const CUT_SHORT: Error = Error { kind: CorruptData, message: "summary is cut short" };

/// Reads what a [`Writer`](super::Writer) wrote. What it allocates is in proportion to its bytes.
#[derive(Debug)]
pub struct Reader<'a> {
    rest: &'a [u8],
}

impl<'a> Reader<'a> {
    pub(crate) fn new(bytes: &'a [u8]) -> Self {
        Self { rest: bytes }
    }

    pub(crate) fn finish(self) -> Result<()> {
        CorruptData.unless(self.rest.is_empty(), "summary has bytes after its end")
    }

    #[inline(never)]
    pub(crate) fn varint(&mut self) -> Result<u64> {
        let mut number = 0;
        for shift in (0..64).step_by(7) {
            let byte = self.take(1)?[0];
            number |= u64::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return Ok(number);
            }
        }
        Err(CorruptData.because("summary has a varint of more than ten bytes"))
    }

    pub(crate) fn signed(&mut self) -> Result<i32> {
        let zigzag = u32::try_from(self.varint()?)
            .map_err(|_| CorruptData.because("summary has a signed number past 32 bits"))?;
        Ok((zigzag >> 1) as i32 ^ -((zigzag & 1) as i32))
    }

    /// Reads a number of rows, and refuses it if the remaining bytes could not hold that many at `per_byte` each.
    pub(crate) fn length(&mut self, per_byte: u64) -> Result<usize> {
        let length = self.varint()?;
        CorruptData.unless(
            length <= per_byte * self.rest.len() as u64,
            "summary claims a length greater than its bytes hold",
        )?;
        CorruptData.unless(length <= MAX_ROWS, "summary claims more than 8388608 rows")?;
        Ok(length as usize)
    }

    /// Reads a column of ascending doubles. A summary's `validate` checks their order.
    #[inline(never)]
    pub(crate) fn ascending(&mut self, length: usize) -> Result<Vec<f64>> {
        let (heads, steps) = (self.take(length)?, self.rest);
        let mut column = vec![0.0; length];
        let (mut key, mut position, mut all_keys) = (FIRST_KEY, 0, 0);
        for (value, &head) in column.iter_mut().zip(heads) {
            let (width, mask) = STEPS[usize::from(head >> SHIFT_BITS)];
            let step = (word_at(steps, position) & mask) as i64;
            key = (key >> (head % 64)).wrapping_add(step) << (head % 64);
            *value = f64::from_bits(key as u64);
            (position, all_keys) = (position + width, all_keys | key);
        }
        self.take(position)?;
        Ok(from_keys(column, all_keys))
    }

    /// Reads a column of ascending doubles that is packed in blocks. A summary's `validate` checks their order.
    #[inline(never)]
    pub(crate) fn ascending_blocks(&mut self, length: usize) -> Result<Vec<f64>> {
        let (mut column, mut key, mut all_keys) = (vec![0.0; length], FIRST_KEY, 0);
        for block in column.chunks_mut(BLOCK) {
            let shift = self.varint()?;
            CorruptData.unless(shift < 64, "summary has a block with a shift past 63")?;
            self.block(block, 0)?;
            let mut shifted = key >> shift;
            for value in block {
                shifted = shifted.wrapping_add(value.to_bits() as i64);
                key = shifted << shift;
                (*value, all_keys) = (f64::from_bits(key as u64), all_keys | key);
            }
        }
        Ok(from_keys(column, all_keys))
    }

    /// Reads whole numbers of either sign. Damage can make them any doubles, so a summary's `validate` has to look.
    #[inline(never)]
    pub(crate) fn differences(&mut self, length: usize) -> Result<Vec<f64>> {
        let mut column = vec![0.0; length];
        for block in column.chunks_mut(BLOCK) {
            let zigzag = self.varint()?;
            let least = (zigzag >> 1) ^ (zigzag & 1).wrapping_neg();
            self.block(block, INTEGER_ORIGIN.to_bits().wrapping_add(least))?;
        }
        column.iter_mut().for_each(|number| *number -= INTEGER_ORIGIN);
        Ok(column)
    }

    /// Reads a width, and sets the bits of each of `block` to a number of that width plus `least`.
    #[inline(never)]
    fn block(&mut self, block: &mut [f64], least: u64) -> Result<()> {
        let width = u32::from(self.take(1)?[0]);
        let is_valid = width <= MAX_UNALIGNED_BITS || width == u64::BITS;
        CorruptData.unless(is_valid, "summary has a block of 57 to 63 bits, or of more than 64")?;
        let (bytes, mask, width) = (self.rest, !u64::MAX.unbounded_shl(width), width as usize);
        self.take((block.len() * width).div_ceil(8))?;
        let mut bit = 0;
        for number in block {
            *number = f64::from_bits((word_at(bytes, bit / 8) >> (bit % 8) & mask).wrapping_add(least));
            bit += width;
        }
        Ok(())
    }

    /// Reads the length of a column of counts in blocks, or gives `None` if the column has another encoding.
    pub(crate) fn length_of_blocks(&mut self) -> Result<Option<usize>> {
        let mut ahead = Self { rest: self.rest };
        let length = ahead.varint()?;
        if ahead.take(1)? != [BLOCKS_MARK] {
            return Ok(None);
        }
        let fits = length.div_ceil(BLOCK as u64) <= ahead.rest.len() as u64 && length <= MAX_ROWS;
        CorruptData.unless(fits, "summary claims a length greater than its bytes hold")?;
        self.rest = ahead.rest;
        Ok(Some(length as usize))
    }

    /// Reads `length` counts in blocks: whole numbers from 0 to 2^53.
    #[inline(never)]
    pub(crate) fn blocks(&mut self, length: usize) -> Result<Vec<f64>> {
        // With room to read and write a whole block at the end, the loop needs no checks.
        let padded = [self.rest, &[0; BLOCK_ROOM]].concat();
        let (mut column, mut count, mut all_counts) = (vec![0.0; length.next_multiple_of(BLOCK)], 0i64, 0);
        for (place, block) in column.as_chunks_mut::<BLOCK>().0.iter_mut().enumerate() {
            let head = self.take(1)?[0];
            let (width, used) = (usize::from(head & !DIFFERENCES), BLOCK.min(length - place * BLOCK));
            CorruptData.unless(width <= MAX_BLOCK_BITS, "summary has a block of more than 54 bits")?;
            let start = padded.len() - BLOCK_ROOM - self.rest.len();
            let bytes: &[u8; BLOCK_ROOM] = padded[start..].first_chunk().ok_or(CUT_SHORT)?;
            self.take((used * width).div_ceil(8))?;
            let (mask, is_difference) = ((1 << width) - 1, i64::from(head >= DIFFERENCES));
            let word = |bit: usize| (word_at(bytes, bit / 8 % 128) >> (bit % 8)) as i64;
            if width <= 7 && is_difference == 0 && used == BLOCK {
                // This is the fast path, which nearly all blocks of a worker's histogram take.
                for (half, eight) in block.as_chunks_mut::<8>().0.iter_mut().enumerate() {
                    let mut numbers = word(8 * half * width);
                    each_lane!([0, 1, 2, 3, 4, 5, 6, 7], |lane| {
                        (count, numbers) = (numbers & mask, numbers >> width);
                        eight[lane] = f64::from(count as i32);
                    });
                }
                continue;
            }
            for (index, amount) in block[..used].iter_mut().enumerate() {
                let number = word(index * width) & mask;
                count = (count & -is_difference)
                    .wrapping_add((number >> is_difference) ^ -(number & is_difference));
                (*amount, all_counts) = (count as f64, all_counts | count);
            }
        }
        column.truncate(length);
        CorruptData.unless(all_counts >> 53 == 0, "summary has a count that is negative or past 2^53")?;
        Ok(column)
    }

    /// Reads a column of amounts. None is negative, but a double may be NaN or infinite.
    #[inline(never)]
    pub(crate) fn amounts(&mut self, length: usize) -> Result<Vec<f64>> {
        let width = usize::from(self.take(1)?[0]);
        CorruptData
            .unless((1..=FLOAT_WIDTH).contains(&width), "summary has a width that is not from 1 to 8")?;
        let bytes = self.rest;
        // The narrowest widths get loops of their own, since nearly all counts have them.
        match (width, self.take(length * width)?) {
            (1, narrow) => return Ok(narrow.iter().map(|&byte| byte.into()).collect()),
            (2, narrow) => {
                return Ok(narrow.as_chunks().0.iter().map(|&two| u16::from_le_bytes(two).into()).collect());
            }
            _ => {}
        }
        let (mut column, mut all_bits) = (vec![0.0; length], 0);
        for (index, amount) in column.iter_mut().enumerate() {
            let bits = word_at(bytes, index * width) & u64::MAX >> (64 - 8 * width);
            *amount = if width == FLOAT_WIDTH { f64::from_bits(bits) } else { bits as i64 as f64 };
            all_bits |= bits;
        }
        CorruptData.unless(all_bits as i64 >= 0, "summary has a negative weight")?;
        Ok(column)
    }

    /// Reads a flag for each of the non-negative `amounts`, and negates those whose flag is not set.
    #[inline(never)]
    pub(crate) fn signs(&mut self, amounts: &mut [f64]) -> Result<()> {
        let flags = self.take(amounts.len().div_ceil(8))?;
        let (eights, rest) = amounts.as_chunks_mut::<8>();
        for (eight, &byte) in eights.iter_mut().zip(flags) {
            for (place, pair) in eight.as_chunks_mut().0.iter_mut().enumerate() {
                let signs = f64x2::from_array(SIGNS[usize::from(byte >> (2 * place)) % 4]);
                *pair = (f64x2::from_array(*pair) | signs).to_array();
            }
        }
        for (place, amount) in rest.iter_mut().enumerate() {
            *amount = if flags[flags.len() - 1] >> place & 1 == 1 { *amount } else { -*amount };
        }
        Ok(())
    }

    fn take(&mut self, length: usize) -> Result<&'a [u8]> {
        self.rest.split_off(..length).ok_or(CUT_SHORT)
    }
}

/// The doubles whose keys are the bits of `column`. `all_keys` has the bits of them all.
#[inline(never)]
fn from_keys(mut column: Vec<f64>, all_keys: i64) -> Vec<f64> {
    // A key that is not negative is its double's bits.
    if all_keys < 0 {
        for value in &mut column {
            *value = from_key(value.to_bits() as i64) + 0.0;
        }
    }
    column
}

/// The little-endian number in the eight bytes at `position`, with zeros past the end of `bytes`.
#[inline(always)]
fn word_at(bytes: &[u8], position: usize) -> u64 {
    match bytes.get(position..position + 8).and_then(<[u8]>::first_chunk) {
        Some(&word) => u64::from_le_bytes(word),
        None => padded(bytes, position),
    }
}

/// Reads a word near the end of `bytes`. It is inlined, since the mere chance of a call makes Node 20's V8 keep a
/// loop's variables in memory.
#[inline(always)]
fn padded(bytes: &[u8], position: usize) -> u64 {
    bytes.iter().skip(position).rev().fold(0, |word, &byte| word << 8 | u64::from(byte))
}
