use super::budget::Budget;
use super::entries::{Entries, Entry, View};
use crate::float::lesser;

/// Merges two summaries, keeping only the entries that `budget` cannot do
/// without. Gives up once there are more than `limit`.
///
/// Bounds add: each side gives the `lt` of its first entry at or above a value, and the `le` of its
/// last entry at or below it. An entry is dropped when the one after it is still within reach of the
/// last that was kept.
pub(super) fn merge(ours: View, theirs: View, budget: &Budget, limit: usize) -> Option<Entries> {
    let total = ours.total() + theirs.total();
    let (mut ours, mut theirs) = (Cursor::new(ours), Cursor::new(theirs));
    let mut kept = Vec::with_capacity(ours.entries.values.len() + 64);
    let mut reach = f64::NEG_INFINITY;
    while kept.len() <= limit {
        theirs.skip(ours.value(), ours.lt(), reach);
        let (value, lt) = (lesser(ours.value(), theirs.value()), ours.lt() + theirs.lt());
        if value == f64::INFINITY {
            return Some(Entries::from_rows(&kept));
        }
        let le = ours.pass(value) + theirs.pass(value);
        if ours.lt() + theirs.lt() > reach || lesser(ours.value(), theirs.value()) == f64::INFINITY {
            kept.push(Entry { value, lt, le });
            reach = budget.reach(le, total);
        }
    }
    None
}

struct Cursor<'a> {
    entries: View<'a>,
    next: usize,
    total: f64,
}

impl<'a> Cursor<'a> {
    #[inline(always)]
    fn new(entries: View<'a>) -> Self {
        Self { entries, next: 0, total: entries.total() }
    }

    #[inline(always)]
    fn value_at(&self, index: usize) -> f64 {
        self.entries.values.get(index).copied().unwrap_or(f64::INFINITY)
    }

    #[inline(always)]
    fn value(&self) -> f64 {
        self.value_at(self.next)
    }

    #[inline(always)]
    fn lt(&self) -> f64 {
        self.entries.lt.get(self.next).copied().unwrap_or(self.total)
    }

    /// Moves past `value`, and gives the least weight at or below it.
    #[inline(always)]
    fn pass(&mut self, value: f64) -> f64 {
        while self.value() == value {
            self.next += 1;
        }
        self.entries.le.get(self.next.wrapping_sub(1)).copied().unwrap_or(0.0)
    }

    /// Moves on towards the other side's next value, as far as `reach` allows. The values passed would
    /// all be dropped, and they are most of a batch.
    #[inline(always)]
    fn skip(&mut self, other_value: f64, other_lt: f64, reach: f64) {
        let mut last = self.next;
        let (values, lt) = (self.entries.values, &self.entries.lt[..self.entries.values.len()]);
        let mut advance = |stride: usize| {
            while last + stride < lt.len()
                && values[last + stride - 1] < other_value
                && other_lt + lt[last + stride] <= reach
            {
                last += stride;
            }
        };
        advance(8);
        advance(1);
        while last > self.next && self.value_at(last - 1) == self.value_at(last) {
            last -= 1;
        }
        self.next = last;
    }
}
