//! A recorder behind a lock. No Python code runs while that is held, so threads wait for each other and cannot deadlock.

use std::sync::{Mutex, MutexGuard, PoisonError};

use ogive::{AnySummary, ErrorKind, QuantileOptions, Recorder};
use pyo3::prelude::*;
use pyo3::sync::MutexExt;
use pyo3::types::PyDict;

use crate::errors::{error, from_crate, invalid, shown, within};
use crate::merging::Source;
use crate::options::{State, keywords, kind_of};
use crate::values::{Numbers, number};

/// Fewer values than this are inserted more quickly than other threads could be let in.
const LONG_VALUES: usize = 4096;
const FINITE: &str = "a finite number";
const WEIGHT: &str = "a finite number, 0 or more";

/// What every kind of sketch has. The members with an underscore are for the classes that check their arguments.
#[pyclass(frozen, subclass, module = "ogive._native")]
#[derive(Debug)]
pub struct NativeSketch(Mutex<Recorder>);

impl NativeSketch {
    fn lock(&self, py: Python<'_>) -> MutexGuard<'_, Recorder> {
        self.0.lock_py_attached(py).unwrap_or_else(PoisonError::into_inner)
    }

    /// Runs `work` while other threads run.
    fn detached<T: Send>(&self, py: Python<'_>, work: impl FnOnce(&mut Recorder) -> T + Send) -> T {
        py.detach(|| work(&mut self.0.lock().unwrap_or_else(PoisonError::into_inner)))
    }

    /// A sketch that is merged into another flushes its own buffer, as it does in JavaScript.
    pub fn flushed_copy(&self, py: Python<'_>) -> Recorder {
        let recorder = self.lock(py);
        recorder.sketch();
        recorder.clone()
    }
}

#[pymethods]
impl NativeSketch {
    #[new]
    fn new(state: &State) -> Self {
        Self(Mutex::new(state.0.clone()))
    }

    /// Adds a finite `value`. `weight` is how many times it counts: a fraction if you like, and 0 adds nothing.
    #[pyo3(signature = (value, weight = None))]
    fn insert(&self, value: &Bound<'_, PyAny>, weight: Option<&Bound<'_, PyAny>>) -> PyResult<()> {
        let (given, py) = (number(value)?, value.py());
        let outcome = match weight.map(number).transpose()? {
            None => self.lock(py).insert(given),
            Some(times) => self.lock(py).insert_weighted(given, times),
        };
        outcome.map_err(|cause| match weight {
            _ if cause.kind != ErrorKind::InvalidValue => from_crate(cause),
            Some(weight) if given.is_finite() => invalid("a weight", WEIGHT, shown(weight)),
            _ => invalid("a value", FINITE, shown(value)),
        })
    }

    /// Adds all of `values`, each with its weight if `weights` are given; or none, if it raises.
    ///
    /// Each is any iterable of numbers. NumPy arrays, pandas series and Arrow arrays are read where they lie.
    #[pyo3(signature = (values, weights = None))]
    fn insert_many(&self, values: &Bound<'_, PyAny>, weights: Option<&Bound<'_, PyAny>>) -> PyResult<()> {
        let py = values.py();
        let (values, weights) =
            (Numbers::of("values", values)?, weights.map(|given| Numbers::of("weights", given)));
        let weights = weights.transpose()?;
        if let Some(Numbers { len, .. }) = weights.as_ref().filter(|weights| weights.len != values.len) {
            let problem =
                format_args!("there are {} values and {len} weights, and each needs one", values.len);
            return Err(error("INVALID_VALUE", problem));
        }
        let work = |recorder: &mut Recorder| insert_all(recorder, &values, weights.as_ref());
        if values.len < LONG_VALUES { work(&mut self.lock(py)) } else { self.detached(py, work) }
    }

    /// Adds all that `other` has seen. It is a sketch of the same kind, or its bytes, and stays as it is.
    fn merge(&self, other: &Bound<'_, PyAny>) -> PyResult<()> {
        let (source, py) = (Source::of("other", other)?, other.py());
        let other = source.into_recorder().map_err(from_crate)?;
        self.lock(py).merge(&other).map_err(from_crate)
    }

