mod measure;

use crate::error::ErrorKind::CorruptData;
use crate::error::Result;
use crate::float::{confine, exponent, greater, lerp, lesser, power_of_two, two_sum};

/// The most weight that one sketch holds.
pub const MAX_TOTAL_WEIGHT: f64 = 1e308;

/// The range of each central moment. No value is more than 8 units from the mean.
const CENTRAL_RANGES: [[f64; 2]; 3] = [[0.0, 64.0], [-512.0, 512.0], [0.0, 4096.0]];

/// Count, sum, extremes and central moments to the fourth order, computed from the values themselves.
///
/// Batches are measured in two passes and combined by Chan's and Pébay's formulas, the batch form of
/// Welford's method. With no values, `count` and `sum` are 0 and every other statistic is NaN.
///
/// ```
/// let recorder: ogive::Recorder = [2.0, 4.0, 9.0].into_iter().collect();
/// let moments = recorder.sketch().moments();
/// assert_eq!((moments.mean(), moments.max()), (5.0, 9.0));
/// # Ok::<(), ogive::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Moments {
    /// Total weight, in [0, `MAX_TOTAL_WEIGHT`].
    count: f64,
    /// The sum of value × weight. It is infinite only when the true sum is past the range of a double.
    sum: f64,
    /// What rounding has left out of `sum`.
    sum_error: f64,
    min: f64,
    max: f64,
    /// The weighted mean, in [`min`, `max`].
    mean: f64,
    /// Means of the 2nd, 3rd and 4th powers of `(value - mean) / unit`, where the unit is a power of
    /// two near `max - min`. Dividing by it is exact, and keeps fourth powers of 1e±300 in range.
    central: [f64; 3],
}

impl Default for Moments {
    fn default() -> Self {
        Self::EMPTY
    }
}

impl Moments {
    /// The number of words in [`Moments::to_words`].
    #[doc(hidden)]
    pub const WORDS: usize = 9;
    const EMPTY: Self =
        Self { count: 0.0, sum: 0.0, sum_error: 0.0, min: 0.0, max: 0.0, mean: 0.0, central: [0.0; 3] };

    /// The total weight.
    pub fn count(&self) -> f64 {
        self.count
    }

    /// The compensated sum of value × weight.
    pub fn sum(&self) -> f64 {
        self.sum
    }

    /// The least value.
    pub fn min(&self) -> f64 {
        self.unless_empty(self.min)
    }

    /// The greatest value.
    pub fn max(&self) -> f64 {
        self.unless_empty(self.max)
    }

    /// The weighted mean.
    pub fn mean(&self) -> f64 {
        self.unless_empty(self.mean)
    }

    /// The population variance.
    pub fn variance(&self) -> f64 {
        self.unless_empty(self.central[0] * self.unit() * self.unit())
    }

    /// The population standard deviation. It stays finite where the variance overflows.
    pub fn stddev(&self) -> f64 {
        self.unless_empty(self.central[0].sqrt() * self.unit())
    }

    /// The variance with `count - 1` degrees of freedom; NaN unless `count` exceeds 1.
    pub fn sample_variance(&self) -> f64 {
        self.sample_second() * self.unit() * self.unit()
    }

    /// The root of [`Moments::sample_variance`].
    pub fn sample_stddev(&self) -> f64 {
        self.sample_second().sqrt() * self.unit()
    }

    /// The population skewness; NaN when all values are equal.
    pub fn skewness(&self) -> f64 {
        let [second, third, _] = self.central;
        if second > 0.0 { third / second / second.sqrt() } else { f64::NAN }
    }

    /// The population kurtosis, 3 for a normal distribution; NaN when all values are equal.
    pub fn kurtosis(&self) -> f64 {
        let [second, _, fourth] = self.central;
        if second > 0.0 { fourth / second / second } else { f64::NAN }
    }

    /// Count, sum, sum error, min, max, mean and the three scaled central moments.
    #[doc(hidden)]
    pub fn to_words(&self) -> [f64; Self::WORDS] {
        let [second, third, fourth] = self.central;
        [self.count, self.sum, self.sum_error, self.min, self.max, self.mean, second, third, fourth]
    }

    /// The inverse of [`Moments::to_words`]. It checks nothing: see [`Sketch::validate`](crate::Sketch::validate).
    #[doc(hidden)]
    pub fn from_words(words: [f64; Self::WORDS]) -> Self {
        let [count, sum, sum_error, min, max, mean, second, third, fourth] = words;
        Self { count, sum, sum_error, min, max, mean, central: [second, third, fourth] }
    }

    /// These moments with the extremes and the sum replaced where they are given, for a summary from
    /// elsewhere whose other moments can only be estimated. The extremes never move inward.
    #[doc(hidden)]
    pub fn amended(&self, min: Option<f64>, max: Option<f64>, sum: Option<f64>) -> Self {
        if self.is_empty() {
            return *self;
        }
        let mut amended = *self;
        amended.min = min.map_or(self.min, |min| lesser(self.min, min));
        amended.max = max.map_or(self.max, |max| greater(self.max, max));
        amended.central = self.central_in(amended.unit_exponent());
        if let Some(sum) = sum {
            (amended.sum, amended.sum_error) = (sum, 0.0);
            amended.settle_mean(|| self.mean);
        }
        amended.tidied()
    }

