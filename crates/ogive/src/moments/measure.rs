//! The moments of one batch: a pass for the sum, then a pass for the powers around the mean.

use wide::f64x2;

use super::Moments;
use crate::batch::{Batch, extremes, lanes, pairs};
use crate::error::ErrorKind::InvalidValue;
use crate::error::Result;
use crate::float::{power_of_two, two_sum};

impl Moments {
    /// Measures `batch`, and is also where its values are found not to be finite.
    pub(crate) fn of(batch: Batch) -> Result<Self> {
        let (min, max) = extremes(batch.values);
        let (count, (sum, sum_error)) = match batch.weights {
            [] => (batch.values.len() as f64, unit_sum(batch.values)),
            weights => {
                (weights.iter().sum(), compensated_sum(terms(batch).map(|(value, weight)| value * weight)))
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

fn unit_sum(values: &[f64]) -> (f64, f64) {
    let (mut sums, mut errors) = ([f64x2::ZERO; 2], [f64x2::ZERO; 2]);
    let (quads, rest) = values.as_chunks::<4>();
    for quad in quads {
        for (lane, pair) in pairs(quad).into_iter().enumerate() {
            let (sum, rounding) = two_sum(sums[lane], pair);
            sums[lane] = sum;
            errors[lane] += rounding;
        }
    }
    let (sum, error) = compensated_sum(lanes(sums).iter().chain(rest).copied());
    (sum, error + lanes(errors).iter().sum::<f64>())
}

fn central(batch: Batch, moments: &Moments) -> [f64; 3] {
    let per_unit = power_of_two(-moments.unit_exponent());
    let center = moments.mean * per_unit;
    let (quads, rest) = match batch.weights {
        [] => batch.values.as_chunks::<4>(),
        _ => (&[][..], batch.values),
    };

    let mut vector_sums = [[f64x2::ZERO; 2]; 4];
    for quad in quads {
        for (lane, pair) in pairs(quad).into_iter().enumerate() {
            for (sums, power) in vector_sums.iter_mut().zip(powers(pair * per_unit - center)) {
                sums[lane] += power;
            }
        }
    }
    let mut means = vector_sums.map(|sums| lanes(sums).iter().sum::<f64>() / moments.count);
    for (value, weight) in terms(Batch { values: rest, ..batch }) {
        let share = weight / moments.count;
        for (mean, power) in means.iter_mut().zip(powers(value * per_unit - center)) {
            *mean += power * share;
        }
    }

    // The mean was rounded, so the powers were taken around a point `off` beside it.
    let [off, second, third, fourth] = means;
    [
        second - off * off,
        third - off * (3.0 * second - 2.0 * off * off),
        fourth - off * (4.0 * third - off * (6.0 * second - 3.0 * off * off)),
    ]
}

#[inline]
fn powers<T: Copy + std::ops::Mul<Output = T>>(deviation: T) -> [T; 4] {
    let square = deviation * deviation;
    [deviation, square, square * deviation, square * square]
}
