import { eventually, sample, serve } from '@ogive/testing';
import { expect, onTestFinished, test } from 'vitest';
import { useChromium } from './support/chromium.js';
import { run, runModule } from './support/commands.js';
import { colouredPixels, column, screenshot, shows, tile } from './support/page.js';
import { payloadOf, startServer } from './support/server.js';

const openTab = useChromium();

async function filledServer() {
  const server = await startServer();
  for (let minute = 0; minute < 8; minute++) {
    const rows = ['eu', 'us'].flatMap((zone) =>
      ['/', '/cart'].map((route) => ['ms', { zone, route }, sample('lognormal', zone === 'eu' ? 10 : 20)]),
    );
    await server.post(payloadOf([...rows, ['bytes', {}, [512]]], Date.now() - minute * 60_000));
  }
  return server;
}

test('when empty it shows lines to paste, which work, and then it shows their values unasked', async () => {
  const snippet = {};
  const site = await serve((_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end(snippet.html));
  onTestFinished(site.close);
  const server = await startServer(['--origin', site.url]);
  const page = await openTab(server.url);
  await page.waitForSelector('#welcome');
  await screenshot(page, 'empty');
  snippet.html = await page.textContent('#page-lines');
  const curl = await page.textContent('#curl-lines');
  await runModule(await page.textContent('#service-lines'));
  await run('sh', ['-c', curl]);
  await page.click('#cards a:has-text("request_ms")');
  await shows(page, '1');

  const visitor = await openTab(site.url);
  expect(
    await visitor.evaluate(
      (url) =>
        fetch(`${url}/api/metrics`).then(
          () => 'read',
          () => 'refused',
        ),
      server.url,
    ),
  ).toBe('refused');
  await visitor.goto('about:blank');
  await page.selectOption('[name=name]', 'search_ms');
  await eventually(async () => (await tile(page, 'p50')) === '41 ms');
  expect(await page.locator('[name=name] option').allTextContents()).toEqual(
    expect.arrayContaining(['job_ms', 'navigation', 'request_ms']),
  );
  expect(page.errors).toEqual([]);
  expect(visitor.errors).toEqual([]);
});

test('it filters, groups and zooms, keeps that in its URL, and asks no other server', async () => {
  const server = await filledServer();
  const page = await openTab(server.url);
  const complaints = [];
  page.on('request', (request) => request.url().startsWith(server.url) || complaints.push(request.url()));
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  await page.selectOption('[name=name]', 'ms');
  await shows(page, '480');
  expect((await colouredPixels(page)).map((count) => count > 100)).toEqual(Array(4).fill(true));
  await page.selectOption('[name="tag.route"]', '/cart');
  await shows(page, '240');
  await page.selectOption('[name=groupBy]', 'zone');
  await page.selectOption('[name=range]', '15m');
  await page.reload();
  await shows(page, '240');
  expect(new URL(page.url()).search).toBe('?name=ms&tag.route=%2Fcart&groupBy=zone&range=15m');
  expect((await column(page, 'Values')).sort()).toEqual(['160', '80']);

  await server.post(payloadOf([['ms', { route: '/cart' }, [1]]]));
  await shows(page, '241');
  const { x, y, width } = await page.locator('#lines .u-over').boundingBox();
  await page.mouse.move(x + 0.1 * width, y + 50);
  await page.mouse.down();
  await page.mouse.move(x + 0.3 * width, y + 50, { steps: 3 });
  await page.mouse.up();
  await page.waitForSelector('#quiet');
  expect(page.url()).toMatch(/from=\d+&to=\d+/);
  await page.goBack();
  await page.waitForSelector('#results');
  expect(complaints).toEqual([]);
  expect(page.errors).toEqual([]);
});

test('it fits a phone, and follows the dark scheme', async () => {
  const page = await openTab(`${(await filledServer()).url}/?name=ms&groupBy=zone&range=15m`);
  const brightness = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)[0]));
  await shows(page, '480');
  expect(await brightness()).toBeGreaterThan(200);
  await page.setViewportSize({ width: 320, height: 700 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await eventually(() => page.evaluate(() => document.documentElement.scrollWidth <= 320));
  expect((await brightness()) < 50).toBe(true);
  expect((await colouredPixels(page)).map((count) => count > 30)).toEqual(Array(4).fill(true));
  await screenshot(page, 'phone');
});

test.each([[[0]], [[7, 7]], [[-5, 0, 5]], [[0, 0, 0, 0.3]], [[1e-9, 1e12]], [[-1e300, 1e300]]])(
  'it draws the values %j',
  async (values) => {
    const server = await startServer();
    await server.post(payloadOf([['ms', {}, values]]));
    const page = await openTab(`${server.url}/?name=ms`);
    await shows(page, String(values.length));
    expect(await page.isHidden('#problem')).toBe(true);
    expect((await colouredPixels(page)).map((count) => count > 0)).toEqual(Array(4).fill(true));
    expect(page.errors).toEqual([]);
  },
);

test('names and tags stay text', async () => {
  const [server, text] = [await startServer(), '<img src=x onerror="throw 1">,&=#'];
  await server.post(payloadOf([[text, { [text]: text, ['__proto__']: 'x' }, [1]]]));
  const page = await openTab(server.url);
  await page.click('#cards a');
  await page.selectOption('[name=groupBy]', text);
  await page.waitForSelector('#table td');
  await page.getByLabel(text).last().selectOption(text);
  await eventually(async () => (await page.textContent('#table td')) === text);
  expect(await page.locator('img').count()).toBe(0);
  expect(await page.textContent('#lines .u-legend')).toEqual(expect.stringContaining(text));
  expect(page.errors).toEqual([]);
});

test('it asks for the token, and says when the server is gone', async () => {
  const server = await startServer(['--read-token', 'lens']);
  await server.post(payloadOf([['ms', {}, [1]]]));
  const page = await openTab(`${server.url}/?name=ms`);
  await page.fill('#token', 'wrong');
  await page.click('button');
  await page.getByText('That token is wrong.').waitFor();
  await page.fill('#token', 'lens');
  await page.click('button');
  await shows(page, '1');
  expect(page.url()).not.toContain('lens');
  server.child.kill();
  await page.getByText('The server is not answering.').waitFor();
});
