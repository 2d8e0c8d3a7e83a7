import { once } from 'node:events';
import { connect, createServer } from 'node:http2';
import { ExponentialHistogram } from '@ogive/core';
import { MemoryStore, RedisStore } from '@ogive/store';
import { Batch } from '@ogive/telemetry';
import { expectRefusal, range, serve } from '@ogive/testing';
import { createClient } from 'redis';
import { describe, expect, onTestFinished, test } from 'vitest';
import { batchOf, MINUTE, NOON, totals } from '../../telemetry/test/support/batches.js';
import { Collector } from '../src/entries/collector.js';

const good = batchOf([['ms', {}, [1, 2]]]);
const SHOP = 'https://shop.example';

const beaconOf = (series, values, head = ['ogive-beacon', 1, 'page', 0]) =>
  Buffer.concat([Buffer.from(`${JSON.stringify([...head, ...series])}\n`), new Uint8Array(values.buffer)]);
const aged = (age) => ({ headers: { accept: `*/*;age=${age}` } });

describe.each(['the Fetch API', 'node:http'])('through %s', (transport) => {
  async function start(options?) {
    const collector = new Collector({ now: () => NOON, ...options });
    const server = await serve(collector.listener);
    onTestFinished(server.close);
    const send = (body, { query = '', ...init } = {}) => {
      const request = new Request(server.url + query, { method: 'POST', body, duplex: 'half', ...init });
      return transport === 'node:http' ? fetch(request) : collector.fetch(request);
    };
    return {
      send,
      store: collector.store,
      origin: server.url.slice(0, -1),
      stored: async () => totals(await collector.store.query({ name: 'ms' })),
    };
  }

  const outcome = async (response) => [response.status, await response.json()];

  test('a repeated batch counts once', async () => {
    const { send, stored } = await start();
    expect(await outcome(await send(good.toBytes()))).toEqual([200, { repeated: false }]);
    expect(
      await outcome(await send(ReadableStream.from([good.toBytes().slice(0, 9), good.toBytes().slice(9)]))),
    ).toEqual([200, { repeated: true }]);
    expect(await stored()).toEqual([['ms', {}, 2, 3]]);
  });

  const withRecord = (changes) =>
    Batch.of({ ...good.data, records: [...good.data.records, { ...good.data.records[0], ...changes }] }).toBytes();
  const wide = () => new ExponentialHistogram({ relativeError: 1e-6, maxBuckets: 2 ** 20 });
  const heavy = [...good][0].sketch.scale(1e300).toBytes();

  test.each([
    ['nothing', undefined, 400, /empty. Send a batch, or JSON/],
    ['JSON of another shape', '{"ms":1}', 400, /It has: name, tags, values/],
    ['a cut batch', good.toBytes().slice(0, -9), 400, /cut short/],
    ['a changed batch', good.toBytes().with(20, 33), 400, /checksum/],
    ['a bad sketch', withRecord({ bytes: Uint8Array.of(1) }), 400, /In "ms"/],
    ['a bad key', withRecord({ key: '["ms","b","1","a","2"]' }), 400, /sorted tags/],
    ['a huge count', withRecord({ bytes: heavy }), 400, /2\^53/],
    ['histograms that can grow hugely', batchOf([['ms', {}, [1]]], { create: wide }).toBytes(), 413, /up to 1048576/],
    ['too many series', batchOf(Array.from(range(1, 11), (id) => ['ms', { id }, [1]])).toBytes(), 413, /11 series/],
    ['too many bytes', new Uint8Array(5001), 413, /over 5000 bytes/],
    ['a slow clock', batchOf([['ms', {}, [1]]], { time: NOON - 11 * MINUTE }).toBytes(), 400, /660000 ms behind/],
    ['a cut beacon', beaconOf([['ms', {}, 2, 8]], Float64Array.of(1)), 400, /cut short/],
    ['a beacon with values to spare', beaconOf([['ms', {}, 1, 4]], Float64Array.of(1)), 400, /follow/],
    ['a beacon with NaN', beaconOf([['ms', {}, 2, 4]], Float32Array.of(1, Number.NaN)), 400, /In "ms".*NaN/],
    ['a beacon with a bad tag', beaconOf([['ms', { a: [] }, 1, 4]], Float32Array.of(1)), 400, /The tag "a"/],
    ['a beacon of a later release', beaconOf([], Float32Array.of(), ['ogive-beacon', 2]), 400, /upgrade/],
    ['a beacon that is not JSON', '["ogive-beacon",1\n', 400, /not JSON/],
    ['a beacon of too many series', beaconOf(Array(11).fill(0), Float32Array.of()), 413, /11 series/],
    ['an unexpected beacon', beaconOf([['spam', {}, 1, 4]], Float32Array.of(1)), 400, /not accepted/],
    ['a fast clock', batchOf([['ms', {}, [1]]], { time: NOON + 11 * MINUTE }).toBytes(), 400, /ahead/],
    [
      'an unexpected series',
      batchOf([
        ['ms', {}, [1]],
        ['spam', {}, [1]],
      ]).toBytes(),
      400,
      /spam.*not accepted/,
    ],
  ])('%s is refused with the cause, and changes nothing', async (_, body, status, message) => {
    const { send, stored } = await start({ maxBodyBytes: 5000, maxSeries: 10, accept: ({ name }) => name === 'ms' });
    expect(await outcome(await send(body))).toEqual([
      status,
      { code: expect.any(String), message: expect.stringMatching(message) },
    ]);
    expect(await stored()).toEqual([]);
    expect((await send(good.toBytes())).status).toBe(200);
  });

  test.each([11 * MINUTE, -60 * MINUTE, -NOON])(
    'with an age, a clock that is off by %i ms does not matter',
    async (off) => {
      const clock = { time: NOON + 2000 };
      const { send, store } = await start({ now: () => clock.time });
      const body = batchOf([['ms', {}, [1]]], { time: NOON + off }).toBytes();
      expect(await outcome(await send(body, aged(2001)))).toEqual([200, { repeated: false }]);
      // The retry is slower on its way, and so seems to be of the next minute.
      clock.time += 90 * MINUTE;
      expect(await outcome(await send(body, aged(90 * MINUTE)))).toEqual([200, { repeated: true }]);
      expect((await store.query({ name: 'ms' })).map(({ endTime, sketch }) => [endTime, sketch.count])).toEqual([
        [NOON, 1],
      ]);
      expect((await send(body, aged('-1'))).status).toBe(400);
    },
  );

  test('a beacon becomes sketches, once, also in a store that has only publish', async () => {
    const [inner, clock, sizes] = [new MemoryStore({ now: () => NOON }), { time: NOON - 1 }, []];
    const { send } = await start({
      now: () => clock.time++,
      store: { publish: (batch) => sizes.push(batch.size) && inner.publish(batch) },
    });
    const body = beaconOf(
      [
        ['ms', { a: 1, b: 2 }, 2, 8],
        ['ms', { b: 2, a: '1' }, 1, 8],
      ],
      Float64Array.of(0.1, 2, 4),
    );
    for (const repeated of [false, true]) expect(await outcome(await send(body))).toEqual([200, { repeated }]);
    expect(sizes).toEqual([1, 1]);
    expect(totals(await inner.query({ name: 'ms' }))).toEqual([['ms', {}, 3, 6.1]]);
  });

  test('a page of the same site may post with its origin hidden', async () => {
    const { send } = await start();
    const sites = ['same-origin', 'same-site', 'cross-site'];
    const answers = sites.map((site) => send(good.toBytes(), { headers: { origin: 'null', 'sec-fetch-site': site } }));
    expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([200, 200, 403]);
  });

  test('a body of unknown length is refused as soon as it is too long, without waiting for its end', async () => {
    const { send } = await start({ maxBodyBytes: 5000 });
    const endless = new ReadableStream({ start: (controller) => controller.enqueue(new Uint8Array(6000)) });
    expect((await send(endless)).status).toBe(413);
  });

  test('pages may post from the same origin and from listed ones only', async () => {
    const { send, stored, origin } = await start({ origins: [SHOP] });
    for (const unexpected of [`${SHOP}.evil.example`, 'null']) {
      const refused = await send(good.toBytes(), { headers: { origin: unexpected } });
      expect(refused.status).toBe(403);
      expect(refused.headers.get('access-control-allow-origin')).toBe(null);
      expect(await stored()).toEqual([]);
    }
    const preflight = await send(undefined, { method: 'OPTIONS', headers: { origin: SHOP } });
    expect(preflight.status).toBe(204);
    expect(preflight.headers.get('access-control-allow-origin')).toEqual(SHOP);
    for (const friend of [SHOP, origin])
      expect((await send(good.toBytes(), { headers: { origin: friend } })).status).toBe(200);
    expect((await send(undefined, { method: 'GET' })).status).toBe(405);
  });

  test('a token is taken from the header or the query', async () => {
    const { send } = await start({ token: 's3 cret' });
    const attempts = [
      {},
      { query: '?token=s3' },
      { query: '?token=s3+cret%00' },
      { query: '?token=s3+cret' },
      { headers: { authorization: 'Bearer s3 cret' } },
    ];
    const statuses = await Promise.all(attempts.map(async (init) => (await send(good.toBytes(), init)).status));
    expect(statuses).toEqual([401, 401, 401, 200, 200]);
  });

  test('a store that is down gives a 503, and only the operator hears why', async () => {
    const errors = [];
    const store = new RedisStore(createClient(), { now: () => NOON });
    const { send } = await start({ store, onError: (error) => errors.push(error.code) });
    expect(await outcome(await send(good.toBytes()))).toEqual([
      503,
      { code: 'UNAVAILABLE', message: expect.not.stringMatching(/redis/i) },
    ]);
    expect(errors).toEqual(['UNAVAILABLE']);
  });
});

