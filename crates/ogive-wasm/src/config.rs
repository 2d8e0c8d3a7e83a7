//! A sketch's kind and options, as the words that `packages/core/src/config.ts` writes.

use ogive::{
    AnySummary, Error, ErrorKind, ExponentialHistogram, Guarantee, RankSummary, Result, TDigest, Target,
};

/// An empty summary with the given options.
pub fn blank(config: &[f64]) -> Result<AnySummary> {
    let guarantee = match *config {
        [0.0] => return Ok(AnySummary::None(())),
        [1.0, compression] => return TDigest::new(compression).map(AnySummary::TDigest),
        [2.0, epsilon] => Guarantee::Uniform(epsilon),
        [3.0, epsilon] => Guarantee::LowBiased(epsilon),
        [4.0, epsilon] => Guarantee::HighBiased(epsilon),
        [5.0, ref pairs @ ..] => Guarantee::Targeted(
            pairs.as_chunks().0.iter().map(|&[quantile, epsilon]| Target { quantile, epsilon }).collect(),
        ),
        [6.0, error, buckets] => {
            return ExponentialHistogram::new(error, buckets as usize).map(AnySummary::Histogram);
        }
        _ => return Err(Error { kind: ErrorKind::InvalidOption, message: "the kind of sketch is unknown" }),
    };
    RankSummary::new(guarantee).map(AnySummary::Rank)
}
