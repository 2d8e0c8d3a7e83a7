//! A sketch's kind and options, as the words that `packages/core/src/config.ts` writes.

use ogive::{Error, ErrorKind, ExponentialHistogram, Guarantee, RankSummary, Result, TDigest, Target};

pub const WRONG_KIND: Error =
    Error { kind: ErrorKind::InvalidOption, message: "this kind of sketch does not have that operation" };

/// An empty summary of any kind.
pub enum Blank {
    Moments,
    TDigest(TDigest),
    Rank(RankSummary),
    Histogram(ExponentialHistogram),
}

impl Blank {
    pub fn from_words(words: &[f64]) -> Result<Self> {
        let rank = |guarantee| RankSummary::new(guarantee).map(Self::Rank);
        match *words {
            [0.0] => Ok(Self::Moments),
            [1.0, compression] => TDigest::new(compression).map(Self::TDigest),
            [2.0, epsilon] => rank(Guarantee::Uniform(epsilon)),
            [3.0, epsilon] => rank(Guarantee::LowBiased(epsilon)),
            [4.0, epsilon] => rank(Guarantee::HighBiased(epsilon)),
            [5.0, ref pairs @ ..] => rank(Guarantee::Targeted(
                pairs.as_chunks().0.iter().map(|&[quantile, epsilon]| Target { quantile, epsilon }).collect(),
            )),
            [6.0, error, buckets] => ExponentialHistogram::new(error, buckets as usize).map(Self::Histogram),
            _ => Err(WRONG_KIND),
        }
    }
}
