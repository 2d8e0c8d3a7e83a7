// A database gives many cells as one piece of bytes, which is faster, and keeps an object for each out of the heap. Each
// cell is its length in digits, a space, and its bytes.
const [SPACE, ZERO] = [32, 48];

export function* unpacked(packed: Uint8Array): Iterable<Uint8Array> {
  for (let position = 0; position < packed.length; ) {
    let length = 0;
    for (; position < packed.length && packed[position] !== SPACE; position++)
      length = 10 * length + packed[position] - ZERO;
    yield packed.subarray(position + 1, position + 1 + length);
    position += 1 + length;
  }
}
