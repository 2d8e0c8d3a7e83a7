// `JSON.parse` cannot pause, and two bytes of text can become an object of sixty. So a body's shape is checked first.
import { OgiveError, show } from '@ogive/core';

const MAX_DEPTH = 100;
/** OTLP's densest JSON has 250,000 in the longest body. */
const MAX_PARTS = 300_000;
const MAX_FIELDS = 10_000;
const [QUOTE, BACKSLASH, COLON, OPENING, CLOSING] = [0x22, 0x5c, 0x3a, 0x7b, 0x7d];
/** With this bit set, a square bracket is the curly one. */
const CURLY = 0x20;

/** `remedy` says what the body should have been. */
export function parseJson(bytes: Uint8Array, remedy: string): unknown {
  if (bytes.length === 0) throw new OgiveError('CORRUPT_DATA', `The body is empty. ${remedy}.`);
  checkShape(bytes);
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (cause) {
    const message = `The body is not JSON in UTF-8: ${show((cause as Error).message)}. ${remedy}.`;
    throw new OgiveError('CORRUPT_DATA', message, { cause });
  }
}

function checkShape(bytes: Uint8Array): void {
  const refuse = (excess: string): never => {
    throw new OgiveError('LIMIT_EXCEEDED', `The body's JSON has ${excess}.`);
  };
  /** For each object or array that is open, its fields so far. */
  const open: number[] = [];
  for (let place = 0, parts = 0; place < bytes.length; place++) {
    const byte = bytes[place];
    if (byte === QUOTE) {
      for (place++; place < bytes.length && bytes[place] !== QUOTE; place++) if (bytes[place] === BACKSLASH) place++;
    } else if ((byte | CURLY) === OPENING) {
      if (open.push(0) > MAX_DEPTH) refuse(`over ${MAX_DEPTH} levels`);
      if (++parts > MAX_PARTS) refuse(`over ${MAX_PARTS} objects and arrays`);
    } else if ((byte | CURLY) === CLOSING) {
      open.pop();
    } else if (byte === COLON && open.length > 0 && ++open[open.length - 1] > MAX_FIELDS) {
      refuse(`an object of over ${MAX_FIELDS} fields`);
    }
  }
}
