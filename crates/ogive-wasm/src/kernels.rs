//! Exports for the aggregations that are not quantile sketches.

use ogive::{CoMoments, DistinctCounter};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::argument;
use crate::scratch::{run, set_output_bytes};

/// `[threshold], hashes, item…` and registers → the hashes then the estimate, and the registers.
#[wasm_bindgen]
pub fn count_distinct() -> i32 {
    run(&|call| {
        let mut counter = DistinctCounter::new(argument(call.segment(), 0) as usize);
        let mut hashes = call.segment().to_vec();
        while let Some(item) = call.next_segment() {
            hashes.push(DistinctCounter::hash(item));
        }
        counter.absorb(&hashes, call.bytes);
        call.output.extend_from_slice(counter.hashes());
        call.output.push(counter.estimate());
        set_output_bytes(counter.registers().into());
        Ok(())
    })
}

/// `[width], words, other words, row…` → words.
#[wasm_bindgen]
pub fn comoments() -> i32 {
    run(&|call| {
        let mut moments = CoMoments::new(argument(call.segment(), 0) as usize);
        for _ in 0..2 {
            moments.merge_words(call.segment());
        }
        while let Some(row) = call.next_segment() {
            moments.insert(row);
        }
        call.output.extend_from_slice(moments.words());
        Ok(())
    })
}
