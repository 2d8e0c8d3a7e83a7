// The quick run of the load generator. `npm run bench -- load` is the long one, and also times `/healthz`.
import { expect, onTestFinished, test } from 'vitest';
import { ledgerOf, runLoad } from '../bench/src/load/run-load.js';
import { Served } from '../bench/src/load/served.js';
import { CLI } from './support/cli.js';

test.each([
  ['disk', 1],
  ['Redis', 2],
])(
  'on %s, a heap of 256 MB outlasts every kind of client, and nothing acknowledged is lost',
  { timeout: 900_000 },
  async (place, seed) => {
    const served = await Served.start(CLI, place);
    onTestFinished(() => served.stop());
    const { outcomes } = await runLoad(served, seed, 5, 2);
    expect(served.isAlive, served.log.slice(-2000)).toBe(true);
    expect([...outcomes.faults]).toEqual([]);
    expect(outcomes.acknowledged).toBeGreaterThan(0);

    await served.restart(CLI);
    const stored = await ledgerOf(served);
    expect(stored).toBeGreaterThanOrEqual(outcomes.acknowledged);
    expect(stored).toBeLessThanOrEqual(outcomes.acknowledged + outcomes.uncertain);
  },
);
