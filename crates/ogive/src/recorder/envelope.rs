//! A sketch's bytes, as `docs/format.md` lays them out.

use rmpv::Value;

use super::fields::{Notes, read_notes, read_options, write_notes, write_options};
use super::{Estimated, Recorder};
use crate::any::AnySummary;
use crate::error::ErrorKind::{CorruptData, Incompatible, LimitExceeded};
use crate::error::{Error, Result};
use crate::packing::crc32;
use crate::sketch::Sketch;

/// The MessagePack that starts every sketch: the header of an array of eight, and the format's name.
const START: &[u8] = b"\x98\xa5ogive";
/// The header of the checksum's field.
const END: &[u8] = b"\xc4\x04";
const CHECKSUM_FIELD: usize = END.len() + 4;
const NEWEST_VERSION: u8 = 4;
const MAX_BYTES: usize = 1 << 28;
/// The kind, the options and the notes are each read from this much at most, which bounds what they allocate.
const MAX_SMALL_FIELD: usize = 1 << 13;
const MAX_DEPTH: usize = 16;

impl Recorder {
    /// The sketch without loss, as `toBytes` gives it in JavaScript.
    pub fn to_bytes(&self) -> Vec<u8> {
        let (kind, options) = write_options(&self.options, self.skips_invalid);
        // Write the oldest version that can hold the sketch, so that as many readers as possible can open it.
        let version = if self.estimated.contains(&Estimated::Buckets) { 2 } else { 1 };
        let mut head = START.to_vec();
        for field in [version.into(), kind.into(), options, write_notes(self.skipped, &self.estimated)] {
            rmpv::encode::write_value(&mut head, &field).expect("a vector takes all that is written");
        }
        self.sketch().bytes_after(&head)
    }

    /// Reads a sketch of any kind, and checks all of it.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Self::with_head_from_bytes(bytes).map(|(recorder, _)| recorder)
    }

    /// Like [`Recorder::from_bytes`], and also gives the length of the head: all that comes before the moments.
    pub(super) fn with_head_from_bytes(bytes: &[u8]) -> Result<(Self, usize)> {
        let mut rest = fields_of(bytes)?;
        let (kind, options, notes) =
            (small_field(&mut rest)?, small_field(&mut rest)?, small_field(&mut rest)?);
        let (options, skips_invalid) = read_options(&kind, &options)?;
        let Notes { skipped, estimated } = read_notes(&notes)?;
        let head_length = bytes.len() - CHECKSUM_FIELD - rest.len();

        let blank = Self::new(options).map_err(|error| CorruptData.because(error.message))?;
        let sketch = Sketch::from_bytes_after(blank.options.summary()?, bytes, head_length)?;
        let mut recorder = Self { sketch, skips_invalid, skipped, ..blank };
        recorder.note_estimates(&estimated);
        if let (AnySummary::TDigest(digest), false) = (&mut recorder.sketch.summary, estimated.is_empty()) {
            digest.mark_estimated();
        }
        recorder.measure();
        Ok((recorder, head_length))
    }
}

/// What lies between the version and the checksum.
fn fields_of(bytes: &[u8]) -> Result<&[u8]> {
    LimitExceeded.unless(bytes.len() <= MAX_BYTES, "a sketch's bytes are 256 MiB at most")?;
    Incompatible.unless(
        bytes.get(2..8) != Some(b"ogive-"),
        "the bytes are a registry, a batch or another of the JavaScript package's formats, and not a sketch",
    )?;
    let stranger = CorruptData.because("the bytes do not start and end as a sketch's do");
    let (checked, checksum) = bytes.split_last_chunk().ok_or(stranger)?;
    let inside = checked.strip_prefix(START).and_then(|rest| rest.strip_suffix(END));
    let (&version, fields) = inside.and_then(<[u8]>::split_first).ok_or(stranger)?;
    CorruptData.unless(crc32(checked) == u32::from_be_bytes(*checksum), "the checksum does not match")?;
    CorruptData.unless((1..0x80).contains(&version), "the version is not a small positive integer")?;
    if version > NEWEST_VERSION {
        return Err(Error::LATER_VERSION);
    }
    Ok(fields)
}

fn small_field(rest: &mut &[u8]) -> Result<Value> {
    let length = rest.len().min(MAX_SMALL_FIELD);
    let mut unread = &rest[..length];
    let field = rmpv::decode::read_value_with_max_depth(&mut unread, MAX_DEPTH);
    *rest = &rest[length - unread.len()..];
    field.map_err(|_| CorruptData.because("the kind, the options or the notes are not valid MessagePack"))
}
