// The page, asked what an on-call engineer would ask.
import { eventually, range, sample } from '@ogive/testing';
import { GK } from 'ogive';
import { expect, test } from 'vitest';
import { useChromium } from './support/chromium.js';
import { colouredPixels, column, screenshot, shows, tile } from './support/page.js';
import { payloadOf, serverWith, startServer } from './support/server.js';

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const openTab = useChromium();
const around = (median, seed, count = 500) => sample((random) => median * (0.5 + random()), count, seed);

const EVERY_FIFTH = Array.from(range(0, 23), (step) => 5 * step + 2);

/** A deploy an hour ago made the ninth slowest of 12 routes 2.2 times slower, and took 98% of the slowest one's traffic. */
const deployed = () =>
  serverWith([...EVERY_FIFTH, ...EVERY_FIFTH.map((minute) => 7 * 24 * 60 - 30 + minute)], (minute) =>
    Array.from(range(1, 12), (rank) => {
      const isNew = minute < 60;
      const median = (isNew && rank === 9 ? 2.2 : 1) * 2 ** (13 - rank);
      return [
        'request_ms',
        { route: `/r${rank}`, version: isNew ? 'v42' : 'v41' },
        around(median, 20 * minute + rank, isNew && rank === 1 ? 10 : 500),
      ];
    }),
  );

test('the overview names the route that got slower, which is then first in the table and the chart', async () => {
  const page = await openTab((await deployed()).url);
  await page.waitForSelector('#all-changes .worse');
  expect(await page.locator('#all-changes li').allTextContents()).toEqual([
    expect.stringMatching(/^▲ \+1[12]\d% request_ms, \/r9 p99 from 2\d.* ms to 5\d.* ms$/),
  ]);
  await page.click('#all-changes a');
  await page.waitForSelector('#table td');
  expect((await column(page, 'route')).slice(0, 2)).toEqual(['/r9', '/r1']);
  expect((await column(page, 'Traffic change')).slice(0, 2)).toEqual(['0%', '−98%']);
  expect(await page.locator('#lines .u-label').allTextContents()).toEqual([
    'Time',
    ...[9, 1, 2, 3, 4, 5, 6, 7].map((rank) => `/r${rank}`),
  ]);
  expect(await page.locator('#bars .u-label').allTextContents()).toEqual(['Bin', 'this range', 'the range before']);
  await screenshot(page, 'desktop');

  await page.selectOption('[name=baseline]', 'week');
  await page.getByText('What changed against the same time last week').waitFor();
  expect(await page.textContent('#changes li')).toContain('/r9');
  await page.selectOption('[name=range]', '6h');
  await page.selectOption('[name="tag.version"]', 'v42');
  await page.selectOption('[name=baseline]', { label: 'version v41' });
  await page.getByText('What changed against version v41, by route').waitFor();
  expect(await page.textContent('#changes li')).toEqual(expect.stringContaining('/r9'));
  expect(page.errors).toEqual([]);
});

test('a threshold gives shares, the table sorts, a row filters, and a range can be typed', async () => {
  const page = await openTab(`${(await deployed()).url}/?name=request_ms&groupBy=route`);
  const type = (name, text) => page.fill(`[name=${name}]`, text).then(() => page.press(`[name=${name}]`, 'Enter'));
  await type('threshold', '300');
  await page.click('th a:has-text("Within 300 ms")');
  await page.click('th[aria-sort=descending] a');
  await page.waitForSelector('th[aria-sort=ascending]');
  const shares = await column(page, 'Within 300 ms');
  const values = EVERY_FIFTH.slice(0, 12).flatMap((minute) => [...around(256, 20 * minute + 5)]);
  const exact = values.filter((value) => value <= 300).length / 60;
  expect(shares[0]).toBe('0%');
  expect(Math.abs(Number.parseFloat(shares[4]) - exact) < 0.5).toBe(true);
  expect(shares[11]).toBe('100%');
  expect((await colouredPixels(page)).map((count) => count > 30)).toEqual(Array(5).fill(true));

  await page.click('#table tr:has-text("/r5") td:last-child');
  await shows(page, '6,000');
  expect(await tile(page, 'Within')).toEqual(shares[4]);
  expect(await page.isHidden('#groups')).toBe(true);
  await type('from', 'now-90m');
  await shows(page, '9,000');
  await type('to', 'yesterday');
  await page.getByText('To is not a time that exists').waitFor();
  await type('to', 'now-100m');
  await page.getByText('From must be before To').waitFor();
  await type('to', 'now-30m');
  await shows(page, '6,000');
});

