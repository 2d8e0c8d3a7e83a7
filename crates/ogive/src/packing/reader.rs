use super::{FIRST_KEY, FLOAT_AMOUNTS, WHOLE_AMOUNTS};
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

    #[inline]
    pub(crate) fn varint(&mut self) -> Result<u64> {
        let mut number = 0;
        for shift in (0..64).step_by(7) {
            let byte = self.byte()?;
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

    pub(crate) fn float(&mut self) -> Result<f64> {
        let (bytes, rest) = self.rest.split_first_chunk().ok_or(CUT_SHORT)?;
        self.rest = rest;
        Ok(f64::from_le_bytes(*bytes))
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
    pub(crate) fn ascending(&mut self, length: usize) -> Result<Vec<f64>> {
        let mut column = vec![0.0; length];
        let mut key = FIRST_KEY;
        for value in &mut column {
            let shift = self.byte()?;
            CorruptData.unless(shift < 64, "summary has a shift past 63 bits")?;
            key = (key >> shift).wrapping_add(self.varint()? as i64) << shift;
            *value = from_key(key) + 0.0;
        }
        Ok(column)
    }

    pub(crate) fn amounts(&mut self, length: usize) -> Result<Vec<f64>> {
        let encoding = self.byte()?;
        CorruptData
            .unless(matches!(encoding, WHOLE_AMOUNTS | FLOAT_AMOUNTS), "summary has an unknown encoding")?;
        let mut column = vec![0.0; length];
        for amount in &mut column {
            *amount = if encoding == WHOLE_AMOUNTS { self.varint()? as i64 as f64 } else { self.float()? };
        }
        Ok(column)
    }

    pub(crate) fn flags(&mut self, length: usize) -> Result<impl Iterator<Item = bool> + use<'a>> {
        let (bytes, rest) = self.rest.split_at_checked(length.div_ceil(8)).ok_or(CUT_SHORT)?;
        self.rest = rest;
        Ok((0..length).map(move |index| bytes[index / 8] >> (index % 8) & 1 == 1))
    }

    #[inline]
    fn byte(&mut self) -> Result<u8> {
        let (&byte, rest) = self.rest.split_first().ok_or(CUT_SHORT)?;
        self.rest = rest;
        Ok(byte)
    }
}
