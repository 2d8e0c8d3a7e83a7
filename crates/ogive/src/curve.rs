use std::fmt;
use std::sync::Mutex;

use crate::float::{MAX_WHOLE, confine, exponent, greater, lerp, lesser, power_of_two};
use crate::moments::Moments;
use crate::piece::Piece;
use crate::totals::{Counting, Goal, count_below, count_below_near, first_index, running_totals};
use crate::waiting::Waiting;

/// A sketch's estimate of its distribution. All summaries answer queries through this one type, so
/// a query means the same on each.
///
/// Every answer is NaN when there is no data, or when an argument is outside its range.
///
/// ```
/// let recorder: ogive::Recorder = (1..=100).map(f64::from).collect();
/// let curve = recorder.sketch().curve();
/// assert_eq!([0.5, 0.99].map(|q| curve.quantile(q)), [50.0, 99.0]);
/// assert_eq!(curve.interpolated_quantile(0.5), 50.5);
/// # Ok::<(), ogive::Error>(())
/// ```
pub struct Curve<'a> {
    /// The weight up to the end of each piece; never falling.
    ends: Vec<f64>,
    /// Pieces are built on demand, as a query touches only a few.
    piece: Box<dyn Fn(usize) -> Piece + Send + Sync + 'a>,
    /// A value in or beside each piece, if the summary has such values. They narrow a search down to a few pieces.
    centres: Vec<f64>,
    moments: Moments,
    counting: Counting,
    /// Whether the data are all integers, so that an answer between two integers is certainly wrong.
    integer_values: bool,
}

impl fmt::Debug for Curve<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Curve")
            .field("pieces", &self.pieces())
            .field("moments", &self.moments)
            .finish_non_exhaustive()
    }
}

/// Where a curve puts the weight whose values its summary has not kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Placement {
    /// The weight lies at the summary's best estimate.
    Estimate,
    /// Like `Estimate`, but a histogram spreads each bucket's weight evenly over the bucket.
    Smooth,
    /// The weight lies as low as it can be, so that the curve bounds a quantile from below and a rank from above.
    Lowest,
    /// The weight lies as high as it can be, so that the curve bounds a quantile from above and a rank from below.
    Highest,
}

/// Quartiles by linear interpolation, and Tukey's whiskers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Boxplot {
    /// The least value within 1.5 interquartile ranges of `q1`, and at most `q1`.
    pub lower_whisker: f64,
    /// The first quartile.
    pub q1: f64,
    /// The second quartile.
    pub median: f64,
    /// The third quartile.
    pub q3: f64,
    /// The greatest value within 1.5 interquartile ranges of `q3`, and at least `q3`.
    pub upper_whisker: f64,
}

impl<'a> Curve<'a> {
    pub(crate) fn new(
        ends: Vec<f64>,
        counting: Counting,
        moments: &Moments,
        piece: impl Fn(usize) -> Piece + Send + Sync + 'a,
    ) -> Self {
        Self {
            ends,
            piece: Box::new(piece),
            centres: Vec::new(),
            moments: *moments,
            counting,
            integer_values: false,
        }
    }

    /// A curve of pieces that have these `weights`, whose signs are ignored.
    pub(crate) fn of_weights(
        weights: &[f64],
        moments: &Moments,
        piece: impl Fn(usize) -> Piece + Send + Sync + 'a,
    ) -> Self {
        let ends = running_totals(weights);
        let counting = Counting::of(&ends);
        Self::new(ends, counting, moments, piece)
    }

    /// A step curve, with all of its weight at the ascending `values`.
    #[inline(never)]
    pub(crate) fn of_steps(values: Vec<f64>, ends: Vec<f64>, counting: Counting, moments: &Moments) -> Self {
        Self::new(ends, counting, moments, move |index| Piece::step(values[index]))
    }

    /// Adds a value for each piece to search by. No piece may reach past the `centres` of its neighbours.
    pub(crate) fn with_centres(self, centres: &[f64], integer_values: bool) -> Self {
        Self { centres: centres.to_vec(), integer_values, ..self }
    }

    /// The number of centroids, entries or buckets that the curve is made of.
    pub fn pieces(&self) -> usize {
        self.ends.len()
    }

