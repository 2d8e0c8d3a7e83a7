use super::budget::Budget;
use super::{Entry, RankSummary, total};
use crate::error::ErrorKind::CorruptData;
use crate::error::Result;
use crate::float::same_total;
use crate::moments::Moments;
use crate::packing::{Reader, Writer};
use crate::stored::Stored;

/// Words: the number of samples, then `value, lt, le` for each entry.
impl Stored for RankSummary {
    fn save(&self, words: &mut Vec<f64>) {
        words.push(self.samples);
        words.extend(self.entries.iter().flat_map(|entry| [entry.value, entry.lt, entry.le]));
    }

    fn load(&mut self, words: &[f64]) -> Result<()> {
        let (&samples, rows) = words.split_first().ok_or(CorruptData.because("summary is missing"))?;
        self.samples = samples;
        self.entries = rows.as_chunks().0.iter().map(|&[value, lt, le]| Entry { value, lt, le }).collect();
        Ok(())
    }

    fn pack(&self, writer: &mut Writer) {
        writer.amounts(&[self.samples]);
        writer.varint(self.entries.len() as u64);
        let fields: [fn(&Entry) -> f64; 3] = [|entry| entry.value, |entry| entry.lt, |entry| entry.le];
        for field in fields {
            writer.ascending(&self.entries.iter().map(field).collect::<Vec<_>>());
        }
    }

    fn unpack(&mut self, reader: &mut Reader) -> Result<()> {
        self.samples = reader.amounts(1)?[0];
        let length = reader.length()?;
        let (values, lts, les) =
            (reader.ascending(length)?, reader.ascending(length)?, reader.ascending(length)?);
        self.entries =
            values.iter().zip(&lts).zip(&les).map(|((&value, &lt), &le)| Entry { value, lt, le }).collect();
        Ok(())
    }

    fn validate(&self, moments: &Moments) -> Result<()> {
        let (Some(first), Some(last)) = (self.entries.first(), self.entries.last()) else {
            return Err(CorruptData.because("summary has no entries, though moments.count is not 0"));
        };
        let total = total(&self.entries);
        CorruptData.unless(
            self.samples.is_finite() && self.samples >= self.entries.len() as f64,
            "summary.samples is less than the number of entries",
        )?;
        CorruptData.unless(
            first.value == moments.min() && last.value == moments.max(),
            "summary.values does not run from moments.min to moments.max",
        )?;
        CorruptData.unless(
            first.lt == 0.0 && first.le > 0.0 && last.lt <= total && same_total(moments.count(), total),
            "summary.lt and summary.le do not run from 0 to moments.count",
        )?;

        let budget = Budget::new(&self.guarantee, 1.0);
        // Whole counts add exactly; fractional ones gather rounding with every merge.
        let slack = total * 1e-9 + f64::MIN_POSITIVE;
        self.entries.windows(2).try_for_each(|pair| {
            let (this, next) = (pair[0], pair[1]);
            CorruptData.unless(this.value < next.value, "summary.values is not ascending")?;
            CorruptData.unless(
                this.lt <= next.lt && this.le <= next.le && this.le <= next.lt,
                "summary.lt and summary.le are not in order",
            )?;
            CorruptData.unless(
                next.lt <= budget.reach(this.le, total) + slack,
                "summary has a gap between entries that its epsilon does not allow",
            )
        })
    }
}
