//! What follows the *head* of a sketch's bytes: its moments, its summary and the checksum. The head holds
//! the name, the version, the kind, the options and the notes, and is the same for a whole fleet.

use super::{Writer, crc32};
use crate::error::ErrorKind::CorruptData;
use crate::error::{Error, Result};
use crate::moments::Moments;
use crate::sketch::Sketch;
use crate::stored::Stored;

/// The offset of the format version in a sketch's head.
const VERSION: usize = 7;
/// MessagePack's types for binary fields whose length takes 1, 2 and 4 bytes are this and the next two.
const BINARY: u8 = 0xc4;
const CHECKSUM_HEADER: [u8; 2] = [BINARY, 4];

#[doc(hidden)]
impl<S: Stored> Sketch<S> {
    /// The sketch's whole bytes. The version in `head` is raised to the oldest that can hold the summary.
    #[inline(never)]
    pub fn bytes_after(&self, head: &[u8]) -> Vec<u8> {
        let mut summary = Writer::default();
        let mut moments = &self.moments.to_words().map(f64::to_le_bytes)[..];
        match self.moments.is_empty() {
            true => moments = &[],
            false => self.summary.pack(&mut summary),
        }
        let (version, summary) = (summary.version, summary.into_bytes());
        let mut bytes = Vec::with_capacity(head.len() + summary.len() + 128);
        bytes.extend_from_slice(head);
        bytes[VERSION] = bytes[VERSION].max(version);
        for field in [moments.as_flattened(), &summary] {
            let class = u8::from(field.len() > 0xff) + u8::from(field.len() > 0xffff);
            bytes.push(BINARY + class);
            bytes.extend_from_slice(&(field.len() as u32).to_be_bytes()[4 - (1 << class)..]);
            bytes.extend_from_slice(field);
        }
        bytes.extend_from_slice(&CHECKSUM_HEADER);
        bytes.extend_from_slice(&crc32(&bytes).to_be_bytes());
        bytes
    }

    /// The sketch in `bytes`, whose head is `head_length` long and has the options of `summary`. All
    /// that follows the head is checked, and so is the checksum.
    #[inline(never)]
    pub fn from_bytes_after(summary: S, bytes: &[u8], head_length: usize) -> Result<Self> {
        let (checked, checksum) = bytes.split_last_chunk().ok_or(MISSHAPEN)?;
        CorruptData.unless(crc32(checked) == u32::from_be_bytes(*checksum), "the checksum does not match")?;
        let mut rest = checked.get(head_length..).ok_or(MISSHAPEN)?;
        let (moments, packed) = (binary(&mut rest).ok_or(MISSHAPEN)?, binary(&mut rest).ok_or(MISSHAPEN)?);
        CorruptData
            .unless(rest == CHECKSUM_HEADER, "there are bytes between the summary and the checksum")?;
        Self::unpack(summary, moments_of(moments)?, packed)
    }
}

const MISSHAPEN: Error =
    Error { kind: CorruptData, message: "the moments or the summary are not binary, or are cut short" };

#[inline(never)]
fn binary<'a>(rest: &mut &'a [u8]) -> Option<&'a [u8]> {
    let class = rest.split_off_first()?.checked_sub(BINARY).filter(|&class| class <= 2)?;
    let length =
        rest.split_off(..1usize << class)?.iter().fold(0, |length, &byte| length << 8 | usize::from(byte));
    rest.split_off(..length)
}

fn moments_of(bytes: &[u8]) -> Result<Moments> {
    if bytes.is_empty() {
        return Ok(Moments::default());
    }
    CorruptData.unless(bytes.len() == 8 * Moments::WORDS, "moments has neither 0 nor 72 bytes")?;
    let moments =
        Moments::from_words(std::array::from_fn(|index| f64::from_le_bytes(bytes.as_chunks().0[index])));
    CorruptData.unless(!moments.is_empty(), "moments.count is 0 beside other moments")?;
    Ok(moments)
}
