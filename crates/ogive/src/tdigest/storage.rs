use super::centroids::Centroids;
use super::{TDigest, is_small_integer};
use crate::error::ErrorKind::CorruptData;
use crate::error::Result;
use crate::float::same_total;
use crate::moments::Moments;
use crate::packing::{Reader, Writer};
use crate::stored::Stored;

/// Words: 1 if all values were integers, then the means, then the signed weights.
impl Stored for TDigest {
    fn save(&self, words: &mut Vec<f64>) {
        for column in [&[f64::from(self.integers)], &self.centroids.means[..], &self.centroids.signed_weights]
        {
            words.extend_from_slice(column);
        }
    }

    fn load(&mut self, words: &[f64]) -> Result<()> {
        let (&integers, columns) = words.split_first().ok_or(CorruptData.because("summary is missing"))?;
        let (means, signed_weights) = columns.split_at(columns.len() / 2);
        self.integers = integers == 1.0;
        self.centroids =
            Centroids { means: means.to_vec(), signed_weights: signed_weights[..means.len()].to_vec() };
        Ok(())
    }

    fn pack(&self, writer: &mut Writer) {
        let Centroids { means, signed_weights } = &self.centroids;
        writer.varint(u64::from(self.integers));
        writer.varint(means.len() as u64);
        writer.ascending(means);
        writer.amounts(&signed_weights.iter().map(|weight| weight.abs()).collect::<Vec<_>>());
        writer.flags(signed_weights.iter().map(|&weight| weight > 0.0));
    }

    fn unpack(&mut self, reader: &mut Reader) -> Result<()> {
        let integers = reader.varint()?;
        CorruptData.unless(integers <= 1, "summary.integers is neither 0 nor 1")?;
        let length = reader.length()?;
        let (means, mut weights, exact) =
            (reader.ascending(length)?, reader.amounts(length)?, reader.flags(length)?);
        for (index, weight) in weights.iter_mut().enumerate() {
            *weight = f64::from_bits(weight.to_bits() | u64::from(!exact(index)) << 63);
        }
        (self.integers, self.centroids) = (integers == 1, Centroids { means, signed_weights: weights });
        Ok(())
    }

    fn validate(&self, moments: &Moments) -> Result<()> {
        CorruptData
            .unless(self.centroids.len() > 0, "summary has no centroids, though moments.count is not 0")?;
        let (mut previous, mut total) = (moments.min(), 0.0);
        for (&mean, weight) in self.centroids.means.iter().zip(&self.centroids.signed_weights) {
            if !(mean >= previous && weight.abs() > 0.0) {
                CorruptData.unless(mean >= previous, "summary.means does not ascend from moments.min")?;
                return Err(CorruptData.because("summary.weights has one that is not positive"));
            }
            (previous, total) = (mean, total + weight.abs());
        }
        CorruptData.unless(previous <= moments.max(), "summary.means goes past moments.max")?;
        CorruptData
            .unless(same_total(moments.count(), total), "summary.weights does not add up to moments.count")?;
        let has_integers = || {
            let mut exact = self.centroids.iter().filter(|centroid| centroid.exact);
            is_small_integer(moments.min())
                && is_small_integer(moments.max())
                && exact.all(|centroid| is_small_integer(centroid.mean))
        };
        CorruptData.unless(
            !self.integers || has_integers(),
            "summary.integers is set beside a value that is no integer",
        )
    }
}
