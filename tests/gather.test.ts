import { fork } from 'node:child_process';
import { MessageChannel, Worker } from 'node:worker_threads';
import { eventually, expectRejection, kill } from '@ogive/testing';
import { gather, Registry, shareRegistry } from 'ogive/telemetry';
import { describe, expect, onTestFinished, test } from 'vitest';

const program = new URL('./programs/sharing-worker.mjs', import.meta.url);
const patient = { timeoutMs: 60_000 };

describe.each([
  ['threads', () => new Worker(program), (worker) => worker.terminate()],
  ['processes', () => fork(program, { execArgv: [] }), kill],
])('from %s', (_, spawn, end) => {
  function start() {
    const workers = [spawn(), spawn(), spawn()];
    onTestFinished(() => Promise.all(workers.map((worker) => end(worker))));
    return workers;
  }

  test('three workers that each see only 100 give a fleet median of 100, however often it is asked', async () => {
    const workers = start();
    for (const fleet of await Promise.all([gather(workers, patient), gather(workers, patient)])) {
      expect([fleet.sketch('ms').quantile(0.5), fleet.sketch('ms').count]).toEqual([100, 150]);
    }
    expect(workers[0].listenerCount('message')).toBe(0);
  });

  test('a worker that has exited is passed over, and drained values outlive it', async () => {
    const [workers, into] = [start(), new Registry()];
    await gather(workers, { into, drain: true, ...patient });
    await end(workers[0]);
    await gather(workers, { into, drain: true, ...patient });
    expect([into.sketch('ms').count, (await gather(workers, patient)).sketch('ms').count]).toEqual([150, 0]);
  });
});

test('a silent worker gives an error, and values that it drains later are not lost', async () => {
  const [{ port1, port2 }, into, registry] = [new MessageChannel(), new Registry(), new Registry()];
  onTestFinished(() => port1.close());
  await expectRejection(
    gather([port1], { into, drain: true, timeoutMs: 20 }),
    'UNAVAILABLE',
    /1 of 1 workers.*shareRegistry/,
  );
  registry.sketch('ms').insert(1);
  shareRegistry(registry, port2);
  await eventually(() => into.sketch('ms').count === 1);
  await expectRejection(gather([{}]), 'INVALID_VALUE');
});
