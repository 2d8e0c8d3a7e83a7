//! The moments of one batch: a pass for the sum, then a pass for the powers around the mean.

use std::ops::{Add, Mul};

use wide::f64x4;

use super::Moments;
use crate::batch::{Batch, Extremes, extremes};
use crate::error::ErrorKind::InvalidValue;
use crate::error::Result;
use crate::float::{power_of_two, two_sum};

impl Moments {
    /// Measures `batch`, and refuses it if a value is not finite.
    #[inline(never)]
    pub(crate) fn of(batch: Batch) -> Result<Self> {
        let (count, ((sum, sum_error), (min, max))) = match batch.weights {
            [] => (batch.values.len() as f64, unit_sum_and_extremes(batch.values)),
            weights => {
                let sum = compensated_sum(terms(batch).map(|(value, weight)| value * weight));
                (weights.iter().sum(), (sum, extremes(batch.values)))
            }
        };
        // NaN and infinity both reach the sum, so finite input is never looked at twice.
        InvalidValue.unless(
            sum.is_finite() || batch.values.iter().all(|value| value.is_finite()),
            "values must be finite",
        )?;

        let mut moments = Self { count, sum, sum_error, min, max, ..Self::EMPTY };
        moments.settle_mean(|| terms(batch).map(|(value, weight)| value * (weight / count)).sum());
        if min < max {
            moments.central = central(batch, &moments);
        }
        Ok(moments.tidied())
    }
}

fn terms(batch: Batch<'_>) -> impl Iterator<Item = (f64, f64)> {
    batch.values.iter().enumerate().map(move |(index, &value)| (value, batch.weight(index)))
}

fn compensated_sum(terms: impl Iterator<Item = f64>) -> (f64, f64) {
    terms.fold((0.0, 0.0), |(sum, error), term| {
        let (sum, rounding) = two_sum(sum, term);
        (sum, error + rounding)
    })
}

fn unit_sum_and_extremes(values: &[f64]) -> ((f64, f64), (f64, f64)) {
    let (mut sums, mut errors, mut range) = (f64x4::ZERO, f64x4::ZERO, Extremes::NONE);
    let (quads, rest) = values.as_chunks();
    for &quad in quads {
        let rounding;
        (sums, rounding) = two_sum(sums, f64x4::from_array(quad));
        errors += rounding;
        range.include(quad);
    }
    let (sum, error) = compensated_sum(sums.to_array().iter().chain(rest).copied());
    ((sum, error + across(errors)), range.finish(rest))
}

/// The lanes added up in a fixed order, which gives every platform the same bits.
fn across(lanes: f64x4) -> f64 {
    let [a, b, c, d] = lanes.to_array();
    (a + b) + (c + d)
}

fn central(batch: Batch, moments: &Moments) -> [f64; 3] {
    let per_unit = power_of_two(-moments.unit_exponent());
    let center = moments.mean * per_unit;
    let (quads, rest) = match batch.weights {
        [] => batch.values.as_chunks(),
        _ => (&[][..], batch.values),
    };

    let mut sums = [f64x4::ZERO; 4];
    let (per_units, centers) = (f64x4::splat(per_unit), f64x4::splat(center));
    for &quad in quads {
        sums = add_powers(sums, f64x4::from_array(quad) * per_units - centers, |power| power);
    }
    let mean = |sums| across(sums) / moments.count;
    let mut means = [mean(sums[0]), mean(sums[1]), mean(sums[2]), mean(sums[3])];
    for (value, weight) in terms(Batch { values: rest, ..batch }) {
        let share = weight / moments.count;
        means = add_powers(means, value * per_unit - center, |power| power * share);
    }

    // The mean was rounded, so the powers were taken around a point `off` beside it.
    let [off, second, third, fourth] = means;
    [
        second - off * off,
        third - off * (3.0 * second - 2.0 * off * off),
        fourth - off * (4.0 * third - off * (6.0 * second - 3.0 * off * off)),
    ]
}

#[inline(always)]
fn add_powers<T>([first, second, third, fourth]: [T; 4], deviation: T, weigh: impl Fn(T) -> T) -> [T; 4]
where
    T: Copy + Add<Output = T> + Mul<Output = T>,
{
    let square = deviation * deviation;
    [
        first + weigh(deviation),
        second + weigh(square),
        third + weigh(square * deviation),
        fourth + weigh(square * square),
    ]
}
