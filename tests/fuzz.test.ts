// Every decoder gives something valid or an OgiveError, in bounded memory, whatever the damage.
// OGIVE_RUNS makes the run longer.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getHeapStatistics } from 'node:v8';
import { inflateSync } from 'node:zlib';
import { range } from '@ogive/testing';
import fc from 'fast-check';
import { ExponentialHistogram, fromBytes, fromJSON, GK, mergeAll } from 'ogive';
import { Aggregator } from 'ogive/aggs';
import * as interop from 'ogive/interop';
import { Batch, Collector, MemoryStore, Registry } from 'ogive/telemetry';
import { expect, test } from 'vitest';
import { docAt, EVERYTHING, OPTIONS } from '../packages/aggs/test/support/everything.js';
import { LIBRARIES } from '../packages/interop/test/support/formats.js';
import { root } from './support/commands.js';
import { edited, edits, FUZZ_RUNS, unlessRefused } from './support/damage.js';

const read = (...path) => readFileSync(join(root, 'packages', ...path));
const goldens = readdirSync(join(root, 'packages/core/test/golden'), { recursive: true })
  .filter((name) => name.endsWith('.bin'))
  .sort()
  .map((name) => read('core/test/golden', name));

/** Two intact sketches that start as `bytes` do, after which mergeAll passes those to the engine as they are. */
function likeGoldens(bytes) {
  const shared = (golden) => golden.findIndex((byte, index) => byte !== bytes[index]) >>> 0;
  return Array(2).fill(goldens.reduce((best, golden) => (shared(golden) > shared(best) ? golden : best)));
}

function expectAnswers(sketch) {
  expect(Buffer.compare(fromBytes(sketch.toBytes()).toBytes(), sketch.toBytes())).toBe(0);
  if (sketch.count === 0 || sketch.kind === 'moments') return;
  const answers = [sketch.min, ...sketch.quantiles([0, 0.01, 0.5, 0.99, 1]), sketch.max];
  const shares = [0, ...answers.map((answer) => sketch.cdf(answer)), 1];
  for (const list of [answers, shares])
    expect(
      list.every((item, index) => item >= (list[index - 1] ?? item)),
      String(list),
    ).toBe(true);
}

/** It answers, and goes on doing so after more use. */
function expectValid(given) {
  expectAnswers(given);
  const sketch = fromBytes(given.toBytes());
  unlessRefused(() => {
    sketch.merge(sketch).insertMany([-3, 0, 1.5, 1e9]);
    expectAnswers(mergeAll([sketch, given.toBytes()]));
  }, ['LIMIT_EXCEEDED']);
}

const expectValidSeries = (series) => {
  for (const { sketch } of series) expectValid(sketch);
};

const expectValidPayload = (series) =>
  expectValidSeries(series.flatMap((each) => each.sketches.map(({ qsketch }) => ({ sketch: qsketch }))));

function filledRegistry() {
  const registry = new Registry({ source: 'web-1', now: () => 1.8e12 });
  for (const zone of ['eu', 'us']) registry.sketch('ms', { zone }).insertMany([1, 2.5, 40]);
  return registry;
}

const clock = { now: () => 1.8e12 };
const store = new MemoryStore(clock);
await store.publish(filledRegistry().drain());

const aggregator = new Aggregator(EVERYTHING, OPTIONS);
for (const id of range(1, 12)) aggregator.add(docAt(id, [id - 4, 7], 'a'));
const sketched = new Aggregator(EVERYTHING, OPTIONS);
sketched.add(docAt(1, [...range(1, 2100)].map(Math.sqrt), 'a'));

const body = JSON.parse(read('../tests/golden/v2/aggs.json'));
const expectValidAggregator = (request, options) => (opened) =>
  unlessRefused(() => {
    const again = new Aggregator(request, options).merge(opened.merge(opened).toBytes());
    expect(Object.keys(again.response().aggregations)).toEqual(Object.keys(request.aggs ?? request));
  }, ['LIMIT_EXCEEDED']);

const [digest, histogram] = ['tdigest-integers', 'exponential-histogram'].map((name) =>
  fromBytes(read('core/test/golden/v1', `${name}.bin`)),
);

const hdrSource = new ExponentialHistogram();
hdrSource.insertMany([0, 1, 5, 5, 900, 1e6]);
const hdrBytes = interop.toHdrHistogram(hdrSource);

const gk = new GK();
gk.insertMany(range(1, 300));
const sketches = [1, 2].map((timestamp) => ({ timestamp, qsketch: interop.toGKArray(gk) }));
const envelope = { sketch_series: [{ metric: 'ms', tags: ['zone:eu'], host: 'web-1', interval: 10, sketches }] };

