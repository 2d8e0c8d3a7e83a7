// Reports that are each within every stated limit, and push some of them. All but the last add to a ledger.
import { gzipSync } from 'node:zlib';
import { type AnyQuantileSketch, ExponentialHistogram, GK, TDigest } from 'ogive';
import { Registry } from 'ogive/telemetry';

export type Random = () => number;

export interface Report {
  readonly path: string;
  readonly headers: Record<string, string>;
  readonly body: string | Uint8Array<ArrayBuffer>;
  /** Whether it has `LEDGER_VALUES` values of the metric `ledger`. */
  readonly hasLedger: boolean;
}

/** More than most series of a flood have, so that the ledger keeps its name. */
export const LEDGER_VALUES = 100;
const [MINUTE, DAY] = [60_000, 86_400_000];

const times = <T>(count: number, make: (place: number) => T): T[] =>
  Array.from({ length: count }, (_, place) => make(place));
const idOf = (random: Random): string => Math.floor(random() * 2 ** 48).toString(36);
/** One letter outside Latin-1 makes the whole text take two bytes a character. */
const longText = (random: Random, length: number): string => `${idOf(random)}€`.padEnd(length, '.');

function json(rows: readonly object[], accept = '*/*'): Report {
  const body = JSON.stringify([{ name: 'ledger', values: Array(LEDGER_VALUES).fill(1) }, ...rows]);
  return { path: '/collect', headers: { accept }, body, hasLedger: true };
}

function batch(create: () => AnyQuantileSketch, fill: (registry: Registry<AnyQuantileSketch>) => void): Report {
  const registry = new Registry({ create: (name) => (name === 'ledger' ? new TDigest() : create()) });
  registry.sketch('ledger').insert(1, LEDGER_VALUES);
  fill(registry);
  return { path: '/collect', headers: { accept: '*/*;age=0' }, body: registry.drain().toBytes(), hasLedger: true };
}

const OTLP_HEADERS = { 'content-type': 'application/json', 'content-encoding': 'gzip' };
const attribute = (key: string, stringValue: string): object => ({ key, value: { stringValue } });
const point = (count: number, time: number, id: string): object => ({
  count,
  zeroCount: count,
  timeUnixNano: `${time}000000`,
  attributes: [attribute('id', id)],
});

/** An export of `count` points of one metric, from a service with a name of `length` characters. */
export function otlp(random: Random, count: number, length: number, timeOf = (): number => Date.now()): Report {
  const metricOf = (name: string, dataPoints: object[]): object => ({
    name,
    unit: 'ms',
    exponentialHistogram: { aggregationTemporality: 1, dataPoints },
  });
  const [id, resource] = [idOf(random), { attributes: [attribute('service.name', idOf(random).padEnd(length, '.'))] }];
  const resourceMetrics = [
    {
      scopeMetrics: [{ metrics: [metricOf('ledger', [{ ...point(LEDGER_VALUES, Date.now(), ''), attributes: [] }])] }],
    },
    {
      resource,
      scopeMetrics: [
        {
          metrics: [
            metricOf(
              'flood',
              times(count - 1, (place) => point(1, timeOf(), `${id}-${place}`)),
            ),
          ],
        },
      ],
    },
  ];
  return {
    path: '/v1/metrics',
    headers: OTLP_HEADERS,
    body: gzipSync(JSON.stringify({ resourceMetrics })),
    hasLedger: true,
  };
}

export const REPORTS: Record<string, (random: Random) => Report> = {
  'new series': (random) =>
    json(
      times(999, (place) => ({ name: 'flood', tags: { id: idOf(random), route: place % 500 }, values: [random()] })),
    ),
  'new names, all through the hour': (random) =>
    json(
      times(999, () => ({ name: idOf(random), values: [1] })),
      `*/*;age=${Math.floor(random() * 60 * MINUTE)}`,
    ),
  'long names': (random) => json(times(120, () => ({ name: longText(random, 8100), values: [1] }))),
  'long tags': (random) =>
    json(times(120, () => ({ name: 'flood', tags: { id: longText(random, 8100) }, values: [1] }))),
  'new names of tags': (random) =>
    json(
      times(900, () => ({ name: 'flood', tags: Object.fromEntries(times(64, () => [idOf(random), ''])), values: [1] })),
    ),
  'many values': (random) => json([{ name: 'flood', values: times(400_000, () => Math.floor(10 * random())) }]),
  'web vitals': (random) =>
    json(
      times(600, () => ({ name: 'flood', tags: { id: idOf(random) }, values: [1] })),
      '*/*;age=0;revision=0',
    ),
  'large summaries': (random) =>
    batch(
      () => new GK({ epsilon: 1e-6 }),
      (registry) => registry.sketch('flood', { route: Math.floor(4 * random()) }).insertMany(times(80_000, random)),
    ),
  'wide histograms': (random) =>
    batch(
      () => new ExponentialHistogram({ relativeError: 4e-7, maxBuckets: 2 ** 17 }),
      (registry) => {
        for (let left = 60; left > 0; left--)
          registry.sketch('flood', { route: Math.floor(500 * random()) }).insert(1 + random());
      },
    ),
  'many points': (random) => otlp(random, 10_000, 800),
  'points all through the day': (random) => otlp(random, 2000, 20, () => Date.now() - Math.floor(0.9 * DAY * random())),
  'many parts': (random) => {
    const body = random() < 0.5 ? '['.repeat(4e6) : `{"resourceMetrics":[${'{},'.repeat(290_000)}{}]}`;
    return { path: '/v1/metrics', headers: OTLP_HEADERS, body: gzipSync(body), hasLedger: false };
  },
};
