use super::side::Side;
use super::{Bucket, ExponentialHistogram};
use crate::error::ErrorKind::CorruptData;
use crate::error::{Error, Result};
use crate::float::{TINIEST, same_total, sum_and_least};
use crate::grid::{GRID, MIN_SCALE};
use crate::moments::Moments;
use crate::packing::{Reader, Writer};
use crate::stored::Stored;

const MISSHAPEN: Error = Error { kind: CorruptData, message: "summary is cut short" };

/// The most empty buckets between two that are written. Two bytes then stand for at most 64 buckets, so
/// what a reader allocates is in proportion to what it was given.
const MAX_SKIP: f64 = 63.0;

/// Blocks need a reader of version 3, which is not worth fewer bytes than this.
const LEAST_SAVING: usize = 16;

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
            writer.signed(side.offset);
            side.pack(writer);
        }
    }

    fn unpack(&mut self, reader: &mut Reader) -> Result<()> {
        self.scale = reader.signed()?;
        let header = reader.amounts(3)?;
        (self.zero_weight, self.zero_threshold, self.source_error) = (header[0], header[1], header[2]);
        for side in &mut self.sides {
            *side = Side { offset: reader.signed()?, weights: unpack_weights(reader, self.max_buckets)? };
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
            let (sum, least) = sum_and_least(weights, u64::MAX);
            CorruptData.unless(
                is_trimmed && least >= 0.0 && !sum.is_nan(),
                "summary has a negative weight, or an empty bucket at an end",
            )?;
            total += sum;
            length += weights.len();
        }
        CorruptData.unless(length <= self.max_buckets, "summary spans more buckets than maxBuckets")?;
        CorruptData
            .unless(same_total(moments.count(), total), "summary's weights do not add up to moments.count")?;

        let holds = |sign: i8, value: f64| {
            let [low, high] = self.certain_range(&self.outermost(sign));
            low <= value && value <= high
        };
        CorruptData.unless(
            holds(-1, moments.min()) && holds(1, moments.max()),
            "summary's end buckets do not hold moments.min and moments.max",
        )
    }
}

impl ExponentialHistogram {
    /// The first bucket or the last, by `sign`, without its weight.
    fn outermost(&self, sign: i8) -> Bucket {
        let (near, far) = (&self.sides[usize::from(sign > 0)], &self.sides[usize::from(sign < 0)]);
        let (sign, index) = match near.weights.len() {
            0 if self.zero_weight > 0.0 => (0, 0),
            0 => (-sign, far.offset),
            _ => (sign, near.span().last),
        };
        Bucket { sign, index, weight: 0.0 }
    }
}

impl Side {
    /// Packs the weights in blocks where that is smaller. Otherwise lists the occupied buckets, which every version can
    /// read.
    fn pack(&self, writer: &mut Writer) {
        let width = Writer::width_of_amounts(&self.weights);
        let occupied = self.weights.iter().filter(|&&weight| weight > 0.0).count();
        // The least that a list takes: its length, two widths, and a skip and a weight for each bucket.
        let limit = (3 + occupied * (1 + width)).saturating_sub(LEAST_SAVING);
        if width < size_of::<f64>() && limit > 0 && writer.blocks(&self.weights, limit) {
            writer.version = 3;
            return;
        }
        let (mut skips, mut weights, mut skip) = (Vec::new(), Vec::new(), 0.0);
        for &weight in &self.weights {
            if weight > 0.0 || skip == MAX_SKIP {
                skips.push(std::mem::take(&mut skip));
                weights.push(weight);
            } else {
                skip += 1.0;
            }
        }
        writer.varint(weights.len() as u64);
        writer.amounts(&skips);
        writer.amounts(&weights);
    }
}

fn unpack_weights(reader: &mut Reader, max_buckets: usize) -> Result<Vec<f64>> {
    const TOO_MANY: &str = "summary spans more buckets than maxBuckets";
    if let Some(length) = reader.length_of_blocks()? {
        CorruptData.unless(length <= max_buckets, TOO_MANY)?;
        return reader.blocks(length);
    }
    let length = reader.length(1)?;
    let (skips, listed) = (reader.amounts(length)?, reader.amounts(length)?);
    CorruptData.unless(skips.iter().all(|&skip| skip <= MAX_SKIP), "summary has a skip past 63")?;
    let span = skips.iter().map(|&skip| 1 + skip as usize).sum();
    CorruptData.unless(span <= max_buckets, TOO_MANY)?;
    let (mut weights, mut next) = (vec![0.0; span], 0);
    for (&skip, &weight) in skips.iter().zip(&listed) {
        next += skip as usize + 1;
        weights[next - 1] = weight;
    }
    Ok(weights)
}
