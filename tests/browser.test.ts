import { eventually, serve } from '@ogive/testing';
import { Collector } from 'ogive/telemetry';
import { expect, onTestFinished, test } from 'vitest';
import { bundled, useChromium } from './support/chromium.js';

const openTab = useChromium();
const script = bundled(`
  import { Reporter } from 'ogive/browser';
  import * as vitals from 'web-vitals';
  Object.assign(window, { Reporter, vitals });
`);

/** A site, and on another origin a collector. `outage` can be set to a status, or to 'lose answers'. */
async function start() {
  const site = await serve((request, response) => {
    if (request.url === '/page.js') response.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
    else
      response
        .writeHead(200, { 'content-type': 'text/html' })
        .end('<!doctype html><h1>Shop</h1><script type="module" src="/page.js"></script>');
  });
  const collector = new Collector({ origins: [site.url.slice(0, -1)], token: 'public' });
  const fleet = { outage: undefined, requests: [] };
  const server = await serve((request, response) => {
    fleet.requests.push({ bytes: Number(request.headers['content-length']), mode: request.headers['sec-fetch-mode'] });
    if (fleet.outage === 'lose answers') collector.listener(request, { writeHead() {}, end: () => response.destroy() });
    else if (fleet.outage) response.writeHead(fleet.outage, { 'access-control-allow-origin': '*' }).end();
    else collector.listener(request, response);
  });
  onTestFinished(() => Promise.all([site.close(), server.close()]));

  return Object.assign(fleet, {
    away: `${site.url}elsewhere`,
    query: (name, groupBy?) => collector.store.query({ name, groupBy }),
    count: async (name) => (await collector.store.query({ name }))[0]?.sketch.count ?? 0,
    async tab(options = {}) {
      const page = await openTab(site.url);
      await page.evaluate(
        (given) => {
          window.reported = [];
          window.reporter = new Reporter({
            intervalMs: 3_600_000,
            onError: (error) => reported.push(error.message),
            ...given,
          });
        },
        { url: server.url, token: 'public', ...options },
      );
      return page;
    },
  });
}

/** Records 1 to `count` in each of so many series. */
const record = (page, count, series = 1) =>
  page.evaluate(
    ([count, series]) => {
      for (let id = 0; id < series; id++)
        for (let value = 1; value <= count; value++) reporter.record('ms', value + 0.1, { id });
    },
    [count, series],
  );

const flush = (page) => page.evaluate(() => reporter.flush());

test('tabs report on an interval and on leaving, and the counts are exact', async () => {
  const fleet = await start();
  const tabs = [];
  for (const [tab, intervalMs] of [50, 50, 3_600_000, 3_600_000].entries())
    tabs.push(await fleet.tab({ intervalMs, tags: { tab } }));
  for (let round = 0; round < 5; round++) for (const page of tabs) await record(page, 1000);
  await eventually(async () => (await fleet.count('ms')) === 10_000);
  await tabs[2].goto(fleet.away);
  await tabs[3].close({ runBeforeUnload: true });
  await eventually(async () => (await fleet.count('ms')) >= 20_000);

  const byTab = await fleet.query('ms', ['tab']);
  expect(byTab.map(({ tags, sketch }) => [tags.tab, sketch.count, sketch.max])).toEqual(
    ['0', '1', '2', '3'].map((tab) => [tab, 5000, 1000.1]),
  );
  expect(tabs.flatMap((page) => page.errors)).toEqual([]);
});

test('a large batch goes in payloads that fit the allowance, and nearly all of the allowance survives leaving', async () => {
  const fleet = await start();
  const page = await fleet.tab();
  await record(page, 1000, 300);
  expect([await flush(page), await fleet.count('ms')]).toEqual([true, 300_000]);
  expect(fleet.requests.length).toBeGreaterThan(4);
  expect(await page.evaluate(() => reported)).toEqual([]);

  fleet.requests = [];
  await record(page, 1000, 45);
  await page.goto(fleet.away);
  await eventually(async () => (await fleet.count('ms')) === 345_000);
  expect(fleet.requests.reduce((sum, { bytes }) => sum + bytes, 0)).toBeGreaterThan(40_000);
});

