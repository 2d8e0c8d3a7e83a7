//! The numbers that a caller gives. They are gathered before a sketch is locked, since that can run Python code.

use std::convert::Infallible;

use pyo3::exceptions::{PyOverflowError, PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyList, PyTuple};

use crate::arrays::Array;
use crate::errors::shown;

/// `object` as a float, or NaN if it is no number. An exception of another kind, as from Ctrl-C, goes on.
#[inline(always)]
pub fn number(object: &Bound<'_, PyAny>) -> PyResult<f64> {
    object.extract().or_else(|cause: PyErr| {
        let py = object.py();
        let is_refusal = cause.is_instance_of::<PyTypeError>(py)
            || cause.is_instance_of::<PyValueError>(py)
            || cause.is_instance_of::<PyOverflowError>(py);
        if is_refusal { Ok(f64::NAN) } else { Err(cause) }
    })
}

enum Column {
    InPlace(Array),
    Copied(Vec<f64>),
}

/// Values or weights, with NaN for whatever is no number.
#[derive(Default)]
pub struct Numbers {
    columns: Vec<Column>,
    pub len: usize,
    /// The place and the `repr` of the first item that was copied as NaN.
    first_bad: Option<(usize, String)>,
}

impl Numbers {
    /// `name` is the argument's, for errors.
    pub fn of(name: &str, given: &Bound<'_, PyAny>) -> PyResult<Self> {
        static COLUMNS_OF: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
        let mut numbers = Self::default();
        if given.is_exact_instance_of::<PyList>() || given.is_exact_instance_of::<PyTuple>() {
            numbers.copy(given)?;
            return Ok(numbers);
        }
        let columns_of = COLUMNS_OF.import(given.py(), "ogive._columns", "columns_of")?;
        for column in columns_of.call1((name, given))?.try_iter()? {
            let column = column?;
            match Array::of(&column) {
                Some(array) => {
                    numbers.len += array.len();
                    numbers.columns.push(Column::InPlace(array));
                }
                None => numbers.copy(&column)?,
            }
        }
        Ok(numbers)
    }

    /// Gives the numbers to `take`, a block at a time, until that fails.
    pub fn try_each_block<E>(&self, mut take: impl FnMut(&[f64]) -> Result<(), E>) -> Result<(), E> {
        self.columns.iter().try_for_each(|column| match column {
            Column::InPlace(array) => array.try_each_block(&mut take),
            Column::Copied(numbers) => take(numbers),
        })
    }

    pub fn to_vec(&self) -> Vec<f64> {
        let mut all = Vec::with_capacity(self.len);
        let Ok(()) = self.try_each_block(|block| {
            all.extend_from_slice(block);
            Ok::<_, Infallible>(())
        });
        all
    }

    /// What the caller gave at `place`, which was read as `number`.
    pub fn shown(&self, place: usize, number: f64) -> String {
        match &self.first_bad {
            Some((bad, text)) if *bad == place => text.clone(),
            _ if number.is_nan() => "nan, or null".into(),
            _ => number.to_string(),
        }
    }

    fn copy(&mut self, items: &Bound<'_, PyAny>) -> PyResult<()> {
        let mut copied = Vec::new();
        for item in items.try_iter()? {
            let item = item?;
            let value = number(&item)?;
            if value.is_nan() && self.first_bad.is_none() {
                self.first_bad = Some((self.len + copied.len(), shown(&item)));
            }
            copied.push(value);
        }
        self.len += copied.len();
        self.columns.push(Column::Copied(copied));
        Ok(())
    }
}
