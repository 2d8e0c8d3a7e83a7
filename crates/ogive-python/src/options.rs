//! Recorders that are on their way to becoming a sketch of the right class.

use ogive::{Guarantee, Options, Recorder, Target};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::{PyBytes, PyDict, PyMemoryView};

use crate::errors::{from_crate, invalid, shown};

/// Work on fewer bytes than this is quicker than letting other threads in.
pub const LONG_BYTES: usize = 1 << 16;

#[pyclass(frozen, module = "ogive._native")]
#[derive(Debug)]
pub struct State(pub Recorder);

impl State {
    fn new(options: Options, skips_invalid: bool) -> PyResult<Self> {
        let recorder = Recorder::new(options).map_err(from_crate)?;
        Ok(Self(if skips_invalid { recorder.skipping_invalid() } else { recorder }))
    }

    pub fn empty_like(recorder: &Recorder) -> PyResult<Self> {
        Self::new(recorder.options().clone(), recorder.skips_invalid())
    }
}

#[pymethods]
impl State {
    #[staticmethod]
    fn moments(skips_invalid: bool) -> PyResult<Self> {
        Self::new(Options::Moments, skips_invalid)
    }

    #[staticmethod]
    fn tdigest(compression: f64, skips_invalid: bool) -> PyResult<Self> {
        Self::new(Options::TDigest { compression }, skips_invalid)
    }

    #[staticmethod]
    fn gk(epsilon: f64, skips_invalid: bool) -> PyResult<Self> {
        Self::new(Options::Rank(Guarantee::Uniform(epsilon)), skips_invalid)
    }

    #[staticmethod]
    fn biased(is_high: bool, epsilon: f64, skips_invalid: bool) -> PyResult<Self> {
        let guarantee = if is_high { Guarantee::HighBiased(epsilon) } else { Guarantee::LowBiased(epsilon) };
        Self::new(Options::Rank(guarantee), skips_invalid)
    }

    #[staticmethod]
    fn targeted(targets: Vec<(f64, f64)>, skips_invalid: bool) -> PyResult<Self> {
        let targets = targets.into_iter().map(|(quantile, epsilon)| Target { quantile, epsilon }).collect();
        Self::new(Options::Rank(Guarantee::Targeted(targets)), skips_invalid)
    }

    #[staticmethod]
    fn histogram(relative_error: f64, max_buckets: usize, skips_invalid: bool) -> PyResult<Self> {
        Self::new(Options::Histogram { relative_error, max_buckets }, skips_invalid)
    }

    #[getter]
    fn kind(&self) -> &'static str {
        kind_of(self.0.options())
    }
}

pub fn kind_of(options: &Options) -> &'static str {
    match options {
        Options::Moments => "moments",
        Options::TDigest { .. } => "tdigest",
        Options::Rank(Guarantee::Uniform(_)) => "gk",
        Options::Rank(_) => "ckms",
        Options::Histogram { .. } => "exponential-histogram",
    }
}

/// The keywords with which the class makes an empty sketch like `recorder`.
pub fn keywords<'py>(py: Python<'py>, recorder: &Recorder) -> PyResult<Bound<'py, PyDict>> {
    let keywords = PyDict::new(py);
    match recorder.options() {
        Options::Moments => {}
        Options::TDigest { compression } => keywords.set_item("compression", compression)?,
        Options::Rank(Guarantee::Uniform(epsilon)) => keywords.set_item("epsilon", epsilon)?,
        Options::Rank(biased @ (Guarantee::LowBiased(epsilon) | Guarantee::HighBiased(epsilon))) => {
            keywords
                .set_item("bias", if matches!(biased, Guarantee::LowBiased(_)) { "low" } else { "high" })?;
            keywords.set_item("epsilon", epsilon)?;
        }
        Options::Rank(Guarantee::Targeted(targets)) => {
            let by_quantile = PyDict::new(py);
            targets.iter().try_for_each(|target| by_quantile.set_item(target.quantile, target.epsilon))?;
            keywords.set_item("targets", by_quantile)?;
        }
        Options::Histogram { relative_error, max_buckets } => {
            keywords.set_item("relative_error", relative_error)?;
            keywords.set_item("max_buckets", max_buckets)?;
        }
    }
    if recorder.skips_invalid() {
        keywords.set_item("invalid", "skip")?;
    }
    Ok(keywords)
}

/// `bytes` as they are, or a copy of anything else that holds bytes, since another thread could change that.
pub fn bytes_of(
    name: impl std::fmt::Display,
    rule: &str,
    given: &Bound<'_, PyAny>,
) -> PyResult<PyBackedBytes> {
    if let Ok(bytes) = given.cast::<PyBytes>() {
        return Ok(bytes.clone().into());
    }
    let view = PyMemoryView::from(given).map_err(|_| invalid(name, rule, shown(given)))?;
    Ok(view.call_method0("tobytes")?.cast_into::<PyBytes>()?.into())
}

pub fn decoded(py: Python<'_>, bytes: &[u8]) -> ogive::Result<Recorder> {
    if bytes.len() < LONG_BYTES {
        Recorder::from_bytes(bytes)
    } else {
        py.detach(|| Recorder::from_bytes(bytes))
    }
}

#[pyfunction]
pub fn decode(data: &Bound<'_, PyAny>) -> PyResult<State> {
    decoded(data.py(), &bytes_of("data", "bytes", data)?).map(State).map_err(from_crate)
}
