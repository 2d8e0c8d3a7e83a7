// The HTML report, in a browser.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { range, sample } from '@ogive/testing';
import { median } from 'ogive/stats';
import { expect, test } from 'vitest';
import { useChromium } from './support/chromium.js';
import { cliWith } from './support/cli.js';
import { screenshot } from './support/page.js';

const openTab = useChromium();
const START = Date.parse('2026-03-02T00:00Z');
const ROWS = Array.from(sample('lognormal', 1200), (noise, row) => ({
  t: new Date(START + 1000 * row).toISOString(),
  label: row % 3 ? 'GET /api/v1/products/search' : 'POST /cart',
  ms: Math.round((100 + row) * noise),
}));

async function reportOf(flags, rows = ROWS, options?) {
  const ogive = cliWith({ data: `t,label,ms\n${rows.map((row) => Object.values(row).join()).join('\n')}\n` });
  expect(await ogive(`summary data --time t --html r.html ${flags}`)).toMatchObject({ status: 0 });
  return openTab(String(pathToFileURL(join(ogive.cwd, 'r.html'))), options);
}
const timesOn = (page) => page.locator('[aria-label="Heat map"] .tick').allTextContents();

test('a box plot is of its whole group, whichever intervals are listed', async () => {
  const page = await reportOf('--by label --every 1m --top 2');
  const own = ROWS.filter(({ label }) => label.startsWith('GET')).map(({ ms }) => ms);
  expect(await page.locator('g title').first().textContent()).toContain(`median ${median(own)},`);
});

test('charts are in the zone that was asked for, also across a change of clocks', async () => {
  expect((await timesOn(await reportOf('--every 1m --zone Asia/Shanghai'))).slice(0, 2)).toEqual(['08:00', '08:04']);
  const days = Array.from(range(23, 27), (day) => ({ t: `2026-10-${day} 12:00`, label: 'a', ms: day }));
  expect(await timesOn(await reportOf('--every 1d --zone Europe/Berlin', days))).toEqual(
    days.map(({ t }) => t.slice(0, 10)),
  );
});

test.each([390, 1000])('at %i px, all text is on the screen, readable, and clear of other text', async (width) => {
  const page = await reportOf('--by label --every 1m --top 2', ROWS, { viewport: { width, height: 800 } });
  const boxes = await page.$$eval('text, td', (all) =>
    all
      .map((each) => ({ text: each.textContent, ...each.getBoundingClientRect().toJSON() }))
      .filter((box) => box.width > 0),
  );
  expect(boxes.length).toBeGreaterThan(50);
  expect(boxes.filter(({ left, right, height }) => left < 0 || right > width || height < 12)).toEqual([]);
  const overlaps = (a, b) =>
    a !== b && a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 4 && b.top < a.bottom - 4;
  expect(boxes.filter((a) => boxes.some((b) => overlaps(a, b))).map(({ text }) => text)).toEqual([]);
  await screenshot(page, `report-${width}`);
});
