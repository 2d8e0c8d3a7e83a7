use crate::float::power_of_two;
use crate::sort::Sorted;

/// Hashes have this many bits, so that a double holds one exactly.
const HASH_BITS: u32 = 52;

/// Counts distinct items: exactly up to a threshold, by keeping their hashes, and by HyperLogLog after.
#[derive(Clone, Debug, PartialEq)]
pub struct DistinctCounter {
    threshold: usize,
    /// The distinct hashes, in ascending order. Empty once there are registers.
    hashes: Vec<f64>,
    /// For each value of a hash's low bits, one more than the most leading zeros seen in the rest.
    registers: Vec<u8>,
}

impl DistinctCounter {
    /// An empty counter. It takes about five bytes for each unit of `threshold`, at most 256 kB.
    pub fn new(threshold: usize) -> Self {
        Self { threshold, hashes: Vec::new(), registers: Vec::new() }
    }

    /// The hash of an item that is spelt as numbers. Stored counters depend on it, so it never changes.
    pub fn hash(item: &[f64]) -> f64 {
        let hash = item.iter().fold(0u64, |hash, part| {
            // The finalizer of SplitMix64.
            let mixed = (hash ^ part.to_bits()).wrapping_add(0x9e37_79b9_7f4a_7c15);
            let mixed = (mixed ^ mixed >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
            let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
            mixed ^ mixed >> 31
        });
        (hash >> (64 - HASH_BITS)) as i64 as f64
    }

    /// Adds `hashes`, and the `registers` of any number of counters with the same threshold, end to end.
    pub fn absorb(&mut self, hashes: &[f64], registers: &[u8]) {
        self.hashes.extend_from_slice(hashes);
        self.hashes = Sorted::new(&self.hashes, &[]).values;
        self.hashes.dedup();
        if self.hashes.len() <= self.threshold && registers.is_empty() && self.registers.is_empty() {
            return;
        }
        let length = (self.threshold.min(40_000) * 5).next_power_of_two().max(16);
        if self.registers.is_empty() {
            self.registers = vec![0; length];
        }
        let mut raise = |index: usize, rank: u8| {
            let register = &mut self.registers[index & (length - 1)];
            *register = rank.max(*register);
        };
        for (index, &rank) in registers.iter().enumerate() {
            raise(index, rank);
        }
        for &hash in &std::mem::take(&mut self.hashes) {
            let rest = hash as u64 | (length as u64 - 1);
            raise((hash as u64 % (1 << 20)) as usize, (rest << (64 - HASH_BITS)).leading_zeros() as u8 + 1);
        }
    }

    /// The number of distinct items, by Ertl's estimator, which needs no table of corrections.
    pub fn estimate(&self) -> f64 {
        if self.registers.is_empty() {
            return self.hashes.len() as f64;
        }
        let (length, mut empty, mut sum) = (self.registers.len() as f64, 0.0, 0.0);
        for &rank in &self.registers {
            if rank == 0 { empty += 1.0 / length } else { sum += power_of_two(-i32::from(rank)) }
        }
        sum += length * empty;
        for doubling in 0..32 {
            empty *= empty;
            sum += length * empty * power_of_two(doubling);
        }
        length * length / (2.0 * std::f64::consts::LN_2 * sum)
    }

    /// The hashes, while the count is exact.
    pub fn hashes(&self) -> &[f64] {
        &self.hashes
    }

    /// The HyperLogLog registers, once the count is no longer exact.
    pub fn registers(&self) -> &[u8] {
        &self.registers
    }
}
