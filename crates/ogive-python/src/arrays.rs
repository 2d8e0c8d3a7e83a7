//! Numbers where they lie, through the buffer protocol.
#![allow(
    unsafe_code,
    reason = "PyO3's safe views of a buffer are contiguous, aligned, and tied to the interpreter"
)]

use pyo3::buffer::PyUntypedBuffer;
use pyo3::prelude::*;

/// A block of doubles stays in the fastest cache.
const BLOCK: usize = 512;

#[derive(Clone, Copy)]
enum Item {
    F64,
    F32,
    I64,
    I32,
    I16,
    I8,
    U64,
    U32,
    U16,
    U8,
}

/// A buffer of one dimension and any stride, whose items are numbers in this machine's byte order.
pub struct Array {
    buffer: PyUntypedBuffer,
    item: Item,
}

impl Array {
    /// Nothing for an object that is no such buffer.
    pub fn of(object: &Bound<'_, PyAny>) -> Option<Self> {
        let buffer = PyUntypedBuffer::get(object).ok()?;
        let native = if cfg!(target_endian = "little") { b'<' } else { b'>' };
        let letter = match *buffer.format().to_bytes() {
            [letter] | [b'@' | b'=', letter] => letter,
            [order, letter] if order == native => letter,
            _ => return None,
        };
        let (is_signed, is_unsigned) = (b"bhilqn".contains(&letter), b"BHILQN?".contains(&letter));
        let item = match buffer.item_size() {
            8 if letter == b'd' => Item::F64,
            4 if letter == b'f' => Item::F32,
            8 if is_signed => Item::I64,
            4 if is_signed => Item::I32,
            2 if is_signed => Item::I16,
            1 if is_signed => Item::I8,
            8 if is_unsigned => Item::U64,
            4 if is_unsigned => Item::U32,
            2 if is_unsigned => Item::U16,
            1 if is_unsigned => Item::U8,
            _ => return None,
        };
        (buffer.dimensions() == 1 && buffer.suboffsets().is_none()).then_some(Self { buffer, item })
    }

    pub fn len(&self) -> usize {
        self.buffer.shape()[0]
    }

    /// Gives the numbers to `take` as doubles, a block at a time, until that fails.
    pub fn try_each_block<E>(&self, take: impl FnMut(&[f64]) -> Result<(), E>) -> Result<(), E> {
        match self.item {
            Item::F64 => self.convert(take, |item: f64| item),
            Item::F32 => self.convert(take, |item: f32| item.into()),
            Item::I64 => self.convert(take, |item: i64| item as f64),
            Item::I32 => self.convert(take, |item: i32| item.into()),
            Item::I16 => self.convert(take, |item: i16| item.into()),
            Item::I8 => self.convert(take, |item: i8| item.into()),
            Item::U64 => self.convert(take, |item: u64| item as f64),
            Item::U32 => self.convert(take, |item: u32| item.into()),
            Item::U16 => self.convert(take, |item: u16| item.into()),
            Item::U8 => self.convert(take, |item: u8| item.into()),
        }
    }

    /// `Number` must be the type that `self.item` names.
    fn convert<Number: Copy, E>(
        &self,
        mut take: impl FnMut(&[f64]) -> Result<(), E>,
        as_double: impl Fn(Number) -> f64,
    ) -> Result<(), E> {
        let (start, stride) = (self.buffer.buf_ptr().cast::<u8>(), self.buffer.strides()[0]);
        let mut block = [0.0; BLOCK];
        for first in (0..self.len()).step_by(BLOCK) {
            let block = &mut block[..BLOCK.min(self.len() - first)];
            for (place, double) in (first as isize..).zip(&mut *block) {
                // SAFETY: the exporter keeps `len` items of this size at these offsets for as long as the buffer
                // is held, and any bits are a number. Each is copied once, so a thread that writes to the array
                // meanwhile changes only which number is read.
                *double =
                    as_double(unsafe { start.offset(place * stride).cast::<Number>().read_unaligned() });
            }
            take(block)?;
        }
        Ok(())
    }
}
