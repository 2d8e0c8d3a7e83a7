//! Exports that take `config, state, …` and give the new state.

use ogive::{Result, Sketch};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::config::blank;
use crate::scratch::{Call, run};
use crate::{AnySketch, argument, load};

/// Inserts `values, weights`. An empty `weights` means that all are 1.
#[wasm_bindgen]
pub fn insert() -> i32 {
    update(|sketch, _, call| match (call.segment(), call.segment()) {
        (values, []) => sketch.insert(values),
        (values, weights) => sketch.insert_weighted(values, weights),
    })
}

/// Merges other sketches' states, which come in one segment, each after its length. The caller has checked that the
/// options are compatible.
#[wasm_bindgen]
pub fn merge() -> i32 {
    update(|sketch, config, call| {
        let (blank, mut others) = (blank(config)?, Vec::new());
        let mut states = call.segment();
        while let Some(&length) = states.split_off_first() {
            others
                .push(Sketch::load(blank.clone(), states.split_off(..length as usize).unwrap_or_default())?);
        }
        sketch.merge(&others)
    })
}

/// Merges serialized sketches. Takes `their config, lengths`, and their bytes end to end. `lengths` has two numbers for
/// each sketch: the length of its head, and its whole length.
#[wasm_bindgen]
pub fn merge_packed() -> i32 {
    update(|sketch, _, call| {
        let (blank, lengths) = (blank(call.segment())?, call.segment().as_chunks().0);
        let mut others = Vec::with_capacity(lengths.len());
        for &[head, whole] in lengths {
            let bytes = call.bytes.split_off(..whole as usize).unwrap_or_default();
            others.push(Sketch::from_bytes_after(blank.clone(), bytes, head as usize)?);
        }
        sketch.merge(&others)
    })
}

/// Multiplies every weight by the one argument, `[factor]`.
#[wasm_bindgen]
pub fn scale() -> i32 {
    update(|sketch, _, call| sketch.scale(argument(call.segment(), 0)))
}

/// Drops all that the options allow to be dropped. Takes no arguments.
#[wasm_bindgen]
pub fn compress() -> i32 {
    update(|sketch, _, _| {
        sketch.compress();
        Ok(())
    })
}

/// Checks an untrusted state, and gives it back only if it is valid. Takes no arguments.
#[wasm_bindgen]
pub fn validate() -> i32 {
    update(|sketch, _, _| sketch.validate())
}

#[inline(never)]
fn update(change: fn(&mut AnySketch, &[f64], &mut Call) -> Result<()>) -> i32 {
    run(&|call| {
        let config = call.segment();
        let mut sketch = load(config, call.segment())?;
        change(&mut sketch, config, call)?;
        sketch.save(&mut call.output);
        Ok(())
    })
}
