use crate::any::AnySummary;
use crate::error::Result;
use crate::histogram::ExponentialHistogram;
use crate::rank::{Guarantee, RankSummary};
use crate::tdigest::TDigest;

/// A sketch's kind and options.
///
/// ```
/// use ogive::{Guarantee, Options, Recorder};
///
/// let tail = Recorder::new(Options::Rank(Guarantee::HighBiased(0.01)))?;
/// assert!(tail.quantile(0.999).is_nan());
/// assert!(Recorder::new(Options::TDigest { compression: 0.0 }).is_err());
/// # Ok::<(), ogive::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub enum Options {
    /// Moments alone.
    Moments,
    /// See [`TDigest::new`].
    TDigest {
        /// Roughly the number of centroids kept: from 10 to 100,000.
        compression: f64,
    },
    /// GK or CKMS.
    Rank(Guarantee),
    /// See [`ExponentialHistogram::new`].
    Histogram {
        /// The error allowed in an answer, as a share of the true value: from 4e-7 to 0.5.
        relative_error: f64,
        /// The span of buckets past which the resolution halves: from 8 to 1,048,576.
        max_buckets: usize,
    },
}

impl Options {
    /// What `new TDigest()` has in JavaScript.
    pub const TDIGEST: Self = Self::TDigest { compression: 200.0 };
    /// What `new ExponentialHistogram()` has in JavaScript.
    pub const HISTOGRAM: Self = Self::Histogram { relative_error: 0.01, max_buckets: 4096 };

    /// An empty summary with these options, if they are in range.
    pub fn summary(&self) -> Result<AnySummary> {
        match *self {
            Self::Moments => Ok(AnySummary::None(())),
            Self::TDigest { compression } => TDigest::new(compression).map(AnySummary::TDigest),
            Self::Rank(ref guarantee) => RankSummary::new(guarantee.clone()).map(AnySummary::Rank),
            Self::Histogram { relative_error, max_buckets } => {
                ExponentialHistogram::new(relative_error, max_buckets).map(AnySummary::Histogram)
            }
        }
    }

    /// These options with their targets in ascending order. Of two for one quantile the tighter stays, as it implies
    /// the other.
    pub(super) fn canonical(mut self) -> Result<Self> {
        self.summary()?;
        if let Self::Rank(Guarantee::Targeted(targets)) = &mut self {
            for target in targets.iter_mut() {
                target.quantile += 0.0;
            }
            targets.sort_by(|a, b| a.quantile.total_cmp(&b.quantile).then(a.epsilon.total_cmp(&b.epsilon)));
            targets.dedup_by_key(|target| target.quantile);
        }
        Ok(self)
    }
}
