import { setTimeout as sleep } from 'node:timers/promises';
import { eventually, expectRefusal, freePort, RedisServer, seeded, serve } from '@ogive/testing';
import { RedisStore } from 'ogive/redis';
import { Collector, MemoryStore, Publisher, Registry } from 'ogive/telemetry';
import { createClient } from 'redis';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { root, run } from './support/commands.js';

const countIn = async (store) => (await store.query({ name: 'ms' }))[0]?.sketch.count ?? 0;

/** A real collector behind `gate`, which may answer in its place or call `pass`. */
async function collectorBehind(gate, options?) {
  const collector = new Collector(options);
  const server = await serve((request, response) =>
    gate(request, response, (to = response) => collector.listener(request, to)),
  );
  onTestFinished(() => server.close());
  return { url: server.url, count: () => countIn(collector.store) };
}

function publishing(options) {
  const [registry, errors] = [new Registry(), []];
  const publisher = new Publisher(registry, { onError: (error) => errors.push(error), ...options });
  onTestFinished(() => {
    vi.useRealTimers();
    return publisher.stop();
  });
  return { registry, publisher, errors };
}

const open = (_, __, pass) => pass();

afterEach(() => vi.useRealTimers());

test('it sends on its interval, with its token, and the rest at stop()', async () => {
  const { url, count } = await collectorBehind(open, { token: 'se cret' });
  const { registry, publisher, errors } = publishing({ url, token: 'se cret', intervalMs: 10 });
  registry.sketch('ms').insert(1);
  await eventually(async () => (await count()) === 1);
  registry.sketch('ms').insert(2);
  expect(await publisher.stop()).toBe(true);
  expect(await count()).toBe(2);
  expect(errors).toEqual([]);
  registry.sketch('ms').insert(3);
  // A publisher with the same interval shows that several intervals have passed.
  const other = await collectorBehind(open);
  const witness = publishing({ url: other.url, intervalMs: 10 });
  for (const value of [1, 2, 3]) {
    witness.registry.sketch('ms').insert(value);
    await eventually(async () => (await other.count()) === value);
  }
  expect(await count()).toBe(2);
});

test('through a collector that is down, slow or loses its replies, each value counts once', async () => {
  const [random, faults] = [seeded(4), new Set()];
  const { url, count } = await collectorBehind((request, response, pass) => {
    const fault = ['reset', 'error', 'lost reply', 'half a reply', 'slow'][Math.floor(8 * random())];
    faults.add(fault);
    if (fault === 'reset') request.socket.destroy();
    else if (fault === 'error') response.writeHead(502).end();
    else if (fault === 'lost reply') pass({ writeHead() {}, end: () => request.socket.destroy() });
    else if (fault === 'half a reply')
      pass({ writeHead() {}, end: () => response.writeHead(200).write('{', () => request.socket.destroy()) });
    else if (fault === 'slow') pass({ writeHead() {}, end: () => setTimeout(() => response.end(), 300) });
    else pass();
  });
  const { registry, publisher, errors } = publishing({ url, intervalMs: 2, timeoutMs: 100 });
  for (let value = 0; value < 200; value++) {
    registry.sketch('ms', { zone: value % 3 }).insert(value);
    if (value % 5 === 0) await sleep(3);
  }
  await eventually(() => publisher.flush());
  expect(await count()).toBe(200);
  expect(publisher.dropped).toBe(0);
  expect(faults.size).toBe(6);
  expect(errors.length > 0).toBe(true);
});

test('it backs off with jitter, and starts afresh after a success', async () => {
  vi.useFakeTimers();
  const [store, tries] = [{ isUp: false }, []];
  store.publish = async () => {
    tries.push(Date.now());
    if (!store.isUp) throw new Error('down');
  };
  const { registry } = publishing({ store, intervalMs: 1000 });
  const gaps = () =>
    tries
      .splice(0)
      .map((time, index, all) => all[index + 1] - time)
      .slice(0, -1);
  registry.sketch('ms').insert(1);
  await vi.advanceTimersByTimeAsync(300_000);
  const first = gaps();
  for (const [index, gap] of first.entries()) {
    const step = Math.min(1000 * 2 ** index, 30_000);
    expect(gap >= step / 2).toBe(true);
    expect(gap <= step + 2).toBe(true);
  }
  expect(new Set(first.slice(5)).size).toBeGreaterThan(4);

  store.isUp = true;
  await vi.advanceTimersByTimeAsync(31_000);
  store.isUp = false;
  gaps();
  registry.sketch('ms').insert(1);
  await vi.advanceTimersByTimeAsync(3000);
  expect(gaps()[0]).toBeLessThanOrEqual(1002);
});

test.each([
  ['seconds', () => '1', 'wait'],
  ['a date', () => new Date(Date.now() + 2000).toUTCString(), 'wait'],
  ['seconds', () => '1', 'stop'],
])('it honours Retry-After in %s', async (_, header, then) => {
  const times = [];
  const { url, count } = await collectorBehind((_, response, pass) =>
    times.push(performance.now()) === 1 ? response.writeHead(429, { 'retry-after': header() }).end() : pass(),
  );
  const { registry, publisher } = publishing({ url, intervalMs: 5 });
  for (const value of [1, 2]) {
    registry.sketch('ms').insert(value);
    expect(await publisher.flush()).toBe(false);
  }
  if (then === 'stop') expect(await publisher.stop()).toBe(true);
  await eventually(async () => (await count()) === 2);
  expect(times[1] - times[0]).toBeGreaterThanOrEqual(995);
});

