import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, kill, RedisServer, range } from '@ogive/testing';
import { expect, onTestFinished, test } from 'vitest';
import { useChromium } from './support/chromium.js';
import { payloadOf, startServer } from './support/server.js';

const openTab = useChromium();
const ADMIN = { authorization: 'Bearer secret' };
const countOf = async (server, query) => (await server.query(query))[0]?.points[0].count ?? 0;
const scrape = async (server) => (await server.get('/metrics')).text();

test('it says its retention in words, and a slip of the unit can be undone', async () => {
  const first = await startServer();
  await first.post(payloadOf([['ms', {}, [1]]]), { accept: '*/*;age=1800000' });
  await eventually(() => first.stderr.includes('minutes for 1 day, hours for 30 days, days for 1 year'));
  await kill(first.child);
  const second = await startServer(['--retention', '6m'], { cwd: first.cwd });
  await second.post(payloadOf([['ms', {}, [1]]]));
  await eventually(() => second.stderr.includes('keeping minutes for 6 minutes.'));
  expect(second.stderr).toMatch(/Nothing is deleted for that until it has run so for 1 day/);
  await kill(second.child);
  expect(await countOf(await startServer([], { cwd: first.cwd }), 'name=ms')).toBe(2);
});

test('deleting and backing up need the admin token, and a backup restores after a kill', async () => {
  const closed = await startServer();
  expect((await closed.get('/api/backup')).status).toBe(403);
  expect((await closed.get('/api/metrics?name=ms', { method: 'DELETE' })).status).toBe(403);
  const server = await startServer(['--admin-token', 'secret']);
  const remove = (query, headers = ADMIN) => server.get(`/api/metrics?${query}`, { method: 'DELETE', headers });
  await server.post(payloadOf(['a', 'b'].map((user) => ['ms', { user }, [1]])));
  const backup = Buffer.from(await (await server.get('/api/backup', { headers: ADMIN })).arrayBuffer());
  const refused = [
    remove('name=ms', {}),
    remove('name=ms&tags.user=a'),
    remove('tag.user=a'),
    server.get('/api/backup'),
  ];
  expect((await Promise.all(refused)).map(({ status }) => status)).toEqual([401, 400, 400, 401]);
  expect(await (await remove('name=ms&tag.user=a')).json()).toEqual({ deleted: 1 });
  expect(await countOf(server, 'name=ms')).toBe(1);
  expect((await scrape(server)).includes('user="a"')).toBe(false);
  expect((await (await server.get('/api/metrics')).json()).metrics).toEqual([{ name: 'ms', tags: { user: ['b'] } }]);

  await kill(server.child);
  writeFileSync(join(server.cwd, 'ogive-data', 'ogive.db'), backup);
  expect(await countOf(await startServer([], { cwd: server.cwd }), 'name=ms')).toBe(2);
});

test('--allow leaves out other names, and /metrics and the log tell what became of reports', async () => {
  const server = await startServer(['--allow', 'shop_*', '--allow', '*_ms*x']);
  const names = ['other', 'shop_ms', 'a_ms_x', 'a_ms'];
  const mixed = payloadOf(names.map((name) => [name, {}, [1]]));
  const statuses = [];
  for (const body of [mixed, mixed, payloadOf([['other', {}, [1]]]), 'junk', 'more junk'])
    statuses.push((await server.post(body)).status);
  expect(statuses).toEqual([200, 200, 400, 400, 400]);
  expect(await Promise.all(names.map((name) => countOf(server, `name=${name}`)))).toEqual([0, 1, 1, 0]);
  expect((await scrape(server)).split('\n')).toEqual(
    expect.arrayContaining([
      'ogive_server_reports_total{outcome="accepted"} 1',
      'ogive_server_reports_total{outcome="repeated"} 1',
      'ogive_server_refused_reports_total{cause="SERIES_NOT_ACCEPTED"} 1',
      'ogive_server_refused_reports_total{cause="CORRUPT_DATA"} 2',
      'ogive_server_damaged_rows_total 0',
      expect.stringMatching(/^ogive_server_compaction_lag_seconds \d/),
    ]),
  );
  await eventually(() => server.stderr.includes('CORRUPT_DATA'));
  expect(server.stderr.match(/refused a report \(CORRUPT_DATA\)/g)).toHaveLength(1);
});

test('overflow is announced in the log, as a counter and on the page', async () => {
  const server = await startServer(['--max-series', '5']);
  await server.post(payloadOf(Array.from(range(1, 25), (id) => ['ms', { '<b>user': id }, [1]])));
  await eventually(() => server.stderr.includes('because of the tag "<b>user"'));
  expect(await scrape(server)).toContain('ogive_server_overflow_total{metric="ms",tag="<b>user"} 20');
  const tab = await openTab(server.url);
  await tab.waitForSelector('#notices li');
  expect(await tab.$eval('#notices', (list) => list.textContent)).toContain('because of the tag "<b>user"');
});

test('after a flood, /metrics has established series and new ones, and every value once', async () => {
  const server = await startServer();
  for (const _ of range(1, 2)) await server.post(payloadOf([['steady', {}, [1]]]));
  for (const turn of range(1, 12))
    await server.post(payloadOf(Array.from(range(1, 1000), (id) => ['junk', { id: `${turn}-${id}` }, [1]])));
  await server.post(payloadOf([['newcomer', {}, [1]]]));
  const counts = (await scrape(server)).match(/^\w+_count.*$/gm);
  expect(counts).toEqual(expect.arrayContaining(['steady_count 2', 'newcomer_count 1']));
  expect(counts.length <= 10_000).toBe(true);
  expect(counts.reduce((sum, line) => sum + Number(line.split(' ').at(-1)), 0)).toBe(12_003);
});

test('on Redis it needs no dangerous command, and keeps its retention without the flag', async () => {
  const redis = await RedisServer.start();
  onTestFinished(() => redis.stop());
  await redis.cli('acl', 'setuser', 'app', 'on', '>word', '~*', '+@all', '-@dangerous');
  for (const flags of [['--retention', '2y'], []]) {
    const server = await startServer(['--redis', redis.url.replace('//', '//app:word@'), ...flags]);
    expect((await server.post(payloadOf([['ms', {}, [1]]]))).status).toBe(200);
    expect((await server.get('/healthz')).status).toBe(200);
    await eventually(() => server.stderr.includes('days for 2 years'));
  }
});
