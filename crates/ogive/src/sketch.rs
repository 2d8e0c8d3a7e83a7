use crate::batch::Batch;
use crate::curve::{Curve, Placement};
use crate::error::ErrorKind::{InvalidValue, LimitExceeded};
use crate::error::Result;
use crate::moments::{MAX_TOTAL_WEIGHT, Moments};

/// A bounded description of a distribution. Use one through a [`Sketch`], which checks all input.
pub trait Summary: Clone {
    /// Takes in a batch, whose own moments are `measured`.
    #[doc(hidden)]
    fn insert(&mut self, batch: Batch, measured: &Moments);

    /// Refuses a summary that would weaken this one's guarantee.
    #[doc(hidden)]
    fn check_merge(&self, _other: &Self) -> Result<()> {
        Ok(())
    }

    /// Takes in summaries that passed [`Summary::check_merge`].
    #[doc(hidden)]
    fn merge(&mut self, others: &mut dyn Iterator<Item = &Self>);

    /// Drops all that the options allow to be dropped.
    #[doc(hidden)]
    fn compress(&mut self) {}

    /// Multiplies every weight by a positive `factor`.
    #[doc(hidden)]
    fn scale(&mut self, factor: f64);

    /// Forgets the data and keeps the options.
    #[doc(hidden)]
    fn clear(&mut self);
}

/// A summary that can estimate quantiles.
pub trait Quantiles: Summary {
    /// The distribution of data with these `moments`. The curve has its own copy of what it needs.
    #[doc(hidden)]
    fn curve(&self, placement: Placement, moments: &Moments) -> Curve<'static>;
}

/// A summary that can say for certain where a quantile lies.
pub trait Bounded: Quantiles {}

/// No summary: a sketch of moments alone.
impl Summary for () {
    fn insert(&mut self, _: Batch, _: &Moments) {}
    fn merge(&mut self, _: &mut dyn Iterator<Item = &Self>) {}
    fn scale(&mut self, _: f64) {}
    fn clear(&mut self) {}
}

/// The moments and a summary of one stream of weighted values.
///
/// ```
/// use ogive::{Sketch, TDigest};
///
/// let empty = Sketch::new(TDigest::new(100.0)?);
/// let (mut here, mut there) = (empty.clone(), empty);
/// here.insert(&[1.0, 2.0])?;
/// there.insert_weighted(&[9.0], &[2.0])?;
/// here.merge(&[there])?;
/// assert_eq!(here.curve().quantile(0.75), 9.0);
/// # Ok::<(), ogive::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Sketch<S> {
    pub(crate) moments: Moments,
    pub(crate) summary: S,
}

impl<S: Summary> Sketch<S> {
    /// An empty sketch with the options of `summary`.
    pub fn new(mut summary: S) -> Self {
        summary.clear();
        Self { moments: Moments::default(), summary }
    }

    /// Count, sum, extremes, mean, variance, skewness and kurtosis.
    pub fn moments(&self) -> &Moments {
        &self.moments
    }

    /// What is kept of the distribution.
    pub fn summary(&self) -> &S {
        &self.summary
    }

    /// Adds finite `values`, each with weight 1.
    pub fn insert(&mut self, values: &[f64]) -> Result<()> {
        self.insert_batch(Batch { values, weights: &[] })
    }

    /// Adds finite `values` with finite, non-negative `weights`. A weight of 0 adds nothing.
    pub fn insert_weighted(&mut self, values: &[f64], weights: &[f64]) -> Result<()> {
        InvalidValue.unless(values.len() == weights.len(), "there must be one weight for each value")?;
        let (mut kept_values, mut kept_weights) = (Vec::new(), Vec::new());
        for (&value, &weight) in values.iter().zip(weights) {
            InvalidValue.unless(value.is_finite(), "values must be finite")?;
            InvalidValue
                .unless(weight >= 0.0 && weight.is_finite(), "weights must be finite and not negative")?;
            if weight > 0.0 {
                kept_values.push(value);
                kept_weights.push(weight);
            }
        }
        self.insert_batch(Batch { values: &kept_values, weights: &kept_weights })
    }

    /// Adds everything that `others` have seen. Many at once is faster than one at a time.
    #[inline(never)]
    pub fn merge(&mut self, others: &[Self]) -> Result<()> {
        if others.is_empty() {
            return Ok(());
        }
        let mut moments = self.moments;
        for other in others {
            self.summary.check_merge(&other.summary)?;
            check_total(moments.count() + other.moments.count())?;
            moments = moments.combined(&other.moments);
        }
        let mut filled = others.iter().filter(|other| !other.moments.is_empty()).map(|other| &other.summary);
        self.summary.merge(&mut filled);
        self.moments = moments;
        Ok(())
    }

    /// Multiplies every weight by a positive finite `factor`, as for decay or sampling.
    /// A sketch whose total weight falls below the smallest normal double becomes empty.
    pub fn scale(&mut self, factor: f64) -> Result<()> {
        InvalidValue.unless(factor > 0.0 && factor.is_finite(), "the factor must be positive and finite")?;
        let total = self.moments.count() * factor;
        check_total(total)?;
        if total < f64::MIN_POSITIVE {
            self.moments = Moments::default();
            self.summary.clear();
        } else {
            self.moments = self.moments.scaled(factor);
            self.summary.scale(factor);
        }
        Ok(())
    }

    /// Drops all that the options allow to be dropped. That about halves a rank summary, and keeps its guarantee.
    /// Do it last: compressed summaries can drop little when they merge. A t-digest has something to drop only if
    /// it came from elsewhere.
    pub fn compress(&mut self) {
        self.summary.compress();
    }

    fn insert_batch(&mut self, batch: Batch) -> Result<()> {
        if batch.values.is_empty() {
            return Ok(());
        }
        let measured = Moments::of(batch)?;
        check_total(self.moments.count() + measured.count())?;
        self.summary.insert(batch, &measured);
        self.moments = self.moments.combined(&measured);
        Ok(())
    }
}

impl<S: Quantiles> Sketch<S> {
    /// The estimated distribution, which answers quantile and rank queries.
    pub fn curve(&self) -> Curve<'_> {
        self.curve_with(Placement::Estimate)
    }

    /// Like [`Sketch::curve`], but a histogram spreads each bucket's weight evenly over it. That is far nearer in rank
    /// on smooth data, and a quantile may then be off by a whole bucket.
    pub fn smooth_curve(&self) -> Curve<'_> {
        self.curve_with(Placement::Smooth)
    }

    /// The curve of any `placement`.
    #[doc(hidden)]
    #[inline(never)]
    pub fn curve_with(&self, placement: Placement) -> Curve<'static> {
        self.summary.curve(placement, &self.moments)
    }
}

impl<S: Bounded> Sketch<S> {
    /// `[low, high]`, certain to hold the true quantile; NaNs with no data or `q` outside [0, 1].
    pub fn quantile_bounds(&self, q: f64) -> [f64; 2] {
        [Placement::Lowest, Placement::Highest].map(|placement| self.curve_with(placement).quantile(q))
    }

    /// `[low, high]`, certain to hold the true share of the weight at or below `x`; NaNs with no data.
    pub fn cdf_bounds(&self, x: f64) -> [f64; 2] {
        [Placement::Highest, Placement::Lowest].map(|placement| self.curve_with(placement).cdf(x))
    }
}

pub(crate) fn check_total(total: f64) -> Result<()> {
    LimitExceeded
        .unless(total <= MAX_TOTAL_WEIGHT, "the total weight would pass 1e308; scale the weights down")
}
