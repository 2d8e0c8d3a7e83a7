//! Many sketches into one. It takes them in the batches of `packages/core/src/merging.ts`, which is why
//! the two give the same bytes.

use super::{Options, Recorder};
use crate::any::AnySummary;
use crate::error::Result;
use crate::sketch::{Sketch, Summary};

const BATCH_SKETCHES: usize = 256;
const BATCH_BYTES: usize = 1 << 18;

/// The part of a sketch's bytes before its moments. A fleet's sketches share one head, so it is read once.
#[derive(Debug)]
struct Head {
    bytes: Vec<u8>,
    options: Options,
    blank: AnySummary,
    skipped: u64,
}

/// Merges sketches or their bytes a few hundred at a time, which is quicker than one by one.
///
/// ```
/// use ogive::{Merger, Recorder};
///
/// let payload = [1.0, 2.0].into_iter().collect::<Recorder>().to_bytes();
/// let mut merger = Merger::new(Recorder::from_bytes(&payload)?);
/// merger.add_bytes(&payload)?;
/// assert_eq!(merger.finish()?.count(), 4.0);
/// # Ok::<(), ogive::Error>(())
/// ```
#[derive(Debug)]
pub struct Merger {
    recorder: Recorder,
    /// The head of the last bytes that were added to the batch.
    head: Option<Head>,
    batch: Vec<Sketch<AnySummary>>,
    batch_bytes: usize,
}

impl Merger {
    /// Starts a merge whose result has the kind and the options of `first`, and all that it has seen.
    pub fn new(mut first: Recorder) -> Self {
        first.flush();
        Self { recorder: first, head: None, batch: Vec::new(), batch_bytes: 0 }
    }

    /// Adds all that `other` has seen, as [`Recorder::merge`] does.
    pub fn add(&mut self, other: &Recorder) -> Result<()> {
        self.recorder.merge(other)
    }

    /// Checks and adds the sketch in `bytes`.
    pub fn add_bytes(&mut self, bytes: &[u8]) -> Result<()> {
        let known =
            self.head.as_ref().filter(|head| bytes.len() <= BATCH_BYTES && bytes.starts_with(&head.bytes));
        // If the quick decoder fails, the full one names the fault more exactly.
        let quick = known.and_then(|head| {
            Some((Sketch::from_bytes_after(head.blank.clone(), bytes, head.bytes.len()).ok()?, head.skipped))
        });
        let (sketch, skipped) = match quick {
            Some(found) => found,
            None => {
                let (other, head_length) = Recorder::with_head_from_bytes(bytes)?;
                if bytes.len() > BATCH_BYTES || !other.estimated.is_empty() {
                    return self.add(&other);
                }
                let Recorder { options, sketch, skipped, .. } = other;
                self.take_head(Head {
                    bytes: bytes[..head_length].to_vec(),
                    blank: options.summary()?,
                    options,
                    skipped,
                })?;
                (sketch, skipped)
            }
        };
        self.batch.push(sketch);
        self.batch_bytes += bytes.len();
        self.recorder.skipped = self.recorder.skipped.saturating_add(skipped);
        if self.batch.len() == BATCH_SKETCHES || self.batch_bytes >= BATCH_BYTES {
            self.merge_batch()
        } else {
            Ok(())
        }
    }

    /// The sketch of all that was added.
    pub fn finish(mut self) -> Result<Recorder> {
        self.merge_batch()?;
        self.recorder.flush();
        Ok(self.recorder)
    }

    /// Makes `head` the current head. A batch holds only sketches that have the same options.
    fn take_head(&mut self, head: Head) -> Result<()> {
        self.recorder.sketch.summary().check_merge(&head.blank)?;
        if self.head.as_ref().is_some_and(|last| last.options != head.options) {
            self.merge_batch()?;
        }
        self.head = Some(head);
        Ok(())
    }

    fn merge_batch(&mut self) -> Result<()> {
        if !self.batch.is_empty() {
            self.recorder.update(|sketch| sketch.merge(&self.batch))?;
        }
        self.batch.clear();
        self.batch_bytes = 0;
        Ok(())
    }
}
