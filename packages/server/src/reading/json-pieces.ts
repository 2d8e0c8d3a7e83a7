// A long answer is written piece by piece.
import type { Steps } from '@ogive/telemetry';

const CHUNK_CHARACTERS = 2 ** 16;

/** The `pieces` of an answer as bytes, which lie outside the heap. The whole text is never made. */
export function* encoded(pieces: Iterable<string>): Steps<Buffer[]> {
  const chunks: Buffer[] = [];
  let text = '';
  for (const piece of pieces) {
    text += piece;
    if (text.length >= CHUNK_CHARACTERS) {
      chunks.push(Buffer.from(text));
      text = '';
    }
    yield;
  }
  return [...chunks, Buffer.from(text)];
}

/** The pieces of a JSON array, from the JSON of its items. An item that is undefined is only a chance to pause. */
export function* jsonList(items: Iterable<string | undefined>): Iterable<string> {
  let separator = '';
  yield '[';
  for (const item of items) {
    yield item === undefined ? '' : separator + item;
    if (item !== undefined) separator = ',';
  }
  yield ']';
}

/** The pieces of an object that has such a list as its field `name`, and then the fields of `rest`. */
export function* objectWithList(name: string, items: Iterable<string | undefined>, rest: object): Iterable<string> {
  yield `{"${name}":`;
  yield* jsonList(items);
  yield `,${JSON.stringify(rest).slice(1)}`;
}

export function* jsonOfEach(items: Iterable<unknown>): Iterable<string> {
  for (const item of items) yield JSON.stringify(item);
}
