//! A sketch that takes one value at a time. It flushes when `packages/core/src/sketch-data.ts` does, which
//! is why the two give the same bytes.

#[cfg(feature = "msgpack")]
mod envelope;
#[cfg(feature = "msgpack")]
mod fields;
#[cfg(feature = "msgpack")]
mod merger;
mod options;
mod queries;
mod reads;
#[cfg(feature = "serde")]
mod serde;

use std::sync::OnceLock;

#[cfg(feature = "msgpack")]
pub use merger::Merger;
pub use options::Options;
pub use queries::QuantileOptions;
use reads::{Reads, SharedReads};

use crate::any::AnySummary;
use crate::error::ErrorKind::{InvalidValue, LimitExceeded};
use crate::error::Result;
use crate::estimated::Estimated;
use crate::sketch::{Sketch, Summary, check_total};

/// The least number of values that are buffered before a flush.
const FULL_WINDOW: usize = 4096;
const MAX_STATE_WORDS: usize = 1 << 23;
/// Merges are buffered up to half of the words merged since the last read, within these limits.
const MERGE_WORDS: [usize; 2] = [1 << 12, 1 << 15];
/// Below this total weight, no order of adding can make a flush fail.
const SAFE_WEIGHT: f64 = 1e307;
/// Two small histograms that lie far apart merge into one of up to `max_buckets`, which may not fit in memory.
const SAFE_BUCKETS: usize = 1 << 16;

/// Sketches that wait to be merged, which is quicker many at a time.
#[derive(Clone, Debug, Default)]
struct PendingMerges {
    sketches: Vec<Sketch<AnySummary>>,
    weight: f64,
    /// The words of the waiting sketches, and one more for each sketch.
    words: usize,
    /// The words of all sketches merged since the last read, counted like `words`.
    words_so_far: usize,
}

/// A [`Sketch`] behind a buffer, with all that its bytes hold. By default it is a t-digest.
///
/// ```
/// use ogive::{Options, Recorder};
///
/// let mut latencies = Recorder::new(Options::HISTOGRAM)?;
/// latencies.extend([12.0, 15.0, f64::NAN, 240.0]);
/// let [low, high] = latencies.quantile_bounds(0.5);
/// assert!(low <= 15.0 && 15.0 <= high);
/// assert_eq!((latencies.count(), latencies.skipped()), (3.0, 1));
/// # Ok::<(), ogive::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Recorder {
    options: Options,
    sketch: Sketch<AnySummary>,
    /// How many words the sketch saves as. The window grows with it, so that a flush stays cheap for each value.
    state_words: usize,
    /// Up to this many values can be buffered with no further look.
    limit: usize,
    values: Vec<f64>,
    /// The weights of the buffered values. It is empty until a weight is not 1, and values past its end have the weight
    /// 1.
    weights: Vec<f64>,
    /// The sum of the buffered weights that are not 1, and their number.
    given_weight: f64,
    given_count: usize,
    merges: PendingMerges,
    /// The sketch with the buffers flushed into it, once a read has needed that. The next change takes it over,
    /// so a read flushes as it does in JavaScript, though it has only a shared reference.
    flushed: OnceLock<Sketch<AnySummary>>,
    reads: SharedReads,
    skips_invalid: bool,
    skipped: u64,
    /// The statistics that are only estimates, in ascending order and each once.
    estimated: Vec<Estimated>,
}

impl Default for Recorder {
    fn default() -> Self {
        Self::new(Options::TDIGEST).expect("the default options are in range")
    }
}

/// There is no result to refuse a value with, so one that cannot be added counts in [`Recorder::skipped`].
impl Extend<f64> for Recorder {
    fn extend<Values: IntoIterator<Item = f64>>(&mut self, values: Values) {
        for value in values {
            if self.insert(value).is_err() {
                self.skipped = self.skipped.saturating_add(1);
            }
        }
    }
}

impl<'a> Extend<&'a f64> for Recorder {
    fn extend<Values: IntoIterator<Item = &'a f64>>(&mut self, values: Values) {
        self.extend(values.into_iter().copied());
    }
}

/// A default t-digest, extended by the values.
impl<Value> FromIterator<Value> for Recorder
where
    Self: Extend<Value>,
{
    fn from_iter<Values: IntoIterator<Item = Value>>(values: Values) -> Self {
        let mut recorder = Self::default();
        recorder.extend(values);
        recorder
    }
}

