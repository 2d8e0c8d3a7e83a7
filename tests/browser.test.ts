import { gzipSync } from 'node:zlib';
import { Exact, eventually, sample, serve, split } from '@ogive/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bundled, useChromium } from './support/chromium.js';
import { SENDERS, startFleet } from './support/fleet.js';
import { startServer } from './support/server.js';

const openTab = useChromium();

/** Records 1 to `count` in each of so many series. */
const record = (page, count, series = 1) =>
  page.evaluate(
    ([count, series]) => {
      for (let id = 0; id < series; id++)
        for (let value = 1; value <= count; value++) sender.record('ms', value + 0.1, { id });
    },
    [count, series],
  );

const flush = (page) => page.evaluate(() => sender.flush());

describe.each(SENDERS)('a %s', (name) => {
  const start = (prelude?) => startFleet(name, openTab, prelude);

  test('tabs report on an interval and on leaving, and the counts are exact', async () => {
    const fleet = await start();
    const tabs = [];
    for (const [tab, intervalMs] of [50, 50, 3_600_000, 3_600_000].entries())
      tabs.push(await fleet.tab({ intervalMs, tags: { tab } }));
    for (let round = 0; round < 5; round++) for (const page of tabs) await record(page, 1000);
    await eventually(async () => (await fleet.count('ms')) >= 10_000);
    await tabs[2].goto(fleet.away);
    await tabs[3].close({ runBeforeUnload: true });
    await eventually(async () => (await fleet.count('ms')) >= 20_000);

    const byTab = await fleet.query('ms', ['tab']);
    expect(byTab.map(({ tags, sketch }) => [tags.tab, sketch.count, sketch.max])).toEqual(
      ['0', '1', '2', '3'].map((tab) => [tab, 5000, 1000.1]),
    );
    expect(tabs.flatMap((page) => page.errors)).toEqual([]);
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
    expect(await flush(page)).toBe(true);
    expect(await fleet.count('ms')).toBe(300);
    expect(page.errors).toEqual([]);
  });

  test('the queue is bounded, and drops its oldest payloads', async () => {
    const fleet = await start();
    const page = await fleet.tab({ maxQueueBytes: 400 });
    fleet.outage = 503;
    for (let round = 1; round <= 10; round++)
      await page.evaluate((value) => sender.record('ms', value) ?? sender.flush(), round);
    fleet.outage = undefined;
    await flush(page);
    const [[{ sketch }], dropped] = [await fleet.query('ms'), await page.evaluate(() => sender.dropped)];
    expect(dropped).toBeGreaterThan(0);
    expect(sketch.count).toEqual(10 - dropped);
    expect(sketch.min).toEqual(dropped + 1);
    expect(sketch.max).toBe(10);
  });

  test('nothing is thrown into the page, and a refused batch is not sent again', async () => {
    const fleet = await start();
    const page = await fleet.tab({ token: 'wrong' });
    const reported = await page.evaluate(async () => {
      sender.record('ms', Number.NaN);
      sender.observe(['nonsense']).webVital(null);
      sender.record('ms', 1);
      await sender.flush();
      await sender.stop();
      for (const broken of [new Sender(), new Sender({ url: 7, onError: () => window.missing() })]) {
        broken.record('ms', 1);
        await broken.observe().stop();
      }
      return window.reported;
    });
    expect(reported).toEqual([/NaN/, /timing type/, /null/, /401.*token/].map((text) => expect.stringMatching(text)));
    expect(fleet.requests.length).toBe(1);
    expect(page.errors).toEqual([]);
  });

  test("the browser's timings and web vitals arrive once each, and it does not time itself", async () => {
    const fleet = await start();
    const page = await fleet.tab();
    await page.evaluate(async () => {
      sender.observe(['navigation', 'resource', 'measure']).observe(['measure']);
      performance.measure('checkout', { start: 0, duration: 42 });
      vitals.onCLS(sender.webVital);
      vitals.onLCP(sender.webVital);
      await Promise.all(
        [vitals.onTTFB, vitals.onFCP].map(
          (on) => new Promise((resolve) => on((metric) => resolve(sender.webVital(metric)))),
        ),
      );
      await sender.flush();
      // Once a later request has been reported, a sender that timed itself would have its own.
      document.head.append(Object.assign(document.createElement('script'), { src: '/later.js' }));
      await Promise.all(
        ['largest-contentful-paint', 'resource'].map(
          (type) =>
            new Promise((resolve) => {
              const isAwaited = ({ name }) => type !== 'resource' || name.endsWith('/later.js');
              new PerformanceObserver((list) => list.getEntries().some(isAwaited) && resolve()).observe({
                type,
                buffered: true,
              });
            }),
        ),
      );
    });
    await page.goto(fleet.away);
    await eventually(async () => (await fleet.count('CLS')) && (await fleet.count('LCP')));

    for (const metric of ['navigation', 'TTFB', 'FCP', 'LCP', 'CLS']) expect(await fleet.count(metric), metric).toBe(1);
    expect((await fleet.query('measure', ['name'])).map(({ tags, sketch }) => [tags.name, sketch.sum])).toEqual([
      ['checkout', 42],
    ]);
    const initiators = (await fleet.query('resource', ['initiator'])).map(({ tags }) => tags.initiator);
    expect(initiators.includes('script')).toBe(true);
    expect(initiators.includes('fetch')).toBe(false);
  });

  test.each([11 * 60_000, -3_600_000])(
    'with a clock that is off by %i ms, a value counts once, at the true time',
    async (off) => {
      const fleet = await start(`const trueNow = Date.now; Date.now = () => trueNow() + ${off};`);
      const page = await fleet.tab();
      fleet.outage = 'lose answers';
      const before = Date.now();
      await record(page, 1);
      expect(await flush(page)).toBe(false);
      const after = Date.now();
      // The store's windows are so short that this puts the retry in another.
      Object.assign(fleet, { outage: undefined, later: 500 });
      expect(await flush(page)).toBe(true);
      const [{ sketch, startTime }] = await fleet.query('ms');
      expect(sketch.count).toBe(1);
      expect(startTime > before - 20).toBe(true);
      expect(startTime <= after).toBe(true);
    },
  );

  test('a vital counts once with its last value, though flushes, lost answers and 30 minutes come between', async () => {
    const fleet = await start();
    const page = await fleet.tab();
    const report = (value) =>
      page.evaluate((given) => {
        sender.webVital({ name: 'CLS', id: 'a', value: given });
        sender.webVital({ name: 'CLS', id: 'a', value: Number.NaN });
        return sender.flush();
      }, value);
    const found = async () => (await fleet.query('CLS')).map(({ sketch }) => [sketch.count, sketch.sum]);
    await report(0);
    expect(await found()).toEqual([[1, 0]]);
    fleet.outage = 'lose answers';
    await report(0.1);
    Object.assign(fleet, { outage: undefined, later: 30 * 60_000 });
    expect(await report(0.3)).toBe(true);
    expect(await found()).toEqual([[1, 0.3]]);
  });

  test.each([0, 2])('the load time counts once if the finished entry is handed over %i times', async (times) => {
    // As WebKit does, this hands the entry over before the page has loaded.
    const fleet = await start(`
    window.PerformanceObserver = class extends PerformanceObserver {
      constructor(callback) { super(() => {}); window.hand = (entries) => callback({ getEntries: () => entries }); }
      observe() { hand([{ entryType: 'navigation', duration: 0, type: 'navigate' }]); }
    };`);
    const page = await fleet.tab();
    await page.evaluate(async (given) => {
      sender.observe(['navigation']);
      for (let turn = 0; turn < given; turn++) hand(performance.getEntriesByType('navigation'));
      await sender.flush();
      await sender.stop();
    }, times);
    expect((await fleet.query('navigation')).map(({ sketch }) => [sketch.count, sketch.min > 0])).toEqual([[1, true]]);
  });

  test('an event of 40 ms is recorded', async () => {
    const fleet = await start();
    const page = await fleet.tab();
    await page.evaluate(() => {
      sender.observe(['event']);
      addEventListener('click', () => {
        for (const end = performance.now() + 40; performance.now() < end; );
      });
    });
    // A busy machine can make a click slower, so this waits for one that it does not.
    await eventually(async () => {
      await page.click('button');
      await flush(page);
      return (await fleet.query('event', ['name'])).some(
        ({ tags, sketch }) => tags.name === 'click' && sketch.min < 104,
      );
    });
  });
});

