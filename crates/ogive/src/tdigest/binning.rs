//! A short cut past sorting, which is most of the cost of a pass.
//!
//! On a steady stream nearly every arrival only joins the centroid that it falls in, and a table finds
//! that centroid directly. The table is a guess that each lookup checks, so data that it suits badly
//! is only slower: whatever misses is sorted and clustered as usual.

use super::arrivals::Pool;
use super::centroids::Centroids;
use super::clustering::{OVERFILL, end_of_reach, grown};
use super::limits::Limits;
use crate::float::{MANTISSA_BITS, key};
use crate::piece::Axis;
use crate::unroll::{LANES, each_lane};

const BINS: usize = 2048;
/// The table has 2^8 bins for each doubling of the shifted value, and so covers eight doublings.
const BIN_SHIFT: u32 = MANTISSA_BITS - 8;
/// How far past its guess a lookup goes before it counts as a miss.
const MAX_STEPS: usize = 32;
/// A centroid that would end up this far past its allowance means that the distribution has moved.
const FLOOD: f64 = 2.0;

/// The values from `low` to below `high` that one centroid takes, and what has come so far.
#[derive(Clone, Copy)]
struct Cell {
    low: f64,
    high: f64,
    weight: f64,
    moment: f64,
}

impl Cell {
    const NOWHERE: Self = Self { low: f64::INFINITY, high: f64::INFINITY, weight: 0.0, moment: 0.0 };

    /// The cell of an exact centroid does, and a mixed arrival must not join that.
    #[inline(always)]
    fn holds_one_value(&self) -> bool {
        key(self.high) - 1 == key(self.low)
    }

    /// Adds `value` if it belongs here, and says whether it did.
    #[inline(always)]
    fn takes(&mut self, value: f64, weight: f64) -> bool {
        let belongs = self.low <= value && value < self.high;
        if belongs {
            self.weight += weight;
            self.moment += value * weight;
        }
        belongs
    }
}

/// The arrivals that no centroid took.
pub(super) struct Leftovers {
    pub values: Vec<f64>,
    pub signed_weights: Vec<f64>,
}

/// Adds arrivals to the `centroids` that they fall in. With `None`, it was no use and nothing changed.
#[inline(never)]
pub(super) fn bin(
    centroids: &mut Centroids,
    values: &[f64],
    signed_weights: &[f64],
    limits: &Limits,
) -> Option<Leftovers> {
    let length = centroids.len();
    if length == 0
        || length > values.len().min(u16::MAX.into()) / 2
        || Axis::fitting(&centroids.means) != Axis::Linear
    {
        return None;
    }
    let mut cells = cells(centroids, limits);
    let table = Table::new(&centroids.means, &cells);
    let leftovers = match signed_weights {
        [] => table.add_values(&mut cells, values),
        _ => table.add_centroids(&mut cells, values, signed_weights),
    };
    *centroids = filled(centroids, &cells, limits)?;
    Some(leftovers)
}

/// A cell for each centroid, and a last one that nothing falls in.
#[inline(never)]
fn cells(centroids: &Centroids, limits: &Limits) -> Vec<Cell> {
    let mut cells = vec![Cell::NOWHERE; centroids.len() + 1];
    let (mut start, mut below) = (centroids.means[0], 0.0);
    for (index, (own, cell)) in centroids.iter().zip(&mut cells).enumerate() {
        if own.exact {
            (cell.low, cell.high) = (own.mean, own.mean.next_up());
        } else {
            cell.high = end_of_reach(&own, centroids.get(index + 1), Axis::Linear);
            cell.low = if own.weight <= OVERFILL * limits.allowance(below) { start } else { cell.high };
        }
        (start, below) = (cell.high, below + own.weight);
    }
    cells
}

#[inline(never)]
fn filled(centroids: &Centroids, cells: &[Cell], limits: &Limits) -> Option<Centroids> {
    let (mut filled, mut below) = (centroids.clone(), 0.0);
    let columns = filled.means.iter_mut().zip(&mut filled.signed_weights);
    for ((own, &Cell { low, high, weight, moment }), (mean, signed_weight)) in
        centroids.iter().zip(cells).zip(columns)
    {
        if own.exact {
            *signed_weight += weight;
        } else if weight > 0.0 {
            let grown = grown(own, &Pool { weight, moment }, [low, high], Axis::Linear)?;
            (*mean, *signed_weight) = (grown.mean, -grown.weight);
            if grown.weight > FLOOD * limits.allowance(below) {
                return None;
            }
        }
        below += signed_weight.abs();
    }
    Some(filled)
}

/// Bins on the bits of `value + offset`. The offset makes them about even across the bulk of the data,
/// wherever that lies, and ever wider in the high tail.
struct Table {
    offset: f64,
    /// The first cell that reaches into each bin.
    first_cell: [u16; BINS],
}

impl Table {
    #[inline(never)]
    fn new(means: &[f64], cells: &[Cell]) -> Self {
        let low = means[means.len() / 8];
        let spread = means[means.len() / 2] - low;
        let mut table = Self { offset: spread - low, first_cell: [0; BINS] };
        let mut bin = key(spread / 2.0) >> BIN_SHIFT;
        let end = bin + BINS as i64;
        for (index, cell) in (0..).zip(&cells[..means.len()]) {
            let last = (key(cell.high + table.offset) >> BIN_SHIFT).min(end - 1);
            while bin <= last {
                table.first_cell[bin as usize % BINS] = index;
                bin += 1;
            }
        }
        table
    }

    /// The only cell that `value` may be in, as far as the table knows.
    #[inline(always)]
    fn guess(&self, cells: &[Cell], value: f64) -> usize {
        let first =
            usize::from(self.first_cell[((value + self.offset).to_bits() >> BIN_SHIFT) as usize % BINS]);
        first + usize::from(value >= cells[first].high)
    }

    /// Adds values of weight 1. This loop sees nearly every inserted value.
    #[inline(never)]
    fn add_values(&self, cells: &mut [Cell], values: &[f64]) -> Leftovers {
        let (groups, rest) = values.as_chunks::<LANES>();
        let mut missed = rest.to_vec();
        for group in groups {
            let guesses = each_lane!(*group, |value| (value, self.guess(cells, value)));
            let mut misses = 0u8;
            each_lane!(guesses, |(value, index)| {
                misses = misses >> 1 | u8::from(!cells[index].takes(value, 1.0)) << (LANES - 1);
            });
            while misses != 0 {
                missed.push(group[misses.trailing_zeros() as usize % LANES]);
                misses &= misses - 1;
            }
        }
        Leftovers { values: missed, signed_weights: Vec::new() }
    }

    #[inline(never)]
    fn add_centroids(&self, cells: &mut [Cell], means: &[f64], signed_weights: &[f64]) -> Leftovers {
        let mut missed = Leftovers { values: Vec::new(), signed_weights: Vec::new() };
        let mut guesses = vec![0u16; means.len()];
        for (guess, &mean) in guesses.iter_mut().zip(means) {
            *guess = self.guess(cells, mean) as u16;
        }
        for ((&mean, &signed_weight), &index) in means.iter().zip(signed_weights).zip(&guesses) {
            // Many centroids are in the tails, where one bin holds several cells.
            let (mut index, last) = (usize::from(index), usize::from(index) + MAX_STEPS);
            while mean >= cells[index].high && index < last {
                index += 1;
            }
            let cell = &mut cells[index];
            if (signed_weight < 0.0 && cell.holds_one_value()) || !cell.takes(mean, signed_weight.abs()) {
                missed.values.push(mean);
                missed.signed_weights.push(signed_weight);
            }
        }
        missed
    }
}
