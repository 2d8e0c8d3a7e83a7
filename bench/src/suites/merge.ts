import { Exact, split } from '@ogive/testing';
import { ALL, type Payload } from '../contenders.js';
import { table, target, times } from '../report.js';
import { interleave } from '../timing.js';
import { filled, latencies } from '../workload.js';

const SKETCHES = 1000;
const VALUES_EACH = 10_000;

export function mergeSuite(): void {
  const values = latencies(SKETCHES * VALUES_EACH);
  const p99 = new Exact(values).quantile(0.99);
  const entrants = ALL.filter(({ mergedP99 }) => mergedP99).map((contender) => {
    const payloads = split(values, SKETCHES).map((part) => {
      const instance = filled(contender, part);
      const payload = instance.serialize?.() as Payload;
      instance.free?.();
      return payload;
    });
    const work = (): number => contender.mergedP99?.(payloads) ?? Number.NaN;
    return { name: contender.name, prepare: () => work, work, bytes: payloads[0].length };
  });
  const timings = interleave(entrants, 7);
  table(
    'Decode and merge 1,000 sketches of 10,000 values each',
    ['', 'µs a sketch', 'vs sketches-js', 'p99 error, %', 'bytes each'],
    entrants.map(({ name, work, bytes }) => [
      name,
      timings.median(name) / SKETCHES / 1000,
      times(timings.speedup(name, 'sketches-js')),
      100 * Math.abs(work() / p99 - 1),
      bytes,
    ]),
  );
  target('mergeAll of t-digests against sketches-js', timings.speedup('TDigest', 'sketches-js'), 'at least', 8);
}
