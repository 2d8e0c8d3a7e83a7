use super::ExponentialHistogram;
use super::side::Side;
use crate::error::ErrorKind::CorruptData;
use crate::error::{Error, Result};
use crate::float::{TINIEST, same_total};
use crate::grid::{GRID, MIN_SCALE};
use crate::moments::Moments;
use crate::packing::{Reader, Writer};
use crate::stored::Stored;

const MISSHAPEN: Error = Error { kind: CorruptData, message: "summary is cut short" };

/// The most empty buckets between two that are written. Two bytes then stand for at most 64 buckets, so
/// what a reader allocates is in proportion to what it was given.
const MAX_SKIP: f64 = 63.0;

/// Words: scale, zero weight, zero threshold and source error; then for the negative and the positive
/// side, its offset, its length and its weights.
impl Stored for ExponentialHistogram {
    fn save(&self, words: &mut Vec<f64>) {
        words.extend_from_slice(&[
            f64::from(self.scale),
            self.zero_weight,
            self.zero_threshold,
            self.source_error,
        ]);
        for side in &self.sides {
            words.extend_from_slice(&[f64::from(side.offset), side.weights.len() as f64]);
            words.extend_from_slice(&side.weights);
        }
    }

    fn load(&mut self, words: &[f64]) -> Result<()> {
        let (&[scale, zero_weight, zero_threshold, source_error], mut rest) =
            words.split_first_chunk().ok_or(MISSHAPEN)?;
        (self.scale, self.zero_weight) = (scale as i32, zero_weight);
        (self.zero_threshold, self.source_error) = (zero_threshold, source_error);
        for side in &mut self.sides {
            let (&[offset, length], after) = rest.split_first_chunk().ok_or(MISSHAPEN)?;
            let weights;
            (weights, rest) = after.split_at_checked(length as usize).ok_or(MISSHAPEN)?;
            *side = Side { offset: offset as i32, weights: weights.to_vec() };
        }
        Ok(())
    }

    fn pack(&self, writer: &mut Writer) {
        writer.signed(self.scale);
        writer.amounts(&[self.zero_weight, self.zero_threshold, self.source_error]);
        for side in &self.sides {
            let (mut skips, mut weights, mut skip) = (Vec::new(), Vec::new(), 0.0);
            for &weight in &side.weights {
                if weight > 0.0 || skip == MAX_SKIP {
                    skips.push(std::mem::take(&mut skip));
                    weights.push(weight);
                } else {
                    skip += 1.0;
                }
            }
            writer.signed(side.offset);
            writer.varint(weights.len() as u64);
            writer.amounts(&skips);
            writer.amounts(&weights);
        }
    }

    fn unpack(&mut self, reader: &mut Reader) -> Result<()> {
        self.scale = reader.signed()?;
        let header = reader.amounts(3)?;
        (self.zero_weight, self.zero_threshold, self.source_error) = (header[0], header[1], header[2]);
        for side in &mut self.sides {
            side.offset = reader.signed()?;
            let length = reader.length()?;
            let (skips, weights) = (reader.amounts(length)?, reader.amounts(length)?);
            for (&skip, &weight) in skips.iter().zip(&weights) {
                CorruptData.unless(skip <= MAX_SKIP, "summary has a skip past 63")?;
                CorruptData.unless(
                    side.weights.len() < self.max_buckets,
                    "summary spans more buckets than maxBuckets",
                )?;
                side.weights.resize(side.weights.len() + skip as usize, 0.0);
                side.weights.push(weight);
            }
        }
        Ok(())
    }

    fn validate(&self, moments: &Moments) -> Result<()> {
        CorruptData.unless(
            (MIN_SCALE..=self.finest_scale).contains(&self.scale),
            "summary.scale is not from -10 to the scale of relativeError",
        )?;
        CorruptData.unless(
            (0.0..=f64::MAX).contains(&self.zero_threshold),
            "summary.zeroThreshold is out of range",
        )?;
        CorruptData.unless(
            (0.0..1.0).contains(&self.source_error),
            "summary.sourceError is not from 0 to below 1",
        )?;
        CorruptData.unless(self.zero_weight >= 0.0, "summary.zeroWeight is negative")?;

        let (least, greatest) = (GRID.index(TINIEST, self.scale), GRID.index(f64::MAX, self.scale));
        let (mut total, mut length) = (self.zero_weight, 0);
        for Side { offset, weights } in &self.sides {
            CorruptData.unless(
                *offset >= least && i64::from(*offset) + weights.len() as i64 <= i64::from(greatest) + 1,
                "summary has a bucket index past the range of a double",
            )?;
            let is_trimmed = weights.first() != Some(&0.0) && weights.last() != Some(&0.0);
            CorruptData.unless(
                is_trimmed && weights.iter().all(|&weight| weight >= 0.0),
                "summary has a negative weight, or an empty bucket at an end",
            )?;
            total += weights.iter().sum::<f64>();
            length += weights.len();
        }
        CorruptData.unless(length <= self.max_buckets, "summary spans more buckets than maxBuckets")?;
        CorruptData
            .unless(same_total(moments.count(), total), "summary's weights do not add up to moments.count")?;

        let buckets = self.buckets();
        let holds = |bucket: Option<&_>, value: f64| {
            bucket
                .map(|bucket| self.certain_range(bucket))
                .is_some_and(|[low, high]| low <= value && value <= high)
        };
        CorruptData.unless(
            holds(buckets.first(), moments.min()) && holds(buckets.last(), moments.max()),
            "summary's end buckets do not hold moments.min and moments.max",
        )
    }
}
