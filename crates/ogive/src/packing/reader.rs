use super::{FIRST_KEY, FLOAT_WIDTH, SHIFT_BITS, STEP_WIDTHS};
use crate::error::ErrorKind::CorruptData;
use crate::error::{Error, Result};
use crate::float::from_key;

const MAX_ROWS: u64 = 1 << 23;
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

    /// A number of rows, each of which takes at least one of the remaining bytes.
    pub(crate) fn length(&mut self) -> Result<usize> {
        let length = self.varint()?;
        CorruptData.unless(
            length <= self.rest.len() as u64,
            "summary claims a length greater than its bytes hold",
        )?;
        CorruptData.unless(length <= MAX_ROWS, "summary claims more than 8388608 rows")?;
        Ok(length as usize)
    }

    /// The order is not checked here: a summary's `validate` does that.
    #[inline(never)]
    pub(crate) fn ascending(&mut self, length: usize) -> Result<Vec<f64>> {
        let (heads, steps) = (self.take(length)?, self.rest);
        let mut column = vec![0.0; length];
        let (mut key, mut position) = (FIRST_KEY, 0);
        for (value, &head) in column.iter_mut().zip(heads) {
            let (width, shift) = (STEP_WIDTHS[usize::from(head >> SHIFT_BITS)], head % (1 << SHIFT_BITS));
            key = (key >> shift).wrapping_add(fixed(steps, position, width) as i64) << shift;
            *value = from_key(key) + 0.0;
            position += width;
        }
        self.take(position)?;
        Ok(column)
    }

    /// None is negative, but a double may be NaN or infinite.
    #[inline(never)]
    pub(crate) fn amounts(&mut self, length: usize) -> Result<Vec<f64>> {
        let width = usize::from(self.take(1)?[0]);
        CorruptData
            .unless((1..=FLOAT_WIDTH).contains(&width), "summary has a width that is not from 1 to 8")?;
        let bytes = self.rest;
        // Nearly all counts are this narrow.
        match (width, self.take(length * width)?) {
            (1, narrow) => return Ok(narrow.iter().map(|&byte| byte.into()).collect()),
            (2, narrow) => {
                return Ok(narrow.as_chunks().0.iter().map(|&two| u16::from_le_bytes(two).into()).collect());
            }
            _ => {}
        }
        let (mut column, mut all_bits) = (vec![0.0; length], 0);
        for (index, amount) in column.iter_mut().enumerate() {
            let bits = fixed(bytes, index * width, width);
            *amount = if width == FLOAT_WIDTH { f64::from_bits(bits) } else { bits as i64 as f64 };
            all_bits |= bits;
        }
        CorruptData.unless(all_bits as i64 >= 0, "summary has a negative weight")?;
        Ok(column)
    }

    /// Reads a flag for each of the non-negative `amounts`, and negates those whose flag is not set.
    #[inline(never)]
    pub(crate) fn signs(&mut self, amounts: &mut [f64]) -> Result<()> {
        for (&byte, eight) in self.take(amounts.len().div_ceil(8))?.iter().zip(amounts.chunks_mut(8)) {
            let mut negated = u64::from(!byte);
            for amount in eight {
                (*amount, negated) = (f64::from_bits(amount.to_bits() | negated << 63), negated >> 1);
            }
        }
        Ok(())
    }

    fn take(&mut self, length: usize) -> Result<&'a [u8]> {
        self.rest.split_off(..length).ok_or(CUT_SHORT)
    }
}

/// The little-endian number in `width` bytes at `position`, with zeros past the end of `bytes`.
#[inline(always)]
fn fixed(bytes: &[u8], position: usize, width: usize) -> u64 {
    let rest = bytes.get(position..).unwrap_or_default();
    let word = rest.first_chunk().map_or_else(|| padded(rest), |&word| u64::from_le_bytes(word));
    word & u64::MAX >> (64 - 8 * width)
}

#[cold]
fn padded(bytes: &[u8]) -> u64 {
    bytes.iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte))
}
