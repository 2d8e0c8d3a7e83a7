//! `ogive._native`: the crate's `Recorder` for Python. The public classes are in `python/ogive`.

mod arrays;
mod errors;
mod merging;
mod options;
mod registry;
mod sketch;
mod values;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::{
        merging::Merger,
        options::{State, decode},
        registry::registry_records,
        sketch::NativeSketch,
    };
}
