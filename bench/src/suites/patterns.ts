// Ways of calling insert other than one long stream into one sketch.
import { DDSketch } from '@datadog/sketches-js';
import { ORDERS, sample } from '@ogive/testing';
import { TDigest } from 'ogive';
import { OURS } from '../contenders.js';
import { table, target, times } from '../report.js';
import { interleave } from '../timing.js';
import { finish, latencies, visits } from '../workload.js';

const LENGTH = 1e6;

export function worstInputSuite(): void {
  const lognormal = latencies(LENGTH);
  const inputs: Record<string, Float64Array> = {
    lognormal,
    sorted: ORDERS.sorted(lognormal),
    reversed: ORDERS.reversed(lognormal),
    'zooming in': ORDERS['zooming in'](lognormal),
    '5 distinct': sample((random) => Math.floor(5 * random()), LENGTH),
    'heavy ties': sample('heavy ties', LENGTH),
    'cluster, outliers': sample('cluster with outliers', LENGTH),
    'around zero': sample('around zero', LENGTH),
    '±1e±300': sample('hard for t-digests', LENGTH),
  };
  const timings = interleave(
    OURS.flatMap((contender) =>
      Object.entries(inputs).map(([input, values]) => ({
        name: `${contender.name} ${input}`,
        prepare: () => () => {
          const instance = contender.create(LENGTH);
          instance.insertEach(values);
          return finish(instance);
        },
      })),
    ),
    7,
  );
  const others = Object.keys(inputs).slice(1);
  const slowdowns = OURS.map(({ name }) =>
    others.map((input) => timings.speedup(`${name} lognormal`, `${name} ${input}`)),
  );
  table(
    'Insert time on awkward input, over the time on lognormal input',
    ['', ...others],
    OURS.map(({ name }, row) => [name, ...slowdowns[row].map(times)]),
  );
  target('worst input against lognormal', Math.max(...slowdowns.flat()), 'at most', 3);
}

export function spreadSuite(): void {
  const sketches = 10_000;
  const values = latencies(5e6);
  const order = visits(sketches, values.length);
  const works: Record<string, () => unknown> = {
    TDigest() {
      const all = Array.from({ length: sketches }, () => new TDigest());
      for (let index = 0; index < values.length; index++) all[order[index]].insert(values[index]);
      return all.map((digest) => digest.quantile(0.99));
    },
    'sketches-js'() {
      const all = Array.from({ length: sketches }, () => new DDSketch());
      for (let index = 0; index < values.length; index++) all[order[index]].accept(values[index]);
      return all.map((sketch) => sketch.getValueAtQuantile(0.99));
    },
  };
  const timings = interleave(
    Object.entries(works).map(([name, work]) => ({ name, prepare: () => work })),
    3,
    1,
  );
  table(
    '5e6 inserts spread over 10,000 sketches in random order, then a query of each',
    ['', 'ns a call', 'vs sketches-js'],
    Object.keys(works).map((name) => [
      name,
      timings.median(name) / values.length,
      times(timings.speedup(name, 'sketches-js')),
    ]),
  );
}

export function pauseSuite(): void {
  const values = latencies(2e6);
  const singles = Array.from({ length: 4096 }, () => new Float64Array(1));
  const rows = OURS.map((contender) => {
    const warm = contender.create(0);
    warm.insertEach(values);
    const instance = contender.create(0);
    const pauses = values.map((value, index) => {
      const single = singles[index % singles.length].fill(value);
      const start = performance.now();
      instance.insertEach(single);
      return (performance.now() - start) * 1000;
    });
    // Insert number 4,097 is the first to find the buffer full, and so on from there.
    const flushes = pauses.filter((_, index) => index > 0 && index % 4096 === 0).sort();
    const at = (q: number): number => flushes[Math.ceil(q * flushes.length) - 1];
    return [contender.name, at(0.5), at(0.99), pauses.reduce((most, pause) => Math.max(most, pause))];
  });
  table(
    'Single inserts out of 2e6, in µs',
    ['', 'median flush', 'p99 flush', 'slowest, with any GC or preemption'],
    rows,
  );
}
