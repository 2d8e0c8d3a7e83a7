import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { request } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { eventually, freePort, kill, RedisServer, range } from '@ogive/testing';
import { DiskStore } from 'ogive/disk';
import { describe, expect, onTestFinished, test } from 'vitest';
import { cliWith } from './support/cli.js';
import { scratch } from './support/commands.js';
import { payloadOf, startServer } from './support/server.js';

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const ogive = cliWith();
const one = () => payloadOf([['ms', {}, [1]]]);
const statusesOf = async (responses) => (await Promise.all(responses)).map(({ status }) => status);
const bearer = (token) => ({ authorization: `Bearer ${token}` });

async function redisFlags(start) {
  const servers = [await start()].flat();
  onTestFinished(() => Promise.all(servers.map((server) => server.stop())));
  return ['--redis', servers.map(({ url }) => url).join(), ...(servers.length > 1 ? ['--redis-shards', '3'] : [])];
}

describe.each([
  ['disk', async () => []],
  ['Redis', () => redisFlags(() => RedisServer.start())],
  ['a Redis cluster', () => redisFlags(RedisServer.startCluster)],
])('on %s', (name, flagsFor) => {
  test('what is posted can be listed, queried and scraped', async () => {
    const flags = await flagsFor();
    const server = await startServer(flags);
    const reader = name === 'disk' ? server : await startServer(flags);
    const start = Math.floor(Date.now() / MINUTE) * MINUTE - 5 * MINUTE;
    const rows = [
      ['ms', { zone: 'eu', route: '/cart' }, [10, 20, 30]],
      ['ms', { zone: 'us', route: '/cart' }, [40]],
      ['ms', { zone: 'us', route: '/' }, [1000]],
    ];
    const payloads = [start, start + 2 * MINUTE].map((time) => payloadOf(rows, time));
    for (const to of [server, reader])
      for (const payload of payloads) expect((await to.post(payload)).status).toBe(200);

    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    expect(await (await reader.get('/api/metrics')).json()).toEqual({
      metrics: [{ name: 'ms', tags: { route: ['/', '/cart'], zone: ['eu', 'us'] } }],
      retention: [
        [MINUTE, DAY],
        [HOUR, 30 * DAY],
        [DAY, 365 * DAY],
      ].map(([windowMs, retentionMs]) => ({ windowMs, retentionMs })),
    });
    const whole = { count: 10, sum: 2200, min: 10, max: 1000, quantiles: { 0.5: 30, 0.9: 1000, 0.99: 1000 } };
    expect(await reader.query('name=ms')).toEqual([
      { name: 'ms', tags: {}, points: [{ time: expect.any(Number), ...whole }] },
    ]);
    const from = new Date(start + 2 * HOUR).toISOString().replace('Z', '+02:00');
    const series = await reader.query(
      `name=ms&from=${from}&to=${start + 3 * MINUTE}&step=60000&groupBy=zone&tag.route=/cart&q=0.5,1&edges=20`,
    );
    expect(
      series.map(({ tags, points }) => [
        tags,
        points.map(({ time, quantiles, bins }) => [time - start, quantiles, bins]),
      ]),
    ).toEqual([
      [{ zone: 'eu' }, [0, 2 * MINUTE].map((time) => [time, { 0.5: 20, 1: 30 }, [2, 1]])],
      [{ zone: 'us' }, [0, 2 * MINUTE].map((time) => [time, { 0.5: 40, 1: 40 }, [0, 1]])],
    ]);
    expect(await reader.query('name=other')).toEqual([]);

    const text = await (await server.get('/metrics')).text();
    expect(text).toContain('ms_count{route="/cart",zone="eu"} 6\n');
    expect([0, 3]).toContain(spawnSync('promtool', ['check', 'metrics'], { input: text }).status);
    expect(
      await statusesOf([server.get('/healthz'), server.get('/nothing'), server.get('/api/query', { method: 'POST' })]),
    ).toEqual([200, 404, 405]);
    expect(existsSync(join(server.cwd, 'ogive-data'))).toBe(name === 'disk');
  });

  test('SIGTERM finishes a request that is under way, and waits for no idle connection', async () => {
    const flags = await flagsFor();
    const server = await startServer(flags);
    const [body, idle] = [one(), connect(new URL(server.url).port, '127.0.0.1').on('error', () => {})];
    const slow = request(`${server.url}/collect`, {
      method: 'POST',
      headers: { expect: '100-continue', 'content-length': body.length },
    });
    await once(slow, 'continue');
    const exited = once(server.child, 'exit');
    server.child.kill('SIGTERM');
    await eventually(() =>
      server.get('/healthz').then(
        () => false,
        () => true,
      ),
    );
    const [response] = await once(slow.end(body), 'response');
    expect(response.statusCode).toBe(200);
    expect(await exited).toEqual([0, null]);
    idle.destroy();
    expect((await (await startServer(flags, { cwd: server.cwd })).query('name=ms'))[0].points[0].count).toBe(1);
  });
});

