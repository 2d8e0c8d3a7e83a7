//! The WebAssembly boundary of [`ogive`]. It holds no algorithm and no state.
//!
//! JavaScript owns every sketch as an array of words. A call's arguments are segments in scratch
//! memory, most often `config, state, …`; each export lists its own. See [`scratch::run`] for results.

mod config;
mod queries;
mod scratch;

use config::{Blank, WRONG_KIND};
use ogive::{Moments, Result, Sketch, Stored};
use scratch::{Call, run};
use wasm_bindgen::prelude::wasm_bindgen;

/// What can be done to a sketch of any kind.
#[derive(Clone, Copy)]
enum Operation {
    Insert,
    Merge,
    Scale,
    Pack,
    Unpack,
    Validate,
}

/// `config, state, values, weights` → state. No weights means that all are 1.
#[wasm_bindgen]
pub fn insert() -> i32 {
    dispatch(Operation::Insert)
}

/// `config, state, other state…` → state. The caller has checked that the options are compatible.
#[wasm_bindgen]
pub fn merge() -> i32 {
    dispatch(Operation::Merge)
}

/// `config, state, [factor]` → state.
#[wasm_bindgen]
pub fn scale() -> i32 {
    dispatch(Operation::Scale)
}

/// `config, state` → the summary's bytes.
#[wasm_bindgen]
pub fn pack() -> i32 {
    dispatch(Operation::Pack)
}

/// `config, moments` and the summary's bytes → validated state.
#[wasm_bindgen]
pub fn unpack() -> i32 {
    dispatch(Operation::Unpack)
}

/// `config, untrusted state` → validated state.
#[wasm_bindgen]
pub fn validate() -> i32 {
    dispatch(Operation::Validate)
}

/// `config, state` of a t-digest → state.
#[wasm_bindgen]
pub fn compress() -> i32 {
    run(&|call| {
        let Blank::TDigest(blank) = Blank::from_words(call.segment())? else { return Err(WRONG_KIND) };
        let mut sketch = Sketch::load(blank, call.segment())?;
        sketch.compress();
        sketch.save(&mut call.output);
        Ok(())
    })
}

/// `values, weights, [min, max, sum]` → moments. A NaN stands for a statistic that is not known.
#[wasm_bindgen]
pub fn estimate_moments() -> i32 {
    run(&|call| {
        let mut sketch = Sketch::new(());
        sketch.insert_weighted(call.segment(), call.segment())?;
        let known = call.segment();
        let [min, max, sum] =
            [0, 1, 2].map(|index| known.get(index).copied().filter(|number| !number.is_nan()));
        call.output.extend(sketch.moments().amended(min, max, sum).to_words());
        Ok(())
    })
}

/// Bytes → their CRC-32.
#[wasm_bindgen]
pub fn checksum() -> i32 {
    run(&|call| {
        call.output.push(f64::from(ogive::crc32(&call.bytes)));
        Ok(())
    })
}

fn dispatch(operation: Operation) -> i32 {
    run(&|call| match Blank::from_words(call.segment())? {
        Blank::Moments => apply(operation, (), call),
        Blank::TDigest(blank) => apply(operation, blank, call),
        Blank::Rank(blank) => apply(operation, blank, call),
        Blank::Histogram(blank) => apply(operation, blank, call),
    })
}

fn apply<S: Stored>(operation: Operation, blank: S, call: &mut Call) -> Result<()> {
    let mut sketch = match operation {
        Operation::Unpack => Sketch::unpack(blank.clone(), moments(call.segment()), &call.bytes)?,
        _ => Sketch::load(blank.clone(), call.segment())?,
    };
    match operation {
        Operation::Insert => match (call.segment(), call.segment()) {
            (values, []) => sketch.insert(values)?,
            (values, weights) => sketch.insert_weighted(values, weights)?,
        },
        Operation::Merge => {
            let mut others = Vec::new();
            while let Some(state) = call.next_segment() {
                others.push(Sketch::load(blank.clone(), state)?);
            }
            sketch.merge(&others)?;
        }
        Operation::Scale => sketch.scale(call.segment().first().copied().unwrap_or(f64::NAN))?,
        Operation::Pack => {
            call.bytes = sketch.pack();
            return Ok(());
        }
        Operation::Validate => sketch.validate()?,
        Operation::Unpack => {}
    }
    sketch.save(&mut call.output);
    Ok(())
}

/// The moments at the start of `words`; those of no data if there are none.
fn moments(words: &[f64]) -> Moments {
    words.first_chunk().copied().map(Moments::from_words).unwrap_or_default()
}
