// Every way of merging, and the bytes that it starts from.
import { crc32 } from 'node:zlib';
import { DDSketch } from '@datadog/sketches-js';
import { Exact, LATENCY_SHAPES, latencyStream, sample, split } from '@ogive/testing';
import * as ogive from 'ogive';
import { type AnyQuantileSketch, fromBytes, mergeAll } from 'ogive';
import { Registry } from 'ogive/telemetry';
import { ALL } from '../contenders.js';
import { kindsOf } from '../kinds.js';
import { table, target, times } from '../report.js';
import { interleave, type Timings } from '../timing.js';
import { filled, latencies, smallestSize } from '../workload.js';

const SKETCHES = 1000;
const PEER = 'sketches-js';
const FLOOR = 'the floor: copying and checksumming';

const KINDS = kindsOf(ogive);

const SHARDS: Record<string, () => Float64Array> = {
  'lognormal, 2,000': () => latencies(2000 * SKETCHES),
  'lognormal, 20': () => latencies(20 * SKETCHES),
  'lognormal, 10,000': () => latencies(10_000 * SKETCHES),
  'tied integers, 2,000': () => sample('heavy ties', 2000 * SKETCHES),
  'several modes, 2,000': () => latencyStream(LATENCY_SHAPES['several tiers'], 2000 * SKETCHES),
};

interface Shards<S> {
  readonly sketches: readonly S[];
  readonly bytes: readonly Uint8Array[];
}

function ourShards(values: Float64Array, create: () => AnyQuantileSketch): Shards<AnyQuantileSketch> {
  const sketches = split(values, SKETCHES).map((part) => {
    const sketch = create();
    sketch.insertMany(part);
    return sketch.flush();
  });
  return { sketches, bytes: sketches.map((sketch) => sketch.toBytes()) };
}

function peerShards(values: Float64Array): Shards<DDSketch> {
  const sketches = split(values, SKETCHES).map((part) => {
    const sketch = new DDSketch();
    for (const value of part) sketch.accept(value);
    return sketch;
  });
  return { sketches, bytes: sketches.map((sketch) => sketch.toProto()) };
}

function peerFromBytes({ bytes }: Shards<DDSketch>): number {
  const merged = DDSketch.fromProto(bytes[0]);
  for (let index = 1; index < bytes.length; index++) merged.merge(DDSketch.fromProto(bytes[index]));
  return merged.getValueAtQuantile(0.99);
}

function inLoop(create: () => AnyQuantileSketch, sources: readonly (AnyQuantileSketch | Uint8Array)[]): number {
  const merged = create();
  for (const source of sources) merged.merge(source);
  return merged.quantile(0.99);
}

/** The shards as the registries of workers that all have the same `series`. */
function intoRegistry({ sketches }: Shards<AnyQuantileSketch>, create: () => AnyQuantileSketch, series: number) {
  const payloads = Array.from({ length: SKETCHES / series }, (_, worker) => {
    const registry = new Registry({ create });
    for (let id = 0; id < series; id++) registry.sketch('ms', { id }).merge(sketches[worker * series + id]);
    return registry.toBytes();
  });
  return () => {
    const fleet = new Registry({ create });
    for (const payload of payloads) fleet.merge(payload);
    return Array.from(fleet, ({ sketch }) => sketch.quantile(0.99));
  };
}

interface Way {
  ours(shards: Shards<AnyQuantileSketch>, create: () => AnyQuantileSketch): () => unknown;
  peer(shards: Shards<DDSketch>): unknown;
  /** The least speed-ups, by kind. */
  readonly goals?: Record<string, number>;
}

const WAYS: Record<string, Way> = {
  '`mergeAll(bytes)`': {
    ours:
      ({ bytes }) =>
      () =>
        mergeAll<AnyQuantileSketch>(bytes).quantile(0.99),
    peer: peerFromBytes,
    goals: { TDigest: 12, ExponentialHistogram: 20 },
  },
  '`merge(bytes)` in a loop': {
    ours:
      ({ bytes }, create) =>
      () =>
        inLoop(create, bytes),
    peer: peerFromBytes,
    goals: { TDigest: 8 },
  },
  '`registry.merge(bytes)`, 50 workers': {
    ours: (shards, create) => intoRegistry(shards, create, 20),
    peer: peerFromBytes,
    goals: { TDigest: 4 },
  },
  '`registry.merge(bytes)`, 4 workers': {
    ours: (shards, create) => intoRegistry(shards, create, 250),
    peer: peerFromBytes,
  },
  '`merge(other)` in a loop': {
    ours:
      ({ sketches }, create) =>
      () =>
        inLoop(create, sketches),
    peer({ sketches }) {
      const merged = new DDSketch();
      for (const sketch of sketches) merged.merge(sketch);
      return merged.getValueAtQuantile(0.99);
    },
    goals: { TDigest: 1 },
  },
  '`toBytes`': {
    ours:
      ({ sketches }) =>
      () =>
        sketches.map((sketch) => sketch.toBytes()),
    peer: ({ sketches }) => sketches.map((sketch) => sketch.toProto()),
    goals: { TDigest: 12 },
  },
  '`fromBytes`': {
    ours:
      ({ bytes }) =>
      () =>
        bytes.map(fromBytes),
    peer: ({ bytes }) => bytes.map((each) => DDSketch.fromProto(each)),
    goals: { TDigest: 12 },
  },
};

