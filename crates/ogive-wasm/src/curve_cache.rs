//! Copies of the curves and the waiting values of sketches that are being queried again and again, so that a
//! query need not copy the state in. Any may be dropped at any time: the caller then sends it again.

use std::cell::RefCell;
use std::collections::VecDeque;

use ogive::{Curve, Waiting};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::queries::Question;
use crate::scratch::run;
use crate::{argument, load};

/// The most pieces in all curves together, which is about 8 MB. The newest curve is kept even if it has more.
const MAX_PIECES: usize = 1 << 18;
/// What a curve and the waiting values take beside the pieces, counted as pieces.
const OVERHEAD: usize = 160;

struct Cached {
    /// The cached curve of each placement.
    curves: [Option<Box<Curve<'static>>>; 4],
    waiting: Waiting,
    /// The number of pieces that this entry counts as towards `MAX_PIECES`.
    size: usize,
}

struct CurveCache {
    /// The cached entries, oldest first. Their ids are consecutive, so finding one takes no search.
    entries: VecDeque<Cached>,
    next_id: f64,
    size: usize,
}

impl CurveCache {
    #[inline(always)]
    fn find(&mut self, id: f64) -> Option<&mut Cached> {
        self.entries.get_mut(self.entries.len().wrapping_sub((self.next_id - id) as usize))
    }
}

thread_local! {
    static CACHE: RefCell<CurveCache> =
        const { RefCell::new(CurveCache { entries: VecDeque::new(), next_id: 0.0, size: 0 }) };
}

/// `config, state, [id, earlier id, question], waiting values, their weights`, where the id is one more than the
/// last. Caches the curve that the question needs, with those of the earlier id, and evicts the oldest to make room.
#[wasm_bindgen]
pub fn cache_curve() -> i32 {
    run(&|call| {
        let (sketch, arguments) = (load(call.segment(), call.segment())?, call.segment());
        let placement = Question(argument(arguments, 2) as usize).placement();
        let curve = Box::new(sketch.curve_with(placement).with_memo());
        let waiting = Waiting::of(call.segment(), call.segment());
        let mut cached = Cached { curves: [const { None }; 4], waiting, size: curve.pieces() + OVERHEAD };
        CACHE.with_borrow_mut(|cache| {
            cache.size += cached.size;
            if let Some(earlier) = cache.find(argument(arguments, 1)) {
                std::mem::swap(&mut cached.curves, &mut earlier.curves);
                cached.size += std::mem::take(&mut earlier.size);
                earlier.waiting = Waiting::NONE;
            }
            cached.curves[placement as usize] = Some(curve);
            while cache.size > MAX_PIECES
                && let Some(oldest) = cache.entries.pop_front()
            {
                cache.size -= oldest.size;
            }
            cache.entries.push_back(cached);
            cache.next_id = argument(arguments, 0) + 1.0;
        });
        Ok(())
    })
}

/// Adds a waiting value to the entry with this `id`, if it is still there.
#[wasm_bindgen]
pub fn cached_insert(id: f64, value: f64, weight: f64) {
    CACHE.with_borrow_mut(|cache| cache.find(id).map(|cached| cached.waiting.insert(value, weight)));
}

/// The answer of the entry with this `id` to a [`Question`]; NaN if the curve is not there.
#[wasm_bindgen]
pub fn cached_answer(id: f64, question: usize, argument: f64) -> f64 {
    let question = Question(question);
    CACHE
        .with_borrow_mut(|cache| {
            let Cached { curves, waiting, .. } = cache.find(id)?;
            Some(question.answer(curves[question.placement() as usize].as_ref()?, argument, waiting))
        })
        .unwrap_or(f64::NAN)
}
