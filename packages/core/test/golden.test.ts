// The files in golden/ are what users may have stored. They are never regenerated: a change that
// fails here needs a new format version, and a reader for the old one.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromBytes, fromJSON, mergeAll } from '../src/entries/index.js';
import { ALL_KINDS } from './support/kinds.js';

const folder = new URL('./golden/', import.meta.url);
const read = (name) => readFileSync(new URL(name, folder));
const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.bin'));

test.each(names)('%s opens whole, as bytes and as JSON', (name) => {
  const { sketch: json, statistics, quantiles } = JSON.parse(read(name.replace('.bin', '.json')));
  for (const sketch of [fromBytes(read(name)), fromJSON(json)]) {
    expect(sketch.toJSON()).toEqual(json);
    const bytes = Buffer.from(sketch.toBytes());
    // A sketch of an earlier version may be written again in a later one, which is smaller.
    const isRepacked = bytes[7] >= 3 && bytes[7] > read(name)[7];
    if (isRepacked) {
      expect(fromBytes(bytes).toJSON()).toEqual(json);
      expect(bytes.length < read(name).length).toBe(true);
    } else expect(bytes).toEqual(read(name));
    for (const [getter, value] of Object.entries(statistics))
      expect(sketch[getter], getter).toBe(Number(value ?? Number.NaN));
    for (const [q, value] of Object.entries(quantiles)) expect(sketch.quantile(Number(q)), q).toBe(value ?? Number.NaN);
  }
});

test('a digest of version 1 merges with one of version 2, in either direction', () => {
  const [old, walled] = [read('v1/tdigest.bin'), read('v2/tdigest.bin')];
  const count = fromBytes(old).count + fromBytes(walled).count;
  for (const merged of [mergeAll([old, walled, old, walled]), mergeAll([walled, old, old, walled])]) {
    expect(fromBytes(merged.toBytes()).count).toBe(2 * count);
    expect(merged.toJSON().summary.loose[0]).toBe(2 * (fromBytes(old).count - 6));
  }
});

test('every kind has a golden file', () => {
  const identity = ({ kind, options }) => `${kind} ${options.bias}`;
  const stored = new Set(names.map((name) => identity(fromBytes(read(name)))));
  expect(stored).toEqual(new Set(ALL_KINDS.map(({ create }) => identity(create()))));
});
