use ogive::Recorder;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;

use crate::errors::{error, from_crate, within};
use crate::options::{State, bytes_of};
use crate::sketch::NativeSketch;

/// So many sources are taken from Python at a time, and then merged while other threads run.
const SOURCES_AT_ONCE: usize = 256;

/// A sketch, as it was when it was taken, or its bytes.
pub enum Source {
    Sketch(Box<Recorder>),
    Bytes(PyBackedBytes),
}

impl Source {
    pub fn of(name: impl std::fmt::Display, given: &Bound<'_, PyAny>) -> PyResult<Self> {
        match given.cast::<NativeSketch>() {
            Ok(sketch) => Ok(Self::Sketch(Box::new(sketch.get().flushed_copy(given.py())))),
            Err(_) => bytes_of(name, "a sketch or its bytes", given).map(Self::Bytes),
        }
    }

    pub fn into_recorder(self) -> ogive::Result<Recorder> {
        match self {
            Self::Sketch(recorder) => Ok(*recorder),
            Self::Bytes(bytes) => Recorder::from_bytes(&bytes),
        }
    }
}

/// The crate's `Merger`, which starts with its first source.
#[pyclass(module = "ogive._native")]
#[derive(Debug, Default)]
pub struct Merger {
    merger: Option<ogive::Merger>,
    added: usize,
}

#[pymethods]
impl Merger {
    #[new]
    fn new() -> Self {
        Self::default()
    }

    fn add_all(&mut self, sources: &Bound<'_, PyAny>) -> PyResult<()> {
        let mut rest = sources.try_iter()?;
        loop {
            let some = rest.by_ref().take(SOURCES_AT_ONCE).zip(self.added..);
            let taken = some.map(|(source, place)| Source::of(format_args!("sources[{place}]"), &source?));
            let taken = taken.collect::<PyResult<Vec<_>>>()?;
            if taken.is_empty() {
                return Ok(());
            }
            // The sources are dropped outside, where that needs no deferred work.
            let outcome = sources.py().detach(|| taken.iter().try_for_each(|source| self.add(source)));
            outcome.map_err(|cause| within(format_args!("sources[{}]: ", self.added), cause))?;
        }
    }

    fn finish(&mut self, py: Python<'_>) -> PyResult<State> {
        let problem = "merge_all needs at least one sketch, to know what kind to make";
        let merger = self.merger.take().ok_or_else(|| error("INVALID_VALUE", problem))?;
        py.detach(|| merger.finish()).map(State).map_err(from_crate)
    }
}

impl Merger {
    fn add(&mut self, source: &Source) -> ogive::Result<()> {
        match (&mut self.merger, source) {
            (Some(merger), Source::Sketch(recorder)) => merger.add(recorder)?,
            (Some(merger), Source::Bytes(bytes)) => merger.add_bytes(bytes)?,
            (None, Source::Sketch(recorder)) => self.merger = Some(ogive::Merger::new((**recorder).clone())),
            (None, Source::Bytes(bytes)) => {
                self.merger = Some(ogive::Merger::new(Recorder::from_bytes(bytes)?))
            }
        }
        self.added += 1;
        Ok(())
    }
}
