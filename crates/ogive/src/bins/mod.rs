//! Adding up values by the range that they fall in, with no sorting. Nearly every inserted value passes
//! through here.

mod table;

use std::hint::black_box;

pub use table::Table;

use crate::unroll::{LANES, each_lane};

/// The values from `low` to `high`. In a list of bins they ascend, none is in two, and the last is [`Bin::NONE`].
#[derive(Clone, Copy)]
pub struct Bin {
    pub low: f64,
    pub high: f64,
    /// The total weight of the values counted into this bin.
    pub weight: f64,
    /// The weighted sum of the values counted into this bin.
    pub moment: f64,
}

impl Bin {
    pub const NONE: Self = Self { low: f64::INFINITY, high: f64::INFINITY, weight: 0.0, moment: 0.0 };

    #[inline(always)]
    pub fn add(&mut self, weight: f64, moment: f64) {
        self.weight += weight;
        self.moment += moment;
    }

    #[inline(always)]
    pub fn holds(&self, value: f64) -> bool {
        self.low <= value && value <= self.high
    }
}

/// Adds each value, as its own moment, to the bin that `table` guesses. Gives the indexes where it did not fit.
#[inline(never)]
pub fn count(table: &Table, bins: &mut [Bin], values: &[f64]) -> Vec<u32> {
    let (groups, rest) = values.as_chunks::<4>();
    let mut strays = Indexes::with_room(values.len());
    // Hiding the constant keeps it in a register: Node 20's V8 would build it anew at each use.
    let one = black_box(1.0);
    let mut add = |bins: &mut [Bin], place: usize, value: f64, index: u32| match &mut bins[place] {
        bin if bin.holds(value) => bin.add(one, value),
        _ => strays.push(index),
    };
    let mut index = 0;
    for &[a, b, c, d] in groups {
        let places = [table.guess(bins, a), table.guess(bins, b), table.guess(bins, c), table.guess(bins, d)];
        add(bins, places[0], a, index);
        add(bins, places[1], b, index + 1);
        add(bins, places[2], c, index + 2);
        add(bins, places[3], d, index + 3);
        index += 4;
    }
    for (index, &value) in (index..).zip(rest) {
        add(bins, table.guess(bins, value), value, index);
    }
    strays.into_vec()
}

/// Offers each of `values` at `indexes` to the first bin that does not end below it, and gives the indexes
/// of those left over. `takes` gets the bin and the index. With a `table`, the values have been
/// offered to its guesses already, so only the wrong guesses are searched for.
#[inline(never)]
pub fn offer(
    bins: &mut [Bin],
    table: Option<&Table>,
    values: &[f64],
    mut indexes: Vec<u32>,
    takes: &dyn Fn(&mut Bin, usize) -> bool,
) -> Vec<u32> {
    let mut refused = Indexes::with_room(indexes.len());
    if let Some(table) = table {
        indexes.retain(|&index| {
            let value = values[index as usize];
            let place = table.guess(bins, value);
            let is_right = value <= bins[place].high && (place == 0 || value > bins[place - 1].high);
            if is_right {
                refused.push(index);
            }
            !is_right
        });
    }
    for group in indexes.chunks(LANES) {
        let lanes =
            each_lane!([0, 1, 2, 3, 4, 5, 6, 7], |lane| values[group[lane.min(group.len() - 1)] as usize]);
        for (&index, place) in group.iter().zip(search(bins, lanes)) {
            if !(bins[place].holds(values[index as usize]) && takes(&mut bins[place], index as usize)) {
                refused.push(index);
            }
        }
    }
    refused.into_vec()
}

/// Bisects for `values` side by side, with no branch that depends on them.
#[inline(never)]
fn search(bins: &[Bin], values: [f64; LANES]) -> [usize; LANES] {
    let (mut group, mut length) = (each_lane!(values, |value| (value, 0)), bins.len());
    while length > 1 {
        let half = length / 2;
        group = each_lane!(group, |(value, low)| (
            value,
            low + usize::from(bins[low + half - 1].high < value) * half
        ));
        length -= half;
    }
    each_lane!(group, |(_, low)| low)
}

/// A list that never has to grow. The mere chance of a call to the allocator makes Node 20's V8 keep a loop's
/// variables in memory.
pub struct Indexes {
    room: Vec<u32>,
    length: usize,
}

impl Indexes {
    pub fn with_room(most: usize) -> Self {
        Self { room: vec![0; most], length: 0 }
    }

    #[inline(always)]
    pub fn push(&mut self, index: u32) {
        self.room[self.length] = index;
        self.length += 1;
    }

    pub fn into_vec(mut self) -> Vec<u32> {
        self.room.truncate(self.length);
        self.room
    }
}
