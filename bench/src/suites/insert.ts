import { Exact } from '@ogive/testing';
import { ALL, type Contender } from '../contenders.js';
import { table, target, times } from '../report.js';
import { type Entrant, interleave, type Timings } from '../timing.js';
import { filled, finish, inputFor, latencies, smallestSize, summedError } from '../workload.js';

export const LENGTH = 1e6;

const FLOOR = 'the floor: storing into a Float64Array';

const TARGETS: [name: string, rival: string, speedup: number][] = [
  ['TDigest', 'npm tdigest', 35],
  ['TDigest', 'sketches-js', 4],
  ['GK', 'sketches-js', 2],
  ['CKMS.targeted', 'sketches-js', 2],
  ['CKMS.highBiased', 'sketches-js', 1.3],
  ['ExponentialHistogram', 'hdr-histogram-js, WASM, 2 digits', 2.5],
];

function store(values: Float64Array): Float64Array {
  const buffer = new Float64Array(4096);
  for (let index = 0; index < values.length; index++) buffer[index & 4095] = values[index];
  return buffer;
}

const bulk = ALL.filter((contender) => contender.create(0).insertBulk);
let measured: Timings | undefined;

/** Measured once in a run, so that the table and the chart agree. */
export function timeInserts(): Timings {
  const values = latencies(LENGTH);
  const entrant = (contender: Contender, method: 'insertEach' | 'insertBulk', name: string): Entrant => {
    const input = inputFor(contender, values);
    return {
      name,
      prepare: () => () => {
        const instance = contender.create(LENGTH);
        instance[method]?.(input);
        return finish(instance);
      },
    };
  };
  measured ??= interleave(
    [
      ...ALL.map((contender) => entrant(contender, 'insertEach', contender.name)),
      ...bulk.map((contender) => entrant(contender, 'insertBulk', `bulk ${contender.name}`)),
      { name: FLOOR, prepare: () => () => store(values) },
    ],
    15,
  );

  return measured;
}

export function insertSuite(): void {
  const timings = timeInserts();
  const values = latencies(LENGTH);
  const exact = new Exact(values);
  const rows = ALL.map((contender) => {
    const { name } = contender;
    const instance = filled(contender, values);
    return [
      name,
      timings.median(name) / LENGTH,
      times(timings.speedup(name, 'npm tdigest')),
      times(timings.speedup(name, 'sketches-js')),
      bulk.includes(contender) ? timings.median(`bulk ${name}`) / LENGTH : undefined,
      summedError(exact, (q) => instance.quantile(q)),
      100 * Math.abs(instance.quantile(0.99) / exact.quantile(0.99) - 1),
      smallestSize(instance.serialize?.()),
    ];
  });
  const header = [
    '',
    'ns a call',
    'vs npm tdigest',
    'vs sketches-js',
    'bulk, ns',
    'rank error, ppm',
    'p99 error, %',
    'bytes',
  ];
  table('Insert 1e6 lognormal values, then query', header, [
    ...rows,
    header.map((_, column) => [FLOOR, timings.median(FLOOR) / LENGTH][column]),
  ]);

  for (const [name, rival, goal] of TARGETS) {
    target(`${name} insert against ${rival}`, timings.speedup(name, rival), 'at least', goal);
  }
}