test('without keepalive in fetch, a page that leaves sends a beacon', async () => {
  const fleet = await start();
  const page = await fleet.tab();
  await page.evaluate(() => delete Request.prototype.keepalive);
  await record(page, 10);
  await page.goto(fleet.away);
  await eventually(async () => (await fleet.count('ms')) === 10);
  expect(new Set(fleet.requests.map(({ mode }) => mode))).toEqual(new Set(['no-cors']));
});

test.each([503, 429, 'lose answers'])('through an outage (%s), every value counts once', async (outage) => {
  const fleet = await start();
  const page = await fleet.tab();
  fleet.outage = outage;
  for (let round = 0; round < 3; round++) {
    await record(page, 100);
    expect(await flush(page)).toBe(false);
  }
  fleet.outage = undefined;
  expect([await flush(page), await fleet.count('ms'), page.errors]).toEqual([true, 300, []]);
});

test('the queue is bounded, and drops its oldest payloads', async () => {
  const fleet = await start();
  const page = await fleet.tab({ maxQueueBytes: 1000 });
  fleet.outage = 503;
  for (let round = 1; round <= 10; round++)
    await page.evaluate((value) => reporter.record('ms', value) ?? reporter.flush(), round);
  fleet.outage = undefined;
  await flush(page);
  const [[{ sketch }], dropped] = [await fleet.query('ms'), await page.evaluate(() => reporter.dropped)];
  expect(dropped).toBeGreaterThan(0);
  expect([sketch.count, sketch.min, sketch.max]).toEqual([10 - dropped, dropped + 1, 10]);
});

test('nothing is thrown into the page, and a refused batch is not sent again', async () => {
  const fleet = await start();
  const page = await fleet.tab({ token: 'wrong' });
  const reported = await page.evaluate(async () => {
    reporter.record('ms', Number.NaN);
    reporter.observe(['nonsense']).webVital(null);
    reporter.record('ms', 1);
    await reporter.flush();
    await reporter.stop();
    for (const broken of [new Reporter(), new Reporter({ url: 7, onError: () => window.missing() })]) {
      broken.record('ms', 1);
      await broken.observe().stop();
    }
    return window.reported;
  });
  expect(reported).toEqual([/NaN/, /timing type/, /null/, /401.*token/].map((text) => expect.stringMatching(text)));
  expect([fleet.requests.length, page.errors]).toEqual([1, []]);
});

test("the browser's timings and web vitals arrive once each, and the reporter does not time itself", async () => {
  const fleet = await start();
  const page = await fleet.tab();
  await page.evaluate(async () => {
    reporter.observe(['navigation', 'resource', 'measure']).observe(['measure']);
    performance.measure('checkout', { start: 0, duration: 42 });
    vitals.onCLS(reporter.webVital);
    vitals.onLCP(reporter.webVital);
    await Promise.all(
      [vitals.onTTFB, vitals.onFCP].map(
        (on) => new Promise((resolve) => on((metric) => resolve(reporter.webVital(metric)))),
      ),
    );
    await reporter.flush();
    await new Promise((resolve) => setTimeout(resolve, 200));
  });
  await page.goto(fleet.away);
  await eventually(async () => (await fleet.count('CLS')) && (await fleet.count('LCP')));

  for (const metric of ['navigation', 'TTFB', 'FCP', 'LCP', 'CLS']) expect(await fleet.count(metric), metric).toBe(1);
  expect((await fleet.query('measure', ['name'])).map(({ tags, sketch }) => [tags.name, sketch.sum])).toEqual([
    ['checkout', 42],
  ]);
  const initiators = (await fleet.query('resource', ['initiator'])).map(({ tags }) => tags.initiator);
  expect([initiators.includes('script'), initiators.includes('fetch')]).toEqual([true, false]);
});
