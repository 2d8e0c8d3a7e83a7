// The server's budgets of memory, and the limits that keep one request within them.
import { once } from 'node:events';
import { connect } from 'node:net';
import { eventually, range, sample, seeded } from '@ogive/testing';
import { ExponentialHistogram } from 'ogive';
import { Publisher, Registry } from 'ogive/telemetry';
import { expect, onTestFinished, test } from 'vitest';
import { otlp } from '../bench/src/load/reports.js';
import { Served } from '../bench/src/load/served.js';
import { CLI } from './support/cli.js';
import { payloadOf, startServer } from './support/server.js';

const SMALL_HEAP = { env: { NODE_OPTIONS: '--max-old-space-size=256' } };
const times = (count, make) => Array.from(range(1, count), make);
const post = (url, { path, headers, body }) => fetch(url + path, { method: 'POST', headers, body });
const answerOf = async (response) => ({ status: response.status, message: (await response.json()).message });

async function openSocket(url) {
  const socket = connect(Number(new URL(url).port), '127.0.0.1').on('error', () => {});
  onTestFinished(() => socket.destroy());
  await once(socket, 'connect');
  return socket;
}

test('what would cost far more than its size is refused by name, and nothing of it is stored', async () => {
  const server = await startServer([], SMALL_HEAP);
  const json = (path, body) => ({ path, body, headers: { 'content-type': 'application/json' } });
  const wide = () => new ExponentialHistogram({ maxBuckets: 2 ** 18 });
  for (const [request, status, message] of [
    [
      otlp(seeded(1), 10_000, 8000),
      413,
      /names of the metrics and services have \d+ characters, and the limit is 8388608/,
    ],
    [json('/v1/metrics', '['.repeat(4e6)), 413, /over 100 levels/],
    [json('/collect', '['.repeat(1e6)), 400, /over 100 levels/],
    [json('/v1/metrics', `[${'[],'.repeat(1e6)}0]`), 413, /over 300000 objects and arrays/],
    [json('/v1/metrics', `{${times(20_000, (id) => `"${id}":0`)}}`), 413, /over 10000 fields/],
    [
      json('/collect', payloadOf([['ms', {}, [1]]], Date.now(), wide)),
      413,
      /maxBuckets of 262144, and the limit is 131072/,
    ],
  ]) {
    expect(await answerOf(await post(server.url, request))).toEqual({
      status,
      message: expect.stringMatching(message),
    });
  }
  expect((await (await server.get('/api/metrics')).json()).metrics).toEqual([]);
  const brackets = JSON.stringify({ name: 'ms', tags: { text: '\\"[{:'.repeat(200) }, values: [1] });
  expect((await server.post(brackets)).status).toBe(200);
});

test('past the budget for reports a sender gets a 503 with Retry-After, and its report counts once there is room', async () => {
  const server = await startServer([], SMALL_HEAP);
  const sockets = [];
  const head = 'POST /collect HTTP/1.1\r\nhost: localhost\r\ncontent-length: 1000000\r\n\r\n';
  const large = JSON.stringify({ name: 'large', values: [1] }).padEnd(2 ** 20);
  let [refusal, taken] = [undefined, 0];
  await eventually(async () => {
    sockets.push(await openSocket(server.url));
    await new Promise((resolve) => sockets.at(-1).write(head + ' '.repeat(999_999), resolve));
    refusal = await server.post(large);
    taken += Number(refusal.ok);
    return !refusal.ok;
  });
  expect(refusal.headers.get('retry-after')).toBe('1');
  expect(await answerOf(refusal)).toEqual({ status: 503, message: expect.stringMatching(/no room/) });
  expect((await server.get('/healthz')).status).toBe(200);

  const registry = new Registry();
  for (const id of range(1, 700)) registry.sketch('ms', { id }).insertMany(sample('lognormal', 300));
  const publisher = new Publisher(registry, { url: `${server.url}/collect`, onError() {} });
  await publisher.flush();
  for (const socket of sockets) socket.destroy();
  await eventually(() => publisher.flush());
  await publisher.stop();
  expect((await server.query('name=ms'))[0].points[0].count).toBe(210_000);
  expect((await server.query('name=large'))[0]?.points[0].count ?? 0).toBe(taken);
});

/** 500 routes in each of 20 minutes. */
async function fill(url) {
  const rows = times(500, (route) => ['ms', { route }, sample('lognormal', 150)]);
  for (const minute of range(1, 20)) {
    const body = payloadOf(rows, Date.now() - minute * 60_000);
    expect(
      (await post(url, { path: '/collect', body, headers: { accept: `*/*;age=${minute * 60_000}` } })).status,
    ).toBe(200);
  }
}
const COMPARISON = '/api/compare?name=ms&groupBy=route&from=now-10m';

test('readers wait their turn, and all get the same answer', async () => {
  const server = await startServer([], SMALL_HEAP);
  await fill(server.url);
  const path = '/api/query?name=ms&tag.route=7';
  const answers = await Promise.all(times(80, async (id) => (await server.get(id % 40 ? path : COMPARISON)).json()));
  expect(answers.map(({ series, groups }) => series?.[0].points[0].count ?? groups.length)).toEqual(
    times(80, (id) => (id % 40 ? 3000 : 500)),
  );
});

test.each(['disk', 'Redis'])(
  'on %s, reads stop when their clients leave, also those that share a connection',
  async (place) => {
    const served = await Served.start(CLI, place);
    onTestFinished(() => served.stop());
    await fill(served.url);
    const cpuOf = async (work) => {
      const before = served.cpuSeconds;
      await work();
      return served.cpuSeconds - before;
    };
    const compare = async () => expect((await (await fetch(served.url + COMPARISON)).json()).groups).toHaveLength(500);
    await compare();
    const one = await cpuOf(compare);

    const sockets = await Promise.all(times(32, () => openSocket(served.url)));
    const abandoned = await cpuOf(async () => {
      for (const socket of sockets) socket.write(`GET ${COMPARISON} HTTP/1.1\r\nhost: localhost\r\n\r\n`.repeat(4));
      await fetch(`${served.url}/healthz`);
      for (const socket of sockets) socket.destroy();
      // Its turn comes after theirs.
      await compare();
    });
    // Processor time, which other work on the machine does not add to. All 128 would take that many times as much.
    expect(abandoned / one).toBeLessThan(10);
  },
);

test('a query whose answer would not fit is refused by name', async () => {
  const server = await startServer([], SMALL_HEAP);
  for (const minute of range(1, 25)) {
    const rows = times(120, (id) => ({ name: 'ms', tags: { id: `${minute}-${id}`.padEnd(8000) }, values: [1] }));
    expect((await server.post(JSON.stringify(rows), { accept: `*/*;age=${minute * 60_000}` })).status).toBe(200);
  }
  expect(await answerOf(await server.get('/api/query?name=ms&groupBy=id&top=5'))).toEqual({
    status: 400,
    message: expect.stringMatching(/more memory than 80 MiB, which is the limit of one read/),
  });
  expect((await server.query('name=ms'))[0].points[0].count).toBe(3000);
});
