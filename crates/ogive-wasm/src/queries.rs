//! Exports that read a sketch. Unless noted, each takes `config, state, arguments`.

use ogive::{AnySummary, Curve, Placement, Stored, Waiting};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::scratch::run;
use crate::{AnySketch, argument, load, moments};

/// `moments` → variance, stddev, sample variance, sample stddev, skewness, kurtosis.
#[wasm_bindgen]
pub fn statistics() -> i32 {
    run(&|call| {
        let moments = moments(call.segment());
        call.output.extend_from_slice(&[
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

/// A query and the curve to ask, encoded as one number by `packages/core/src/answers.ts`.
#[derive(Clone, Copy)]
pub struct Question(pub usize);

impl Question {
    pub fn placement(self) -> Placement {
        [Placement::Estimate, Placement::Smooth, Placement::Lowest, Placement::Highest][self.0 / 4 % 4]
    }

    pub fn answer(self, curve: &Curve, argument: f64, waiting: &Waiting) -> f64 {
        match self.0 % 4 {
            0 => curve.quantile_with(argument, waiting),
            1 => curve.interpolated_quantile_with(argument, waiting),
            2 => curve.cdf_with(argument, waiting),
            _ => curve.weight_up_to_with(argument, waiting),
        }
    }
}

/// `[question], arguments` → the answer to each argument.
#[wasm_bindgen]
pub fn answers() -> i32 {
    run(&|call| {
        let sketch = load(call.segment(), call.segment())?;
        let (question, arguments) = (Question(argument(call.segment(), 0) as usize), call.segment());
        let curve = sketch.curve_with(question.placement());
        call.output
            .extend(arguments.iter().map(|&argument| question.answer(&curve, argument, &Waiting::NONE)));
        Ok(())
    })
}

/// `[estimated bits, 0, q]` → the bounds of a quantile; `[estimated bits, 1, x]` → those of the cdf.
#[wasm_bindgen]
pub fn bounds_despite_estimates() -> i32 {
    run(&|call| {
        let (sketch, arguments) = (load(call.segment(), call.segment())?, call.segment());
        let (estimated, at) = (argument(arguments, 0) as u32, argument(arguments, 2));
        call.output.extend_from_slice(&match argument(arguments, 1) {
            0.0 => sketch.quantile_bounds_despite(estimated, at),
            _ => sketch.cdf_bounds_despite(estimated, at),
        });
        Ok(())
    })
}

/// `[low q, high q]` → the trimmed mean.
#[wasm_bindgen]
pub fn trimmed_mean() -> i32 {
    query(&|sketch, qs, output| output.push(sketch.curve().trimmed_mean(argument(qs, 0), argument(qs, 1))))
}

/// Lower whisker, q1, median, q3, upper whisker.
#[wasm_bindgen]
pub fn boxplot() -> i32 {
    query(&|sketch, _, output| {
        let plot = sketch.curve().boxplot();
        output.extend_from_slice(&[plot.lower_whisker, plot.q1, plot.median, plot.q3, plot.upper_whisker]);
    })
}

/// Converts a t-digest, and gives the state of the resulting histogram.
#[wasm_bindgen]
pub fn to_histogram() -> i32 {
    query(&|sketch, _, output| {
        if let AnySummary::TDigest(digest) = sketch.summary()
            && sketch.moments().count() > 0.0
        {
            output.extend_from_slice(&sketch.moments().to_words());
            digest.to_histogram().save(output);
        }
    })
}

/// `[edge…]` → the weight up to each edge; then, of a t-digest or a histogram, the words of its histogram.
#[wasm_bindgen]
pub fn edges_and_buckets() -> i32 {
    query(&|sketch, edges, output| {
        if !edges.is_empty() {
            let curve = sketch.curve();
            output.extend(edges.iter().map(|&edge| curve.weight_up_to(edge)));
        }
        match sketch.summary() {
            _ if sketch.moments().count() == 0.0 => {}
            AnySummary::TDigest(digest) => digest.to_histogram().save(output),
            AnySummary::Histogram(histogram) => histogram.save(output),
            _ => {}
        }
    })
}

/// The sign, index, low, high and weight of each occupied bucket of a histogram.
#[wasm_bindgen]
pub fn buckets() -> i32 {
    query(&|sketch, _, output| {
        if let AnySummary::Histogram(histogram) = sketch.summary() {
            for bucket in &histogram.buckets() {
                let [low, high] = histogram.boundaries(bucket);
                output.extend_from_slice(&[
                    bucket.sign.into(),
                    bucket.index.into(),
                    low,
                    high,
                    bucket.weight,
                ]);
            }
        }
    })
}

/// The error bound of a t-digest or a histogram; then a histogram's scale and occupied buckets.
#[wasm_bindgen]
pub fn resolution() -> i32 {
    query(&|sketch, _, output| match sketch.summary() {
        AnySummary::TDigest(digest) => output.push(digest.value_error()),
        AnySummary::Histogram(histogram) => {
            let occupied = histogram.buckets().len() as f64;
            output.extend_from_slice(&[
                histogram.relative_error(),
                histogram.bucket_scale().into(),
                occupied,
            ]);
        }
        _ => {}
    })
}

/// Writes the answers for a sketch and some arguments.
type Query<'a> = &'a dyn Fn(&AnySketch, &[f64], &mut Vec<f64>);

#[inline(never)]
fn query(answer: Query) -> i32 {
    run(&|call| {
        answer(&load(call.segment(), call.segment())?, call.segment(), &mut call.output);
        Ok(())
    })
}
