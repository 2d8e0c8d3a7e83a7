// Real tabs that are hidden, cached, cut off and closed, with the real web-vitals. Playwright keeps every tab visible, and Puppeteer does not.
import { eventually } from '@ogive/testing';
import puppeteer from 'puppeteer-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { executablePath } from './support/chromium.js';
import { SENDERS, startFleet } from './support/fleet.js';

const chromium = {};
beforeAll(async () => {
  const args = ['--disable-quic', '--disable-component-update', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];
  chromium.browser = await puppeteer.launch({ executablePath, args });
});
afterAll(() => chromium.browser?.close());

async function openTab(url) {
  const page = await chromium.browser.newPage();
  // A test may have closed it.
  onTestFinished(() => page.close().catch(() => {}));
  await page.goto(url);
  return page;
}

/** Clicks, with a handler that takes so long, and waits until the browser has reported that. */
async function slowClick(page, milliseconds) {
  await page.evaluate((given) => {
    window.onclick = ({ target }) => {
      // An event is reported with the next paint.
      target.style.color = `rgb(${given % 256} 0 0)`;
      for (const end = performance.now() + given; performance.now() < end; );
    };
    window.wasSeen = new Promise((resolve) => {
      new PerformanceObserver(
        (list) => list.getEntries().some(({ duration }) => duration >= given - 8) && resolve(),
      ).observe({ type: 'event', durationThreshold: 16 });
    });
  }, milliseconds);
  await page.click('button');
  await page.evaluate(async () => {
    await wasSeen;
    // web-vitals takes it in when the page is idle, which headless Chromium notices only after a frame.
    let isIdle = false;
    requestIdleCallback(() => {
      isIdle = true;
    });
    while (!isIdle) await new Promise(requestAnimationFrame);
  });
}

describe.each(SENDERS)('a %s', (name) => {
  async function start() {
    const fleet = await startFleet(name, openTab);
    const page = await fleet.tab();
    await page.evaluate(() => {
      window.last = {};
      for (const on of [vitals.onCLS, vitals.onINP, vitals.onLCP, vitals.onFCP]) {
        on((metric) => {
          last[metric.name] = metric.value;
          sender.webVital(metric);
        });
      }
    });
    await page.waitForFunction(() => last.FCP);
    const found = async (metric) =>
      (await fleet.query(metric, ['navigationType'])).map(({ tags, sketch }) => [
        tags.navigationType,
        sketch.count,
        sketch.sum,
      ]);
    return { fleet, page, found };
  }

  test('a busy series counts once through a hidden tab and the back/forward cache, with its answers lost', async () => {
    const { fleet, page } = await start();
    const record = () =>
      page.evaluate(() => Array.from({ length: 5000 }, () => sender.record('ms', 99 * Math.random())).length);
    const arrived = (count) => eventually(async () => (await fleet.count('ms')) >= count);
    fleet.outage = 'lose answers';
    await record();
    await openTab('about:blank');
    await arrived(5000);
    await page.bringToFront();
    await record();
    await page.goto(fleet.away);
    await arrived(10_000);
    await page.evaluate(() => history.back());
    // Only a page from the cache still has its sender.
    await eventually(() => page.evaluate(() => Boolean(window.sender)));
    fleet.outage = undefined;
    await record();
    await eventually(() => page.evaluate(() => sender.flush()));
    expect(await fleet.count('ms')).toBe(15_000);
  });

  test('reports when its tab is hidden, and the vitals of a visitor who returns replace those', async () => {
    const { fleet, page, found } = await start();
    await slowClick(page, 60);
    await page.evaluate(() => sender.record('ms', 1));
    const other = await openTab(fleet.away);
    await eventually(async () => (await fleet.count('INP')) && (await fleet.count('CLS')) && (await fleet.count('ms')));
    const first = await page.evaluate(() => ({ ...last, visibility: document.visibilityState }));
    expect(first.visibility).toBe('hidden');
    expect(await found('INP')).toEqual([[undefined, 1, first.INP]]);
    expect(await found('CLS')).toEqual([[undefined, 1, 0]]);

    await page.bringToFront();
    await page.evaluate(() => {
      const shifted = new Promise((resolve) => new PerformanceObserver(resolve).observe({ type: 'layout-shift' }));
      // A shift that follows an input closely does not count.
      setTimeout(() => Object.assign(document.querySelector('h1').style, { paddingTop: '300px' }), 1000);
      return shifted.then(() => {});
    });
    await slowClick(page, 900);
    await other.bringToFront();
    const last = await eventually(() => page.evaluate(() => last.INP >= 890 && last.CLS > 0 && last));
    const expected = JSON.stringify([last.INP, last.CLS].map((value) => [[undefined, 1, value]]));
    await eventually(async () => JSON.stringify([await found('INP'), await found('CLS')]) === expected);
  });

  test('reports when its tab is closed', async () => {
    const { fleet, page } = await start();
    await slowClick(page, 60);
    await page.evaluate(() => sender.record('ms', 1));
    await page.close({ runBeforeUnload: true });
    await eventually(
      async () => String(await Promise.all(['ms', 'INP', 'CLS', 'LCP', 'FCP'].map(fleet.count))) === '1,1,1,1,1',
    );
  });

  test('goes on after the back/forward cache, and tags the vitals of that visit', async () => {
    const { fleet, page, found } = await start();
    await page.evaluate(() => sender.record('ms', 1));
    await page.goto(fleet.away);
    await eventually(() => fleet.count('ms'));
    await page.goBack();
    await page.evaluate(() => sender.record('ms', 2));
    await eventually(async () => (await page.evaluate(() => sender.flush())) && (await fleet.count('FCP')) === 2);
    expect((await found('FCP')).map(([tag, count]) => [tag, count])).toEqual([
      ['back-forward-cache', 1],
      [undefined, 1],
    ]);
    expect(await found('ms')).toEqual([[undefined, 2, 3]]);
  });

  test('keeps its values through a spell offline, and sends them when that ends', async () => {
    const { fleet, page, found } = await start();
    await page.setOfflineMode(true);
    for (const value of [1, 2])
      expect(await page.evaluate((given) => sender.record('ms', given) ?? sender.flush(), value)).toBe(false);
    await page.setOfflineMode(false);
    await eventually(async () => (await fleet.count('ms')) === 2);
    expect(await found('ms')).toEqual([[undefined, 2, 3]]);
    expect(await fleet.count('FCP')).toBe(1);
  });
});
