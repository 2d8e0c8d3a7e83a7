//! Exports that take `config, state, …` and give the new state.

use ogive::{Error, ErrorKind, Moments, Result, Sketch};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::config::blank;
use crate::scratch::{Call, run};
use crate::{AnySketch, argument, load};

/// `values, weights`. No weights means that all are 1.
#[wasm_bindgen]
pub fn insert() -> i32 {
    update(|sketch, _, call| match (call.segment(), call.segment()) {
        (values, []) => sketch.insert(values),
        (values, weights) => sketch.insert_weighted(values, weights),
    })
}

/// `other state…`. The caller has checked that the options are compatible.
#[wasm_bindgen]
pub fn merge() -> i32 {
    update(|sketch, config, call| {
        let mut others = Vec::new();
        while let Some(state) = call.next_segment() {
            others.push(load(config, state)?);
        }
        sketch.merge(&others)
    })
}

/// `config of the others, offsets`, and the others' bytes end to end. The offsets are, for each, the
/// start of its moments, the start of its summary, and its end.
#[wasm_bindgen]
pub fn merge_packed() -> i32 {
    const DAMAGED: Error = Error { kind: ErrorKind::CorruptData, message: "the checksum does not match" };
    update(|sketch, _, call| {
        let (config, offsets) = (call.segment(), call.segment().as_chunks().0);
        let (mut others, mut start) = (Vec::with_capacity(offsets.len()), 0);
        for &[moments, summary, end] in offsets {
            let (checked, checksum) = call.bytes[..end as usize].split_last_chunk().ok_or(DAMAGED)?;
            if ogive::crc32(&checked[start..]) != u32::from_be_bytes(*checksum) {
                return Err(DAMAGED);
            }
            let mut words = [0.0; Moments::WORDS];
            for (word, &bytes) in words.iter_mut().zip(checked[moments as usize..].as_chunks().0) {
                *word = f64::from_le_bytes(bytes);
            }
            // The checksum's field starts with two bytes of MessagePack.
            let summary = &checked[summary as usize..checked.len() - 2];
            others.push(Sketch::unpack(blank(config)?, Moments::from_words(words), summary)?);
            start = end as usize;
        }
        sketch.merge(&others)
    })
}

/// `[factor]`.
#[wasm_bindgen]
pub fn scale() -> i32 {
    update(|sketch, _, call| sketch.scale(argument(call.segment(), 0)))
}

/// No arguments.
#[wasm_bindgen]
pub fn compress() -> i32 {
    update(|sketch, _, _| {
        sketch.compress();
        Ok(())
    })
}

/// No arguments. The state is not trusted, and comes back only if it is valid.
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
