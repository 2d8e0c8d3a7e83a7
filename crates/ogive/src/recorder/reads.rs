//! Which reads flush the buffer. `packages/core/src/reads.ts` explains the rule, and follows it too.

use std::sync::{Mutex, MutexGuard, PoisonError};

use super::{FULL_WINDOW, Recorder};
use crate::any::AnySummary;
use crate::batch::weight_at;
use crate::curve::{Curve, Placement};
use crate::sketch::Sketch;
use crate::waiting::Waiting;

/// A read is *close* if at most this many values came since the one before.
const CLOSE_VALUES: usize = 64;
/// After this many close reads in a row, reads leave the values waiting.
const LIVE_READS: u8 = 8;
/// Reads leave this many values waiting, or more beside a large state.
const LEAST_WAITING: usize = 512;

/// What one read leaves for the next.
#[derive(Debug, Default)]
pub(super) struct Reads {
    /// How many close reads came in a row, up to [`LIVE_READS`].
    pub close_reads: u8,
    /// The buffered values that the last read saw.
    waiting: Waiting,
    /// The curves of the summarized values that have been asked for, by placement.
    curves: [Option<Curve<'static>>; 4],
}

impl Reads {
    /// The curve of `sketch`, which holds the summarized values, and the values beside it.
    pub fn curve(
        &mut self,
        sketch: &Sketch<AnySummary>,
        placement: Placement,
    ) -> (&Curve<'static>, &Waiting) {
        (
            self.curves[placement as usize].get_or_insert_with(|| sketch.curve_with(placement).with_memo()),
            &self.waiting,
        )
    }
}

/// [`Reads`] behind a lock, since a read has only a shared reference.
#[derive(Debug, Default)]
pub(super) struct SharedReads(Mutex<Reads>);

impl SharedReads {
    pub fn lock(&self) -> MutexGuard<'_, Reads> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Clone for SharedReads {
    fn clone(&self) -> Self {
        let Reads { close_reads, ref waiting, .. } = *self.lock();
        Self(Mutex::new(Reads { close_reads, waiting: waiting.clone(), ..Reads::default() }))
    }
}

impl Recorder {
    /// Makes every value so far count: in [`Recorder::summarized`], or among the waiting values.
    pub(super) fn begin_read(&self) -> MutexGuard<'_, Reads> {
        let mut reads = self.reads.lock();
        let (seen, buffered) = (reads.waiting.values().len(), self.values.len());
        let has_merges = self.merges.words_so_far > 0;
        if self.flushed.get().is_some() || (seen == buffered && !has_merges) {
            return reads;
        }
        let is_close = buffered - seen <= CLOSE_VALUES && !has_merges;
        let most_waiting = (self.state_words / 4).clamp(LEAST_WAITING, FULL_WINDOW - CLOSE_VALUES);
        if is_close && reads.close_reads == LIVE_READS && buffered <= most_waiting {
            for index in seen..buffered {
                reads.waiting.insert(self.values[index], weight_at(&self.weights, index));
            }
        } else {
            let close_reads = if is_close { LIVE_READS.min(reads.close_reads + 1) } else { 0 };
            self.flush_for(&mut reads);
            reads.close_reads = close_reads;
        }
        reads
    }
}
