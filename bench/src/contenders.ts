// Every contender has loops of its own, though they look alike. A shared loop would call many
// classes from one place, which V8 cannot inline, and that is not how any of them is used.
import { createHistogram } from 'node:perf_hooks';
import { DDSketch } from '@datadog/sketches-js';
import * as hdr from 'hdr-histogram-js';
import { type AnyQuantileSketch, CKMS, ExponentialHistogram, GK, mergeAll, TDigest } from 'ogive';
import { TDigest as NpmTDigest } from 'tdigest';

/** One instance of a contender. */
export interface Instance {
  insertEach(values: Float64Array): void;
  insertBulk?(values: Float64Array): void;
  quantile(q: number): number;
  serialize?(): Uint8Array;
  free?(): void;
}

export interface Contender {
  readonly name: string;
  /** It takes only positive integers, so it is given the values rounded beforehand. */
  readonly integersOnly?: boolean;
  /** `capacity` is for the contenders that keep every value. */
  create(capacity: number): Instance;
  /** Decodes and merges `payloads`, and answers one query. */
  mergedP99?(payloads: readonly Uint8Array[]): number;
}

export const TARGETS = [
  { quantile: 0.5, epsilon: 0.05 },
  { quantile: 0.9, epsilon: 0.01 },
  { quantile: 0.99, epsilon: 0.001 },
];

function ours<S extends AnyQuantileSketch>(
  name: string,
  create: () => S,
  loop: (sketch: S, values: Float64Array) => void,
): Contender {
  return {
    name,
    create() {
      const sketch = create();
      return {
        insertEach: (values) => loop(sketch, values),
        insertBulk: (values) => sketch.insertMany(values),
        quantile: (q) => sketch.quantile(q),
        serialize: () => sketch.toBytes(),
      };
    },
    mergedP99: (payloads) => mergeAll<AnyQuantileSketch>(payloads).quantile(0.99),
  };
}

export function tdigest(compression = 200): Contender {
  return ours(
    'TDigest',
    () => new TDigest({ compression }),
    (sketch, values) => {
      for (let index = 0; index < values.length; index++) sketch.insert(values[index]);
    },
  );
}

export function gk(epsilon = 0.01): Contender {
  return ours(
    'GK',
    () => new GK({ epsilon }),
    (sketch, values) => {
      for (let index = 0; index < values.length; index++) sketch.insert(values[index]);
    },
  );
}

function insertIntoCKMS(sketch: CKMS, values: Float64Array): void {
  for (let index = 0; index < values.length; index++) sketch.insert(values[index]);
}

export const targeted = ours('CKMS.targeted', () => CKMS.targeted({ targets: TARGETS }), insertIntoCKMS);

export function highBiased(epsilon = 0.01): Contender {
  return ours('CKMS.highBiased', () => CKMS.highBiased({ epsilon }), insertIntoCKMS);
}

export function histogram(relativeError = 0.01): Contender {
  return ours(
    'ExponentialHistogram',
    () => new ExponentialHistogram({ relativeError }),
    (sketch, values) => {
      for (let index = 0; index < values.length; index++) sketch.insert(values[index]);
    },
  );
}

export function npmTDigest(delta = 0.01): Contender {
  return {
    name: 'npm tdigest',
    create() {
      const digest = new NpmTDigest(delta);
      return {
        insertEach(values) {
          for (let index = 0; index < values.length; index++) digest.push(values[index]);
        },
        quantile: (q) => digest.percentile(q),
        // It has no format, so it is given a small one: its means, and then its counts, as doubles.
        serialize() {
          const centroids = digest.toArray();
          const columns = [...centroids.map(({ mean }) => mean), ...centroids.map(({ n }) => n)];
          return new Uint8Array(Float64Array.from(columns).buffer);
        },
      };
    },
    mergedP99(payloads) {
      const digest = new NpmTDigest(delta);
      for (const payload of payloads) {
        const columns = new Float64Array(payload.buffer);
        const length = columns.length / 2;
        digest.push_centroid(
          Array.from({ length }, (_, index) => ({ mean: columns[index], n: columns[length + index] })),
        );
      }
      return digest.percentile(0.99);
    },
  };
}

