//! A sketch that takes one value at a time. It flushes when `packages/core/src/sketch-data.ts` does, which
//! is why the two give the same bytes.

#[cfg(feature = "msgpack")]
mod envelope;
#[cfg(feature = "msgpack")]
mod fields;
mod options;

pub use options::Options;

use crate::any::AnySummary;
use crate::error::ErrorKind::{InvalidValue, LimitExceeded};
use crate::error::Result;
use crate::sketch::{Sketch, Summary, check_total};

/// The least number of values that are buffered before a flush.
const FULL_WINDOW: usize = 4096;
const MAX_STATE_WORDS: usize = 1 << 23;

/// A statistic that is only an estimate, because some of the data came from a summary that lacks it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Estimated {
    /// The sum and the mean.
    Sum,
    /// The least value.
    Min,
    /// The greatest value.
    Max,
    /// The variance and all higher moments.
    Variance,
    /// The weights of a histogram that was made from an imported t-digest.
    Buckets,
}

/// A [`Sketch`] behind a buffer, with all that its bytes hold. By default it is a t-digest.
#[derive(Clone, Debug)]
pub struct Recorder {
    options: Options,
    sketch: Sketch<AnySummary>,
    /// How many words the sketch saves as. The window grows with it, so that a flush stays cheap for each value.
    state_words: usize,
    /// Up to this many values can be buffered with no further look.
    limit: usize,
    values: Vec<f64>,
    /// Empty until a weight is not 1. Values past its end have the weight 1.
    weights: Vec<f64>,
    /// The sum of the buffered weights that are not 1.
    given_weight: f64,
    skips_invalid: bool,
    skipped: u64,
    /// Ascending and distinct.
    estimated: Vec<Estimated>,
}

impl Default for Recorder {
    fn default() -> Self {
        Self::new(Options::TDIGEST).expect("the default options are in range")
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
        if value.is_finite() && self.values.len() < self.limit {
            self.values.push(value);
            return Ok(());
        }
        self.insert_weighted(value, 1.0)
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
        if weight != 1.0 {
            // A flush must not be able to fail, and it adds the weights up in another order.
            let rounding = self.given_weight * 1e-9;
            check_total(self.sketch.moments().count() + (self.given_weight + weight) + rounding)?;
        }
        if self.values.len() >= self.limit {
            check_size(self.state_words <= MAX_STATE_WORDS)?;
            self.flush();
        }
        if weight != 1.0 {
            self.weights.resize(self.values.len(), 1.0);
            self.weights.push(weight);
            self.given_weight += weight;
        }
        self.values.push(value);
        Ok(())
    }

    /// The sketch of all values so far, which answers queries.
    pub fn sketch(&mut self) -> &Sketch<AnySummary> {
        self.flush();
        &self.sketch
    }

    /// Adds all that `other` has seen. It must be of the same kind, and keep this one's guarantee.
    pub fn merge(&mut self, other: &mut Self) -> Result<()> {
        self.sketch.summary().check_merge(other.sketch.summary())?;
        let mut words = Vec::new();
        other.sketch().save(&mut words);
        let theirs = Sketch::load(self.options.summary()?, &words)?;
        self.update(|sketch| sketch.merge(&[theirs]))?;
        self.skipped = self.skipped.saturating_add(other.skipped);
        self.note_estimates(&other.estimated);
        Ok(())
    }

    /// Multiplies every weight by a positive finite `factor`, as for decay or sampling.
    pub fn scale(&mut self, factor: f64) -> Result<()> {
        self.update(|sketch| sketch.scale(factor))
    }

    fn note_estimates(&mut self, more: &[Estimated]) {
        self.estimated.extend(more);
        self.estimated.sort_unstable();
        self.estimated.dedup();
    }

    /// Not even the flush is kept if `change` fails.
    fn update(&mut self, change: impl FnOnce(&mut Sketch<AnySummary>) -> Result<()>) -> Result<()> {
        let mut draft = self.clone();
        draft.flush();
        let before = draft.state_words;
        change(&mut draft.sketch)?;
        draft.measure();
        check_size(draft.state_words <= before.max(MAX_STATE_WORDS))?;
        *self = draft;
        Ok(())
    }

    fn flush(&mut self) {
        if self.values.is_empty() {
            return;
        }
        let outcome = if self.weights.is_empty() {
            self.sketch.insert(&self.values)
        } else {
            self.weights.resize(self.values.len(), 1.0);
            self.sketch.insert_weighted(&self.values, &self.weights)
        };
        outcome.expect("each value and weight was checked as it came");
        self.values.clear();
        self.weights.clear();
        self.given_weight = 0.0;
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

fn check_size(fits: bool) -> Result<()> {
    LimitExceeded.unless(fits, "the sketch has reached the limit of 64 MiB of state; use a larger epsilon")
}