    /// A copy of the curve that does not borrow its sketch. Making it takes as long as a few queries, and makes each
    /// later one quicker.
    pub fn into_owned(self) -> Curve<'static> {
        let pieces: Vec<Piece> = (0..self.ends.len()).map(&self.piece).collect();
        let Self { ends, moments, counting, integer_values, .. } = self;
        Curve {
            ends,
            piece: Box::new(move |index| pieces[index]),
            centres: Vec::new(),
            moments,
            counting,
            integer_values,
        }
    }

    /// Has the curve cache the last few pieces that it has built. One more value seldom moves a quantile out of its
    /// piece.
    #[doc(hidden)]
    pub fn with_memo(self) -> Self {
        let (build, memo) = (self.piece, Mutex::new([(usize::MAX, Piece::step(0.0)); 16]));
        let piece = move |index: usize| {
            let Ok(mut memo) = memo.try_lock() else { return build(index) };
            let slot = &mut memo[index % 16];
            if slot.0 != index {
                *slot = (index, build(index));
            }
            slot.1
        };
        Self { piece: Box::new(piece), ..self }
    }

    /// The smallest value whose [`cdf`](Curve::cdf) reaches `q` (nearest rank).
    pub fn quantile(&self, q: f64) -> f64 {
        self.quantile_with(q, &Waiting::NONE)
    }

    /// The quantile by the linear rule of NumPy, R type 7 and Excel. A weight counts as that many
    /// equal values; with fractional weights, the lightest entry counts as one value.
    pub fn interpolated_quantile(&self, q: f64) -> f64 {
        self.interpolated_quantile_with(q, &Waiting::NONE)
    }

    /// The share of the weight at or below `x`.
    pub fn cdf(&self, x: f64) -> f64 {
        self.cdf_with(x, &Waiting::NONE)
    }

    /// The weight at or below `x`; 0 with no data.
    pub fn weight_up_to(&self, x: f64) -> f64 {
        if x.is_nan() {
            return f64::NAN;
        }
        if self.ends.is_empty() || x < self.moments.min() {
            return 0.0;
        }
        let x = if self.integer_values { x.floor() + 0.5 } else { x };
        let above = count_below(&self.centres, x.next_up());
        let [start, end] = if self.centres.is_empty() {
            [0, self.ends.len()]
        } else {
            [above.saturating_sub(1), (above + 1).min(self.ends.len())]
        };
        let index = start + first_index(end - start, &|place| (self.piece)(start + place).counted_at > x);
        if x >= self.moments.max() || index == self.ends.len() {
            return self.total();
        }
        let piece = (self.piece)(index);
        let share = if x <= piece.low { 0.0 } else { piece.share_up_to(x) };
        lerp(self.start(index), self.ends[index], share)
    }

    /// The mean of the weight between the shares `low_q` and `high_q`, where `low_q < high_q`.
    pub fn trimmed_mean(&self, low_q: f64, high_q: f64) -> f64 {
        if self.ends.is_empty() || !(0.0 <= low_q && low_q < high_q && high_q <= 1.0) {
            return f64::NAN;
        }
        if (low_q, high_q) == (0.0, 1.0) {
            return self.moments.mean();
        }
        let (from, to) = (self.rank_of(low_q), self.rank_of(high_q));
        if from >= to {
            return self.quantile(high_q);
        }
        // Scaling by a power of two is exact, and keeps the weighted sum from overflowing.
        let shrink = power_of_two(-exponent(to - from).clamp(-1021, 1021) - 1) * 0.25;
        let mut sum = 0.0;
        for (index, &end) in self.ends.iter().enumerate() {
            let (first, last) = (greater(self.start(index), from), lesser(end, to));
            if first < last {
                let mean =
                    (self.piece)(index).mean_between(self.share_in(index, first), self.share_in(index, last));
                sum += mean * ((last - first) * shrink);
            }
        }
        confine(sum / ((to - from) * shrink), self.moments.min(), self.moments.max())
    }

    /// The five numbers of a box plot beside the extremes.
    pub fn boxplot(&self) -> Boxplot {
        let [q1, median, q3] = [0.25, 0.5, 0.75].map(|q| self.interpolated_quantile(q));
        let (low_fence, high_fence) = (q1 - 1.5 * (q3 - q1), q3 + 1.5 * (q3 - q1));
        let (mut lower_whisker, mut upper_whisker) = (self.moments.min(), self.moments.max());
        if lower_whisker < low_fence {
            let inside = self.first_piece(&|piece| piece.high >= low_fence).min(self.ends.len() - 1);
            let value = greater((self.piece)(inside).low, low_fence);
            lower_whisker = lesser(if self.integer_values { value.ceil() } else { value }, q1);
        }
        if upper_whisker > high_fence {
            let inside = self.first_piece(&|piece| piece.low > high_fence).saturating_sub(1);
            let value = lesser((self.piece)(inside).high, high_fence);
            upper_whisker = greater(if self.integer_values { value.floor() } else { value }, q3);
        }
        Boxplot { lower_whisker, q1, median, q3, upper_whisker }
    }

    fn total(&self) -> f64 {
        self.start(self.ends.len())
    }

    fn start(&self, index: usize) -> f64 {
        index.checked_sub(1).map_or(0.0, |before| self.ends[before])
    }

    fn share_in(&self, index: usize, rank: f64) -> f64 {
        let (start, end) = (self.start(index), self.ends[index]);
        if start < end { confine((rank - start) / (end - start), 0.0, 1.0) } else { 0.5 }
    }

    fn value_in(&self, index: usize, rank: f64) -> f64 {
        let piece = (self.piece)(index);
        let value =
            if piece.low == piece.high { piece.low } else { piece.value_at(self.share_in(index, rank)) };
        let value = if self.integer_values { (value - 0.5).ceil() } else { value };
        confine(value, self.moments.min(), self.moments.max()) + 0.0
    }

    /// `q × total`, less the rounding that would let a sliver of a trimmed outlier back in.
    fn rank_of(&self, q: f64) -> f64 {
        let rank = q * self.total();
        let end = self.ends[self.piece_at(rank * (1.0 - 1e-14))];
        if end <= rank * (1.0 + 1e-14) { end } else { rank }
    }

    fn piece_at(&self, rank: f64) -> usize {
        count_below(&self.ends, rank).min(self.ends.len() - 1)
    }

    fn first_piece(&self, passes: &dyn Fn(Piece) -> bool) -> usize {
        first_index(self.ends.len(), &|index| passes((self.piece)(index)))
    }
}