test('a query that is wrong, or past a limit, is refused with the cause', async () => {
  const server = await startServer();
  for (const first of [0, 600])
    await server.post(payloadOf(Array.from(range(1, 600), (id) => ['ms', { id: first + id, few: id % 99 }, [1]])));
  for (const [parameters, message] of [
    ['', /name/],
    ['name=ms&form=1', /no parameter "form"/],
    ['name=ms&name=other', /given once/],
    ['name=ms&from=yesterday', /from must be milliseconds/],
    ['name=ms&to=2026-02-31', /to must be milliseconds/],
    ['name=ms&from=2&to=1', /not be after/],
    ['name=ms&step=0', /step must be/],
    ['name=ms&q=99', /0.99/],
    ['name=ms&q=0.5,', /q must be/],
    ['name=ms&edges=2,1', /edges/],
    ['name=ms&from=0&step=1m', /525600 steps/],
    ['name=ms&groupBy=id', /more than 1000 groups/],
    ['name=ms&groupBy=few&step=1s', /50000 points/],
    [`name=ms&groupBy=few&step=10s&edges=${range(1, 200)}`, /1000000 quantiles and bins/],
  ]) {
    const response = await server.get(`/api/query?${parameters}`);
    expect(response.status, parameters).toBe(400);
    expect((await response.json()).message, parameters).toEqual(expect.stringMatching(message));
  }
  expect(await server.query('name=ms&groupBy=few')).toHaveLength(99);
});

