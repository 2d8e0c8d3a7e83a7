//! Exports that read a sketch. Unless noted, each takes `config, state, arguments`.

use ogive::{Curve, ExponentialHistogram, Sketch};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::config::{Blank, WRONG_KIND};
use crate::scratch::run;

/// `moments` → variance, stddev, sample variance, sample stddev, skewness, kurtosis.
#[wasm_bindgen]
pub fn statistics() -> i32 {
    run(&|call| {
        let moments = crate::moments(call.segment());
        call.output.extend([
            moments.variance(),
            moments.stddev(),
            moments.sample_variance(),
            moments.sample_stddev(),
            moments.skewness(),
            moments.kurtosis(),
        ]);
        Ok(())
    })
}

/// The nearest-rank quantile of each argument.
#[wasm_bindgen]
pub fn quantiles() -> i32 {
    each(|curve, q| curve.quantile(q))
}

/// The interpolated quantile of each argument.
#[wasm_bindgen]
pub fn interpolated_quantiles() -> i32 {
    each(|curve, q| curve.interpolated_quantile(q))
}

/// The share of the weight at or below each argument.
#[wasm_bindgen]
pub fn cdf() -> i32 {
    each(|curve, x| curve.cdf(x))
}

/// The weight at or below each argument.
#[wasm_bindgen]
pub fn weights_up_to() -> i32 {
    each(|curve, x| curve.weight_up_to(x))
}

/// `[low q, high q]` → the trimmed mean.
#[wasm_bindgen]
pub fn trimmed_mean() -> i32 {
    on_curve(&|curve, arguments, output| {
        output.extend(arguments.first_chunk().map(|&[low, high]| curve.trimmed_mean(low, high)));
    })
}

/// Lower whisker, q1, median, q3, upper whisker.
#[wasm_bindgen]
pub fn boxplot() -> i32 {
    on_curve(&|curve, _, output| {
        let plot = curve.boxplot();
        output.extend([plot.lower_whisker, plot.q1, plot.median, plot.q3, plot.upper_whisker]);
    })
}

/// `[q]` → low, high.
#[wasm_bindgen]
pub fn quantile_bounds() -> i32 {
    run(&|call| {
        let (blank, state, q) = (Blank::from_words(call.segment())?, call.segment(), only(call.segment()));
        call.output.extend(match blank {
            Blank::Rank(blank) => Sketch::load(blank, state)?.quantile_bounds(q),
            Blank::Histogram(blank) => Sketch::load(blank, state)?.quantile_bounds(q),
            _ => return Err(WRONG_KIND),
        });
        Ok(())
    })
}

/// `[x]` → low, high.
#[wasm_bindgen]
pub fn cdf_bounds() -> i32 {
    run(&|call| {
        let Blank::Rank(blank) = Blank::from_words(call.segment())? else { return Err(WRONG_KIND) };
        let bounds = Sketch::load(blank, call.segment())?.summary().cdf_bounds(only(call.segment()));
        call.output.extend(bounds);
        Ok(())
    })
}

/// Of a histogram: sign, index, low, high and weight of each occupied bucket.
#[wasm_bindgen]
pub fn buckets() -> i32 {
    on_histogram(&|histogram, output| {
        for bucket in histogram.buckets() {
            let [low, high] = histogram.boundaries(&bucket);
            output.extend_from_slice(&[bucket.sign.into(), bucket.index.into(), low, high, bucket.weight]);
        }
    })
}

/// Of a histogram: its scale, its relative error, and the number of occupied buckets.
#[wasm_bindgen]
pub fn resolution() -> i32 {
    on_histogram(&|histogram, output| {
        let occupied = histogram.buckets().len() as f64;
        output.extend_from_slice(&[histogram.bucket_scale().into(), histogram.relative_error(), occupied]);
    })
}

fn on_histogram(query: &dyn Fn(&ExponentialHistogram, &mut Vec<f64>)) -> i32 {
    run(&|call| {
        let Blank::Histogram(blank) = Blank::from_words(call.segment())? else { return Err(WRONG_KIND) };
        query(Sketch::load(blank, call.segment())?.summary(), &mut call.output);
        Ok(())
    })
}

fn only(arguments: &[f64]) -> f64 {
    arguments.first().copied().unwrap_or(f64::NAN)
}

fn each(answer: fn(&Curve, f64) -> f64) -> i32 {
    on_curve(&|curve, arguments, output| {
        output.extend(arguments.iter().map(|&argument| answer(curve, argument)))
    })
}

/// Writes the answers for a curve and some arguments.
type Query<'a> = &'a dyn Fn(&Curve, &[f64], &mut Vec<f64>);

fn on_curve(query: Query) -> i32 {
    run(&|call| {
        let (blank, state, arguments) = (Blank::from_words(call.segment())?, call.segment(), call.segment());
        match blank {
            Blank::Moments => return Err(WRONG_KIND),
            Blank::TDigest(blank) => query(&Sketch::load(blank, state)?.curve(), arguments, &mut call.output),
            Blank::Rank(blank) => query(&Sketch::load(blank, state)?.curve(), arguments, &mut call.output),
            Blank::Histogram(blank) => {
                query(&Sketch::load(blank, state)?.curve(), arguments, &mut call.output)
            }
        }
        Ok(())
    })
}
