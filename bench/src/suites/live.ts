// A service that reads its sketch on every request.
import { DDSketch } from '@datadog/sketches-js';
import * as ogive from 'ogive';
import { SlidingWindow } from 'ogive/telemetry';
import { kindsOf } from '../kinds.js';
import { CDF, P95, READ_PATTERNS, type Readable } from '../read-patterns.js';
import { table, target, times } from '../report.js';
import { interleave, ownCopy } from '../timing.js';
import { latencies, useEveryClass } from '../workload.js';

const LENGTH = 100_000;
const PEER = 'sketches-js';
const WINDOW = '`SlidingWindow` of t-digests';

const TARGETS: [name: string, pattern: string, speedup: number][] = [
  ['TDigest', P95, 1.5],
  ['ExponentialHistogram', P95, 1.5],
  ['GK', P95, 1.5],
  ['CKMS.targeted', P95, 1],
  ['CKMS.highBiased', P95, 1],
  ['TDigest', CDF, 1.2],
  [WINDOW, P95, 1.2],
];

class Peer extends DDSketch implements Readable {
  insert(value: number): void {
    this.accept(value);
  }

  quantile(q: number): number {
    return this.getValueAtQuantile(q);
  }

  /** It has no `cdf`, so ours races its p95. */
  cdf(): number {
    return this.getValueAtQuantile(0.95);
  }
}

/** A window on the real clock, each of whose slices holds `values`. */
function fullWindow(values: Float64Array): Readable {
  const [windowMs, slices] = [600_000, 5];
  let ahead = 0;
  const window = new SlidingWindow(() => new ogive.TDigest(), { windowMs, slices, now: () => Date.now() + ahead });
  for (let slice = 0; slice < slices; slice++) {
    ahead += windowMs / slices;
    window.insertMany(values);
  }
  return window;
}

export function liveSuite(): void {
  useEveryClass();
  const [values, earlier] = [latencies(LENGTH), latencies(LENGTH / 5, 2)];
  const contenders: Record<string, () => Readable> = {
    ...kindsOf(ogive),
    [WINDOW]: () => fullWindow(earlier),
    [PEER]: () => new Peer(),
  };
  const timings = Object.fromEntries(
    Object.entries(READ_PATTERNS).map(([title, pattern]) => {
      const entrants = Object.entries(contenders).map(([name, create]) => {
        const loop = ownCopy(pattern);
        return {
          name,
          prepare() {
            const sketch = create();
            return () => loop(sketch, values);
          },
        };
      });
      return [title, interleave(entrants, 15, 3)];
    }),
  );
  table(
    'An insert and a read, on 100,000 lognormal values: ns a value, and the speed against sketches-js',
    ['', ...Object.keys(timings)],
    Object.keys(contenders).map((name) => [
      name,
      ...Object.values(timings).map(
        (timing) => `${Math.round(timing.median(name) / LENGTH)}; ${times(timing.speedup(name, PEER))}`,
      ),
    ]),
  );
  for (const [name, pattern, goal] of TARGETS) {
    target(
      `an insert and a ${pattern} of ${name} against ${PEER}`,
      timings[pattern].speedup(name, PEER),
      'at least',
      goal,
    );
  }
}
