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
    /// How far `value` is above `origin`, which is not greater.
    #[inline(always)]
    pub fn distance(self, origin: f64, value: f64) -> f64 {
        match self {
            Self::Linear => value - origin,
            Self::Magnitude => key(value).abs_diff(key(origin)) as f64,
        }
    }

    /// The value at a `distance` of either sign from `origin`, kept from `low` to `high`.
    #[inline(always)]
    pub fn moved(self, origin: f64, distance: f64, [low, high]: [f64; 2]) -> f64 {
        match self {
            Self::Linear => confine(origin + distance, low, high) + 0.0,
            // In halves, since the doubles of both signs are too many for an `i64`.
            Self::Magnitude => {
                let half = (distance / 2.0) as i64;
                from_key(key(origin).saturating_add(half).saturating_add(half).max(key(low)).min(key(high)))
            }
        }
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
        match self {
            Self::Linear => lerp(low, high, t),
            Self::Magnitude => self.moved(low, self.distance(low, high) * t, [low, high]),
        }
    }

    fn share_of_span(self, low: f64, high: f64, value: f64) -> f64 {
        match self {
            Self::Linear => share_of_span(low, high, value),
            Self::Magnitude => {
                share_of_span(0.0, self.distance(low, high), self.distance(low, greater(low, value)))
            }
        }
    }
}

/// Values that rise from `low` to `high` along a parabola as their weight is used up.
#[derive(Clone, Copy, Debug)]
pub struct Piece {
    pub low: f64,
    pub high: f64,
    /// The least threshold at which all of the weight counts as at or below it.
    pub counted_at: f64,
    /// In [-1, 1]. After the share `t` of the weight, the share `t + bend·t·(1 - t)` of the span is covered.
    pub bend: f64,
    pub axis: Axis,
}

impl Piece {
    /// All of the weight at one value.
    pub fn step(value: f64) -> Self {
        Self { low: value, high: value, counted_at: value, bend: 0.0, axis: Axis::Linear }
    }

    /// The rising parabola with the given `mean`. A mean in an outer third of the span would make it
    /// turn back, so there the far end moves in instead, which also keeps weight out of gaps in the data.
    pub fn around(mean: f64, low: f64, high: f64, axis: Axis) -> Self {
        let thirds = 3.0 * axis.share_of_span(low, high, mean);
        let end = if thirds < 1.0 { axis.lerp(low, high, thirds) } else { high };
        Self {
            low: if thirds > 2.0 { axis.lerp(low, high, thirds - 2.0) } else { low },
            high: end,
            counted_at: end,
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

    /// The same on the piece's own axis, which is how a centroid's mean is taken.
    pub fn centre_between(&self, from: f64, to: f64) -> f64 {
        let (middle, squares) = ((from + to) / 2.0, (from * from + from * to + to * to) / 3.0);
        self.axis.lerp(self.low, self.high, middle + self.bend * (middle - squares))
    }
}
