// Values as plain JSON, which any language can send: `[{ "name": "ms", "tags": {}, "values": [1, 2] }]`, or one such
// object.
import { checkOptions, invalidValue, isRecord, OgiveError, show, withContext } from '@ogive/core';
import { seriesKey } from '@ogive/telemetry';
import type { Column, RawReport } from './beacon-format.js';

const EXAMPLE = '{ "name": "ms", "tags": {}, "values": [1, 2] }';
/** White space, and the bytes of a byte-order mark. */
const LEADING = new Set([0x20, 0x09, 0x0a, 0x0d, 0xef, 0xbb, 0xbf]);

/** It goes by the first character, since curl sends any text as a form. A batch starts with neither bracket. */
export function isJson(bytes: Uint8Array): boolean {
  return [0x5b, 0x7b].includes(bytes.find((byte) => !LEADING.has(byte)) ?? 0);
}

export function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (cause) {
    throw new OgiveError('CORRUPT_DATA', `The body is not JSON in UTF-8: ${show((cause as Error).message)}.`, {
      cause,
    });
  }
}

export function decodeJsonReport(bytes: Uint8Array, source: string): RawReport {
  const given = parseJson(bytes);
  const rows: unknown[] = Array.isArray(given) ? given : [given];
  const columns = (): Column[] =>
    rows
      .map((row, place) => withContext(`Series ${place + 1}`, () => columnOf(row)))
      .filter(({ values }) => values.length > 0);
  return { source, sequence: 0, size: rows.length, columns };
}

function columnOf(row: unknown): Column {
  if (!isRecord(row)) throw invalidValue('It', `an object such as ${EXAMPLE}`, row);
  const { name, tags, values } = checkOptions('It', row, ['name', 'tags', 'values']);
  const key = seriesKey(name, tags ?? undefined);
  if (!Array.isArray(values)) throw invalidValue('values', 'an array of numbers', values);
  const bad = values.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0) throw invalidValue(`values[${bad}]`, 'a finite number', values[bad]);
  return { name: name as string, key, values };
}
