// Values as plain JSON, which any language can send: `[{ "name": "ms", "tags": {}, "values": [1, 2] }]`, or one such
// object.
import { checkOptions, invalidValue, isRecord, withContext } from '@ogive/core';
import { seriesKey } from '@ogive/telemetry';
import type { BeaconSeries, RawReport } from './beacon-format.js';
import { parseJson } from './json.js';

const EXAMPLE = '{ "name": "ms", "tags": {}, "values": [1, 2] }';
export function decodeJsonReport(bytes: Uint8Array, source: string): RawReport {
  const given = parseJson(bytes, `Send a batch, or JSON such as ${EXAMPLE}`);
  const rows: unknown[] = Array.isArray(given) ? given : [given];
  const columns = (): BeaconSeries[] =>
    rows
      .map((row, place) => withContext(`Series ${place + 1}`, () => columnOf(row)))
      .filter(({ values }) => values.length > 0);
  return { source, sequence: 0, size: rows.length, columns };
}

function columnOf(row: unknown): BeaconSeries {
  if (!isRecord(row)) throw invalidValue('It', `an object such as ${EXAMPLE}`, row);
  const { name, tags, values } = checkOptions('It', row, ['name', 'tags', 'values']);
  const key = seriesKey(name, tags ?? undefined);
  if (!Array.isArray(values)) throw invalidValue('values', 'an array of numbers', values);
  const bad = values.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0) throw invalidValue(`values[${bad}]`, 'a finite number', values[bad]);
  return { name: name as string, key, values };
}
