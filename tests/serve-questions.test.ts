// Comparisons, rankings and the spans that answers cover.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, range, sample, startPrometheus } from '@ogive/testing';
import { ExponentialHistogram, GK, TDigest } from 'ogive';
import { DiskStore } from 'ogive/disk';
import { expect, onTestFinished, test } from 'vitest';
import { root, scratch } from './support/commands.js';
import { payloadOf, startServer } from './support/server.js';

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const around = (median, seed, count = 400) => sample((random) => median * (0.5 + random()), count, seed);
const ask = async (server, path) => (await server.get(`/api/${path}`)).json();
const minuteNow = () => Math.floor(Date.now() / MINUTE) * MINUTE;

/** Half an hour ago, a deploy made /b twice as slow and /c twice as fast, ended /gone and began /new. */
async function deployed() {
  const [server, deploy] = [await startServer(), minuteNow() - 30 * MINUTE];
  const versions = { v41: { a: 500, b: 40, c: 80, gone: 1 }, v42: { a: 500, b: 80, c: 40, new: 1 } };
  for (const [minute, version] of [
    [-9, 'v41'],
    [-1, 'v41'],
    [0, 'v42'],
    [9, 'v42'],
  ]) {
    const rows = Object.entries(versions[version]).map(([route, ms]) => [
      'ms',
      { route, version },
      around(ms, 20 + minute),
    ]);
    const time = deploy + minute * MINUTE + 30_000;
    await server.post(payloadOf(rows, time), { accept: `*/*;age=${Date.now() - time}` });
  }
  return { server, deploy };
}

test('a range is compared with the one before, with any other, or one tag value with another', async () => {
  const { server, deploy } = await deployed();
  for (const sides of [
    `from=${deploy}`,
    `from=${deploy + 20_000}`,
    `from=${deploy + 20_000}&baseline.from=now-2h&baseline.to=${deploy + 20_000}`,
    'tag.version=v42&baseline.tag.version=v41',
  ]) {
    const { groups } = await ask(server, `compare?name=ms&groupBy=route&q=0.9&${sides}`);
    expect(
      groups.map(({ tags, significant, baselineCount, currentCount }) => [
        tags.route,
        significant,
        baselineCount,
        currentCount,
      ]),
      sides,
    ).toEqual([
      ['b', true, 800, 800],
      ['c', true, 800, 800],
      ['a', false, 800, 800],
      ['gone', false, 800, 0],
      ['new', false, 0, 800],
    ]);
    const [{ baseline, current, change, interval }] = groups;
    expect(baseline).toEqual(expect.closeTo(56, -0.5));
    expect(current).toEqual(expect.closeTo(112, -0.8));
    expect(change).toEqual(expect.closeTo(current / baseline - 1, 9));
    expect(interval[0] < change).toBe(true);
    expect(change < interval[1]).toBe(true);
    expect(groups[3].change).toBe(null);
  }
  expect((await ask(server, `compare?name=ms&groupBy=route&from=${deploy}&top=1`)).groups).toHaveLength(1);
  expect((await ask(server, 'compare?name=other')).groups).toEqual([]);
});

test('a comparison that cannot be meant is refused with the cause', async () => {
  const server = await startServer();
  for (const [parameters, message] of [
    ['baseline.form=1', /no parameter "baseline.form"/],
    ['q=0.5,0.9', /q must be at most 1/],
    ['from=now-1x', /now-1h/],
    ['baseline.from=2&baseline.to=1', /not be after/],
    ['baseline.tag.version=v41', /tag.version must be given too/],
    ['tag.v=2&baseline.tag.v=1&groupBy=v', /cannot be in groupBy/],
  ]) {
    const response = await server.get(`/api/compare?name=ms&${parameters}`);
    expect(response.status).toBe(400);
    expect((await response.json()).message).toEqual(expect.stringMatching(message));
  }
});

