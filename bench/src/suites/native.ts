import { Exact, PERCENTILES, sample } from '@ogive/testing';
import { type Contender, highBiased, targeted, tdigest } from '../contenders.js';
import { goPerks, hasGo, hasJava, javaTDigest, type NativePeer } from '../native.js';
import { table, times } from '../report.js';
import { interleave, median } from '../timing.js';
import { filled, finish, latencies, PROBES, summedError } from '../workload.js';

const LENGTH = 1e6;

export function nativeSuite(): void {
  const values = latencies(LENGTH);
  const hard = sample('hard for t-digests', LENGTH);
  const exact = new Exact(values);
  const hardExact = new Exact(hard);
  const worstOnHard = (answers: number[]): number =>
    100 * Math.max(...answers.map((answer, index) => hardExact.rankError(PERCENTILES[index], answer)));

  const pairs: [Contender, string, NativePeer, boolean][] = [
    [tdigest(), 'Java MergingDigest 3.3', javaTDigest(), hasJava()],
    [targeted, 'Go perks, targeted', goPerks('targeted'), hasGo()],
    [highBiased(), 'Go perks, high-biased', goPerks('high-biased'), hasGo()],
  ];
  const rows = pairs.flatMap(([ours, name, peer, isInstalled]) => {
    if (!isInstalled) {
      console.log(`${name} is left out: it needs ${name.startsWith('Go') ? 'Go' : 'a JDK and Maven'}.`);
      return [];
    }
    const work = (): number => finish(filled(ours, values));
    const turns = Array.from({ length: 3 }, () => ({
      own: interleave([{ name, prepare: () => work }], 7).median(name) / LENGTH,
      theirs: peer(values, PROBES, 7),
    }));
    const instance = filled(ours, values);
    const onHard = filled(ours, hard);
    const { bytes, answers } = turns[0].theirs;
    return [
      [
        ours.name,
        median(turns.map(({ own }) => own)),
        times(median(turns.map(({ own, theirs }) => theirs.nanoseconds / own))),
        summedError(exact, (q) => instance.quantile(q)),
        instance.serialize?.().length,
        worstOnHard(PERCENTILES.map((q) => onHard.quantile(q))),
      ],
      [
        name,
        median(turns.map(({ theirs }) => theirs.nanoseconds)),
        '1x',
        summedError(exact, (q) => answers[PROBES.indexOf(q)]),
        bytes,
        worstOnHard(peer(hard, PERCENTILES).answers),
      ],
    ];
  });
  table(
    'Beside native libraries, 1e6 values',
    ['', 'ns a call', 'speed', 'rank error, ppm', 'bytes', 'hard case: worst error, %'],
    rows,
  );
}
