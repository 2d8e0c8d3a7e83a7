//! The column encodings of `docs/format.md`.

mod checksum;
mod frame;
mod reader;
mod writer;

pub use checksum::crc32;
pub use reader::Reader;
pub use writer::Writer;

/// The width that marks a column of amounts as doubles. Narrower ones hold whole numbers.
const FLOAT_WIDTH: usize = 8;

/// The bytes in a step of an ascending column and their mask, by the top two bits of its head.
const STEPS: [(usize, u64); 4] = [(1, 0xff), (2, 0xffff), (3, 0xff_ffff), (8, u64::MAX)];
const SHIFT_BITS: u32 = 6;

/// Counts and steps are packed this many at a time, each block with a width of its own.
const BLOCK: usize = 16;
/// Marks a column as packed in blocks. It stands in the place of a plain column's width, which is never 0.
const BLOCKS_MARK: u8 = 0;
/// The flag in a block's head which says that each number is the zigzag difference from the count before.
const DIFFERENCES: u8 = 0x80;
/// The widest number in a block, which is enough for a difference of counts below 2^53.
const MAX_BLOCK_BITS: usize = 54;

/// A number that starts inside a byte and is no wider than this fits in one word. Wider steps take a whole word.
const MAX_UNALIGNED_BITS: u32 = 56;

/// The doubles around this one are consecutive integers with consecutive bits. So adding it converts a number with no
/// branch, where a cast has several.
const INTEGER_ORIGIN: f64 = (3u64 << 51) as f64;
/// The largest difference that adding `INTEGER_ORIGIN` converts exactly.
pub(crate) const MAX_DIFFERENCE: f64 = (1u64 << 50) as f64;

/// The key that an ascending column counts up from.
const FIRST_KEY: i64 = i64::MIN;

#[cfg(test)]
mod tests {
    use super::*;
    use crate::float::{TINIEST, from_key, key};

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
        writer.signs(&flags.iter().map(|&flag| if flag { 1.0 } else { -1.0 }).collect::<Vec<_>>());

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
    fn blocks_round_trip_at_every_width_and_length() {
        for (bits, length) in (0..=53).zip((1..40).cycle()) {
            let most = (1u64 << bits) - 1;
            let jumping = (0..length).map(|index| if index % 3 == 0 { most } else { most / 7 });
            for counts in
                [jumping.collect::<Vec<_>>(), (0..length).map(|index| most.saturating_sub(index)).collect()]
            {
                let counts: Vec<f64> = counts.iter().map(|&count| count as f64).collect();
                let mut writer = Writer::default();
                assert!(writer.blocks(&counts, usize::MAX));
                let bytes = writer.into_bytes();
                let mut reader = Reader::new(&bytes);
                assert_eq!(reader.length_of_blocks(), Ok(Some(counts.len())));
                assert_eq!((reader.blocks(counts.len()), reader.finish()), (Ok(counts), Ok(())));
            }
        }
    }

    #[test]
    fn ascending_blocks_round_trip_at_every_width_and_shift() {
        for (bits, length) in (0..=58).zip((1..40).cycle()) {
            for (first, shift) in [(-1e9, 0), (0.0, 0), (-TINIEST, 0), (3.0, bits.min(50))] {
                let key_at =
                    |index: i64| key(first) + ((index << bits >> shift.max(1)) << shift) + (index << shift);
                let column: Vec<f64> = (0..length)
                    .map_while(|index| (index << bits < 1 << 60).then(|| from_key(key_at(index))))
                    .collect();
                let mut writer = Writer::default();
                writer.ascending_blocks(&column);
                let bytes = writer.into_bytes();
                let mut reader = Reader::new(&bytes);
                assert_eq!((reader.ascending_blocks(column.len()), reader.finish()), (Ok(column), Ok(())));
            }
        }
    }

    #[test]
    fn differences_round_trip_at_every_width_and_length() {
        for (bits, length) in (0..=50).zip((0..40).cycle()) {
            let most = (1u64 << bits) as f64;
            let column: Vec<f64> = (0..length).map(|index| [0.0, most, 1.0][index % 3]).collect();
            let bases: Vec<f64> = (0..length).map(|index| [most, 0.0][index % 2]).collect();
            let mut writer = Writer::default();
            writer.differences(&column, &bases);
            let bytes = writer.into_bytes();
            let mut reader = Reader::new(&bytes);
            let expected = column.iter().zip(&bases).map(|(own, base)| own - base).collect();
            assert_eq!((reader.differences(length), reader.finish()), (Ok(expected), Ok(())));
        }
    }

    #[test]
    fn a_length_is_refused_when_the_bytes_could_not_hold_it() {
        let mut writer = Writer::default();
        writer.varint(1 << 40);
        assert!(Reader::new(&writer.into_bytes()).length(1).is_err());
    }
}
