//! The usual questions. One that has no answer, as with no values or a `q` of 2, gives NaN.

use super::Recorder;
use crate::curve::{Curve, Placement};
use crate::waiting::Waiting;

/// Other rules for a quantile than the usual one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct QuantileOptions {
    /// The linear rule of NumPy, in place of the nearest rank.
    pub interpolate: bool,
    /// A histogram interpolates inside its buckets. Other kinds ignore this.
    pub smooth: bool,
}

impl Recorder {
    /// The total weight: the number of values, when none had a weight.
    pub fn count(&self) -> f64 {
        // Plain values need no flush to be counted.
        if !self.weights.is_empty() || self.merges.words_so_far > 0 {
            drop(self.begin_read());
        }
        match self.flushed.get() {
            Some(sketch) => sketch.moments().count(),
            None => {
                let plain = (self.values.len() - self.given_count) as f64;
                self.sketch.moments().count() + (self.given_weight + plain)
            }
        }
    }

    /// The smallest value whose [`cdf`](Self::cdf) reaches `q`, which is from 0 to 1.
    /// It counts every value so far, and is quick enough to ask after each insert.
    pub fn quantile(&self, q: f64) -> f64 {
        let [value] = self.answers([Placement::Estimate], Curve::quantile_with, q);
        value
    }

    /// The [`quantile`](Self::quantile) of each of `qs`, in their order.
    pub fn quantiles(&self, qs: &[f64]) -> Vec<f64> {
        self.quantiles_with(qs, QuantileOptions::default())
    }

    /// Like [`quantiles`](Self::quantiles), by the rules that the options choose.
    pub fn quantiles_with(
        &self,
        qs: &[f64],
        QuantileOptions { interpolate, smooth }: QuantileOptions,
    ) -> Vec<f64> {
        let question = if interpolate { Curve::interpolated_quantile_with } else { Curve::quantile_with };
        self.each_answer(if smooth { Placement::Smooth } else { Placement::Estimate }, question, qs)
    }

    /// The weight at or below each of `xs`.
    pub fn weights_up_to(&self, xs: &[f64]) -> Vec<f64> {
        self.each_answer(Placement::Estimate, Curve::weight_up_to_with, xs)
    }

    /// [`cdf`](Self::cdf), for which a histogram interpolates inside its buckets.
    pub fn smooth_cdf(&self, x: f64) -> f64 {
        let [share] = self.answers([Placement::Smooth], Curve::cdf_with, x);
        share
    }

    /// The share of the weight at or below `x`.
    pub fn cdf(&self, x: f64) -> f64 {
        let [share] = self.answers([Placement::Estimate], Curve::cdf_with, x);
        share
    }

    /// `[low, high]`, certain to hold the true quantile.
    pub fn quantile_bounds(&self, q: f64) -> [f64; 2] {
        match self.estimated_bits() {
            0 => self.answers([Placement::Lowest, Placement::Highest], Curve::quantile_with, q),
            estimated => self.sketch().clone().quantile_bounds_despite(estimated, q),
        }
    }

    /// `[low, high]`, certain to hold the true share of the weight at or below `x`.
    pub fn cdf_bounds(&self, x: f64) -> [f64; 2] {
        match self.estimated_bits() {
            0 => self.answers([Placement::Highest, Placement::Lowest], Curve::cdf_with, x),
            estimated => self.sketch().clone().cdf_bounds_despite(estimated, x),
        }
    }

    fn estimated_bits(&self) -> u32 {
        self.estimated.iter().map(|statistic| statistic.bit()).sum()
    }

    fn each_answer(&self, placement: Placement, question: Question, arguments: &[f64]) -> Vec<f64> {
        let mut reads = self.begin_read();
        let (curve, waiting) = reads.curve(self.summarized(), placement);
        arguments.iter().map(|&argument| question(curve, argument, waiting)).collect()
    }

    fn answers<const N: usize>(
        &self,
        placements: [Placement; N],
        question: Question,
        argument: f64,
    ) -> [f64; N] {
        let mut reads = self.begin_read();
        placements.map(|placement| {
            let (curve, waiting) = reads.curve(self.summarized(), placement);
            question(curve, argument, waiting)
        })
    }
}

type Question = fn(&Curve<'static>, f64, &Waiting) -> f64;
