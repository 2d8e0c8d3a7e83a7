use wide::f64x4;

use crate::batch::Batch;
use crate::grid::{GRID, Grid};
use crate::unroll::each_lane;

/// Bucket indexes from `first` to `last`, both included; none when `first` is the greater.
#[derive(Clone, Copy, Debug)]
pub(super) struct Span {
    pub first: i32,
    pub last: i32,
}

impl Span {
    pub const EMPTY: Self = Self { first: i32::MAX, last: i32::MIN };

    pub fn len(self) -> i64 {
        (i64::from(self.last) - i64::from(self.first) + 1).max(0)
    }

    pub fn joined(self, other: Self) -> Self {
        Self { first: self.first.min(other.first), last: self.last.max(other.last) }
    }

    /// The same magnitudes, `steps` scales lower.
    pub fn coarser(self, steps: i32) -> Self {
        if self.len() == 0 { self } else { Self { first: self.first >> steps, last: self.last >> steps } }
    }
}

/// The buckets of one sign, by magnitude.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Side {
    /// The index of the first weight; 0 when there are none.
    pub offset: i32,
    /// The weight of each bucket from `offset` on. None is negative, and the first and last are positive.
    pub weights: Vec<f64>,
}

impl Side {
    pub fn span(&self) -> Span {
        match self.weights.len() {
            0 => Span::EMPTY,
            length => Span { first: self.offset, last: self.offset + (length - 1) as i32 },
        }
    }

    /// The index and weight of each bucket that has any.
    pub fn occupied(&self) -> impl DoubleEndedIterator<Item = (i32, f64)> {
        let indexed =
            self.weights.iter().enumerate().map(|(place, &weight)| (self.offset + place as i32, weight));
        indexed.filter(|&(_, weight)| weight > 0.0)
    }

    /// Moves the weights `steps` scales lower, into buckets for all of `span`, which covers them there.
    pub fn reshape(&mut self, span: Span, steps: i32) {
        if span.len() > 0 && (steps > 0 || span.len() > self.weights.len() as i64) {
            let old =
                std::mem::replace(self, Self { offset: span.first, weights: vec![0.0; span.len() as usize] });
            self.add(&old, steps);
        }
    }

    /// Adds the weights of `other`, which is `steps` scales higher and already has room here.
    #[inline(never)]
    pub fn add(&mut self, other: &Self, steps: i32) {
        if steps == 0 && !other.weights.is_empty() {
            let own = &mut self.weights[(other.offset - self.offset) as usize..];
            let ((quads, rest), (theirs, their_rest)) =
                (own[..other.weights.len()].as_chunks_mut(), other.weights.as_chunks());
            for (quad, &their) in quads.iter_mut().zip(theirs) {
                *quad = (f64x4::from_array(*quad) + f64x4::from_array(their)).to_array();
            }
            return rest.iter_mut().zip(their_rest).for_each(|(own, weight)| *own += weight);
        }
        for (index, &weight) in (other.offset..).zip(&other.weights) {
            self.weights[((index >> steps) - self.offset) as usize] += weight;
        }
    }

    /// Counts `magnitudes`, of which `least` is the smallest, and which already have room here.
    pub fn count(&mut self, magnitudes: Batch, least: f64, scale: i32) {
        let (grid, offset, weights) = (&**GRID, self.offset, self.weights.as_mut_slice());
        let is_quick = Grid::is_quick(least, scale);
        let (groups, rest) = match magnitudes.weights {
            [] if is_quick => magnitudes.values.as_chunks(),
            _ => (&[][..], magnitudes.values),
        };
        for &group in groups {
            let places =
                each_lane!(group, |magnitude| (grid.quick_index(magnitude, scale) - offset) as usize);
            each_lane!(places, |place| weights[place] += 1.0);
        }
        for (place, &magnitude) in rest.iter().enumerate() {
            let index =
                if is_quick { grid.quick_index(magnitude, scale) } else { grid.index(magnitude, scale) };
            weights[(index - offset) as usize] += magnitudes.weight(place);
        }
    }
}