    /// Moves the chosen extremes out to infinity. The moments then serve only to bound a curve.
    pub(crate) fn forget_extremes(&mut self, min: bool, max: bool) {
        self.min = if min { f64::NEG_INFINITY } else { self.min };
        self.max = if max { f64::INFINITY } else { self.max };
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.count == 0.0
    }

    /// The moments of both streams together.
    pub(crate) fn combined(&self, other: &Self) -> Self {
        if self.is_empty() || other.is_empty() {
            return if self.is_empty() { *other } else { *self };
        }
        let count = self.count + other.count;
        let (a, b) = (self.count / count, other.count / count);
        let (sum, rounding) = two_sum(self.sum, other.sum);
        let mut both = Self {
            count,
            sum,
            sum_error: rounding + (self.sum_error + other.sum_error),
            min: lesser(self.min, other.min),
            max: greater(self.max, other.max),
            ..Self::EMPTY
        };
        both.settle_mean(|| match self.mean <= other.mean {
            true => lerp(self.mean, other.mean, b),
            false => lerp(other.mean, self.mean, a),
        });

        let unit_exponent = both.unit_exponent();
        let per_unit = power_of_two(-unit_exponent);
        let d = other.mean * per_unit - self.mean * per_unit;
        let [a2, a3, a4] = self.central_in(unit_exponent);
        let [b2, b3, b4] = other.central_in(unit_exponent);
        let abd = a * b * d;
        both.central = [
            a * a2 + b * b2 + abd * d,
            a * a3 + b * b3 + abd * (d * d * (a - b) + 3.0 * (b2 - a2)),
            a * a4
                + b * b4
                + abd * (d * d * d * (a * a - a * b + b * b) + 6.0 * d * (a * b2 + b * a2) + 4.0 * (b3 - a3)),
        ];
        both.tidied()
    }

    pub(crate) fn scaled(&self, factor: f64) -> Self {
        let mut scaled = *self;
        scaled.count *= factor;
        (scaled.sum, scaled.sum_error) = two_sum(self.sum * factor, self.sum_error * factor);
        if !scaled.sum.is_finite() {
            (scaled.sum, scaled.sum_error) = (self.mean * scaled.count, 0.0);
        }
        scaled.tidied()
    }

    pub(crate) fn validate(&self) -> Result<()> {
        CorruptData.unless(
            (0.0..=MAX_TOTAL_WEIGHT).contains(&self.count),
            "moments.count is not a weight from 0 to 1e308",
        )?;
        CorruptData
            .unless(!self.is_empty() || *self == Self::EMPTY, "moments.count is 0 beside other moments")?;
        CorruptData.unless(
            self.min.is_finite() && self.max.is_finite() && self.min <= self.max,
            "moments.min and moments.max are not finite and in order",
        )?;
        CorruptData
            .unless((self.min..=self.max).contains(&self.mean), "moments.mean is outside min to max")?;
        CorruptData.unless(
            !self.sum.is_nan() && self.sum_error.is_finite() && self.sum_error.abs() <= self.sum.abs(),
            "moments.sum is not a number with a small error",
        )?;
        CorruptData.unless(
            self.central
                .iter()
                .zip(&CENTRAL_RANGES)
                .all(|(moment, [low, high])| (low..=high).contains(&moment)),
            "moments.central is out of range",
        )
    }

    /// Folds the error into the sum and takes the mean from it. Where the sum has left the range in
    /// which it is precise, the mean is `fallback`.
    fn settle_mean(&mut self, fallback: impl FnOnce() -> f64) {
        (self.sum, self.sum_error) = two_sum(self.sum, self.sum_error);
        let magnitude = greater(-self.min, self.max) * self.count;
        let precise = self.sum.is_finite() && magnitude > 1e-280;
        self.mean = confine(if precise { self.sum / self.count } else { fallback() }, self.min, self.max);
        if !self.sum.is_finite() {
            (self.sum, self.sum_error) = (self.mean * self.count, 0.0);
        }
    }

    /// Removes negative zeros, and what rounding or forged input has taken out of range.
    fn tidied(mut self) -> Self {
        for (moment, &[low, high]) in self.central.iter_mut().zip(&CENTRAL_RANGES) {
            *moment = confine(*moment, low, high);
        }
        Self::from_words(self.to_words().map(|word| word + 0.0))
    }

    fn central_in(&self, unit_exponent: i32) -> [f64; 3] {
        if self.min == self.max {
            return [0.0; 3];
        }
        let ratio = power_of_two(self.unit_exponent() - unit_exponent);
        let [second, third, fourth] = self.central;
        let square = ratio * ratio;
        [second * square, third * square * ratio, fourth * square * square]
    }

    fn unit_exponent(&self) -> i32 {
        if self.min == self.max { 0 } else { exponent(self.max - self.min).clamp(-1022, 1022) }
    }

    fn unit(&self) -> f64 {
        power_of_two(self.unit_exponent())
    }

    fn sample_second(&self) -> f64 {
        let freedom = self.count - 1.0;
        if freedom > 0.0 { self.central[0] + self.central[0] / freedom } else { f64::NAN }
    }

    fn unless_empty(&self, statistic: f64) -> f64 {
        if self.is_empty() { f64::NAN } else { statistic }
    }
}
