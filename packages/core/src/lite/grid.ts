// The buckets of `grid.rs`, found from a double's bits. Logarithms differ between browsers beside a boundary.

/** One double, and views of its bits. Every browser is little-endian. */
const double = new Float64Array(1);
const halves = new Uint32Array(double.buffer);

/** The boundaries of the octave from 2^52, where doubles are whole numbers, each rounded down. */
const boundaries: number[] = [];
/** For each 128th of that octave, how many boundaries lie below it. None holds more than one. */
const boundariesBelow = new Uint8Array(128);

function fillTables(): void {
  for (let place = 0; place <= 64; place++) {
    // Any engine's power is within a few units, and the comparison of 64th powers is exact.
    let boundary = BigInt(2 ** (52 + place / 64)) + 9n;
    while (boundary ** 64n > 1n << BigInt(52 * 64 + place)) boundary--;
    boundaries[place] = Number(boundary);
    boundariesBelow.fill(place + 1, Number(boundary >> 45n) - 127);
  }
}

/** A number for the bucket of `value` at a `scale` up to 6. It has the value's sign, and only zero's is 0. */
export function bucketOf(value: number, scale: number): number {
  if (!boundaries[0]) fillTables();
  // Lifting by 2^64 makes a subnormal number normal.
  const isTiny = Math.abs(value) < 1e-300;
  double[0] = Math.abs(isTiny ? value * 2 ** 64 : value);
  const high = halves[1];
  const significand = ((high & 0xfffff) + 0x100000) * 2 ** 32 + halves[0];
  const below = boundariesBelow[(high >> 13) & 127];
  // A bucket ends with its boundary, so a power of two is at place -1, in the octave below.
  const place = below - Number(significand <= boundaries[below]);
  // The offset takes the exponent's bias out of the bits that a coarser scale drops, and keeps the number positive.
  const bucket = (64 * ((high >> 20) + (isTiny ? 961 : 1025)) + place) >> (6 - scale);
  return value > 0 ? bucket : value < 0 ? -bucket : 0;
}

/** The unit of a sketch's central moments: the power of two at or below its `range`. */
export function unitOf(range: number): number {
  double[0] = Math.min(Math.max(range || 1, 2 ** -1022), 2 ** 1022);
  halves[0] = 0;
  halves[1] &= 0x7ff00000;
  return double[0];
}
