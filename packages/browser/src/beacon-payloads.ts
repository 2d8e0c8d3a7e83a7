// What a beacon sends: raw values as `ogive-beacon`, and digests as `ogive-batch`. See docs/format.md.
import { type BucketDigest, bytesOf, doubles, headOf, sealed } from '@ogive/core/lite';
import type { Tags } from '@ogive/telemetry/sending';

/** Values by the JSON of their name and tags, without its brackets. */
export type Columns = Map<string, number[]>;

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** A value takes 4 bytes where that loses nothing, and otherwise 8. Every browser is little-endian. */
export function rawPayload(source: string, sequence: number, columns: Columns): Uint8Array<ArrayBuffer> {
  let head = `["ogive-beacon",1,"${source}",${sequence}`;
  const tail: number[] = [];
  for (const [key, values] of columns) {
    const packed = new (values.every((value) => Math.fround(value) === value) ? Float32Array : Float64Array)(values);
    head += `,[${key},${values.length},${packed.BYTES_PER_ELEMENT}]`;
    tail.push(...new Uint8Array(packed.buffer));
  }
  return new Uint8Array([...utf8(`${head}]\n`), ...tail]);
}

/** The key in a batch of the series of a column. Columns whose tags differ only in order or type have the same. */
export function seriesKeyOf(column: string): string {
  const [name, tags]: [string, Tags] = JSON.parse(`[${column}]`);
  const pairs = Object.keys(tags)
    .sort()
    .flatMap((tag) => (tags[tag] === null ? [] : [tag, `${tags[tag]}`]));
  return JSON.stringify([name, ...pairs]);
}

/** `digests` are by their series' keys. */
export function batchPayload(
  source: string,
  sequence: number,
  digests: Map<string, BucketDigest>,
): Uint8Array<ArrayBuffer> {
  // MessagePack's double, text, bytes and array.
  const number = (value: number): number[] => [0xcb, ...doubles(value).reverse()];
  const field = (type: number, bytes: Uint8Array): number[] => [...headOf(type, bytes), ...bytes];
  const series = [...digests].flatMap(([key, digest]) => [field(0xda, utf8(key)), field(0xc5, digest.toBytes())]);
  const time = Date.now();
  const fields = [field(0xda, utf8(source)), ...[sequence, time, time, 0].map(number), headOf(0xdc, series), ...series];
  return sealed([bytesOf('\x99\xabogive-batch\x01'), ...fields].flat());
}
