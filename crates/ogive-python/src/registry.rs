//! The series in the bytes of a registry or a batch, as `docs/format.md` lays them out.

use pyo3::prelude::*;
use rmp::decode::{read_array_len, read_bin_len, read_int, read_str_len};

use crate::errors::{error, from_crate, within};
use crate::options::{State, bytes_of, decoded};

/// Each series' key, which is JSON, and its sketch.
#[pyfunction]
pub fn registry_records(data: &Bound<'_, PyAny>) -> PyResult<Vec<(String, State)>> {
    let corrupt = |problem: &str| error("CORRUPT_DATA", problem);
    let bytes = bytes_of("data", "bytes", data)?;
    let mut rest = &bytes[..];
    let name = read_array_len(&mut rest).ok().and_then(|_| text(&mut rest));
    let (newest_version, fields_before) = match name {
        Some("ogive-registry") => (2, 0),
        Some("ogive-batch") => (1, 4),
        Some("ogive") => {
            return Err(error("INCOMPATIBLE", "the bytes are one sketch; give them to from_bytes"));
        }
        _ => return Err(corrupt("the bytes do not start as those of a registry or a batch do")),
    };
    let checksum =
        bytes.split_last_chunk().filter(|(checked, sum)| ogive::crc32(checked) == u32::from_be_bytes(**sum));
    checksum.ok_or_else(|| corrupt("the checksum does not match"))?;
    if read_int::<u8, _>(&mut rest).is_ok_and(|version| version > newest_version) {
        return Err(from_crate(ogive::Error::LATER_VERSION));
    }
    let records =
        records(&mut rest, fields_before).ok_or_else(|| corrupt("the series are not keys and sketches"))?;
    let opened = records.into_iter().map(|(key, sketch)| {
        let recorder =
            decoded(data.py(), sketch).map_err(|cause| within(format_args!("in {key:?}: "), cause))?;
        Ok((key.to_owned(), State(recorder)))
    });
    opened.collect()
}

/// Before its series, a batch has its source and then `numbers`.
fn records<'a>(rest: &mut &'a [u8], numbers: usize) -> Option<Vec<(&'a str, &'a [u8])>> {
    if numbers > 0 {
        text(rest)?;
    }
    for _ in 0..numbers {
        // A page writes whole numbers as doubles.
        if rest.first() == Some(&rmp::Marker::F64.to_u8()) {
            rest.split_off(..9)?;
        } else {
            read_int::<i64, _>(rest).ok()?;
        }
    }
    let length = read_array_len(rest).ok().filter(|length| length % 2 == 0)?;
    (0..length / 2).map(|_| Some((text(rest)?, binary(rest)?))).collect()
}

fn text<'a>(rest: &mut &'a [u8]) -> Option<&'a str> {
    let length = read_str_len(rest).ok()?;
    str::from_utf8(rest.split_off(..length as usize)?).ok()
}

fn binary<'a>(rest: &mut &'a [u8]) -> Option<&'a [u8]> {
    let length = read_bin_len(rest).ok()?;
    rest.split_off(..length as usize)
}