export function sketchesJs(relativeAccuracy = 0.01): Contender {
  return {
    name: 'sketches-js',
    create() {
      const sketch = new DDSketch({ relativeAccuracy });
      return {
        insertEach(values) {
          for (let index = 0; index < values.length; index++) sketch.accept(values[index]);
        },
        quantile: (q) => sketch.getValueAtQuantile(q),
        serialize: () => sketch.toProto(),
      };
    },
    mergedP99(payloads) {
      const merged = DDSketch.fromProto(payloads[0]);
      for (const payload of payloads.slice(1)) merged.merge(DDSketch.fromProto(payload));
      return merged.getValueAtQuantile(0.99);
    },
  };
}

type Digits = hdr.BuildRequest['numberOfSignificantValueDigits'];

function hdrHistogram(
  useWebAssembly: boolean,
  digits: Digits,
  loop: (histogram: hdr.Histogram, values: Float64Array) => void,
): Contender {
  if (useWebAssembly) hdr.initWebAssemblySync();
  const build = (): hdr.Histogram => hdr.build({ useWebAssembly, numberOfSignificantValueDigits: digits });
  return {
    name: useWebAssembly ? 'hdr-histogram-js, WASM' : 'hdr-histogram-js',
    integersOnly: true,
    create() {
      const histogram = build();
      return {
        insertEach: (values) => loop(histogram, values),
        quantile: (q) => histogram.getValueAtPercentile(q * 100),
        serialize: () => Buffer.from(hdr.encodeIntoCompressedBase64(histogram), 'base64'),
        free: () => histogram.destroy(),
      };
    },
    mergedP99(payloads) {
      const merged = build();
      for (const payload of payloads) {
        const part = hdr.decodeFromCompressedBase64((payload as Buffer).toString('base64'), 32, useWebAssembly);
        merged.add(part);
        part.destroy();
      }
      const answer = merged.getValueAtPercentile(99);
      merged.destroy();
      return answer;
    },
  };
}

export function hdrJs(digits: Digits = 3): Contender {
  return hdrHistogram(false, digits, (histogram, values) => {
    for (let index = 0; index < values.length; index++) histogram.recordValue(values[index]);
  });
}

const hdrWasm = hdrHistogram(true, 3, (histogram, values) => {
  for (let index = 0; index < values.length; index++) histogram.recordValue(values[index]);
});

/** Two digits are the 1% of our histogram's default. */
const hdrWasmCoarse: Contender = {
  ...hdrHistogram(true, 2, (histogram, values) => {
    for (let index = 0; index < values.length; index++) histogram.recordValue(values[index]);
  }),
  name: 'hdr-histogram-js, WASM, 2 digits',
  mergedP99: undefined,
};

const perfHooks: Contender = {
  name: 'perf_hooks.createHistogram',
  integersOnly: true,
  create() {
    const histogram = createHistogram();
    return {
      insertEach(values) {
        for (let index = 0; index < values.length; index++) histogram.record(values[index]);
      },
      quantile: (q) => histogram.percentile(q * 100),
    };
  },
};

const sortedArray: Contender = {
  name: 'sorting a Float64Array',
  create(capacity) {
    const all = new Float64Array(capacity);
    let length = 0;
    let sortedLength = 0;
    return {
      insertEach(values) {
        for (let index = 0; index < values.length; index++) all[length++] = values[index];
      },
      insertBulk(values) {
        all.set(values, length);
        length += values.length;
      },
      quantile(q) {
        if (sortedLength < length) all.subarray(0, length).sort();
        sortedLength = length;
        return all[Math.max(0, Math.ceil(q * length) - 1)];
      },
    };
  },
};

export const OURS: readonly Contender[] = [tdigest(), gk(), targeted, highBiased(), histogram()];
const PEERS: readonly Contender[] = [
  npmTDigest(),
  sketchesJs(),
  hdrJs(),
  hdrWasm,
  hdrWasmCoarse,
  perfHooks,
  sortedArray,
];
export const ALL: readonly Contender[] = [...OURS, ...PEERS];