const written = Object.entries(LIBRARIES).flatMap(([library, formats]) => {
  const fixtures = Object.entries(JSON.parse(read('interop/test/fixtures', `${library}.json`)));
  return formats.map(({ format, from }) => {
    const seeds = fixtures
      .filter(([id]) => id.startsWith(`${format}: `))
      .map(([, { data }]) => Buffer.from(data, 'base64'));
    return /^[[{]/.test(seeds.at(-1).toString('latin1'))
      ? [
          `${library} ${format}`,
          seeds.map((seed) => JSON.parse(seed)),
          (tree) => from(Buffer.from(JSON.stringify(tree))),
        ]
      : [`${library} ${format}`, seeds, from];
  });
});

const DECODERS = [
  ['sketch bytes', goldens, fromBytes],
  ['sketch bytes, merged unopened', goldens, (bytes) => mergeAll([...likeGoldens(bytes), bytes])],
  ['sketch JSON', goldens.map((bytes) => fromBytes(bytes).toJSON()), fromJSON],
  ['a registry', [filledRegistry().toBytes()], Registry.fromBytes, expectValidSeries],
  [
    'a registry with a window',
    [read('../tests/golden/v2/registry.bin')],
    (bytes) => Registry.fromBytes(bytes, { now: () => 1.8e12 }),
    (opened) => {
      expectValidSeries([...opened].flatMap(({ sketch, recent = sketch }) => [{ sketch }, { sketch: recent }]));
      expect(Registry.fromBytes(opened.toBytes()).size).toBe(opened.size);
    },
  ],
  ['a batch', [filledRegistry().drain().toBytes()], Batch.fromBytes, expectValidSeries],
  [
    'a store snapshot',
    [store.toBytes(), ...['v1', 'v2'].map((version) => read('../tests/golden', version, 'store.bin'))],
    (bytes) => MemoryStore.fromBytes(bytes, clock),
    async (opened) => {
      expect(MemoryStore.fromBytes(opened.toBytes(), clock).toBytes()).toEqual(opened.toBytes());
      expectValidSeries(await opened.query({ name: 'ms' }));
    },
  ],
  [
    'aggregator state',
    [aggregator.toBytes(), sketched.toBytes()],
    (bytes) => new Aggregator(EVERYTHING, OPTIONS).merge(bytes),
    expectValidAggregator(EVERYTHING, OPTIONS),
  ],
  [
    "a whole request's state",
    [read('../tests/golden/v2/aggs.bin')],
    (bytes) => new Aggregator(body.request, body.options).merge(bytes),
    expectValidAggregator(body.request, body.options),
  ],
  ["Elasticsearch's tdigest", [interop.toElasticTDigest(digest)], interop.fromElasticTDigest],
  ["Elasticsearch's histogram", [interop.toElasticHistogram(digest)], interop.fromElasticHistogram],
  ['an OTLP point', [interop.toOtlpHistogram(histogram, { round: true })], interop.fromOtlpHistogram],
  ['an HdrHistogram', [hdrBytes, inflateSync(hdrBytes.subarray(8))], interop.fromHdrHistogram],
  ["GKArray's envelope, merged", [envelope], interop.fromGKArray],
  ["GKArray's envelope", [envelope], interop.fromGKArraySeries, expectValidPayload],
  [
    'a SketchPayload',
    [interop.toSketchPayload([{ metric: 'ms', tags: ['a'], sketches: [{ timestamp: 1, qsketch: gk }] }])],
    interop.fromSketchPayload,
    expectValidPayload,
  ],
  [
    'an HdrHistogram log',
    [Buffer.from(interop.toHdrLog([{ tag: 'a', startTime: 1.8e12, endTime: 1.8e12 + 1000, histogram: hdrSource }]))],
    (bytes) => interop.fromHdrLog(String(Buffer.from(bytes))),
    (intervals) => expectValidSeries(intervals.map(({ histogram: sketch }) => ({ sketch }))),
  ],
  ...written,
].map(([name, seeds, decode, check = expectValid]) => ({ name, seeds, decode, check }));

/** A histogram of the most buckets takes 8 MiB, and importing one copies it a few times. */
const MAX_ALLOCATION = 2 ** 28;

/** The heap, all buffers and the engine's memory. */
function allocated() {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

test.each(DECODERS)('damage to $name', { timeout: 3_600_000 }, async ({ seeds, decode, check }) => {
  const outcomes = new Set();
  const property = fc.asyncProperty(fc.noBias(fc.nat(seeds.length - 1)), edits, async (seed, changes) => {
    const damaged = changes.reduce(edited, seeds[seed]);
    const before = allocated();
    const opened = unlessRefused(() => decode(damaged));
    expect(allocated() - before).toBeLessThan(MAX_ALLOCATION);
    outcomes.add(opened ? 'opened' : 'refused');
    if (opened) await check(opened);
  });
  await fc.assert(property, FUZZ_RUNS);
  expect(outcomes).toEqual(new Set(['opened', 'refused']));
});

test('damage to a beacon is refused, or counted', { timeout: 3_600_000 }, async () => {
  const head = ['ogive-beacon', 1, 'page', 0, ['ms', { zone: 'eu' }, 2, 4], ['ms', {}, 1, 8]];
  const values = Buffer.concat([Float32Array.of(1, 2), Float64Array.of(0.1)].map(({ buffer }) => Buffer.from(buffer)));
  const statuses = new Set();
  const property = fc.asyncProperty(fc.boolean(), edits, async (isInHead, changes) => {
    const whole = Buffer.concat([
      Buffer.from(`${JSON.stringify(isInHead ? changes.reduce(edited, head) : head)}\n`),
      values,
    ]);
    const batches = [];
    const collector = new Collector({ store: { publish: (batch) => batches.push(batch) } });
    const body = isInHead ? whole : changes.reduce(edited, whole);
    statuses.add((await collector.fetch(new Request('http://localhost/', { method: 'POST', body }))).status);
    for (const batch of batches) expectValidSeries(Batch.fromBytes(batch.toBytes()));
  });
  await fc.assert(property, FUZZ_RUNS);
  expect(statuses).toEqual(new Set([200, 400]));
});
