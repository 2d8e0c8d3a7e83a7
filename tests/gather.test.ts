import { fork } from 'node:child_process';
import { MessageChannel, Worker } from 'node:worker_threads';
import { eventually, expectRejection, kill } from '@ogive/testing';
import { gather, MemoryStore, Registry, shareRegistry, toOtlp, toPrometheus } from 'ogive/telemetry';
import { Piscina } from 'piscina';
import { Tinypool } from 'tinypool';
import { describe, expect, onTestFinished, test } from 'vitest';

const program = new URL('./programs/sharing-worker.mjs', import.meta.url);
const patient = { timeoutMs: 60_000 };
const pointIn = (series) =>
  toOtlp(series).resourceMetrics[0].scopeMetrics[0].metrics[0].exponentialHistogram.dataPoints[0];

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
      expect(fleet.sketch('ms').quantile(0.5)).toBe(100);
      expect(fleet.sketch('ms').count).toBe(150);
    }
    // A listener would keep a thread's primary alive. A process has the one that waits for its farewell.
    expect(workers[0].listenerCount('message')).toBe(workers[0] instanceof Worker ? 0 : 1);
  });

  test('the start time is the same at each gather, so a receiver counts the values once', async () => {
    const [workers, starts] = [start(), new Set()];
    for (let turn = 0; turn < 3; turn++) {
      starts.add(pointIn(await gather(workers, patient)).startTimeUnixNano);
      const gathered = Date.now();
      await eventually(() => Date.now() > gathered);
    }
    expect(starts.size).toBe(1);
  });

  test('a worker that has exited is passed over, and drained values outlive it', async () => {
    const [workers, into] = [start(), new Registry()];
    await gather(workers, { into, drain: true, ...patient });
    await end(workers[0]);
    await gather(workers, { into, drain: true, ...patient });
    expect(into.sketch('ms').count).toBe(150);
    expect((await gather(workers, patient)).sketch('ms').count).toBe(100);
  });
});

test.each([Piscina, Tinypool])('a task of a pool finishes, although its thread is gathered: %o', async (Pool) => {
  const pool = new Pool({
    filename: new URL('./programs/pool-task.mjs', import.meta.url).href,
    minThreads: 1,
    maxThreads: 1,
  });
  onTestFinished(() => pool.destroy());
  const gate = new Int32Array(new SharedArrayBuffer(8));
  const task = pool.run(gate);
  await eventually(() => Atomics.load(gate, 0));
  expect((await gather(pool.threads, patient)).sketch('ms').count).toBe(1);
  Atomics.store(gate, 1, 1);
  expect(await task).toBe('finished');
  expect(await pool.run(gate)).toBe('finished');
});

test("a thread with messages of its own gets none of ours, and has handled the primary's before it answers", async () => {
  const source = `const { parentPort } = require('node:worker_threads');
    const { Registry, shareRegistry } = require('ogive/telemetry');
    const registry = new Registry();
    shareRegistry(registry, parentPort);
    parentPort.on('message', (value) => registry.sketch('ms').insert(value));`;
  const [worker, heard] = [new Worker(source, { eval: true }), []];
  onTestFinished(() => worker.terminate());
  worker.on('message', (message) => heard.push(message));
  for (let count = 1; count <= 200; count++) {
    worker.postMessage(count);
    expect((await gather([worker], patient)).sketch('ms').count).toBe(count);
  }
  expect(heard).toEqual([]);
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

/** Registries on one clock of their own, each shared over a port. */
function fleetOf(count, options) {
  const clock = { time: 1e9 };
  const registries = Array.from({ length: count }, () => new Registry({ now: () => clock.time, ...options }));
  const ports = registries.map((registry) => {
    const { port1, port2 } = new MessageChannel();
    shareRegistry(registry, port2);
    onTestFinished(() => port1.close());
    return port1;
  });
  return { clock, registries, ports };
}

test.each([
  ['a new registry', () => ({})],
  ['a lasting one, drained', (now) => ({ into: new Registry({ window: {}, now }), drain: true })],
])('windows hold across a gather into %s', async (_, optionsFor) => {
  const { clock, registries, ports } = fleetOf(2, { window: {} });
  const options = optionsFor(() => clock.time);
  const text = async () => toPrometheus(await gather(ports, options), { quantiles: [0] });
  for (const registry of registries) registry.sketch('ms').insertMany([1, 2]);
  clock.time += 40_000;
  registries[0].sketch('ms').insert(50);
  expect(await text()).toContain('ms{quantile="0"} 1\nms_sum 56\nms_count 5\n');
  clock.time += 20_000;
  registries[1].sketch('ms').insert(100);
  expect(await text()).toContain('ms{quantile="0"} 50\nms_sum 156\nms_count 6\n');
});

test('a count does not fall when its series is idle in one worker, and the series goes when it is idle in all', async () => {
  const { clock, registries, ports } = fleetOf(2, { window: {}, idleMs: 60_000 });
  for (const registry of registries) registry.sketch('ms').insert(1);
  clock.time += 60_000;
  registries[1].sketch('ms').insert(1);
  expect(registries[0].size).toBe(0);
  expect((await gather(ports)).sketch('ms').count).toBe(3);
  clock.time += 60_000;
  expect((await gather(ports)).size).toBe(0);
});

test('thousands of series arrive whole, with values that come during the gathers', async () => {
  const { registries, ports } = fleetOf(2, { window: {} });
  const [into, put] = [new Registry(), { count: 0 }];
  const insert = () => registries[put.count % 2].sketch('ms', { id: put.count++ % 3001 }).insert(1);
  while (put.count < 6002) insert();
  const timer = setInterval(insert, 0);
  await Promise.all([1, 2].map(() => gather(ports, { into, drain: true, ...patient })));
  clearInterval(timer);
  await gather(ports, { into, drain: true, ...patient });
  expect(into.size).toBe(3001);
  expect([...into].reduce((sum, { sketch }) => sum + sketch.count, 0)).toEqual(put.count);
});

test("a store's query is exported with the span of its windows", async () => {
  const { clock, registries } = fleetOf(1);
  const store = new MemoryStore({ now: () => clock.time });
  for (clock.time of [1_000_030_000, 1_000_150_000]) {
    registries[0].sketch('ms').insert(1);
    await store.publish(registries[0].drain());
  }
  expect(pointIn(await store.query({ name: 'ms' }))).toMatchObject({
    startTimeUnixNano: '1000020000000000',
    timeUnixNano: '1000200000000000',
    count: '2',
  });
});
