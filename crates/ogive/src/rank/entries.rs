use crate::sort::Sorted;

/// A value that was inserted, with certain bounds on its rank.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Entry {
    /// The value, which is greater than that of the entry before.
    pub value: f64,
    /// The most weight that can be below the value: 0 in the first entry, and at least the `le` before.
    pub lt: f64,
    /// The least weight that is at or below the value: the total in the last entry.
    pub le: f64,
}

/// Entries as three columns of one length.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Entries {
    pub values: Vec<f64>,
    pub lt: Vec<f64>,
    pub le: Vec<f64>,
}

impl Entries {
    #[inline(never)]
    pub fn from_rows(rows: &[Entry]) -> Self {
        let column = || vec![0.0; rows.len()];
        let mut entries = Self { values: column(), lt: column(), le: column() };
        let (values, lt, le) =
            (&mut entries.values[..rows.len()], &mut entries.lt[..rows.len()], &mut entries.le[..rows.len()]);
        for (index, row) in rows.iter().enumerate() {
            (values[index], lt[index], le[index]) = (row.value, row.lt, row.le);
        }
        entries
    }

    pub fn view(&self) -> View<'_> {
        View { values: &self.values, lt: &self.lt, le: &self.le }
    }
}

/// Borrowed entries. Here values may repeat, and then the first `lt` and last `le` of the run apply.
#[derive(Clone, Copy)]
pub(super) struct View<'a> {
    pub values: &'a [f64],
    pub lt: &'a [f64],
    pub le: &'a [f64],
}

impl<'a> View<'a> {
    /// Sorted values as a summary with no error, given their [`ranks`].
    pub fn exact(values: &'a [f64], ranks: &'a [f64]) -> Self {
        Self { values, lt: &ranks[..values.len()], le: &ranks[1..] }
    }

    pub fn total(&self) -> f64 {
        self.le.last().copied().unwrap_or(0.0)
    }

    /// Whether all of the weight is at the values kept.
    pub fn is_exact(&self) -> bool {
        self.lt.iter().skip(1).zip(self.le).all(|(lt, le)| lt == le)
    }
}

/// The weight before each of the `sorted` values, and then the total.
#[inline(never)]
pub(super) fn ranks(sorted: &Sorted) -> Vec<f64> {
    let mut ranks = vec![0.0; sorted.values.len() + 1];
    if sorted.weights.is_empty() {
        for (rank, count) in ranks.iter_mut().zip(0..) {
            *rank = f64::from(count);
        }
    }
    let mut below = 0.0;
    for (rank, weight) in ranks[1..].iter_mut().zip(&sorted.weights) {
        below += weight;
        *rank = below;
    }
    ranks
}
