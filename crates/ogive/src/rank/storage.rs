use super::RankSummary;
use super::budget::Budget;
use super::entries::Entries;
use crate::error::ErrorKind::CorruptData;
use crate::error::Result;
use crate::float::same_total;
use crate::moments::Moments;
use crate::packing::{Reader, Writer};
use crate::stored::Stored;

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
        writer.amounts(&[self.samples]);
        writer.varint(self.entries.values.len() as u64);
        writer.ascending(&self.entries.values);
        writer.ascending(&self.entries.lt);
        writer.ascending(&self.entries.le);
    }

    fn unpack(&mut self, reader: &mut Reader) -> Result<()> {
        self.samples = reader.amounts(1)?[0];
        let length = reader.length()?;
        self.entries.values = reader.ascending(length)?;
        self.entries.lt = reader.ascending(length)?;
        self.entries.le = reader.ascending(length)?;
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