test('over node:http2, a page of the same origin may post, and a stranger may not', async () => {
  const server = createServer(new Collector({ now: () => NOON }).listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const own = `http://127.0.0.1:${server.address().port}`;
  const session = connect(own);
  onTestFinished(() => session.destroy() ?? server.close());
  const answers = [own, SHOP].map((origin) =>
    once(session.request({ ':method': 'POST', origin }).end(good.toBytes()), 'response'),
  );
  expect((await Promise.all(answers)).map(([headers]) => headers[':status'])).toEqual([200, 403]);
});

test('bad options are refused', () => {
  for (const options of [
    { origins: [`${SHOP}/`] },
    { origins: SHOP },
    { token: '' },
    { store: {} },
    { maxBodyBytes: 0 },
  ]) {
    expectRefusal(() => new Collector(options), 'INVALID_OPTION', new RegExp(Object.keys(options)[0]));
  }
});

test('a listener behind a timeout that has answered, with an onError that throws, never rejects', async () => {
  const [errors, listening] = [[], []];
  const onError = (error) => {
    errors.push(error.code ?? error.message);
    throw error;
  };
  const store = { publish: () => Promise.reject(new Error('down')) };
  const collector = new Collector({ store, onError, now: () => NOON });
  const server = await serve((request, response) => {
    listening.push(collector.listener(request, response));
    if (request.url === '/late') response.writeHead(504).end();
  });
  onTestFinished(server.close);
  const post = async (path) => (await fetch(server.url + path, { method: 'POST', body: good.toBytes() })).status;
  expect(await post('')).toBe(503);
  expect(await post('late')).toBe(504);
  await Promise.all(listening);
  expect(errors[0]).toBe('down');
  expect(errors.at(-1)).toBe('ERR_HTTP_HEADERS_SENT');
});