    /// Multiplies every weight by a positive `factor`, as for decay or for sampled data.
    fn scale(&self, factor: &Bound<'_, PyAny>) -> PyResult<()> {
        let given = number(factor)?;
        if !(given.is_finite() && given > 0.0) {
            return Err(invalid("the factor", "a positive finite number", shown(factor)));
        }
        self.lock(factor.py()).scale(given).map_err(from_crate)
    }

    /// Forgets all data and keeps the options.
    fn reset(&self, py: Python<'_>) -> PyResult<()> {
        let mut recorder = self.lock(py);
        *recorder = State::empty_like(&recorder)?.0;
        Ok(())
    }

    /// The sketch without loss: the bytes that JavaScript's `toBytes` gives after the same calls.
    fn to_bytes(&self, py: Python<'_>) -> Vec<u8> {
        self.lock(py).to_bytes()
    }

    /// The total weight: the number of values, when none had a weight.
    #[getter]
    fn count(&self, py: Python<'_>) -> f64 {
        self.lock(py).count()
    }

    /// The compensated sum of the values, each times its weight; 0 if there are none.
    #[getter]
    fn sum(&self, py: Python<'_>) -> f64 {
        self.lock(py).sketch().moments().sum()
    }

    /// The least value; nan if there are none, as are the other statistics.
    #[getter]
    fn min(&self, py: Python<'_>) -> f64 {
        self.lock(py).sketch().moments().min()
    }

    /// The greatest value.
    #[getter]
    fn max(&self, py: Python<'_>) -> f64 {
        self.lock(py).sketch().moments().max()
    }

    /// The weighted mean.
    #[getter]
    fn mean(&self, py: Python<'_>) -> f64 {
        self.lock(py).sketch().moments().mean()
    }

    /// The variance of the population.
    #[getter]
    fn variance(&self, py: Python<'_>) -> f64 {
        self.lock(py).sketch().moments().variance()
    }

    /// The standard deviation of the population.
    #[getter]
    fn stddev(&self, py: Python<'_>) -> f64 {
        self.lock(py).sketch().moments().stddev()
    }

    /// The variance with `count - 1` degrees of freedom.
    #[getter]
    fn sample_variance(&self, py: Python<'_>) -> f64 {
        self.lock(py).sketch().moments().sample_variance()
    }

    /// The root of `sample_variance`.
    #[getter]
    fn sample_stddev(&self, py: Python<'_>) -> f64 {
        self.lock(py).sketch().moments().sample_stddev()
    }

    /// The skewness of the population; nan if all values are equal.
    #[getter]
    fn skewness(&self, py: Python<'_>) -> f64 {
        self.lock(py).sketch().moments().skewness()
    }

    /// The kurtosis of the population, which is 3 for a normal distribution.
    #[getter]
    fn kurtosis(&self, py: Python<'_>) -> f64 {
        self.lock(py).sketch().moments().kurtosis()
    }

    /// How many bad values were passed over under `invalid="skip"`, here and in all that was merged in.
    #[getter]
    fn skipped(&self, py: Python<'_>) -> u64 {
        self.lock(py).skipped()
    }

    /// The statistics that are only estimates, because some data was imported without them.
    #[getter]
    fn estimated(&self, py: Python<'_>) -> Vec<String> {
        self.lock(py).estimated().iter().map(|statistic| format!("{statistic:?}").to_lowercase()).collect()
    }

    /// The name of its kind in its bytes, such as `"tdigest"`.
    #[getter]
    fn kind(&self, py: Python<'_>) -> &'static str {
        kind_of(self.lock(py).options())
    }

    /// The keywords with which its class makes an empty sketch like it.
    #[getter]
    fn options<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let empty = State::empty_like(&self.lock(py))?;
        keywords(py, &empty.0)
    }

    fn _state(&self, py: Python<'_>) -> State {
        State(self.lock(py).clone())
    }

    fn _compress(&self, py: Python<'_>) {
        self.detached(py, Recorder::compress);
    }

    fn _quantiles(&self, py: Python<'_>, qs: Vec<f64>, interpolate: bool, smooth: bool) -> Vec<f64> {
        self.lock(py).quantiles_with(&qs, QuantileOptions { interpolate, smooth })
    }

