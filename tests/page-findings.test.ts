// Every finding and figure on the page is what its label says.
import { eventually, range, sample, seeded, TUNING_PROCESSES } from '@ogive/testing';
import { expect, test } from 'vitest';
import { useChromium } from './support/chromium.js';
import { column, screenshot } from './support/page.js';
import { payloadOf, serverWith, startServer } from './support/server.js';

const openTab = useChromium();
const around = (median, seed, count = 60) => sample((random) => median * (0.5 + random()), count, seed);
const textOf = (page, selector) => eventually(() => page.textContent(selector));
const routes = (name, minute, slowed) =>
  Array.from(range(0, 2), (route) => [name, { route }, around(route === slowed ? 200 : 100, 10 * minute + route)]);

test('an unchanged queue at half load has no finding', async () => {
  const queues = Array.from(range(0, 9), (route) =>
    TUNING_PROCESSES['a queue at 50% load'](seeded(route), 7200, () => 1),
  );
  const server = await serverWith(range(0, 119), (minute) =>
    queues.map((timings, route) => [
      'ms',
      { route },
      timings.filter(([second]) => Math.floor(second / 60) === 119 - minute).map(([, ms]) => ms),
    ]),
  );
  const page = await openTab(server.url);
  expect(await textOf(page, '#all-changes ul')).toBe('No change of 10% or more is beyond noise.');
});

test('the overview checks more metrics than it has cards for', async () => {
  const server = await serverWith(
    Array.from(range(0, 39), (step) => 3 * step + 1),
    (minute) =>
      Array.from(range(10, 36)).flatMap((id) => routes(`m${id}`, minute + 200 * id, id === 36 && minute < 60 ? 1 : -1)),
  );
  const page = await openTab(server.url);
  expect(await textOf(page, '#all-changes ul')).toMatch(/^▲ \+\d+% m36, 1 p\d+ from \d+ to \d+$/);
  expect(await page.locator('#cards h2').allTextContents()).toContain('m36');
});

test('a server of 40 minutes finds a deploy of 15 minutes ago, and a younger one says why it cannot', async () => {
  const page = await openTab(
    (await serverWith(range(0, 39), (minute) => routes('ms', minute, minute < 15 ? 1 : -1))).url,
  );
  expect(await textOf(page, '#all-changes li')).toMatch(
    /^▲ .* ms, 1 .*, in the last \d+ minutes of values, against the \d+ minutes before$/,
  );
  await page.click('#all-changes a');
  expect(await textOf(page, '#changes h2')).toMatch(/^What changed in the last \d+ minutes of values/);

  await page.goto((await serverWith(range(0, 3), (minute) => routes('ms', minute, minute < 2 ? 1 : -1))).url);
  expect(await textOf(page, '#all-changes ul')).toMatch(
    /^Too short a span to tell a change from noise: ms, 1 \(\+\d+%\)/,
  );
  await page.goto((await serverWith([0], (minute) => routes('ms', minute, -1))).url);
  expect(await textOf(page, '#all-changes ul')).toBe('There is nothing to compare with in the range before: ms.');
  await page.goto((await serverWith([20, 80], () => [['ms', {}, [1, 2]]])).url);
  expect(await textOf(page, '#all-changes ul')).toMatch(/^Too few values/);
});

test('steady traffic has not changed, over spans of any length, and a baseline is never its own comparison', async () => {
  const minutes = [...range(1, 60), ...range(-120, 180).map((minute) => 7 * 24 * 60 + minute)];
  const server = await serverWith(minutes, (minute) => [
    ['ms', { route: '/', version: minute <= 15 ? 'v2' : 'v1' }, around(100, minute)],
  ]);
  const page = await openTab(`${server.url}/?name=ms&groupBy=route&baseline=week`);
  await page.waitForSelector('#table td');
  expect(await column(page, 'Traffic change')).toEqual(['0%']);
  await page.selectOption('[name="tag.version"]', 'v2');
  await page.selectOption('[name=baseline]', { label: 'version v1' });
  await page.getByText('What changed against version v1').waitFor();
  expect(await column(page, 'Traffic change')).toEqual(['0%']);
  expect(await page.textContent('#tiles .before')).toBe('60 a minute, against 60');
  expect(await page.textContent('#changes ul')).toBe('No change of 10% or more is beyond noise.');

  await page.selectOption('[name="tag.version"]', 'v1');
  await page.getByText('What changed against version v2').waitFor();
  await page.goto(`${server.url}/?name=ms&tag.version=v1&baseline.tag.version=v1`);
  expect(await textOf(page, '#changes h2')).not.toContain('version');
});

test('a table that is cut short keeps the poor page, and on a phone each figure is on the screen', async () => {
  const server = await startServer();
  const fast = Array.from(range(1, 150), (id) => ['LCP', { page: `/products/page-${id}` }, [800, 900, 1000]]);
  await server.post(payloadOf([...fast, ['LCP', { page: '/checkout/payment' }, [9000, 9000]]]));
  for (const [path, table] of [
    ['view=vitals', 'vital-table'],
    ['name=LCP&groupBy=page&threshold=2500', 'table'],
  ]) {
    const page = await openTab(`${server.url}/?${path}`, {
      viewport: { width: 390, height: 800 },
      hasTouch: true,
      isMobile: true,
    });
    await page.waitForSelector(`#${table} td`);
    expect((await column(page, 'page', table))[0]).toBe('/checkout/payment');
    const [name, ...figures] = await page.$$eval(`#${table} tr:nth-of-type(2) td`, (cells) =>
      cells.map((cell) => cell.getBoundingClientRect().toJSON()),
    );
    expect(name.height).toBeLessThan(30);
    expect(figures.filter(({ right, top }) => right > 390 || top > name.bottom + 150)).toEqual([]);
    await screenshot(page, `phone-${table}`);
    await page.tap(`#${table} td a`);
    await page.waitForURL(/tag.page=%2Fcheckout/);
  }
});
