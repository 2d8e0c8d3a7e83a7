use super::budget::Budget;
use super::{Entry, total};

/// Merges two summaries, keeping only the entries that the budget cannot do without.
pub(super) struct Thinner {
    budget: Budget,
    total: f64,
    kept: Vec<Entry>,
    /// The latest entry. It is dropped if the one after it is still within `reach`.
    candidate: Option<Entry>,
    reach: f64,
}

impl Thinner {
    pub fn new(budget: Budget, total: f64) -> Self {
        Self { budget, total, kept: Vec::new(), candidate: None, reach: f64::NEG_INFINITY }
    }

    /// Bounds add: each side gives the `lt` of its first entry at or above a value, and the `le` of
    /// its last entry at or below it.
    pub fn merge(mut self, mut ours: &[Entry], mut theirs: &[Entry]) -> Vec<Entry> {
        let past_end = |side: &[Entry]| Entry { value: f64::INFINITY, lt: total(side), le: total(side) };
        let (our_end, their_end) = (past_end(ours), past_end(theirs));
        let (mut our_le, mut their_le) = (0.0, 0.0);
        self.kept.reserve(ours.len() + theirs.len());
        while !(ours.is_empty() && theirs.is_empty()) {
            let (our, their) = (*ours.first().unwrap_or(&our_end), *theirs.first().unwrap_or(&their_end));
            let mut value = our.value;
            if our.value <= their.value {
                (our_le, ours) = (our.le, &ours[1..]);
            }
            if their.value <= our.value {
                (value, their_le, theirs) = (their.value, their.le, &theirs[1..]);
            }
            self.offer(Entry { value, lt: our.lt + their.lt, le: our_le + their_le });
        }
        self.kept.extend(self.candidate);
        self.kept
    }

    #[inline]
    fn offer(&mut self, entry: Entry) {
        if let Some(previous) = self.candidate.replace(entry)
            && entry.lt > self.reach
        {
            self.reach = self.budget.reach(previous.le, self.total);
            self.kept.push(previous);
        }
    }
}