test('a thousand routes over a day give a chart and a table, from the steps of eight', async () => {
  const server = await serverWith(
    Array.from(range(0, 23), (hour) => 60 * hour + 1),
    (minute) => Array.from(range(1, 1000), (id) => ['ms', { route: `/r${id}` }, [id, id + minute / 100]]),
  );
  const page = await openTab('about:blank');
  const stepped = [];
  page.on(
    'response',
    async (response) =>
      /step=.*groupBy/.test(response.url()) && stepped.push((await response.json().catch(() => ({}))).series?.length),
  );
  await page.goto(`${server.url}/?name=ms&groupBy=route&range=1d`);
  await page.waitForSelector('#table td');
  expect((await column(page, 'route'))[0]).toBe('/r1000');
  expect(await page.textContent('#table caption')).toBe('The first 100 of 1000');
  expect(stepped[0]).toBe(8);
  await screenshot(page, 'many-groups');
  await page.click('th a:has-text("route")');
  await eventually(async () => (await column(page, 'route'))[1] === '/r2');
});

test('it says when a range was widened to an hour', async () => {
  const server = await serverWith([3 * 24 * 60], () => [['ms', {}, [1]]]);
  const hour = Math.floor((server.now - 3 * DAY) / HOUR) * HOUR;
  const page = await openTab(`${server.url}/?name=ms&from=${hour + 20 * MINUTE}&to=${hour + 40 * MINUTE}`);
  await shows(page, '1');
  expect(await page.textContent('#caveats')).toMatch(/widened to whole stored windows/);
  await page.goto(`${server.url}/?name=ms&from=${hour}&to=${hour + HOUR}`);
  await shows(page, '1');
  expect(await page.isHidden('#caveats')).toBe(true);
});

test('it says when an answer is partial', async () => {
  const server = await startServer();
  await server.post(payloadOf([['ms', {}, [1, 2]]]));
  await server.post(payloadOf([['ms', {}, [3]]], Date.now(), () => new GK()));
  const page = await openTab(`${server.url}/?name=ms`);
  await page.getByText('This answer is partial').waitFor();
});

test('the view of web vitals has the p75 and the shares of each page', async () => {
  const server = await startServer();
  const values = { LCP: [1000, 2500, 3000, 5000], INP: [50, 60, 70, 600], CLS: [0, 0, 0.3, 0.3] };
  await server.post(
    payloadOf([
      ...Object.entries(values).map(([name, each]) => [name, { page: '/cart' }, each]),
      ['LCP', { page: '/' }, [900]],
    ]),
  );
  const page = await openTab(server.url);
  await page.click('nav a:has-text("Web vitals")');
  await page.waitForSelector('#vital-table td');
  const columns = await Promise.all(
    ['page', 'LCP p75', 'INP p75', 'CLS p75'].map((title) => column(page, title, 'vital-table')),
  );
  expect(columns).toEqual([
    ['/cart', '/'],
    ['3 s', '900 ms'],
    ['70 ms', '–'],
    ['0.3', '–'],
  ]);
  expect(await page.getAttribute('#vital-table .bar', 'title')).toBe('50% good, 25% need improvement, 25% poor');
  expect(
    await page.locator('#vital-tiles .figure').evaluateAll((all) => all.map(({ classList }) => classList[1])),
  ).toEqual(['fair', 'good', 'poor']);
});
