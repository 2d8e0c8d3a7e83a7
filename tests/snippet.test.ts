// The README's lines for a page, in a real browser.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { eventually, freePort, serve } from '@ogive/testing';
import { expect, onTestFinished, test } from 'vitest';
import { useChromium } from './support/chromium.js';
import { root } from './support/commands.js';
import { startServer } from './support/server.js';

const SNIPPET = /```html\n(.*?)```/s.exec(readFileSync(join(root, 'README.md'), 'utf8'))[1];
const openTab = useChromium();

async function site() {
  const state = { html: '' };
  const server = await serve((_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end(state.html));
  onTestFinished(server.close);
  const visit = async (url, { before = '', path = '', edit = (lines) => lines } = {}) => {
    state.html = `<!doctype html>${before}${edit(SNIPPET.replaceAll('http://localhost:8080', url))}<h1>Shop</h1><button>Buy</button>`;
    const page = await openTab('about:blank');
    await page.goto(server.url + path, { waitUntil: 'domcontentloaded' });
    return page;
  };
  return { origin: new URL(server.url).origin, visit };
}

const found = async (server, name, tag = 'page') =>
  (await server.query(`name=${name}&groupBy=${tag}`)).map(({ tags, points }) => [tags[tag], points[0].count]);

test('a site is drawn, and its calls do no harm, with the server hung or down', async () => {
  const [{ visit }, hung] = [await site(), await serve(() => {})];
  onTestFinished(hung.close);
  for (const url of [hung.url.slice(0, -1), `http://127.0.0.1:${await freePort()}`]) {
    const page = await visit(url);
    await page.waitForFunction(() => performance.getEntriesByName('first-contentful-paint').length > 0);
    const queued = await page.evaluate(() => {
      for (let call = 0; call < 5000; call++) ogive.record('ms', call);
      return ogive.q.length;
    });
    expect(queued).toBe(999);
    expect(page.errors).toEqual([]);
  }
});

test('early calls and the vitals arrive while the page is open, by page, and count once', async () => {
  const { origin, visit } = await site();
  const server = await startServer(['--origin', origin]);
  const page = await visit(server.url, {
    path: 'orders/123/v2/0b1c2d3e-aaaa',
    before: '<script>delete AbortSignal.timeout;</script>',
  });
  const once = [['/orders/:id/v2/:id', 1]];
  for (const name of ['search_ms', 'LCP', 'CLS', 'FCP', 'TTFB'])
    expect(await eventually(async () => (await found(server, name))[0], 20_000)).toEqual(once[0]);
  await page.evaluate(() => {
    document.querySelector('button').onclick = () => {
      for (const end = performance.now() + 120; performance.now() < end; );
      document.body.style.color = 'red';
    };
  });
  await page.click('button');
  await eventually(
    async () =>
      (await page.evaluate(() => new Promise(requestAnimationFrame).then(() => ogive.flush()))) &&
      (await found(server, 'INP'))[0],
  );
  await page.goto('about:blank');
  expect(await found(server, 'LCP')).toEqual(once);
  expect(await found(server, 'INP')).toEqual(once);
  expect(page.errors).toEqual([]);
  expect(gzipSync(await (await server.get('/vitals.js')).text()).length).toBeLessThanOrEqual(8500);
});

async function visited(options?) {
  const { origin, visit } = await site();
  const server = await startServer(['--origin', origin]);
  const page = await visit(server.url, options);
  await page.waitForFunction(() => window.ogive?.flush);
  return { server, page };
}

/** The counts of `name` by page, once the page has sent all that it has and they add up to `total`. */
const counts = ({ server, page }, name, total = 1) =>
  eventually(async () => {
    await page.evaluate(() => new Promise(requestAnimationFrame).then(() => ogive.flush()));
    const rows = await found(server, name);
    return rows.reduce((sum, [, count]) => sum + count, 0) >= total && Object.fromEntries(rows);
  }, 20_000);

test('in a single-page app, a value belongs to the view in which it happened, and the load to the first', async () => {
  const visit = await visited({ path: 'home' });
  const { page } = visit;
  await counts(visit, 'LCP');
  await page.evaluate(() => {
    history.pushState(null, '', '/checkout');
    ogive.record('pay_ms', 400);
    document.querySelector('button').onclick = () => {
      for (const end = performance.now() + 600; performance.now() < end; );
      // The browser reports the click and the long task only after this.
      history.replaceState(null, '', '/orders/17');
      document.body.style.color = 'red';
    };
  });
  await page.click('button');
  expect(await counts(visit, 'INP')).toEqual({ '/checkout': 1 });
  expect(await counts(visit, 'longtask')).toHaveProperty('/checkout');
  await page.evaluate(async () => {
    ogive.record('pay_ms', 1);
    await new Promise((resolve) => addEventListener('popstate', resolve) ?? history.back());
    ogive.record('pay_ms', 2);
    ogive.record('pay_ms', 3, { page: 'own' });
  });
  expect(await counts(visit, 'pay_ms', 4)).toEqual({ '/checkout': 1, '/orders/:id': 1, '/home': 1, own: 1 });
  for (const name of ['LCP', 'FCP', 'TTFB', 'navigation'])
    expect(await counts(visit, name), name).toEqual({ '/home': 1 });
  expect(page.errors).toEqual([]);
});

test('an app that moves on before the script has come keeps its load and its queued values apart', async () => {
  const moves = "<script>history.pushState(null, '', '/next'); ogive.record('search_ms', 1)</script>";
  const late = (lines) => lines.replace(/(<script async.*\n)(.*\n)/, `$2${moves}$1`);
  const visit = await visited({ path: 'first', edit: late });
  expect(await counts(visit, 'search_ms', 2)).toEqual({ '/first': 1, '/next': 1 });
  expect(await counts(visit, 'TTFB')).toEqual({ '/first': 1 });
});

test.each([
  ['twice', { edit: (lines) => lines + lines.replace(/<script>ogive.record.*/, '') }, '/'],
  ['as modules', { edit: (lines) => lines.replaceAll('<script', '<script type="module"') }, '/'],
  ['below an element with its name', { before: '<p id="ogive"></p>' }, '/'],
  [
    'with the first line of earlier releases',
    { edit: (lines) => lines.replace('call.path = location.pathname;', '') },
    '/',
  ],
  ['with a page of its own', { edit: (lines) => lines.replace('async', 'async data-page="own"') }, 'own'],
  ['at a path in another script', { path: '商品/手机' }, '/商品/手机'],
  ['at a path with a malformed escape', { path: 'a%zz/7' }, '/a%zz/:id'],
  ['at the page for errors', { path: '404' }, '/404'],
])('the snippet %s reports one visit', async (_, options, expected) => {
  const visit = await visited(options);
  await visit.page.waitForLoadState('networkidle');
  for (const name of ['search_ms', 'TTFB', 'navigation'])
    expect(await counts(visit, name), name).toEqual({ [expected]: 1 });
  expect(visit.page.errors).toEqual([]);
});

test('soft navigations are told from page loads by a tag', async () => {
  const { origin, visit } = await site();
  const server = await startServer(['--origin', origin]);
  const page = await visit(server.url);
  await eventually(async () => (await found(server, 'TTFB'))[0]);
  await page.evaluate(() => {
    for (const id of 'abc') ogive.webVital({ name: 'TTFB', id, value: 0, navigationType: 'soft-navigation' });
    return ogive.flush();
  });
  expect(await found(server, 'TTFB', 'navigationType')).toEqual([
    ['soft-navigation', 3],
    [undefined, 1],
  ]);
});

test('the log and the empty page name an origin that is not allowed', async () => {
  const [{ origin, visit }, server] = [await site(), await startServer()];
  await visit(server.url);
  const page = await openTab(server.url);
  await page.locator('#notices', { hasText: origin }).waitFor();
  expect(await page.isVisible('#welcome')).toBe(true);
  expect(server.stderr).toEqual(expect.stringMatching(`"${origin}".*--origin`));
});
