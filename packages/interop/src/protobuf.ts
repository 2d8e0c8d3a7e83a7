// Protobuf messages, field by field.
import { BinaryReader, BinaryWriter, WireType } from '@bufbuild/protobuf/wire';
import { corrupt, OgiveError } from '@ogive/core';

type Handlers = Record<number, (reader: BinaryReader) => unknown>;

// Left to its defaults, the library would look for a TextEncoder even where there is no text, and Jest 30's jsdom
// hides that.
export const newReader = (bytes: Uint8Array): BinaryReader =>
  new BinaryReader(bytes, (text) => new TextDecoder().decode(text));
export const newWriter = (): BinaryWriter => new BinaryWriter((text) => new TextEncoder().encode(text));

export const tag = (field: number, type: WireType): number => 8 * field + type;

/** The handlers of a repeated number, which may be packed or not. */
export function repeated(field: number, type: WireType, take: Handlers[number]): Handlers {
  return {
    [tag(field, type)]: take,
    [tag(field, WireType.LengthDelimited)](reader) {
      for (const packed = newReader(reader.bytes()); packed.pos < packed.len; ) take(packed);
    },
  };
}

/**
 * Calls the handler for each field's tag, and skips unknown fields. A known field with the wrong wire type means that
 * the bytes are another message.
 */
export function readMessage(name: string, bytes: Uint8Array, handlers: Handlers): void {
  const reader = newReader(bytes);
  const isKnown = (field: number): boolean => Object.keys(handlers).some((key) => Number(key) >> 3 === field);
  try {
    while (reader.pos < reader.len) {
      const [field, type] = reader.tag();
      const handler = handlers[tag(field, type)];
      if (handler) handler(reader);
      else if (isKnown(field)) throw corrupt(`${name} has a field ${field} of the wrong type`);
      else reader.skip(type, field);
    }
  } catch (cause) {
    throw asCorruption(name, cause);
  }
}

export function asCorruption(name: string, cause: unknown): OgiveError {
  return cause instanceof OgiveError
    ? cause
    : corrupt(`${name} is cut short or is not protobuf (${String(cause)})`, cause);
}