function race(works: Record<string, () => unknown>): Timings {
  return interleave(
    Object.entries(works).map(([name, work]) => ({ name, prepare: () => work })),
    11,
    4,
  );
}

const micros = (timings: Timings, name: string): number => timings.median(name) / SKETCHES / 1000;
const cell = (timings: Timings, name: string): string =>
  `${micros(timings, name).toPrecision(3)}; ${times(timings.speedup(name, PEER))}`;

function waysOfMerging(): void {
  const values = latencies(2000 * SKETCHES);
  const peer = peerShards(values);
  const kinds = Object.entries(KINDS).map(([name, create]) => ({ name, create, shards: ourShards(values, create) }));
  const rows = Object.entries(WAYS).map(([title, way]) => {
    const ours = kinds.map(({ name, create, shards }) => [name, way.ours(shards, create)]);
    return { title, way, timings: race({ ...Object.fromEntries(ours), [PEER]: () => way.peer(peer) }) };
  });
  const buffer = new Uint8Array(2 ** 16);
  const floors = race(
    Object.fromEntries(
      kinds.map(({ name, shards }) => [name, () => shards.bytes.map((each) => buffer.set(each) ?? crc32(each))]),
    ),
  );
  table(
    '1,000 sketches of 2,000 lognormal values: µs a sketch, and the speed against sketches-js',
    ['', ...Object.keys(KINDS), PEER],
    [
      ...rows.map(({ title, timings }) => [
        title,
        ...kinds.map(({ name }) => cell(timings, name)),
        micros(timings, PEER),
      ]),
      [`${FLOOR}, in zlib`, ...kinds.map(({ name }) => micros(floors, name)), undefined],
      ['bytes each', ...kinds.map(({ shards }) => smallestSize(shards.bytes[0])), smallestSize(peer.bytes[0])],
    ],
  );
  for (const { title, way, timings } of rows) {
    for (const [name, goal] of Object.entries(way.goals ?? {})) {
      target(`${title} of ${name} against ${PEER}`, timings.speedup(name, PEER), 'at least', goal);
    }
  }
}

function shapesOfShards(): void {
  const names = ['TDigest', 'ExponentialHistogram'];
  const shapes = Object.entries(SHARDS).map(([title, draw]) => ({ title, values: draw() }));
  const works = shapes.flatMap(({ title, values }) => {
    const peer = peerShards(values);
    const ours = names.map((name) => [
      title + name,
      WAYS['`mergeAll(bytes)`'].ours(ourShards(values, KINDS[name]), KINDS[name]),
    ]);
    return [...ours, [title + PEER, () => peerFromBytes(peer)]];
  });
  const timings = race(Object.fromEntries(works));
  table(
    '`mergeAll(bytes)` by the values in each sketch: µs a sketch',
    ['', ...names, PEER],
    shapes.map(({ title }) => [title, ...[...names, PEER].map((name) => micros(timings, title + name))]),
  );
  const slowdowns = names.flatMap((name) =>
    shapes.map(({ title }) => timings.speedup(shapes[0].title + name, title + name)),
  );
  target('the slowest shards against lognormal ones of 2,000', Math.max(...slowdowns), 'at most', 3);
}

export function mergeLibrariesSuite(): void {
  const values = latencies(10_000 * SKETCHES);
  const p99 = new Exact(values).quantile(0.99);
  const entrants = ALL.filter(({ mergedP99 }) => mergedP99).map((contender) => {
    const payloads = split(values, SKETCHES).flatMap((part) => {
      const instance = filled(contender, part);
      const payload = instance.serialize?.();
      instance.free?.();
      return payload ? [payload] : [];
    });
    return {
      name: contender.name,
      work: () => contender.mergedP99?.(payloads) ?? Number.NaN,
      bytes: smallestSize(payloads[0]),
    };
  });
  const timings = race(Object.fromEntries(entrants.map(({ name, work }) => [name, work])));
  table(
    'Each library decodes and merges 1,000 sketches of 10,000 values',
    ['', 'µs a sketch', 'vs sketches-js', 'p99 error, %', 'bytes each'],
    entrants.map(({ name, work, bytes }) => [
      name,
      micros(timings, name),
      times(timings.speedup(name, PEER)),
      100 * Math.abs(work() / p99 - 1),
      bytes,
    ]),
  );
}

export function mergeSuite(): void {
  waysOfMerging();
  shapesOfShards();
}
