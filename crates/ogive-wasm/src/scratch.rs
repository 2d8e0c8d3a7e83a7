//! The memory through which JavaScript passes arguments and reads results. It holds nothing that
//! outlives a call.

use std::cell::Cell;

use ogive::{ErrorKind, Result};
use wasm_bindgen::prelude::wasm_bindgen;

// Cells that are emptied for the length of a call, not borrowed, so even a trap leaves them usable.
thread_local! {
    static INPUT: Cell<Vec<f64>> = const { Cell::new(Vec::new()) };
    static OUTPUT: Cell<Vec<f64>> = const { Cell::new(Vec::new()) };
    static BYTES: Cell<Vec<u8>> = const { Cell::new(Vec::new()) };
}

/// The arguments and the results of one call.
pub struct Call<'a> {
    /// Segments, each preceded by its length.
    input: &'a [f64],
    /// Results.
    pub output: Vec<f64>,
    /// Bytes in, bytes out.
    pub bytes: Vec<u8>,
}

impl<'a> Call<'a> {
    /// The next argument, or `None` after the last.
    pub fn next_segment(&mut self) -> Option<&'a [f64]> {
        let (&length, rest) = self.input.split_first()?;
        let segment;
        (segment, self.input) = rest.split_at_checked(length as usize)?;
        Some(segment)
    }

    /// The next argument, which is empty if it was left out.
    pub fn segment(&mut self) -> &'a [f64] {
        self.next_segment().unwrap_or_default()
    }
}

/// Runs `operation`. Returns the number of output words, or a negative error code with the message in
/// the bytes.
pub fn run(operation: &dyn Fn(&mut Call) -> Result<()>) -> i32 {
    let input = INPUT.take();
    let mut call = Call { input: &input, output: OUTPUT.take(), bytes: BYTES.take() };
    call.output.clear();
    let status = match operation(&mut call) {
        Ok(()) => call.output.len() as i32,
        Err(error) => {
            call.bytes = error.message.into();
            match error.kind {
                ErrorKind::InvalidValue => -1,
                ErrorKind::InvalidOption => -2,
                ErrorKind::Incompatible => -3,
                ErrorKind::CorruptData => -4,
                ErrorKind::LimitExceeded => -5,
            }
        }
    };
    OUTPUT.set(call.output);
    BYTES.set(call.bytes);
    INPUT.set(input);
    status
}

fn with<T, R>(cell: &Cell<Vec<T>>, action: impl FnOnce(&mut Vec<T>) -> R) -> R {
    let mut contents = cell.take();
    let result = action(&mut contents);
    cell.set(contents);
    result
}

fn resized<T: Clone + Default>(cell: &Cell<Vec<T>>, length: usize) -> *mut T {
    with(cell, |contents| {
        contents.resize(length, T::default());
        contents.as_mut_ptr()
    })
}

/// Where to write `length` words of arguments.
#[wasm_bindgen]
pub fn input_words(length: usize) -> *mut f64 {
    INPUT.with(|cell| resized(cell, length))
}

/// Where to write `length` bytes.
#[wasm_bindgen]
pub fn input_bytes(length: usize) -> *mut u8 {
    BYTES.with(|cell| resized(cell, length))
}

/// Where the last call's words are.
#[wasm_bindgen]
pub fn output_words() -> *const f64 {
    OUTPUT.with(|cell| with(cell, |words| words.as_ptr()))
}

/// Where the last call's bytes are.
#[wasm_bindgen]
pub fn output_bytes() -> *const u8 {
    BYTES.with(|cell| with(cell, |bytes| bytes.as_ptr()))
}

/// How many bytes the last call left.
#[wasm_bindgen]
pub fn output_bytes_length() -> usize {
    BYTES.with(|cell| with(cell, |bytes| bytes.len()))
}