test('top keeps the highest of more groups than a query may have, and only picks some', async () => {
  const server = await startServer();
  for (const first of [0, 600])
    await server.post(
      payloadOf(Array.from(range(1, 600), (id) => ['ms', { id: first + id }, [-first - id, first + id]])),
    );
  const idsOf = async (more) =>
    (await server.query(`name=ms&groupBy=id&from=now-1d&step=1m&${more}`)).map(({ tags }) => tags.id);
  expect(await idsOf('top=3&q=0,1')).toEqual(['1200', '1199', '1198']);
  expect(await idsOf('top=2&q=1,0')).toEqual(['1', '2']);
  expect(await idsOf(`only=${encodeURIComponent('[{"id":7},{"id":"none"}]')}`)).toEqual(['7']);
  expect((await ask(server, 'query?name=ms&groupBy=id&top=1')).groupCount).toBe(1200);
});

test('after a roll-up an answer says that it covers the hour, and a comparison counts that hour once', async () => {
  const [folder, hour] = [scratch(), Math.floor(Date.now() / HOUR) * HOUR - 3 * DAY];
  const clock = { time: hour + HOUR };
  const store = await DiskStore.open(folder, {
    now: () => clock.time,
    rollups: [{ windowMs: HOUR, retentionMs: 30 * DAY }],
  });
  for (const minute of [-30, 5, 25, 45]) await store.publish(payloadOf([['ms', {}, [minute]]], hour + minute * MINUTE));
  clock.time = Date.now();
  await store.compact();
  await store.close();
  const server = await startServer(['--data', folder]);
  const asked = `name=ms&from=${hour + 20 * MINUTE}&to=${hour + 40 * MINUTE}`;
  expect(await ask(server, `query?${asked}`)).toMatchObject({
    from: hour,
    to: hour + HOUR,
    series: [{ points: [{ count: 3 }] }],
  });
  expect(
    (await ask(server, `compare?${asked}&baseline.from=${hour - HOUR}&baseline.to=${hour + 20 * MINUTE}`)).groups,
  ).toMatchObject([{ baselineCount: 1, currentCount: 3 }]);
});

test('a real Prometheus with no flags gets the p75 of CLS and of LCP from /metrics', async () => {
  const server = await startServer();
  await server.post(
    payloadOf([
      ['CLS', {}, around(0.063, 1, 4000)],
      ['LCP', {}, around(11_000, 1, 4000)],
    ]),
  );
  const prometheus = await startPrometheus([Number(new URL(server.url).port)]);
  onTestFinished(prometheus.stop);
  for (const [name, truth] of [
    ['CLS', 0.079],
    ['LCP', 13_750],
  ]) {
    const { value } = await eventually(
      async () => (await prometheus.ask(`histogram_quantile(0.75, ${name}_bucket)`))[0],
    );
    expect(Math.abs(value[1] / truth - 1)).toBeLessThan(0.05);
  }
});

test('the alerting rule of the docs fires for a slow route, on the series that /metrics has', async () => {
  const server = await startServer();
  await server.post(
    payloadOf([
      ['LCP', { page: '/slow' }, around(4000, 1)],
      ['LCP', { page: '/fast' }, around(1000, 1)],
    ]),
  );
  const lines = (await (await server.get('/metrics')).text()).matchAll(/^(LCP_\S+) (\S+)$/gm);
  const rules = /```yaml\n(.*?)```/s.exec(readFileSync(join(root, 'docs/server.md'), 'utf8'))[1];
  const firing = (eval_time, pages) => ({
    eval_time,
    alertname: 'SlowPage',
    exp_alerts: pages.map((page) => ({ exp_labels: { page } })),
  });
  const input_series = Array.from(lines, ([, series, value]) => ({ series, values: `0+${value}x120` }));
  const tests = [{ interval: '1m', input_series, alert_rule_test: [firing('5m', []), firing('90m', ['/slow'])] }];
  const cwd = scratch({ 'rules.yml': rules, 'test.yml': JSON.stringify({ rule_files: ['rules.yml'], tests }) });
  const { status, stdout, stderr } = spawnSync('promtool', ['test', 'rules', 'test.yml'], { cwd, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
});

test('/metrics counts a series whose senders use kinds that do not merge', async () => {
  const server = await startServer();
  const kinds = [() => new TDigest(), () => new GK(), () => new ExponentialHistogram()];
  for (const [place, create] of kinds.entries())
    await server.post(payloadOf([['ms', {}, range(1, 10 ** place)]], Date.now(), create));
  const text = await (await server.get('/metrics')).text();
  expect(text.match(/(?<=^ms_sum\S* ).*/gm)).toEqual(['5050', '55', '1']);
});