impl Recorder {
    /// An empty recorder.
    pub fn new(options: Options) -> Result<Self> {
        let options = options.canonical()?;
        Ok(Self {
            sketch: Sketch::new(options.summary()?),
            options,
            state_words: 0,
            limit: FULL_WINDOW,
            values: Vec::new(),
            weights: Vec::new(),
            given_weight: 0.0,
            given_count: 0,
            merges: PendingMerges::default(),
            flushed: OnceLock::new(),
            reads: SharedReads::default(),
            skips_invalid: false,
            skipped: 0,
            estimated: Vec::new(),
        })
    }

    /// Counts a bad value or weight in [`Recorder::skipped`], in place of refusing it.
    #[must_use]
    pub fn skipping_invalid(self) -> Self {
        Self { skips_invalid: true, ..self }
    }

    /// The kind and options in force.
    pub fn options(&self) -> &Options {
        &self.options
    }

    /// Whether bad input is counted, and not refused.
    pub fn skips_invalid(&self) -> bool {
        self.skips_invalid
    }

    /// How many bad values were passed over, here and in all that was merged in.
    pub fn skipped(&self) -> u64 {
        self.skipped
    }

    /// The statistics that are only estimates.
    pub fn estimated(&self) -> &[Estimated] {
        &self.estimated
    }

    /// Adds a finite `value`.
    #[inline]
    pub fn insert(&mut self, value: f64) -> Result<()> {
        if value.is_finite() && self.values.len() < self.limit && self.flushed.get_mut().is_none() {
            self.values.push(value);
            return Ok(());
        }
        self.insert_weighted(value, 1.0)
    }

    /// Adds each of `values` as [`Recorder::insert`] does, but sooner. Those before one that fails stay in.
    ///
    /// ```
    /// let values: Vec<f64> = (0..10_000).map(f64::from).collect();
    /// let mut recorder = ogive::Recorder::default();
    /// recorder.insert_many(&values)?;
    /// assert_eq!(recorder.to_bytes(), values.into_iter().collect::<ogive::Recorder>().to_bytes());
    /// # Ok::<(), ogive::Error>(())
    /// ```
    pub fn insert_many(&mut self, mut values: &[f64]) -> Result<()> {
        while let Some((&first, rest)) = values.split_first() {
            // The first value makes room in a full buffer.
            self.insert(first)?;
            let room = self.limit.saturating_sub(self.values.len());
            let run;
            (run, values) = rest.split_at(room.min(rest.len()));
            // A check that does not stop early is vectorized.
            if run.iter().fold(self.flushed.get_mut().is_none(), |all, value| all & value.is_finite()) {
                self.values.extend_from_slice(run);
            } else {
                run.iter().try_for_each(|&value| self.insert(value))?;
            }
        }
        Ok(())
    }

    /// Adds a finite `value` with a finite, non-negative `weight`. A weight of 0 adds nothing.
    pub fn insert_weighted(&mut self, value: f64, weight: f64) -> Result<()> {
        let is_valid = value.is_finite() && weight.is_finite() && weight >= 0.0;
        if !is_valid && self.skips_invalid {
            self.skipped = self.skipped.saturating_add(1);
            return Ok(());
        }
        InvalidValue.unless(is_valid, "a value must be finite, and its weight finite and not negative")?;
        if weight == 0.0 {
            return Ok(());
        }
        self.take_over_flushed();
        if weight != 1.0 {
            // A flush must not be able to fail, and it adds the weights up in another order.
            let rounding = (self.given_weight + self.merges.weight) * 1e-9;
            check_total(self.weight_with(weight) + rounding)?;
        }
        if self.values.len() >= self.limit {
            check_size(self.state_words <= MAX_STATE_WORDS)?;
            self.flush();
        }
        if weight != 1.0 {
            self.weights.resize(self.values.len(), 1.0);
            self.weights.push(weight);
            self.given_weight += weight;
            self.given_count += 1;
        }
        self.values.push(value);
        Ok(())
    }

    /// The sketch of all values so far, which answers further queries.
    pub fn sketch(&self) -> &Sketch<AnySummary> {
        let mut reads = self.reads.lock();
        reads.close_reads = 0;
        if self.flushed.get().is_none() && (!self.values.is_empty() || self.merges.words_so_far > 0) {
            self.flush_for(&mut reads);
        }
        self.summarized()
    }