describe('access', () => {
  const READS = ['/api/metrics', '/api/query?name=ms', '/metrics'];
  const reading = (server, headers?) => statusesOf(READS.map((path) => server.get(path, { headers })));

  test.each([
    ['flags', ['--write-token', 'pen', '--read-token', 'lens'], {}],
    ['the environment', [], { OGIVE_WRITE_TOKEN: 'pen', OGIVE_READ_TOKEN: 'lens' }],
  ])('each token from %s opens only its own routes', async (_, flags, env) => {
    const server = await startServer(flags, { env });
    const tokens = [{}, bearer('lens'), bearer('pen')];
    expect(await statusesOf(tokens.map((headers) => server.post(one(), headers)))).toEqual([401, 401, 200]);
    expect(await Promise.all(tokens.map((headers) => reading(server, headers)))).toEqual(
      [401, 200, 401].map((status) => Array(3).fill(status)),
    );
    for (const path of ['/', '/page.js', '/beacon.js', '/healthz']) {
      const response = await server.get(path);
      expect(response.status).toBe(200);
      expect(/\b(pen|lens)\b/.test(await response.text())).toBe(false);
    }
  });

  // No other machine can reach a server in a network namespace of its own, whatever address it has.
  const canIsolate = spawnSync('unshare', ['--map-root-user', '--net', 'ip', 'link', 'set', 'lo', 'up']).status === 0;
  test.skipIf(!canIsolate).each([
    [[], '403'],
    [['--public-reads'], '200'],
    [['--read-token', 'lens'], '401'],
  ])('off loopback with %j, a read gets %s (skipped without unshare and ip)', async (flags, status) => {
    const wrapper = ['unshare', '--map-root-user', '--net', 'sh', '-c', 'ip link set lo up && exec "$@"', 'sh'];
    const { child, url } = await startServer(['--host', '0.0.0.0', ...flags], { wrapper });
    const code = `for (const path of ['/healthz', '/api/metrics']) console.log(String((await fetch('${url}' + path)).status))`;
    const inside = [
      '--target',
      child.pid,
      '--user',
      '--net',
      '--preserve-credentials',
      process.execPath,
      '--input-type=module',
      '-e',
      code,
    ];
    expect(String(spawnSync('nsenter', inside).stdout)).toBe(`200\n${status}\n`);
  });

  test("on loopback, another site's page cannot read, not even by pointing its name here", async () => {
    const server = await startServer(['--origin', 'https://Shop.example/', '--origin', 'https://blog.example']);
    const origins = ['https://shop.example', 'https://blog.example', 'https://other.example'];
    expect(await statusesOf(origins.map((origin) => server.post(one(), { origin })))).toEqual([200, 200, 403]);
    for (const headers of [
      { origin: origins[0] },
      { 'sec-fetch-site': 'cross-site' },
      { 'sec-fetch-site': 'same-site' },
    ]) {
      expect(await reading(server, headers)).toEqual([403, 403, 403]);
    }
    for (const [host, status] of [
      ['rebound.example', 403],
      ['127.0.0.1.example', 403],
      ['localhost:1', 200],
      ['[::1]:1', 200],
    ]) {
      const [response] = await once(request(`${server.url}/api/metrics`, { headers: { host } }).end(), 'response');
      expect(response.resume().statusCode).toEqual(status);
      expect(response.headers['access-control-allow-origin']).toBe(undefined);
    }
  });
});

test('--retention sets the windows, and a folder keeps a longer one without the flag', async () => {
  const cwd = scratch();
  await (await DiskStore.open(join(cwd, 'ogive-data'))).close();
  for (const [flags, days] of [
    [[], [1, 30, 365]],
    [
      ['--retention', '7d'],
      [1, 7],
    ],
    [['--retention', '12h'], [0.5]],
    [
      ['--retention', '2d,60d,2y'],
      [2, 60, 730],
    ],
    [[], [2, 60, 730]],
  ]) {
    const server = await startServer(flags, { cwd });
    const { retention } = await (await server.get('/api/metrics')).json();
    expect(retention.map(({ retentionMs }) => retentionMs / DAY)).toEqual(days);
    await kill(server.child);
  }
});

test('what keeps it from starting gets a message and an exit code', async () => {
  const running = await startServer();
  for (const [flags, status, message] of [
    [['--data', join(running.cwd, 'ogive-data')], 4, /in use by another/],
    [['--port', new URL(running.url).port], 2, /in use. Choose another/],
    [['--redis', `redis://:secret@127.0.0.1:${await freePort()}`], 4, /^(?!.*secret).*does not answer/],
    [['--redis', 'localhost'], 2, /must be a URL/],
    [['--redis', 'redis://127.0.0.1', '--data', 'x'], 2, /cannot be used with/],
    [['--retention', '30'], 2, /such as 90d/],
    [['--origin', 'shop.example'], 2, /must be an origin/],
    [['--read-token', ''], 2, /not empty/],
    [['--read-token', 'same', '--write-token', 'same'], 2, /must differ/],
  ]) {
    expect(await ogive(['serve', '--port', '0', ...flags])).toEqual({
      status,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  }
});

test('while Redis is down it answers 503, and then goes on', async () => {
  const redis = await RedisServer.start();
  onTestFinished(() => redis.stop());
  const server = await startServer([], { env: { OGIVE_REDIS: redis.url } });
  const ask = () => statusesOf([server.post(one()), server.get('/healthz'), server.get('/api/query?name=ms')]);
  await redis.crash();
  expect(await ask()).toEqual([503, 503, 503]);
  await redis.restart();
  await eventually(async () => String(await ask()) === '200,200,200');
});