test('its queue is bounded: the oldest payloads are dropped, and counted', async () => {
  const state = { isUp: false };
  const { url, count } = await collectorBehind((_, response, pass) =>
    state.isUp ? pass() : response.writeHead(503).end(),
  );
  const { registry, publisher, errors } = publishing({ url, maxQueueBytes: 1000 });
  for (let value = 0; value < 30; value++) {
    registry.sketch('ms').insert(value);
    await publisher.flush();
  }
  state.isUp = true;
  await publisher.flush();
  expect((await count()) + publisher.dropped).toBe(30);
  expect(publisher.dropped > 20).toBe(true);
  expect(errors.filter((error) => /past 1000 bytes/.test(error))).toHaveLength(publisher.dropped);
});

test.each([{}, { maxSeries: 70 }, { maxBodyBytes: 5000 }])(
  "a large batch fits a collector's limits of %o",
  async (limits) => {
    const { url, count } = await collectorBehind(open, limits);
    const { registry, publisher } = publishing({ url });
    for (let id = 0; id < 2500; id++) registry.sketch('ms', { id }).insert(id);
    await eventually(() => publisher.flush());
    expect(await count()).toBe(2500);
    expect(publisher.dropped).toBe(0);
  },
);

test('what is refused for good is dropped, with the reason, and a handler that throws harms nothing', async () => {
  const { url } = await collectorBehind(open, { token: 'right' });
  const errors = [];
  const onError = (error) => {
    errors.push(error);
    throw error;
  };
  const { registry, publisher } = publishing({ url, token: 'wrong', onError });
  registry.sketch('ms').insert(1);
  expect(await publisher.flush()).toBe(false);
  expect(publisher.dropped).toBe(1);
  expect(await publisher.flush()).toBe(true);
  expect(errors.map(String)).toEqual([expect.stringMatching(/401.*token/)]);
});

test('it publishes to a store, and through a crash of Redis', async () => {
  const server = await RedisServer.start('--appendonly', 'yes', '--appendfsync', 'always');
  const client = await createClient({ url: server.url })
    .on('error', () => {})
    .connect();
  onTestFinished(() => client.close().then(() => server.stop()));
  const store = new RedisStore(client);
  const { registry, publisher } = publishing({ store, intervalMs: 5 });
  for (let value = 0; value < 60; value++) {
    registry.sketch('ms').insert(value);
    await (value === 20 ? server.crash() : value === 40 ? server.restart() : sleep(2));
  }
  await eventually(() => publisher.flush());
  expect(await countIn(store)).toBe(60);
});

test.each([
  ['hangs', (_, __, ___) => {}, '', ''],
  ['asks for patience', (_, response) => response.writeHead(503, { 'retry-after': '600' }).end(), '', ''],
  [
    'is slow, and stop() is awaited',
    (_, __, pass) => setTimeout(pass, 300),
    'console.log(await publisher.stop())',
    'true\n',
  ],
])('a process ends by itself while its collector %s', async (_, gate, last, output) => {
  const seen = { requests: 0 };
  const { url } = await collectorBehind((...args) => ++seen.requests && gate(...args));
  // It answers once the collector has the first request.
  const witness = await serve((_, response) =>
    eventually(() => seen.requests > 0).then(() => response.writeHead(200, { connection: 'close' }).end()),
  );
  onTestFinished(() => witness.close());
  const code = `
    import { Publisher, Registry } from 'ogive/telemetry';
    const registry = new Registry({ window: {}, idleMs: 600_000 });
    const publisher = new Publisher(registry, { url: '${url}', intervalMs: 5, timeoutMs: 600_000, onError() {} });
    registry.sketch('ms').insert(1);
    await (await fetch('${witness.url}')).text();
    ${last}`;
  expect(await run(process.execPath, ['--input-type=module', '-e', code], { cwd: root, timeout: 60_000 })).toBe(output);
  await eventually(() => seen.requests > 0);
});

test('stop() gives up on a collector that is not there, and says so', async () => {
  const { registry, publisher, errors } = publishing({ url: `http://127.0.0.1:${await freePort()}/` });
  registry.sketch('ms').insert(1);
  expect(await publisher.stop()).toBe(false);
  expect(errors.map(({ code }) => code)).toEqual(Array(3).fill('ECONNREFUSED'));
});

test.each([
  [{}, /either url/],
  [{ url: 'http://127.0.0.1/', store: new MemoryStore() }, /either url/],
  [{ url: '/collect' }, /http:\/\//],
  [{ store: {} }, /store.publish/],
  [{ url: 'http://127.0.0.1/', token: 'a\nb' }, /token/],
  [{ url: 'http://127.0.0.1/', intervalMs: 0 }, /intervalMs/],
])('the options %# are refused at once', (options, message) => {
  expectRefusal(() => new Publisher(new Registry(), options), 'INVALID_OPTION', message);
});
