// Proves docs/format.md: a reader that follows only that page gets all that the golden files hold.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Batch, MemoryStore, Registry } from 'ogive/telemetry';
import { beforeAll, expect, test } from 'vitest';
import { root } from './support/commands.js';

const sketches = join(root, 'packages/core/test/golden');
const example = join(root, 'examples/python');
const venv = join(root, 'target/peers/reader-venv');
const golden = (name, version = 1) => join(root, `tests/golden/v${version}`, name);

const readInPython = (path) =>
  JSON.parse(execFileSync(join(venv, 'bin/python'), [join(example, 'read_ogive.py'), path]));
const asJSON = (series) => JSON.parse(JSON.stringify([...series]));

beforeAll(() => {
  execFileSync('python3', ['-m', 'venv', venv]);
  execFileSync(join(venv, 'bin/pip'), ['install', '--quiet', '--requirement', join(example, 'requirements.txt')]);
});

test.each(readdirSync(sketches, { recursive: true }).filter((name) => name.endsWith('.bin')))(
  'the Python reader opens %s',
  (name) => {
    const { sketch } = JSON.parse(readFileSync(join(sketches, name.replace('.bin', '.json'))));
    // JSON has no version after 2.
    const version = Number(/^v(\d+)/.exec(name)[1]);
    expect(readInPython(join(sketches, name))).toEqual({ ...sketch, ...(version > 2 && { version }) });
  },
);

test('it opens a registry', () => {
  const registry = Registry.fromBytes(readFileSync(golden('registry.bin')));
  expect(readInPython(golden('registry.bin')).series).toEqual(asJSON(registry));
});

test("it opens a registry's window", () => {
  const { window, series } = readInPython(golden('registry.bin', 2));
  expect(window).toEqual({ windowMs: 60_000, slices: 6 });
  expect(series[0].slices.map(({ age, sketch }) => [age, sketch.moments.sum])).toEqual([
    [40_000, 3.5],
    [0, 40],
  ]);
});

test('it opens a batch', () => {
  const batch = Batch.fromBytes(readFileSync(golden('batch.bin')));
  const { source, sequence, startTime, time } = batch;
  expect(readInPython(golden('batch.bin'))).toMatchObject({ source, sequence, startTime, time, series: asJSON(batch) });
});

test.each([1, 2])('it opens a store snapshot of version %i', async (version) => {
  const { windowMs, windows } = readInPython(golden('store.bin', version));
  const [{ start, receipts, series }] = windows;
  const store = MemoryStore.fromBytes(readFileSync(golden('store.bin', version)), { now: () => start });
  expect([windowMs, windows.length, receipts['1 web-1']]).toEqual([60_000, 1, '0-2,']);
  const results = [
    ...(await store.query({ name: 'ms', groupBy: ['zone'] })),
    ...(await store.query({ name: 'INP', groupBy: ['page'] })),
  ];
  expect(series).toEqual(asJSON(results.map(({ name, tags, sketch }) => ({ name, tags, sketch }))));
});
