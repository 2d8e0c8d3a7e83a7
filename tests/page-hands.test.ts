// The page in the hands of a slow person: refreshes land in the middle of each action, and servers fail.
import { eventually, range } from '@ogive/testing';
import { expect, test } from 'vitest';
import { useChromium } from './support/chromium.js';
import { column, shows } from './support/page.js';
import { payloadOf, serverWith, startServer } from './support/server.js';

const openTab = useChromium();
const PHONE = { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true };

/** `refresh` reports a new slowest route, which changes every region and reorders the table, and waits until it shows. */
async function livePage(query = 'name=took_ms&groupBy=route', options?) {
  const server = await serverWith(range(1, 20), () => ['/a', '/b'].map((route) => ['took_ms', { route }, [10]]));
  const page = await openTab(`${server.url}/?${query}`, options);
  await page.waitForSelector('#tiles dd');
  let added = 0;
  const report = () =>
    server.post(payloadOf([['took_ms', { route: `/${++added}`, [`tag${added}`]: 'x' }, [100 * added]]]));
  const refresh = async () => {
    await report();
    // Coming back to a tab refreshes it at once.
    await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
    await page.locator('#table', { hasText: `/${added}` }).waitFor();
  };
  const entries = () => page.evaluate(() => history.length);
  return {
    server,
    page,
    report,
    refresh,
    entries,
    parameters: () => Object.fromEntries(new URL(page.url()).searchParams),
  };
}

test('a range is typed key by key, is one entry in the history, and is the same instants in any zone', async () => {
  const { page, refresh, entries, parameters } = await livePage(undefined, { timezoneId: 'Asia/Shanghai' });
  const before = await entries();
  await page.focus('[name=from]');
  for (const text of ['2026-01-05 14:30', '2099-01-05 15:30']) {
    await page.keyboard.press('Control+A');
    for (const [place, key] of [...text].entries()) {
      await page.keyboard.type(key);
      if (place % 5 === 0) await refresh();
    }
    await page.keyboard.press('Tab');
  }
  const [from, to] = ['2026-01-05T06:30Z', '2099-01-05T07:30Z'].map((time) => String(Date.parse(time)));
  expect(parameters()).toMatchObject({ from, to });
  expect(await entries()).toBe(before + 1);
  expect(await page.evaluate(() => document.activeElement.name)).toBe('baseline');
  expect(await (await openTab(page.url(), { timezoneId: 'America/New_York' })).inputValue('[name=from]')).toBe(
    '2026-01-05 01:30',
  );
  await page.goBack();
  expect(await page.inputValue('[name=from]')).toBe('now-1h');
});

test('what is typed is understood or refused, and never guessed', async () => {
  const { page, parameters } = await livePage(undefined, { timezoneId: 'Europe/Berlin' });
  const type = (name, text) => page.fill(`[name=${name}]`, text).then(() => page.press(`[name=${name}]`, 'Enter'));
  for (const text of ['2026-02-31', '2026-03-29 02:30', '25:00', '']) {
    await type('from', text);
    expect(await page.textContent('#mistake'), text).toMatch(/^From is not a time that exists/);
    expect(parameters().from).toBeUndefined();
  }
  await page.fill('[name=to]', '2099-01-01');
  await type('from', '1798170000');
  expect(parameters().from).toBe('1798170000000');
  await type('from', '03:30');
  const today = new Date().toLocaleDateString('sv', { timeZone: 'Europe/Berlin' });
  expect(await page.inputValue('[name=from]')).toBe(`${today} 03:30`);
  for (const text of ['300 ms', '0.3s', '300']) {
    await type('threshold', text);
    expect(parameters().threshold, text).toBe('300');
  }
  await type('threshold', '3 kB');
  expect(await page.textContent('#mistake')).toMatch(/^The threshold must be a number in ms/);
});

test.each([
  ['the mouse', {}],
  ['touch', PHONE],
])('a drag by %s across a refresh gives the range that was dragged', async (hand, options) => {
  const { page, report, entries, parameters } = await livePage(undefined, options);
  const chart = page.locator('#lines .u-over');
  await chart.scrollIntoViewIfNeeded();
  const [{ x, y, width }, before, device] = [
    await chart.boundingBox(),
    await entries(),
    await page.context().newCDPSession(page),
  ];
  const move = async (type, share) => {
    const point = { x: x + share * width, y: y + 50 };
    if (hand === 'touch')
      return device.send('Input.dispatchTouchEvent', { type, touchPoints: type === 'touchEnd' ? [] : [point] });
    await page.mouse.move(point.x, point.y);
    if (type !== 'touchMove') await page.mouse[type === 'touchStart' ? 'down' : 'up']();
  };
  await move('touchStart', 0.25);
  await move('touchMove', 0.5);
  await report();
  const answered = page.waitForResponse(/api\/metrics/);
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await answered;
  await move('touchMove', 0.75);
  await move('touchEnd', 0.75);
  await page.waitForURL(/from=/);
  expect((parameters().to - parameters().from) / 60_000).toBeCloseTo(30.5, 0);
  expect(await entries()).toBe(before + 1);
});

