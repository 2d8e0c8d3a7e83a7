//! One stretch of an estimated quantile function.

use crate::float::{confine, from_key, greater, key, lerp, lesser, share_of_span};

/// The scale on which values are averaged and interpolated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    Linear,
    /// Roughly logarithmic: the count of doubles from zero. Where neighbours differ by orders of
    /// magnitude, an arithmetic mean only repeats the largest value and says nothing about rank.
    Magnitude,
}

impl Axis {
    /// The axis that suits ascending `values`.
    #[inline(never)]
    pub fn fitting(values: &[f64]) -> Self {
        const STEPS: usize = 16;
        const EIGHT_DOUBLINGS: u64 = 8 << 52;
        if values.len() < STEPS {
            return Self::Linear;
        }
        let sample = |step: usize| key(values[(values.len() - 1) * step / STEPS]);
        let leaps =
            (0..STEPS).filter(|&step| sample(step + 1).abs_diff(sample(step)) > EIGHT_DOUBLINGS).count();
        if leaps > STEPS / 2 { Self::Magnitude } else { Self::Linear }
    }

    #[inline(always)]
    pub fn project(self, value: f64) -> f64 {
        match self {
            Self::Linear => value,
            Self::Magnitude => key(value) as f64,
        }
    }

    /// The inverse of [`Axis::project`], kept within `low` to `high` against rounding.
    #[inline(always)]
    pub fn restore(self, position: f64, low: f64, high: f64) -> f64 {
        let value = match self {
            Self::Linear => position,
            Self::Magnitude => from_key(position as i64),
        };
        confine(value, low, high)
    }

    #[inline(always)]
    pub fn lerp(self, low: f64, high: f64, t: f64) -> f64 {
        let span = high - low;
        if self == Self::Linear && span < f64::INFINITY {
            lesser(low + span * t, high)
        } else {
            self.wide_lerp(low, high, t)
        }
    }

    #[cold]
    fn wide_lerp(self, low: f64, high: f64, t: f64) -> f64 {
        self.restore(lerp(self.project(low), self.project(high), t), low, high)
    }

    fn share_of_span(self, low: f64, high: f64, value: f64) -> f64 {
        share_of_span(self.project(low), self.project(high), self.project(value))
    }
}

/// Values that rise from `low` to `high` along a parabola as their weight is used up.
#[derive(Clone, Copy, Debug)]
pub struct Piece {
    pub low: f64,
    pub high: f64,
    /// In [-1, 1]. After the share `t` of the weight, the share `t + bend·t·(1 - t)` of the span is covered.
    bend: f64,
    axis: Axis,
}

impl Piece {
    /// All of the weight at one value.
    pub fn step(value: f64) -> Self {
        Self { low: value, high: value, bend: 0.0, axis: Axis::Linear }
    }

    /// The rising parabola with the given `mean`. A mean in an outer third of the span would make it
    /// turn back, so there the far end moves in instead, which also keeps weight out of gaps in the data.
    pub fn around(mean: f64, low: f64, high: f64, axis: Axis) -> Self {
        let thirds = 3.0 * axis.share_of_span(low, high, mean);
        Self {
            low: if thirds > 2.0 { axis.lerp(low, high, thirds - 2.0) } else { low },
            high: if thirds < 1.0 { axis.lerp(low, high, thirds) } else { high },
            bend: confine(2.0 * thirds - 3.0, -1.0, 1.0),
            axis,
        }
    }

    /// The value once the share `t` of the weight is used up.
    pub fn value_at(&self, t: f64) -> f64 {
        // Both forms add terms that rise with `t`, so rounding cannot make the result fall.
        let curved = if self.bend < 0.0 { t * t } else { 1.0 - (1.0 - t) * (1.0 - t) };
        self.axis.lerp(self.low, self.high, (1.0 - self.bend.abs()) * t + self.bend.abs() * curved)
    }

    /// The inverse of [`Piece::value_at`].
    pub fn share_up_to(&self, value: f64) -> f64 {
        let covered = self.axis.share_of_span(self.low, self.high, value);
        let bend = self.bend.abs();
        let invert = |covered: f64| {
            let root = greater((1.0 + bend) * (1.0 + bend) - 4.0 * bend * covered, 0.0).sqrt();
            2.0 * covered / (1.0 + bend + root)
        };
        confine(if self.bend < 0.0 { 1.0 - invert(1.0 - covered) } else { invert(covered) }, 0.0, 1.0)
    }

    /// The mean value between the shares `from` and `to`. Simpson's rule is exact for a parabola.
    pub fn mean_between(&self, from: f64, to: f64) -> f64 {
        let (first, middle, last) =
            (self.value_at(from), self.value_at((from + to) / 2.0), self.value_at(to));
        confine(first / 6.0 + middle / 1.5 + last / 6.0, first, last)
    }
}