    /// Adds all that `other` has seen. It must be of the same kind, and keep this one's guarantee.
    pub fn merge(&mut self, other: &Self) -> Result<()> {
        self.sketch.summary().check_merge(other.sketch.summary())?;
        self.take_over_flushed();
        let mut words = Vec::new();
        other.sketch().save(&mut words);
        let theirs = Sketch::load(self.options.summary()?, &words)?;
        let (weight, size) = (theirs.moments().count(), self.state_words + self.merges.words + words.len());
        // A flush must not be able to fail, so a merge that might is made at once.
        let is_wide =
            matches!(self.options, Options::Histogram { max_buckets, .. } if max_buckets > SAFE_BUCKETS);
        if is_wide || self.weight_with(weight) > SAFE_WEIGHT || size > MAX_STATE_WORDS / 2 {
            self.update(|sketch| sketch.merge(&[theirs]))?;
        } else if weight > 0.0 {
            let merges = &mut self.merges;
            merges.sketches.push(theirs);
            merges.weight += weight;
            merges.words += words.len() + 1;
            merges.words_so_far += words.len() + 1;
            let words_so_far = merges.words_so_far;
            if merges.words >= (words_so_far / 2).clamp(MERGE_WORDS[0], MERGE_WORDS[1]) {
                self.flush();
                self.merges.words_so_far = words_so_far;
            }
        }
        self.skipped = self.skipped.saturating_add(other.skipped);
        self.note_estimates(&other.estimated);
        Ok(())
    }

    /// Multiplies every weight by a positive finite `factor`, as for decay or sampling.
    pub fn scale(&mut self, factor: f64) -> Result<()> {
        self.update(|sketch| sketch.scale(factor))
    }

    /// [`Sketch::compress`], for a sketch that is about to be stored or sent for the last time.
    pub fn compress(&mut self) {
        self.flush();
        self.sketch.compress();
        self.measure();
        self.reads = SharedReads::default();
    }

    /// An estimate of the total weight once `more` is added.
    fn weight_with(&self, more: f64) -> f64 {
        self.sketch.moments().count() + (self.given_weight + self.merges.weight + more)
    }

    fn note_estimates(&mut self, more: &[Estimated]) {
        self.estimated.extend(more);
        self.estimated.sort_unstable();
        self.estimated.dedup();
    }

    /// Flushes and applies `change`. If `change` fails, nothing is kept, not even the flush.
    fn update(&mut self, change: impl FnOnce(&mut Sketch<AnySummary>) -> Result<()>) -> Result<()> {
        let mut draft = self.clone();
        draft.flush();
        let before = draft.state_words;
        change(&mut draft.sketch)?;
        draft.measure();
        draft.reads = SharedReads::default();
        check_size(draft.state_words <= before.max(MAX_STATE_WORDS))?;
        *self = draft;
        Ok(())
    }

    /// The sketch of the values that have been flushed.
    fn summarized(&self) -> &Sketch<AnySummary> {
        self.flushed.get().unwrap_or(&self.sketch)
    }

    /// Flushes into a copy, for the read that holds the lock on `reads`.
    fn flush_for(&self, reads: &mut Reads) {
        *reads = Reads::default();
        self.flushed.get_or_init(|| {
            let mut sketch = self.sketch.clone();
            add_buffers(&mut sketch, &self.values, &self.weights, &self.merges);
            sketch
        });
    }

    fn take_over_flushed(&mut self) {
        if self.flushed.get_mut().is_some() {
            self.flush();
        }
    }

    fn flush(&mut self) {
        let merges = std::mem::take(&mut self.merges);
        match self.flushed.take() {
            Some(sketch) => self.sketch = sketch,
            None if self.values.is_empty() && merges.sketches.is_empty() => return,
            None => {
                add_buffers(&mut self.sketch, &self.values, &self.weights, &merges);
                self.reads = SharedReads::default();
            }
        }
        self.values.clear();
        self.weights.clear();
        (self.given_weight, self.given_count) = (0.0, 0);
        self.measure();
    }

    fn measure(&mut self) {
        // The buffer is empty, so it serves as scratch space.
        self.sketch.save(&mut self.values);
        self.state_words = self.values.len();
        self.values.clear();
        self.limit =
            if self.state_words > MAX_STATE_WORDS { 0 } else { FULL_WINDOW.max(self.state_words / 4) };
    }
}

fn add_buffers(sketch: &mut Sketch<AnySummary>, values: &[f64], weights: &[f64], merges: &PendingMerges) {
    let outcome = if weights.is_empty() {
        sketch.insert(values)
    } else {
        let mut weights = weights.to_vec();
        weights.resize(values.len(), 1.0);
        sketch.insert_weighted(values, &weights)
    };
    outcome.expect("each value and weight was checked as it came");
    sketch.merge(&merges.sketches).expect("each sketch was checked as it came");
}

fn check_size(fits: bool) -> Result<()> {
    LimitExceeded.unless(fits, "the sketch has reached the limit of 64 MiB of state; use a larger epsilon")
}
