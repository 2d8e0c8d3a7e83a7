// Just enough of docs/format.md to write a t-digest and a frame, as lists of bytes.

/** A bucket's values. */
export type BucketCentroid = [mean: number, weight: number, low: number, high: number];

/** The bytes of text in which each character stands for one byte. */
export const bytesOf = (text: string): number[] => [...text].map((character) => character.charCodeAt(0));

/** The bytes of `numbers` as little-endian doubles. */
export const doubles = (...numbers: number[]): number[] => [...new Uint8Array(new Float64Array(numbers).buffer)];

/** The bytes of a little-endian unsigned integer of `width` bytes. */
function unsigned(number: number | bigint, width: number): number[] {
  return [...new Uint8Array(new BigInt64Array([BigInt(number)]).buffer, 0, width)];
}

/** MessagePack's head for a `type` with a length of 16 bits. */
export const headOf = (type: number, { length }: { length: number }): number[] => [type, length >> 8, length & 255];

/** A frame's `bytes`, with its last field, which is their CRC-32. */
export function sealed(bytes: number[]): Uint8Array<ArrayBuffer> {
  let sum = -1;
  bytes.push(0xc4, 4);
  for (const byte of bytes) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 && 0xedb88320);
  }
  return new Uint8Array([...bytes, ...unsigned(~sum, 4).reverse()]);
}

/** The summary of a t-digest with bucket boundaries. Its at most 255 `centroids` must be in order. */
export function summaryOf(centroids: readonly BucketCentroid[], scale: number, areIntegers: boolean): number[] {
  const { length } = centroids;
  const [heads, steps, weights, exact]: number[][] = [[], [], [], []];
  let width = 1;
  while (centroids.some(([, weight]) => weight >= 256 ** width)) width++;
  let last = -(1n << 63n);
  for (const [place, [mean, weight, low, high]] of centroids.entries()) {
    // A mean is cut to about a hundredth of its bucket, and so packs into one byte, unless that leaves its values' range.
    const spread = mean * (2 ** (46 - scale) + 1);
    const cut = spread - (spread - mean);
    const [bits] = new BigInt64Array(new Float64Array([low <= cut && cut <= high ? cut : mean]).buffer);
    const key = bits < 0 ? -(bits + (1n << 63n)) : bits;
    let shift = 0n;
    while (shift < 63 && !((key >> shift) & 1n)) shift++;
    const step = (key >> shift) - (last >> shift);
    // The head's top bits say whether the step has 1, 2 or 8 bytes. The format also has 3, which gains little.
    const size = step < 2 ** 8 ? 0 : step < 2 ** 16 ? 1 : 3;
    heads.push(64 * size + Number(shift));
    steps.push(...unsigned(step, 2 ** size));
    weights.push(...unsigned(weight, width));
    exact[place >> 3] |= Number(low === high) << (place & 7);
    last = key;
  }
  // The flags, the scale in zigzag code, no imported weight, and the length as a varint.
  const start = [2 + Number(areIntegers), (2 * scale) ^ (scale >> 31), 1, 0, length | 128, length >> 7];
  return [...start, ...heads, ...steps, width, ...weights, ...exact];
}
