// DDSketch's protobuf messages.
import { WireType } from '@bufbuild/protobuf/wire';
import { corrupt, OgiveError } from '@ogive/core';
import { MAX_ITEMS, readWeight } from './fields.js';
import { newWriter, readMessage, repeated, tag } from './protobuf.js';

export interface IndexMapping {
  gamma: number;
  indexOffset: number;
  /** 0 is none, and 1 to 4 are linear to quartic. */
  interpolation: number;
}

export interface DDSketchMessage {
  mapping: IndexMapping | undefined;
  /** Positive counts by index. */
  positive: Map<number, number>;
  negative: Map<number, number>;
  zeroCount: number;
}

const { Bit64, LengthDelimited, Varint } = WireType;

export function decodeDDSketch(bytes: Uint8Array): DDSketchMessage {
  const message: DDSketchMessage = { mapping: undefined, positive: new Map(), negative: new Map(), zeroCount: 0 };
  readMessage('the sketch', bytes, {
    [tag(1, LengthDelimited)]: (reader) => Object.assign(message, { mapping: readMapping(reader.bytes()) }),
    [tag(2, LengthDelimited)]: (reader) => readStore('positiveValues', reader.bytes(), message.positive),
    [tag(3, LengthDelimited)]: (reader) => readStore('negativeValues', reader.bytes(), message.negative),
    [tag(4, Bit64)]: (reader) => Object.assign(message, { zeroCount: readWeight('zeroCount', reader.double()) }),
  });
  return message;
}

function readMapping(bytes: Uint8Array): IndexMapping {
  const mapping = { gamma: 0, indexOffset: 0, interpolation: 0 };
  readMessage('mapping', bytes, {
    [tag(1, Bit64)]: (reader) => Object.assign(mapping, { gamma: reader.double() }),
    [tag(2, Bit64)]: (reader) => Object.assign(mapping, { indexOffset: reader.double() }),
    [tag(3, Varint)]: (reader) => Object.assign(mapping, { interpolation: reader.int32() }),
  });
  return mapping;
}

function readStore(name: string, bytes: Uint8Array, bins: Map<number, number>): void {
  if (bytes.length > 20 * MAX_ITEMS) throw corrupt(`${name} is longer than ${MAX_ITEMS} bins can be`);
  const add = (index: number, count: number): void => {
    if (readWeight(`${name}[${index}]`, count) > 0) bins.set(index, (bins.get(index) ?? 0) + count);
  };
  const contiguous = { offset: 0, counts: [] as number[] };
  readMessage(name, bytes, {
    [tag(1, LengthDelimited)](reader) {
      const bin = { index: 0, count: 0 };
      readMessage(`${name}.binCounts`, reader.bytes(), {
        [tag(1, Varint)]: (entry) => Object.assign(bin, { index: entry.sint32() }),
        [tag(2, Bit64)]: (entry) => Object.assign(bin, { count: entry.double() }),
      });
      add(bin.index, bin.count);
    },
    ...repeated(2, Bit64, (reader) => contiguous.counts.push(reader.double())),
    [tag(3, Varint)]: (reader) => Object.assign(contiguous, { offset: reader.sint32() }),
  });
  for (const [place, count] of contiguous.counts.entries()) add(contiguous.offset + place, count);
}

/** Only contiguous counts are written: the JavaScript and Python readers look at no others. */
export function encodeDDSketch(
  gamma: number,
  { positive, negative, zeroCount }: Omit<DDSketchMessage, 'mapping'>,
): Uint8Array<ArrayBuffer> {
  const writer = newWriter().tag(1, LengthDelimited).fork().tag(1, Bit64).double(gamma).join();
  for (const [place, bins] of [positive, negative].entries()) {
    const indexes = [...bins.keys()].sort((a, b) => a - b);
    const [first = 0, last = -1] = [indexes[0], indexes.at(-1)];
    if (last - first >= MAX_ITEMS || Math.max(-first, last) >= 2 ** 31) {
      throw new OgiveError(
        'LIMIT_EXCEEDED',
        `The values would span ${last - first + 1} bins. Use a larger relativeAccuracy.`,
      );
    }
    writer
      .tag(2 + place, LengthDelimited)
      .fork()
      .tag(2, LengthDelimited)
      .fork();
    for (let index = first; index <= last; index++) writer.double(bins.get(index) ?? 0);
    writer.join().tag(3, Varint).sint32(first).join();
  }
  return new Uint8Array(writer.tag(4, Bit64).double(zeroCount).finish());
}
