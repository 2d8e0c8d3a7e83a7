use super::{Centroid, TDigest, is_small_integer};
use crate::error::ErrorKind::CorruptData;
use crate::error::Result;
use crate::float::same_total;
use crate::moments::Moments;
use crate::packing::{Reader, Writer};
use crate::stored::Stored;

/// Words: 1 if all values were integers, then the mean and the signed weight of each centroid.
impl Stored for TDigest {
    fn save(&self, words: &mut Vec<f64>) {
        words.push(f64::from(self.integers));
        words.extend(self.centroids.iter().flat_map(|centroid| [centroid.mean, centroid.signed_weight()]));
    }

    fn load(&mut self, words: &[f64]) -> Result<()> {
        let (&integers, rows) = words.split_first().ok_or(CorruptData.because("summary is missing"))?;
        self.integers = integers == 1.0;
        self.centroids =
            rows.as_chunks().0.iter().map(|&[mean, weight]| Centroid::from_signed(mean, weight)).collect();
        Ok(())
    }

    fn pack(&self, writer: &mut Writer) {
        let column = |field: fn(&Centroid) -> f64| self.centroids.iter().map(field).collect::<Vec<_>>();
        writer.varint(u64::from(self.integers));
        writer.varint(self.centroids.len() as u64);
        writer.ascending(&column(|centroid| centroid.mean));
        writer.amounts(&column(|centroid| centroid.weight));
        writer.flags(self.centroids.iter().map(|centroid| centroid.exact));
    }

    fn unpack(&mut self, reader: &mut Reader) -> Result<()> {
        let integers = reader.varint()?;
        CorruptData.unless(integers <= 1, "summary.integers is neither 0 nor 1")?;
        self.integers = integers == 1;
        let length = reader.length()?;
        let (means, weights, exact) =
            (reader.ascending(length)?, reader.amounts(length)?, reader.flags(length)?);
        let rows = means.iter().zip(&weights).zip(exact);
        self.centroids = rows.map(|((&mean, &weight), exact)| Centroid { mean, weight, exact }).collect();
        Ok(())
    }

    fn validate(&self, moments: &Moments) -> Result<()> {
        CorruptData
            .unless(!self.centroids.is_empty(), "summary has no centroids, though moments.count is not 0")?;
        let (mut previous, mut total) = (moments.min(), 0.0);
        for centroid in &self.centroids {
            CorruptData
                .unless(centroid.mean >= previous, "summary.means does not ascend from moments.min")?;
            CorruptData.unless(centroid.weight > 0.0, "summary.weights has one that is not positive")?;
            previous = centroid.mean;
            total += centroid.weight;
        }
        CorruptData.unless(previous <= moments.max(), "summary.means goes past moments.max")?;
        CorruptData
            .unless(same_total(moments.count(), total), "summary.weights does not add up to moments.count")?;

        let exact_values =
            self.centroids.iter().filter(|centroid| centroid.exact).map(|centroid| centroid.mean);
        CorruptData.unless(
            !self.integers || exact_values.chain([moments.min(), moments.max()]).all(is_small_integer),
            "summary.integers is set beside a value that is no integer",
        )
    }
}