test('a refresh leaves the focus, the scroll position, an open menu and a selection', async () => {
  const { page, refresh } = await livePage(undefined, { viewport: { width: 900, height: 400 } });
  const row = await page.waitForSelector('#table a:text("/b")');
  await row.focus();
  await page.evaluate(() => scrollTo(0, 700));
  const top = () => page.evaluate(() => document.querySelector('#traffic').getBoundingClientRect().top);
  const before = await top();
  await refresh();
  expect(await row.evaluate((link) => link === document.activeElement && link.textContent)).toBe('/b');
  expect(await top()).toBeCloseTo(before, -0.5);

  await page.click('[name="tag.route"]');
  const isOpen = () => page.$eval('[name="tag.route"]', (select) => select.matches(':open'));
  await eventually(isOpen);
  await refresh();
  expect(await isOpen()).toBe(true);
  await page.keyboard.press('Escape');

  await page.dblclick('#tiles dd', { position: { x: 5, y: 10 } });
  await refresh();
  expect(await page.evaluate(() => String(getSelection()).trim())).toBe('42');
  expect(await page.getAttribute('#tiles', 'class')).toContain('old');
  await page.click('h1');
  await shows(page, '43');
  expect(await page.locator('.old').count()).toBe(0);
});

test('the keyboard alone steps through a list as one action, reads a chart, sorts and filters', async () => {
  const { page, refresh, entries, parameters } = await livePage();
  const tabTo = (selector) =>
    eventually(() =>
      page.keyboard.press('Tab').then(() => page.evaluate((each) => document.activeElement.matches(each), selector)),
    );
  const before = await entries();
  await tabTo('[name=range]');
  for (const _ of range(1, 2)) await page.keyboard.press('ArrowDown').then(refresh);
  expect(parameters().range).toBe('1d');
  expect(await entries()).toBe(before + 1);
  await tabTo('#heat');
  await page.keyboard.press('ArrowLeft');
  await eventually(async () => /Values\d/.test(await page.textContent('#heat .u-legend')));
  await tabTo('th[data-key=name] a');
  await page.keyboard.press('Enter');
  await eventually(async () => (await column(page, 'route'))[0] === '/1');
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe('route');
  await tabTo('td a');
  await page.keyboard.press('Enter');
  await shows(page, '1');
  expect(page.errors).toEqual([]);
});

test("a paused server is named, and a dead one's figures are marked as old or hidden", async () => {
  const { server, page, report } = await livePage('name=took_ms');
  server.child.kill('SIGSTOP');
  await page
    .getByText(/busy or paused.*The figures are old/)
    .waitFor()
    .finally(() => server.child.kill('SIGCONT'));
  await page.getByText('Live, updated').waitFor();
  await report();
  await shows(page, '41');

  server.child.kill('SIGKILL');
  await page.getByText(/not answering.*The figures are old/).waitFor();
  expect(await page.textContent('#status')).toMatch(/^Not live/);
  expect(await page.isVisible('#tiles')).toBe(true);
  await page.selectOption('[name="tag.route"]', '/a');
  await page.waitForSelector('#tiles', { state: 'hidden' });
  await startServer(['--port', new URL(server.url).port, '--data', server.folder]);
  await shows(page, '20');
});

test('a token that no header can hold is wrong like any other', async () => {
  const server = await startServer(['--read-token', 'lens']);
  const page = await openTab(server.url);
  for (const token of ['lеns', '“lens”', 'lens\u200b']) {
    await page.fill('#token', token);
    await page.press('#token', 'Enter');
    await page.getByText('That token is wrong').waitFor();
    await page.reload();
    await page.waitForSelector('#token');
  }
  await page.fill('#token', 'lens');
  await page.press('#token', 'Enter');
  await page.waitForSelector('#welcome');
});

test('each kind of refused report gets a notice, whose advice works', async () => {
  const [server, body] = [await startServer(['--write-token', 'pen']), payloadOf([['ms', {}, [1]]])];
  const origins = ['https://a.example', 'https://b.example', 'http://c.example:81'];
  for (const origin of [...origins, 'null', 'https://$(id).example']) await server.post(body, { origin });
  await server.post(body);
  await server.post('{', { authorization: 'Bearer pen' });
  const page = await openTab(server.url);
  await page.waitForSelector('#notices li');
  const [malformed, token, origin] = await page.locator('#notices li').allTextContents();
  expect(malformed).toContain('JSON');
  expect(token).toMatch(/--write-token, as data-token/);
  expect(origin).toMatch(/opened from a file.*--origin '\*'/);

  const mended = await startServer(/with (--origin \S+( --origin \S+)*)\./.exec(origin)[1].split(' '));
  for (const each of origins) expect((await mended.post(body, { origin: each })).status, each).toBe(200);
  expect((await (await startServer(['--origin', '*'])).post(body, { origin: 'null' })).status).toBe(200);
});
