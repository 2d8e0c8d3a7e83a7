//! Copies of the curves of sketches that are being queried again and again, so that a query need not
//! copy the state in. Any may be dropped at any time: the caller then asks in the usual way.

use std::cell::RefCell;
use std::collections::VecDeque;

use ogive::{Curve, Placement};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::argument;
use crate::queries::{ANSWERS, query};

/// The most pieces in all curves together, which is about 7 MB.
const MAX_PIECES: usize = 1 << 17;
/// What a curve takes beside its pieces, counted as pieces.
const OVERHEAD: usize = 8;

struct CurveCache {
    /// With their ids, which ascend.
    curves: VecDeque<(f64, Curve<'static>)>,
    pieces: usize,
}

thread_local! {
    static CACHE: RefCell<CurveCache> = const { RefCell::new(CurveCache { curves: VecDeque::new(), pieces: 0 }) };
}

/// `config, state, [id]`, where the id is greater than any before. The oldest curves are evicted to make room.
#[wasm_bindgen]
pub fn cache_curve() -> i32 {
    query(&|sketch, arguments, _| {
        let curve = sketch.curve_with(Placement::Estimate);
        if curve.pieces() + OVERHEAD > MAX_PIECES {
            return;
        }
        CACHE.with_borrow_mut(|CurveCache { curves, pieces }| {
            *pieces += curve.pieces() + OVERHEAD;
            while *pieces > MAX_PIECES
                && let Some((_, oldest)) = curves.pop_front()
            {
                *pieces -= oldest.pieces() + OVERHEAD;
            }
            curves.push_back((argument(arguments, 0), curve));
        });
    })
}

/// The answer of the curve with this `id`, by its place in [`ANSWERS`]; NaN if the curve is gone.
#[wasm_bindgen]
pub fn cached_answer(id: f64, answer: usize, argument: f64) -> f64 {
    CACHE.with_borrow(|CurveCache { curves, .. }| {
        match curves.get(curves.partition_point(|(own, _)| *own < id)) {
            Some((own, curve)) if *own == id => ANSWERS[answer](curve, argument),
            _ => f64::NAN,
        }
    })
}
