//! The column encodings of `docs/format.md`.

mod reader;
mod writer;

use std::sync::LazyLock;

use crc::{CRC_32_ISO_HDLC, Crc, Table};
pub use reader::Reader;
pub use writer::Writer;

/// The width that marks a column of amounts as doubles. Narrower ones hold whole numbers.
const FLOAT_WIDTH: usize = 8;

/// The bytes in a step of an ascending column, by the top two bits of its head.
const STEP_WIDTHS: [usize; 4] = [1, 2, 3, 8];
const SHIFT_BITS: u32 = 6;

/// The key that an ascending column counts up from.
const FIRST_KEY: i64 = i64::MIN;

/// The CRC-32 of zlib, gzip and PNG.
pub fn crc32(bytes: &[u8]) -> u32 {
    // Built at first use: as a constant, the table would put 16 kB of noise into the WASM binary.
    static CRC: LazyLock<Box<Crc<u32, Table<16>>>> =
        LazyLock::new(|| Box::new(Crc::<u32, Table<16>>::new(std::hint::black_box(&CRC_32_ISO_HDLC))));
    CRC.checksum(bytes)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::float::TINIEST;

    #[test]
    fn the_checksum_has_the_standard_check_value() {
        assert_eq!(crc32(b"123456789"), 0xcbf4_3926);
    }

    #[test]
    fn columns_round_trip_to_the_bit() {
        let ascending = vec![f64::MIN, -1.0, -0.1, -TINIEST, 0.0, 0.0, TINIEST, 0.1, 3.0, 3.0, f64::MAX];
        let (whole, fractional) = (vec![0.0, 1.0, 300.0, 9007199254740992.0], vec![1.0, 0.5, 1e300]);
        let flags: Vec<bool> = (0..11).map(|index| index % 3 == 0).collect();
        let mut writer = Writer::default();
        writer.signed(-70_000);
        writer.ascending(&ascending);
        writer.amounts(&whole);
        writer.amounts(&fractional);
        writer.flags(flags.iter().copied());

        let bytes = writer.into_bytes();
        let mut reader = Reader::new(&bytes);
        assert_eq!(reader.signed(), Ok(-70_000));
        assert_eq!(reader.ascending(ascending.len()), Ok(ascending));
        assert_eq!(reader.amounts(whole.len()), Ok(whole));
        assert_eq!(reader.amounts(fractional.len()), Ok(fractional));
        let mut signs = vec![1.0; flags.len()];
        reader.signs(&mut signs).unwrap();
        assert_eq!(signs.iter().map(|&sign| sign > 0.0).collect::<Vec<_>>(), flags);
        assert_eq!(reader.finish(), Ok(()));
    }

    #[test]
    fn a_length_is_refused_when_the_bytes_could_not_hold_it() {
        let mut writer = Writer::default();
        writer.varint(1 << 40);
        assert!(Reader::new(&writer.into_bytes()).length().is_err());
    }
}
