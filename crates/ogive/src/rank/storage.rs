use super::RankSummary;
use super::budget::Budget;
use super::entries::Entries;
use crate::error::ErrorKind::CorruptData;
use crate::error::Result;
use crate::float::same_total;
use crate::moments::Moments;
use crate::packing::{MAX_DIFFERENCE, Reader, Writer};
use crate::stored::Stored;
use crate::totals::Counting;

/// Marks columns that are packed in blocks. It stands in the place of the number of entries, which is never 0.
const IN_BLOCKS: usize = 0;
/// Sixteen entries take at least the six bytes at the heads of their three blocks.
const MOST_ENTRIES_A_BYTE: u64 = 3;

/// Words: the number of samples, then the values, then each `lt`, then each `le`.
impl Stored for RankSummary {
    fn save(&self, words: &mut Vec<f64>) {
        for column in [&[self.samples], &self.entries.values[..], &self.entries.lt, &self.entries.le] {
            words.extend_from_slice(column);
        }
    }

    fn load(&mut self, words: &[f64]) -> Result<()> {
        let (&samples, columns) = words.split_first().ok_or(CorruptData.because("summary is missing"))?;
        let length = columns.len() / 3;
        let column = |index: usize| columns[index * length..][..length].to_vec();
        (self.samples, self.entries) = (samples, Entries { values: column(0), lt: column(1), le: column(2) });
        Ok(())
    }

    fn pack(&self, writer: &mut Writer) {
        let Entries { values, lt, le } = &self.entries;
        writer.amounts(&[self.samples]);
        if self.counting() == Counting::Exact && self.entries.view().total() <= MAX_DIFFERENCE {
            writer.version = 4;
            writer.varint(IN_BLOCKS as u64);
            writer.varint(values.len() as u64);
            writer.ascending_blocks(values);
            writer.differences(&lt[1..], le);
            writer.differences(le, lt);
        } else {
            writer.varint(values.len() as u64);
            for column in [values, lt, le] {
                writer.ascending(column);
            }
        }
    }

    fn unpack(&mut self, reader: &mut Reader) -> Result<()> {
        self.samples = reader.amounts(1)?[0];
        self.entries = match reader.length(1)? {
            IN_BLOCKS => unpack_blocks(reader)?,
            length => Entries {
                values: reader.ascending(length)?,
                lt: reader.ascending(length)?,
                le: reader.ascending(length)?,
            },
        };
        Ok(())
    }

    fn validate(&self, moments: &Moments) -> Result<()> {
        let (mut entries, total) = (self.entries(), self.entries.view().total());
        let mut this = entries
            .next()
            .ok_or(CorruptData.because("summary has no entries, though moments.count is not 0"))?;
        CorruptData.unless(
            self.samples.is_finite() && self.samples >= self.entries.values.len() as f64,
            "summary.samples is less than the number of entries",
        )?;
        CorruptData.unless(this.value == moments.min(), "summary.values does not start at moments.min")?;
        CorruptData.unless(
            this.lt == 0.0 && this.le > 0.0 && same_total(moments.count(), total),
            "summary.lt and summary.le do not run from 0 to moments.count",
        )?;

        let budget = Budget::new(&self.guarantee, 1.0);
        // Whole counts add exactly; fractional ones gather rounding with every merge.
        let slack = total * 1e-9 + f64::MIN_POSITIVE;
        for next in entries {
            CorruptData.unless(this.value < next.value, "summary.values is not ascending")?;
            CorruptData.unless(
                this.lt <= next.lt && this.le <= next.le && this.le <= next.lt && next.lt <= total,
                "summary.lt and summary.le are not in order",
            )?;
            CorruptData.unless(
                next.lt <= budget.reach(this.le, total) + slack,
                "summary has a gap between entries that its epsilon does not allow",
            )?;
            this = next;
        }
        CorruptData.unless(this.value == moments.max(), "summary.values does not end at moments.max")
    }
}

fn unpack_blocks(reader: &mut Reader) -> Result<Entries> {
    let length = reader.length(MOST_ENTRIES_A_BYTE)?;
    let values = reader.ascending_blocks(length)?;
    let (gaps, mut le) = (reader.differences(length.saturating_sub(1))?, reader.differences(length)?);
    let (mut lt, mut below) = (vec![0.0; length], 0.0);
    for (index, (lt, le)) in lt.iter_mut().zip(&mut le).enumerate() {
        let step = *le + gaps.get(index).unwrap_or(&0.0);
        (*lt, *le, below) = (below, below + *le, below + step);
    }
    Ok(Entries { values, lt, le })
}
