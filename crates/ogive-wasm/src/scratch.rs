//! The memory through which JavaScript passes arguments and reads results. It holds nothing that
//! outlives a call.

use std::cell::Cell;

use ogive::{ErrorKind, Result};
use wasm_bindgen::prelude::wasm_bindgen;

// Cells that are emptied for the length of a call, so that no borrow has to be checked.
thread_local! {
    static INPUT_WORDS: Cell<Vec<f64>> = const { Cell::new(Vec::new()) };
    static INPUT_BYTES: Cell<Vec<u8>> = const { Cell::new(Vec::new()) };
    static INPUT_LENGTHS: Cell<(usize, usize)> = const { Cell::new((0, 0)) };
    static OUTPUT_WORDS: Cell<Vec<f64>> = const { Cell::new(Vec::new()) };
    static OUTPUT_BYTES: Cell<Vec<u8>> = const { Cell::new(Vec::new()) };
}

/// The arguments and the results of one call.
pub struct Call<'a> {
    /// The arguments not read yet, as segments that are each preceded by their length.
    words: &'a [f64],
    pub bytes: &'a [u8],
    pub output: Vec<f64>,
}

impl<'a> Call<'a> {
    /// The next argument, or `None` after the last.
    #[inline(never)]
    pub fn next_segment(&mut self) -> Option<&'a [f64]> {
        let length = *self.words.split_off_first()?;
        self.words.split_off(..length as usize)
    }

    /// The next argument, which is empty if it was left out.
    pub fn segment(&mut self) -> &'a [f64] {
        self.next_segment().unwrap_or_default()
    }
}

/// Runs `operation`. Returns the number of output words, or a negative error code with the message in
/// the output bytes.
#[inline(never)]
pub fn run(operation: &dyn Fn(&mut Call) -> Result<()>) -> i32 {
    let (words, bytes, (word_count, byte_count)) =
        (INPUT_WORDS.take(), INPUT_BYTES.take(), INPUT_LENGTHS.take());
    let mut call =
        Call { words: &words[..word_count], bytes: &bytes[..byte_count], output: OUTPUT_WORDS.take() };
    call.output.clear();
    let status = match operation(&mut call) {
        Ok(()) => call.output.len() as i32,
        Err(error) => {
            set_output_bytes(error.message.into());
            match error.kind {
                ErrorKind::InvalidValue => -1,
                ErrorKind::InvalidOption => -2,
                ErrorKind::Incompatible => -3,
                ErrorKind::CorruptData => -4,
                ErrorKind::LimitExceeded => -5,
            }
        }
    };
    OUTPUT_WORDS.set(call.output);
    INPUT_WORDS.set(words);
    INPUT_BYTES.set(bytes);
    status
}

#[inline(never)]
pub fn set_output_bytes(bytes: Vec<u8>) {
    OUTPUT_BYTES.set(bytes);
}

fn with<T, R>(cell: &Cell<Vec<T>>, action: impl FnOnce(&mut Vec<T>) -> R) -> R {
    let mut contents = cell.take();
    let result = action(&mut contents);
    cell.set(contents);
    result
}

/// Growing a vector fills it, which costs as much as the copy that follows. So the inputs never shrink.
fn reserved<T: Clone + Default>(cell: &Cell<Vec<T>>, length: usize) -> *mut T {
    with(cell, |contents| {
        if contents.len() < length {
            contents.resize(length, T::default());
        }
        contents.as_mut_ptr()
    })
}

/// Where to write `length` words of arguments for the next call.
#[wasm_bindgen]
pub fn input_words(length: usize) -> *mut f64 {
    INPUT_LENGTHS.set((length, INPUT_LENGTHS.get().1));
    INPUT_WORDS.with(|cell| reserved(cell, length))
}

/// Where to write `length` bytes for the next call.
#[wasm_bindgen]
pub fn input_bytes(length: usize) -> *mut u8 {
    INPUT_LENGTHS.set((INPUT_LENGTHS.get().0, length));
    INPUT_BYTES.with(|cell| reserved(cell, length))
}

/// Where the last call's words are.
#[wasm_bindgen]
pub fn output_words() -> *const f64 {
    OUTPUT_WORDS.with(|cell| with(cell, |words| words.as_ptr()))
}

/// Where the last call's bytes are.
#[wasm_bindgen]
pub fn output_bytes() -> *const u8 {
    OUTPUT_BYTES.with(|cell| with(cell, |bytes| bytes.as_ptr()))
}

/// How many bytes the last call left.
#[wasm_bindgen]
pub fn output_bytes_length() -> usize {
    OUTPUT_BYTES.with(|cell| with(cell, |bytes| bytes.len()))
}