test("a reporter's large batch goes in payloads that fit the allowance, and nearly all of that survives leaving", async () => {
  const fleet = await startFleet('Reporter', openTab);
  const page = await fleet.tab();
  await record(page, 1000, 300);
  expect(await flush(page)).toBe(true);
  expect(await fleet.count('ms')).toBe(300_000);
  expect(fleet.requests.length).toBeGreaterThan(4);
  expect(await page.evaluate(() => reported)).toEqual([]);

  fleet.requests = [];
  await record(page, 1000, 45);
  await page.goto(fleet.away);
  await eventually(async () => (await fleet.count('ms')) === 345_000);
  expect(fleet.requests.reduce((sum, { bytes }) => sum + bytes, 0)).toBeGreaterThan(40_000);
});

const bytesSent = ({ requests }) => requests.reduce((sum, { bytes }) => sum + bytes, 0);

test('a beacon sends early when it has many series, and loses no digit of a quiet one', async () => {
  const fleet = await startFleet('Beacon', openTab);
  const page = await fleet.tab();
  await page.evaluate(() => {
    for (let value = 1; value <= 100; value++) sender.record('fine', value + 0.1);
    for (let id = 0; id < 5000; id++) sender.record('a', 1, { id });
  });
  await eventually(async () => (await fleet.count('a')) > 4000);
  expect(await flush(page)).toBe(true);
  expect(await fleet.count('a')).toBe(5000);
  const [{ sketch }] = await fleet.query('fine');
  expect(sketch.centroids().map(({ mean }) => mean)).toEqual(Array.from({ length: 100 }, (_, place) => place + 1.1));
  expect(bytesSent(fleet)).toBeLessThan(100 * 8 + 5000 * 28);
});

