// A worker that leaves in good order hands its last values over.
import { fork } from 'node:child_process';
import cluster from 'node:cluster';
import { once } from 'node:events';
import { get } from 'node:http';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { eventually, kill, startPrometheus } from '@ogive/testing';
import { gather, PrometheusEndpoint, Registry } from 'ogive/telemetry';
import { describe, expect, onTestFinished, test } from 'vitest';
import { samplesOf } from '../packages/exporters/test/support/scrapes.js';

const program = fileURLToPath(new URL('./programs/leaving-worker.mjs', import.meta.url));
const patient = { timeoutMs: 60_000 };
const SPAWNERS = {
  thread: () => new Worker(program),
  process: () => fork(program, { execArgv: [] }),
  'cluster worker'() {
    cluster.setupPrimary({ exec: program, execArgv: [] });
    return cluster.fork();
  },
};

async function start(kind) {
  const worker = SPAWNERS[kind]();
  onTestFinished(() => (worker.terminate ? worker.terminate() : kill(worker.process ?? worker)));
  await once(worker, 'message');
  return worker;
}

const tell = (worker, message) => (worker.postMessage ?? worker.send).call(worker, message);

async function leave(worker, message) {
  tell(worker, message);
  if (message.way === 'be disconnected') worker.disconnect();
  await once(worker, 'exit');
}

const countIn = (samples) =>
  Object.entries(samples).reduce((sum, [name, value]) => sum + (name.startsWith('ms_count') ? value : 0), 0);
const totalOf = (registry) => [...registry].reduce((sum, { sketch }) => sum + sketch.count, 0);

describe.each([
  ...['stop', 'stop and idle', 'exit'].map((way) => ['thread', way]),
  ...['stop', 'stop and idle', 'disconnect', 'exit'].map((way) => ['process', way]),
  ...['stop', 'disconnect', 'be disconnected'].map((way) => ['cluster worker', way]),
])('a %s that leaves by "%s"', (kind, way) => {
  // Their bytes are many times what a pipe holds. A process that exits cannot wait for its pipe.
  const series = kind === 'process' && way === 'exit' ? 20 : 3000;

  test('is whole in every endpoint, whether or not it stays in the list', async () => {
    const workers = [await start(kind), await start(kind)];
    const live = new Set(workers);
    const endpoints = [workers, live].map(
      (list) => new PrometheusEndpoint(() => gather(list, patient), { type: 'summary' }),
    );
    const counts = () => Promise.all(endpoints.map(async (endpoint) => countIn(await samplesOf(endpoint))));
    tell(workers[0], { values: 1, series });
    await eventually(async () => (await counts()).every((count) => count === series));
    await leave(workers[0], { values: 99, series, way });
    live.delete(workers[0]);
    for (const _ of 'ab') expect(await counts()).toEqual([100 * series, 100 * series]);
  });

  test.each([true, false])('gives each value once to draining gathers, with into: %s', async (hasInto) => {
    const [leaver, stayer] = [await start(kind), await start(kind)];
    const into = hasInto ? new Registry() : undefined;
    let total = 0;
    const drain = async (workers) => {
      const registry = await gather(workers, { drain: true, into, ...patient });
      total = totalOf(registry) + (into ? 0 : total);
      return total;
    };
    // Cluster workers of other tests have left values that nobody drained.
    const before = await drain([leaver, stayer]);
    tell(leaver, { values: 1 });
    await eventually(async () => (await drain([leaver, stayer])) === before + 1);
    await leave(leaver, { values: 99, way });
    for (const _ of 'ab') expect(await drain([stayer])).toBe(before + 100);
  });
});

test('a cluster worker that comes and goes between two gathers counts, but only where the whole cluster is asked', async () => {
  const [first] = [await start('cluster worker'), await start('cluster worker')];
  const [all, into] = [() => Object.values(cluster.workers), new Registry()];
  const [whole, part] = [all, () => [first]].map((list) => new PrometheusEndpoint(() => gather(list(), patient)));
  await gather(all(), { drain: true, ...patient });
  await leave(await start('cluster worker'), { values: 7, way: 'disconnect' });
  for (const _ of 'ab') {
    const drained = totalOf(await gather(all(), { drain: true, into, ...patient }));
    expect({ whole: countIn(await samplesOf(whole)), part: countIn(await samplesOf(part)), drained }).toEqual({
      whole: 7,
      part: 0,
      drained: 7,
    });
  }
});

test.each(['process', 'cluster worker'])('a %s whose parent closes the channel still learns of that', async (kind) => {
  const worker = await start(kind);
  tell(worker, { values: 0, way: 'wait for the parent' });
  await once(worker, 'message');
  (worker.process ?? worker).disconnect();
  expect(await once(worker, 'exit')).toEqual([kind === 'process' ? 3 : 0, null]);
});

test('a real Prometheus counts every request through rolling restarts, and scrapes past a blocked worker', async () => {
  const primary = fork(new URL('./programs/restarting-cluster.mjs', import.meta.url), { execArgv: [] });
  onTestFinished(() => kill(primary));
  const [{ port, metricsPort }] = await once(primary, 'message');
  const prometheus = await startPrometheus([metricsPort]);
  onTestFinished(() => prometheus.stop());
  const number = async (query) => Number((await prometheus.ask(query))[0]?.value[1]);
  const command = (name) => primary.send(name) && once(primary, 'message');
  await eventually(async () => (await number('up')) === 1);

  const load = { served: 0, isOn: true };
  const clients = Array.from({ length: 8 }, async () => {
    while (load.isOn) {
      // A connection that reaches a closing worker may be refused, and is then not served.
      const answered = await once(
        get({ host: '127.0.0.1', port, agent: false, signal: AbortSignal.timeout(5000) }),
        'response',
      ).catch(() => []);
      if (answered[0]) await once(answered[0].resume(), 'end').then(() => load.served++);
    }
  });
  for (const end = Date.now() + 8000; Date.now() < end; ) await command('restart');
  load.isOn = false;
  await Promise.all(clients);
  const count = 'http_server_request_duration_seconds_count';
  const finished = Date.now() / 1000;
  await eventually(async () => (await number('timestamp(up)')) > finished + 2);
  expect(load.served).toBeGreaterThan(200);
  expect(await number(`sum(${count})`)).toBe(load.served);

  await command('block');
  await eventually(async () => (await number('max_over_time(ogive_silent_workers[1m])')) === 1);
  await eventually(async () => (await number('ogive_silent_workers')) === 0);
  expect(await number(`sum(resets(${count}[10m]))`)).toBe(0);
  expect(await number('min_over_time(up[10m])')).toBe(1);
});
