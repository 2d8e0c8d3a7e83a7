import { Exact, split } from '@ogive/testing';
import { ALL, type Contender, type Payload, sketchesJs, tdigest } from '../contenders.js';
import { table, target, times } from '../report.js';
import { interleave } from '../timing.js';
import { filled, latencies } from '../workload.js';

const SKETCHES = 1000;

/** A row for each contender, and the speed-up of the t-digest. */
function merge(contenders: readonly Contender[], valuesEach: number) {
  const values = latencies(SKETCHES * valuesEach);
  const p99 = new Exact(values).quantile(0.99);
  const entrants = contenders.map((contender) => {
    const payloads = split(values, SKETCHES).map((part) => {
      const instance = filled(contender, part);
      const payload = instance.serialize?.() as Payload;
      instance.free?.();
      return payload;
    });
    const work = (): number => contender.mergedP99?.(payloads) ?? Number.NaN;
    return { name: contender.name, prepare: () => work, work, bytes: payloads[0].length };
  });
  const timings = interleave(entrants, 11);
  const rows = entrants.map(({ name, work, bytes }) => [
    name,
    valuesEach,
    timings.median(name) / SKETCHES / 1000,
    times(timings.speedup(name, 'sketches-js')),
    100 * Math.abs(work() / p99 - 1),
    bytes,
  ]);
  return { rows, speedup: timings.speedup('TDigest', 'sketches-js') };
}

export function mergeSuite(): void {
  const large = merge(
    ALL.filter(({ mergedP99 }) => mergedP99),
    10_000,
  );
  const [medium, small] = [2000, 20].map((valuesEach) => merge([tdigest(), sketchesJs()], valuesEach));
  table(
    'Decode and merge 1,000 sketches',
    ['', 'values each', 'µs a sketch', 'vs sketches-js', 'p99 error, %', 'bytes each'],
    [...large.rows, ...medium.rows, ...small.rows],
  );
  target('mergeAll of t-digests of 10,000 values against sketches-js', large.speedup, 'at least', 12);
  target('mergeAll of t-digests of 2,000 values against sketches-js', medium.speedup, 'at least', 12);
}