test('an hour at 60 frames a second costs a beacon at most 150 kB, and gives the true percentiles', async () => {
  const fleet = await startFleet('Beacon', openTab);
  const page = await fleet.tab({ tags: { page: '/products/:id' } });
  const frames = sample('lognormal', 216_000).map((value) => 16.7 * value);
  for (const part of split(frames, 120)) {
    await page.evaluate(
      (values) => values.forEach((value) => void sender.record('frame_ms', value)) ?? sender.flush(),
      [...part],
    );
  }
  const [{ sketch }] = await fleet.query('frame_ms');
  expect(sketch.count).toBe(216_000);
  expect(bytesSent(fleet)).toBeLessThanOrEqual(150_000);
  const exact = new Exact(frames);
  for (const q of [0.5, 0.9, 0.99, 0.999]) expect(exact.valueError(q, sketch.quantile(q))).toBeLessThan(0.005);
});

test('busy and quiet series count once through lost answers, in any spelling of their tags, and at a closing page', async () => {
  const fleet = await startFleet('Beacon', openTab);
  const page = await fleet.tab();
  const record = () =>
    page.evaluate(() => {
      const spellings = [
        { a: 1, é: '"' },
        { é: '"', a: '1', none: null },
      ];
      for (let value = 0; value < 900; value++) {
        for (let id = 0; id < 25; id++) sender.record('busy', value + Math.random(), { id });
        sender.record('spelt', -0, spellings[value % 2]);
        if (value < 101) sender.record('edge', value);
        if (value < 3) sender.record('spelt', 1, { é: '"', a: 1 });
      }
    });
  fleet.outage = 'lose answers';
  await record();
  expect(await flush(page)).toBe(false);
  expect(await flush(page)).toBe(false);
  fleet.outage = undefined;
  await eventually(() => flush(page));
  fleet.requests = [];
  await record();
  await page.goto(fleet.away);
  await eventually(async () => (await fleet.count('busy')) === 45_000 && (await fleet.count('spelt')) === 1806);
  expect(await fleet.count('edge')).toBe(202);
  expect((await fleet.query('spelt', ['a', 'é', 'none'])).map(({ tags }) => tags)).toEqual([{ a: '1', é: '"' }]);
  expect(bytesSent(fleet)).toBeLessThan(25_000);
});

test('a reporter that cannot start WebAssembly says that its values are lost', async () => {
  const script = bundled("import { Reporter } from 'ogive/browser'; window.Reporter = Reporter;");
  const site = await serve(({ url }, response) => {
    response.writeHead(200, {
      'content-security-policy': "default-src 'self'",
      'content-type': url === '/' ? 'text/html' : 'text/javascript',
    });
    response.end(url === '/' ? '<script type="module" src="/page.js"></script>' : script);
  });
  onTestFinished(() => site.close());
  const outcome = await (await openTab(site.url)).evaluate(async () => {
    const codes = [];
    const reporter = new Reporter({ url: '/collect', onError: ({ code }) => codes.push(code) });
    reporter.record('ms', 1);
    reporter.webVital({ name: 'LCP', id: 'a', value: 1 });
    return { arrived: await reporter.flush(), dropped: reporter.dropped, codes: [...new Set(codes)] };
  });
  expect(outcome).toEqual({ arrived: false, dropped: 2, codes: ['WASM_UNAVAILABLE'] });
});

test('a beacon refuses alone what would make the collector refuse its whole payload', async () => {
  const fleet = await startFleet('Beacon', openTab);
  const page = await fleet.tab();
  const reported = await page.evaluate(async () => {
    const many = Object.fromEntries(Array.from({ length: 65 }, (_, index) => [index, 1]));
    for (const args of [
      ['', 1],
      [7, 1],
      ['ms', '1'],
      ['ms', 1, { a: {} }],
      ['ms', 1, { a: 1n }],
      ['ms', 1, many],
      ['ms'.repeat(5000), 1],
    ])
      sender.record(...args);
    sender.record('ms', 1, { none: null, text: '"\n\ud800é' });
    await sender.flush();
    return window.reported;
  });
  expect(reported.length).toBe(7);
  expect((await fleet.query('ms', ['none', 'text'])).map(({ tags }) => tags)).toEqual([{ text: '"\n\ud800é' }]);
});

test('the beacon is at most 5 kB gzipped, bundled or as the script of the server, and has no WebAssembly', async () => {
  const served = await (await (await startServer()).get('/beacon.js')).text();
  for (const script of [bundled("export * from 'ogive/beacon';", { minify: true }), served]) {
    expect(gzipSync(script).length).toBeLessThanOrEqual(5000);
    expect(script).not.toMatch(/WebAssembly|\bimport\b/);
  }
});
