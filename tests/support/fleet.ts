import { serve } from '@ogive/testing';
import { Collector, MemoryStore } from 'ogive/telemetry';
import { onTestFinished } from 'vitest';
import { bundled } from './chromium.js';

const ENTRIES = { Reporter: 'ogive/browser', Beacon: 'ogive/beacon' };
export const SENDERS = Object.keys(ENTRIES);

const HTML = '<!doctype html><h1>Shop</h1><button>Buy</button><script type="module" src="/page.js"></script>';

/**
 * A site under a strict policy, and on another origin a collector. Its page has the class `Sender`, and `vitals`.
 * `outage` can be set to a status, or to 'lose answers'. `prelude` runs before all else in a page.
 */
export async function startFleet(sender, openTab, prelude = '') {
  const script =
    prelude +
    bundled(`
    import { ${sender} as Sender } from '${ENTRIES[sender]}';
    import * as vitals from 'web-vitals';
    Object.assign(window, { Sender, vitals });
  `);
  const site = await serve((request, response) => {
    const wasm = sender === 'Reporter' ? "'wasm-unsafe-eval'" : '';
    response.setHeader(
      'content-security-policy',
      `default-src 'none'; script-src 'self' ${wasm}; connect-src ${server.url}`,
    );
    if (request.url === '/page.js') response.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
    else response.writeHead(200, { 'content-type': 'text/html' }).end(request.url === '/' ? HTML : '');
  });
  const fleet = { outage: undefined, requests: [], later: 0 };
  const now = () => Date.now() + fleet.later;
  const store = new MemoryStore({ now, windowMs: 10 });
  const collector = new Collector({ now, store, origins: [site.url.slice(0, -1)], token: 'public' });
  const server = await serve((request, response) => {
    fleet.requests.push({ bytes: Number(request.headers['content-length']), mode: request.headers['sec-fetch-mode'] });
    if (fleet.outage === 'lose answers') collector.listener(request, { writeHead() {}, end: () => response.destroy() });
    else if (fleet.outage) response.writeHead(fleet.outage, { 'access-control-allow-origin': '*' }).end();
    else collector.listener(request, response);
  });
  onTestFinished(() => Promise.all([site.close(), server.close()]));

  return Object.assign(fleet, {
    away: `${site.url}elsewhere`,
    query: (name, groupBy?) => store.query({ name, groupBy }),
    count: async (name) => (await store.query({ name }))[0]?.sketch.count ?? 0,
    async tab(options = {}) {
      const page = await openTab(site.url);
      await page.evaluate(
        (given) => {
          window.reported = [];
          window.sender = new Sender({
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
