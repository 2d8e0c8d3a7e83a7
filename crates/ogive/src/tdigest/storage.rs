use super::boundaries::Boundaries;
use super::centroids::Centroids;
use super::digest::{Layout, TDigest, is_small_integer};
use crate::error::ErrorKind::CorruptData;
use crate::error::{Error, Result};
use crate::float::{same_total, total_and_least};
use crate::moments::Moments;
use crate::packing::{Reader, Writer};
use crate::ranges::Range;
use crate::sort::ascends;
use crate::stored::Stored;

/// Flags of the header word. The packed bytes start with the first two.
const INTEGERS: u32 = 1;
const BUCKETED: u32 = 2;
/// In a digest with bucket boundaries, this flag says that some weight is imported. In one without, it says that even
/// the exact centroids are estimates.
const IMPORTED: u32 = 4;
/// The rest of the header counts the scales below the finest.
const COARSENESS_SHIFT: u32 = 3;

/// Words: the header, the means and the signed weights; then the weight, low and high of the imported weight,
/// if the header has both `BUCKETED` and `IMPORTED`. `packages/core/src/digest-state.ts` reads them too.
impl Stored for TDigest {
    fn save(&self, words: &mut Vec<f64>) {
        let (flags, imported) = match self.layout {
            Layout::Bucketed { boundaries, imported } => (
                BUCKETED | ((Boundaries::FINEST.scale - boundaries.scale) as u32) << COARSENESS_SHIFT,
                imported,
            ),
            Layout::Imported { is_estimated } => (u32::from(is_estimated) * IMPORTED, Range::NONE),
        };
        let has_imported = imported.weight > 0.0;
        let header = flags | (u32::from(has_imported) * IMPORTED) | (u32::from(self.integers) * INTEGERS);
        let tail = &[imported.weight, imported.low, imported.high][..3 * usize::from(has_imported)];
        for column in [&[f64::from(header)], &self.centroids.means[..], &self.centroids.signed_weights, tail]
        {
            words.extend_from_slice(column);
        }
    }

    fn load(&mut self, words: &[f64]) -> Result<()> {
        const MISSING: Error = Error { kind: CorruptData, message: "summary is missing" };
        let (&header, mut columns) = words.split_first().ok_or(MISSING)?;
        let (header, mut imported) = (header as u32, Range::NONE);
        if header & (BUCKETED | IMPORTED) == BUCKETED | IMPORTED {
            let tail;
            (columns, tail) = columns.split_last_chunk().ok_or(MISSING)?;
            let [weight, low, high] = *tail;
            imported = Range { low, high, weight };
        }
        let boundaries = Boundaries { scale: Boundaries::FINEST.scale - (header >> COARSENESS_SHIFT) as i32 };
        self.layout = match header & BUCKETED {
            0 => Layout::Imported { is_estimated: header & IMPORTED != 0 },
            _ => Layout::Bucketed { boundaries, imported },
        };
        self.integers = header & INTEGERS != 0;
        let (means, signed_weights) = columns.split_at(columns.len() / 2);
        self.centroids =
            Centroids { means: means.to_vec(), signed_weights: signed_weights[..means.len()].to_vec() };
        Ok(())
    }

    fn pack(&self, writer: &mut Writer) {
        let integers = u32::from(self.integers) * INTEGERS;
        match self.layout {
            Layout::Imported { .. } => writer.varint(integers.into()),
            Layout::Bucketed { boundaries, imported } => {
                writer.version = 2;
                writer.varint((integers | BUCKETED).into());
                writer.signed(boundaries.scale);
                writer.amounts(&[imported.weight]);
                if imported.weight > 0.0 {
                    writer.ascending(&[imported.low, imported.high]);
                }
            }
        }
        let Centroids { means, signed_weights } = &self.centroids;
        writer.varint(means.len() as u64);
        writer.ascending(means);
        writer.amounts(signed_weights);
        writer.signs(signed_weights);
    }

    fn unpack(&mut self, reader: &mut Reader) -> Result<()> {
        let flags = reader.varint()?;
        CorruptData.unless(flags <= (INTEGERS | BUCKETED).into(), "summary.flags is not from 0 to 3")?;
        self.integers = flags as u32 & INTEGERS != 0;
        self.layout = Layout::Imported { is_estimated: false };
        if flags as u32 & BUCKETED != 0 {
            let (boundaries, mut imported) = (Boundaries { scale: reader.signed()? }, Range::NONE);
            let weight = reader.amounts(1)?[0];
            if weight != 0.0 {
                let ends = reader.ascending(2)?;
                imported = Range { low: ends[0], high: ends[1], weight };
            }
            self.layout = Layout::Bucketed { boundaries, imported };
        }
        let length = reader.length(1)?;
        let (means, mut weights) = (reader.ascending(length)?, reader.amounts(length)?);
        reader.signs(&mut weights)?;
        self.centroids = Centroids { means, signed_weights: weights };
        Ok(())
    }

    fn complete(&mut self, moments: &Moments) {
        self.extremes = [moments.min(), moments.max()];
    }

    fn validate(&self, moments: &Moments) -> Result<()> {
        CorruptData
            .unless(self.centroids.len() > 0, "summary has no centroids, though moments.count is not 0")?;
        let Centroids { means, signed_weights } = &self.centroids;
        let (total, lightest) = total_and_least(signed_weights);
        CorruptData.unless(
            means[0] >= moments.min() && ascends(means),
            "summary.means does not ascend from moments.min",
        )?;
        CorruptData
            .unless(lightest > 0.0 && !total.is_nan(), "summary.weights has one that is not positive")?;
        CorruptData.unless(means[means.len() - 1] <= moments.max(), "summary.means goes past moments.max")?;
        CorruptData
            .unless(same_total(moments.count(), total), "summary.weights does not add up to moments.count")?;
        if let Layout::Bucketed { boundaries, imported } = self.layout {
            CorruptData.unless(boundaries.are_valid(), "summary.scale is not from -10 to 6")?;
            let is_inside = moments.min() <= imported.low
                && imported.low <= imported.high
                && imported.high <= moments.max();
            let is_part =
                imported.weight > 0.0 && (imported.weight <= total || same_total(total, imported.weight));
            CorruptData.unless(
                imported == Range::NONE || (is_inside && is_part),
                "summary.loose is not a part of the weight within moments.min and moments.max",
            )?;
        }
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