/// Queries over the curve's weight and the `waiting` values together. An empty curve has no waiting values.
#[doc(hidden)]
impl Curve<'_> {
    pub fn quantile_with(&self, q: f64, waiting: &Waiting) -> f64 {
        self.end_of_range(q, waiting).unwrap_or_else(|| {
            let goal = Goal::share(q, self.total() + waiting.total(), self.counting_with(waiting));
            self.value_reaching(goal, waiting)
        })
    }

    pub fn interpolated_quantile_with(&self, q: f64, waiting: &Waiting) -> f64 {
        self.end_of_range(q, waiting).unwrap_or_else(|| {
            let unit = self.weight_of_one_value(waiting);
            let position = q * ((self.total() + waiting.total()) / unit - 1.0);
            let value =
                |offset: f64| self.value_reaching(Goal::rank((position.floor() + offset) * unit), waiting);
            lerp(value(0.5), value(1.5), position - position.floor())
        })
    }

    pub fn cdf_with(&self, x: f64, waiting: &Waiting) -> f64 {
        self.weight_up_to_with(x, waiting) / (self.total() + waiting.total())
    }

    #[inline(never)]
    pub fn weight_up_to_with(&self, x: f64, waiting: &Waiting) -> f64 {
        self.weight_up_to(x) + waiting.weight_up_to(x)
    }

    /// The least value at which the two weights together reach `goal`.
    ///
    /// The more of the least waiting values count towards the goal, the lower the curve reaches it. The answer
    /// counts the fewest that leave no other waiting value below that point.
    #[inline(never)]
    fn value_reaching(&self, goal: Goal, waiting: &Waiting) -> f64 {
        let values = waiting.values();
        let (mut low, mut high) = (0, values.len());
        // If the waiting values are spread as the others are, the first guess leads straight to the answer.
        let mut count = high.min((goal.rank / self.total() * high as f64) as usize);
        let (mut index, mut is_first_guess) = (0, true);
        loop {
            let counted = waiting.weight_of_first(count);
            index = goal.first_reaching(&self.ends, counted, index);
            let own = if count > 0 && goal.is_reached_by(counted) {
                f64::NEG_INFINITY
            } else if index == self.ends.len() && count < values.len() {
                f64::INFINITY
            } else {
                self.value_in(index.min(self.ends.len() - 1), goal.rank - counted)
            };
            // The answer's count lies between any count and the number of values that it leaves below.
            let below = count_below_near(values, own, count);
            (low, high) = if below <= count { (low.max(below), count) } else { (count + 1, high.min(below)) };
            if low >= count && high == count {
                return values.get(count.wrapping_sub(1)).map_or(own, |&last| greater(own, last));
            }
            count = if is_first_guess { below.min(high) } else { low.midpoint(high) };
            is_first_guess = false;
        }
    }

    /// The answer where `q` needs no search: at 0, at 1, outside that range, or with no data.
    fn end_of_range(&self, q: f64, waiting: &Waiting) -> Option<f64> {
        let (min, max, values) = (self.moments.min(), self.moments.max(), waiting.values());
        match q {
            _ if self.ends.is_empty() || !(0.0..=1.0).contains(&q) => Some(f64::NAN),
            0.0 => Some(values.first().map_or(min, |&least| lesser(min, least))),
            1.0 => Some(values.last().map_or(max, |&greatest| greater(max, greatest))),
            _ => None,
        }
    }

    fn counting_with(&self, waiting: &Waiting) -> Counting {
        let stays_whole = waiting.are_weights_whole() && self.total() + waiting.total() <= MAX_WHOLE;
        if stays_whole { self.counting } else { Counting::Rounded }
    }

    fn weight_of_one_value(&self, waiting: &Waiting) -> f64 {
        if self.counting_with(waiting) == Counting::Exact {
            return 1.0;
        }
        let weights = (0..self.ends.len()).map(|index| self.ends[index] - self.start(index));
        let lightest = weights.filter(|&weight| weight > 0.0).fold(waiting.lightest(), lesser);
        greater(lightest, (self.total() + waiting.total()) / MAX_WHOLE)
    }
}
