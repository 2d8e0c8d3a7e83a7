use crate::batch::Batch;
use crate::curve::{Curve, Placement};
use crate::error::ErrorKind::Incompatible;
use crate::error::Result;
use crate::histogram::ExponentialHistogram;
use crate::moments::Moments;
use crate::packing::{Reader, Writer};
use crate::rank::RankSummary;
use crate::sketch::{Bounded, Quantiles, Summary};
use crate::stored::Stored;
use crate::tdigest::TDigest;
use crate::totals::Counting;

/// A summary whose kind is chosen at run time. A query that its kind cannot answer gives NaN.
#[derive(Clone, Debug, PartialEq)]
pub enum AnySummary {
    /// Moments alone.
    None(()),
    /// A t-digest.
    TDigest(TDigest),
    /// GK or CKMS.
    Rank(RankSummary),
    /// An exponential histogram.
    Histogram(ExponentialHistogram),
}

/// Evaluates `$body` with `$inner` bound to the summary inside, whatever its kind.
macro_rules! inside {
    ($any:expr, $inner:ident => $body:expr) => {
        match $any {
            AnySummary::None($inner) => $body,
            AnySummary::TDigest($inner) => $body,
            AnySummary::Rank($inner) => $body,
            AnySummary::Histogram($inner) => $body,
        }
    };
}

/// The summaries inside `$others`, which `check_merge` has found to be of the kind `$variant`.
macro_rules! each {
    ($others:expr, $variant:path) => {
        &mut $others.filter_map(|other| if let $variant(inner) = other { Some(inner) } else { None })
    };
}

impl Summary for AnySummary {
    fn insert(&mut self, batch: Batch, measured: &Moments) {
        inside!(self, summary => summary.insert(batch, measured));
    }

    fn check_merge(&self, other: &Self) -> Result<()> {
        match (self, other) {
            (Self::Rank(ours), Self::Rank(theirs)) => ours.check_merge(theirs),
            _ => {
                let same_kind = std::mem::discriminant(self) == std::mem::discriminant(other);
                Incompatible.unless(same_kind, "only summaries of one kind merge")
            }
        }
    }

    fn merge(&mut self, others: &mut dyn Iterator<Item = &Self>) {
        match self {
            Self::None(()) => {}
            Self::TDigest(summary) => summary.merge(each!(others, Self::TDigest)),
            Self::Rank(summary) => summary.merge(each!(others, Self::Rank)),
            Self::Histogram(summary) => summary.merge(each!(others, Self::Histogram)),
        }
    }

    fn compress(&mut self) {
        inside!(self, summary => summary.compress());
    }

    fn scale(&mut self, factor: f64) {
        inside!(self, summary => summary.scale(factor));
    }

    fn clear(&mut self) {
        inside!(self, summary => summary.clear());
    }
}

impl Quantiles for AnySummary {
    fn curve(&self, placement: Placement, moments: &Moments) -> Curve<'static> {
        match self {
            Self::None(()) => Curve::of_steps(Vec::new(), Vec::new(), Counting::Exact, moments),
            Self::TDigest(summary) => summary.curve(placement, moments),
            Self::Rank(summary) => summary.curve(placement, moments),
            Self::Histogram(summary) => summary.curve(placement, moments),
        }
    }
}

impl Bounded for AnySummary {}

impl Stored for AnySummary {
    fn save(&self, words: &mut Vec<f64>) {
        inside!(self, summary => summary.save(words));
    }

    fn load(&mut self, words: &[f64]) -> Result<()> {
        inside!(self, summary => summary.load(words))
    }

    fn pack(&self, writer: &mut Writer) {
        inside!(self, summary => summary.pack(writer));
    }

    fn unpack(&mut self, reader: &mut Reader) -> Result<()> {
        inside!(self, summary => summary.unpack(reader))
    }

    fn complete(&mut self, moments: &Moments) {
        inside!(self, summary => summary.complete(moments));
    }

    fn validate(&self, moments: &Moments) -> Result<()> {
        inside!(self, summary => summary.validate(moments))
    }
}
