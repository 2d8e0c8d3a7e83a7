//! The CRC-32 of zlib, gzip and PNG.
//!
//! Tables take a lookup for each byte, so the input is first shortened without changing its CRC. The
//! polynomial divides x^300 + x^155 + x^117 + x^89 + 1, and so also that with x^8 for x. A byte can therefore
//! be cleared by XORing it into the four that are [`DISTANCES`] later, sixteen bytes at a time.

use std::sync::LazyLock;

use crc::{CRC_32_ISO_HDLC, Crc, Table};
use wide::u8x16;

const DISTANCES: [usize; 4] = [145, 183, 211, 300];
/// The bytes that are left for the table-driven CRC after shortening, in whole vectors.
const REST: usize = 304;
/// Below this length, shortening does not pay.
const SHORT: usize = 2 * REST;
/// The bytes that are cleared between two moves of the scratch space.
const STRETCH: usize = 2048;

// Built at first use: as a constant, the table would put 16 kB of noise into the WASM binary.
static CRC: LazyLock<Box<Crc<u32, Table<16>>>> =
    LazyLock::new(|| Box::new(Crc::<u32, Table<16>>::new(std::hint::black_box(&CRC_32_ISO_HDLC))));

/// The CRC-32 of zlib, gzip and PNG.
pub fn crc32(bytes: &[u8]) -> u32 {
    let mut digest = CRC.digest_with_initial(if bytes.len() < SHORT { u32::MAX } else { 0 });
    let mut update = |bytes: &[u8]| digest.update(bytes);
    let rest = if bytes.len() < SHORT { bytes } else { shortened(bytes, &mut update) };
    update(rest);
    digest.finalize()
}

/// Gives `update` what is left of the whole vectors of `bytes`, and returns the bytes after them.
#[inline(never)]
fn shortened<'a>(bytes: &'a [u8], update: &mut dyn FnMut(&[u8])) -> &'a [u8] {
    let (vectors, after) = bytes.as_chunks::<16>();
    let (cleared, left) = vectors.split_at(vectors.len() - REST / 16);
    // Scratch space: the bytes that were cleared last, as they were before clearing, and room for the next stretch.
    let mut scratch = [0; REST + STRETCH + REST];
    // A CRC starts from all ones, which is the same as inverting the first four bytes.
    scratch[REST - DISTANCES[3]..][..4].fill(0xff);
    let mut end = REST;
    for stretch in cleared.chunks(STRETCH / 16) {
        scratch.copy_within(end - REST..end, 0);
        end = REST;
        for vector in stretch {
            let received = receive(vector, &scratch[end - REST..end]);
            scratch[end..end + 16].copy_from_slice(&received);
            end += 16;
        }
    }
    // What is left gives nothing to later bytes.
    scratch[end..end + REST].fill(0);
    let mut rest = [[0; 16]; REST / 16];
    for (place, (received, vector)) in rest.iter_mut().zip(left).enumerate() {
        *received = receive(vector, &scratch[end - REST + 16 * place..][..REST]);
    }
    update(rest.as_flattened());
    after
}

/// `vector` with the `earlier` bytes that were cleared into it.
#[inline(always)]
fn receive(vector: &[u8; 16], earlier: &[u8]) -> [u8; 16] {
    let at = |place: usize| {
        u8x16::from_array(*earlier[REST - DISTANCES[place]..].first_chunk().unwrap_or(&[0; 16]))
    };
    (u8x16::from_array(*vector) ^ at(0) ^ at(1) ^ at(2) ^ at(3)).to_array()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_has_the_standard_check_value() {
        assert_eq!(crc32(b"123456789"), 0xcbf4_3926);
    }

    #[test]
    fn shortening_changes_no_checksum() {
        let bytes: Vec<u8> = (0..9000u32)
            .map(|index| (index.wrapping_mul(index).wrapping_mul(2_654_435_761) >> 24) as u8)
            .collect();
        for length in 0..bytes.len() {
            assert_eq!(crc32(&bytes[..length]), CRC.checksum(&bytes[..length]), "{length} bytes");
        }
    }
}