    fn _cdf(&self, py: Python<'_>, x: f64, smooth: bool) -> f64 {
        let recorder = self.lock(py);
        if smooth { recorder.smooth_cdf(x) } else { recorder.cdf(x) }
    }

    fn _weights_up_to(&self, py: Python<'_>, xs: Vec<f64>) -> Vec<f64> {
        self.lock(py).weights_up_to(&xs)
    }

    fn _quantile_bounds(&self, py: Python<'_>, q: f64) -> (f64, f64) {
        self.lock(py).quantile_bounds(q).into()
    }

    fn _cdf_bounds(&self, py: Python<'_>, x: f64) -> (f64, f64) {
        self.lock(py).cdf_bounds(x).into()
    }

    fn _trimmed_mean(&self, py: Python<'_>, low_q: f64, high_q: f64) -> f64 {
        self.lock(py).sketch().curve().trimmed_mean(low_q, high_q)
    }

    fn _boxplot(&self, py: Python<'_>) -> [f64; 7] {
        let recorder = self.lock(py);
        let (moments, plot) = (recorder.sketch().moments(), recorder.sketch().curve().boxplot());
        [moments.min(), plot.lower_whisker, plot.q1, plot.median, plot.q3, plot.upper_whisker, moments.max()]
    }

    /// The centroids, entries or occupied buckets, each as a row of numbers.
    fn _rows(&self, py: Python<'_>) -> Vec<Vec<f64>> {
        match self.lock(py).sketch().summary() {
            AnySummary::None(()) => Vec::new(),
            AnySummary::TDigest(digest) => {
                digest.centroids().map(|each| vec![each.mean, each.weight, each.exact.into()]).collect()
            }
            AnySummary::Rank(ranks) => {
                ranks.entries().map(|each| vec![each.value, each.lt, each.le]).collect()
            }
            AnySummary::Histogram(histogram) => {
                let rows = histogram.buckets().into_iter().map(|bucket| {
                    let [low, high] = histogram.boundaries(&bucket);
                    vec![bucket.sign.into(), bucket.index.into(), low, high, bucket.weight]
                });
                rows.collect()
            }
        }
    }

    /// The bound on a value's error that holds now, and a histogram's scale.
    fn _resolution(&self, py: Python<'_>) -> (f64, i32) {
        match self.lock(py).sketch().summary() {
            AnySummary::TDigest(digest) => (digest.value_error(), 0),
            AnySummary::Histogram(histogram) => (histogram.relative_error(), histogram.bucket_scale()),
            AnySummary::None(()) | AnySummary::Rank(_) => (f64::NAN, 0),
        }
    }
}

/// As one `insert` each, into a copy that replaces `recorder` only if all succeed.
fn insert_all(recorder: &mut Recorder, values: &Numbers, weights: Option<&Numbers>) -> PyResult<()> {
    let (mut draft, weights, mut start) = (recorder.clone(), weights.map(|given| (given, given.to_vec())), 0);
    values.try_each_block(|block| {
        let places = start..start + block.len();
        start = places.end;
        let bad_value =
            |place, value| invalid(format_args!("values[{place}]"), FINITE, values.shown(place, value));
        let Some((given, weights)) = &weights else {
            return draft.insert_many(block).map_err(|cause| {
                match places.zip(block).find(|(_, value)| !value.is_finite()) {
                    Some((place, &value)) if cause.kind == ErrorKind::InvalidValue => bad_value(place, value),
                    _ => within(format_args!("values: "), cause),
                }
            });
        };
        places.zip(block).try_for_each(|(place, &value)| {
            draft.insert_weighted(value, weights[place]).map_err(|cause| match cause.kind {
                ErrorKind::InvalidValue if value.is_finite() => {
                    invalid(format_args!("weights[{place}]"), WEIGHT, given.shown(place, weights[place]))
                }
                ErrorKind::InvalidValue => bad_value(place, value),
                _ => within(format_args!("values[{place}]: "), cause),
            })
        })
    })?;
    *recorder = draft;
    Ok(())
}
