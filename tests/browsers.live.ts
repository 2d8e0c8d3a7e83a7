// The sketches, LiteDigest, the beacon and vitals.js in three browsers: under a strict Content Security Policy, and with
// the site and the server behind nginx, by HTTPS. `npm run test:runtimes` runs this.
import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { eventually, freePort, kill, serve } from '@ogive/testing';
import * as ogive from 'ogive';
import { LiteDigest } from 'ogive/lite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { BROWSERS } from './support/browsers.js';
import { bundled } from './support/chromium.js';
import { root, run, scratch } from './support/commands.js';
import { startServer } from './support/server.js';

const QUEUE = /<script>(.*window\.ogive.*)<\/script>/.exec(readFileSync(join(root, 'README.md'), 'utf8'))[1];

/** Serves `files` and a server of ours, which is under a path. Scripts may come from those two, and from `more`. */
async function deploy(filesFor, more = '') {
  const [sitePort, serverPort, folder] = [await freePort(), await freePort(), scratch()];
  const [site, proxy] = [sitePort, serverPort].map((port) => `https://127.0.0.1:${port}`);
  const files = filesFor(`${proxy}/ogive`);
  const pages = await serve(({ url }, response) => {
    response.setHeader(
      'content-security-policy',
      `default-src 'none'; script-src 'self' ${proxy} ${more}; connect-src ${proxy}`,
    );
    response.setHeader('content-type', url.endsWith('.js') ? 'text/javascript' : 'text/html');
    response.end(files[url] ?? '');
  });
  onTestFinished(() => pages.close());
  const server = await startServer(['--origin', site]);

  const key = ['-newkey', 'rsa:2048', '-nodes', '-keyout', 'key.pem', '-out', 'certificate.pem'];
  await run('openssl', ['req', '-x509', ...key, '-subj', '/CN=127.0.0.1', '-addext', 'subjectAltName=IP:127.0.0.1'], {
    cwd: folder,
  });
  const block = (port, path, target) =>
    `server { listen 127.0.0.1:${port} ssl; location ${path} { proxy_pass ${target}; } }`;
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`);
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; events {}
    http { access_log off; ${temporary.join(' ')} ssl_certificate certificate.pem; ssl_certificate_key key.pem;
      ${block(sitePort, '/', pages.url)} ${block(serverPort, '/ogive/', `${server.url}/`)} }`,
  );
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
  const nginx = spawn('nginx', ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], { env, stdio: 'ignore' });
  onTestFinished(() => kill(nginx));
  await eventually(
    () =>
      new Promise((resolve, reject) =>
        connect(serverPort, '127.0.0.1', function () {
          resolve(this.destroy());
        }).on('error', reject),
      ),
  );
  const byPage = async (name) =>
    Object.fromEntries(
      (await server.query(`name=${name}&groupBy=page`)).map(({ tags, points }) => [tags.page, points[0].count]),
    );
  return { site, server, byPage };
}

const withModule = (source) => ({
  '/': '<!doctype html><h1>Shop</h1><script type="module" src="/page.js"></script>',
  '/page.js': bundled(source),
});

/** The bytes of each kind of sketch of the same values. */
function sketchBytes({ CKMS, ExponentialHistogram, GK, mergeAll, TDigest }) {
  return [() => new TDigest(), () => new GK(), () => CKMS.highBiased(), () => new ExponentialHistogram()].map(
    (create) => {
      const [here, there] = [create(), create()];
      for (let value = 1; value <= 20_000; value++) (value % 2 ? here : there).insert(((value * 7919) % 10_007) / 7);
      return [...mergeAll([here, there.toBytes()]).toBytes()];
    },
  );
}

/** The bytes of a LiteDigest of each list of values. */
function liteBytes(Digest, lists) {
  return lists.map((values) => {
    const digest = new Digest();
    for (const value of values) digest.insert(value);
    return [...digest.toBytes()];
  });
}

/** For each of some octaves, of either sign: the five doubles around each of its boundaries. */
const AROUND_BOUNDARIES = [-1050, -1022, -1, 4, 1022].flatMap((octave) =>
  [1, -1].map((sign) =>
    Array.from({ length: 5 * 64 }, (_, place) => {
      const bits = new BigInt64Array(Float64Array.of(2 ** octave * 2 ** (Math.floor(place / 5) / 64)).buffer);
      bits[0] += BigInt((place % 5) - 2);
      return sign * new Float64Array(bits.buffer)[0];
    }),
  ),
);

describe.each(Object.keys(BROWSERS))('%s', (name) => {
  let browser: Awaited<ReturnType<(typeof BROWSERS)['WebKit']>>;
  beforeAll(async () => {
    browser = await BROWSERS[name]();
  });
  afterAll(() => browser?.close());

  async function resultAt(url) {
    await browser.goto(url);
    return JSON.parse(await eventually(() => browser.evaluate('window.result'), 30_000));
  }

  const sketchPage = () =>
    withModule(`import * as ogive from 'ogive';
      try { window.result = JSON.stringify((${sketchBytes})(ogive)); } catch (error) { window.result = JSON.stringify(error.code); }`);

  test("the sketches give Node's bytes where the policy allows WebAssembly, and say so where it does not", async () => {
    expect(await resultAt((await deploy(sketchPage, "'wasm-unsafe-eval'")).site)).toEqual(sketchBytes(ogive));
    expect(await resultAt((await deploy(sketchPage)).site)).toBe('WASM_UNAVAILABLE');
  });

  test("LiteDigest puts the doubles around each boundary in the engine's buckets, and gives Node's bytes", async () => {
    const lists = [
      ...AROUND_BOUNDARIES,
      Array.from({ length: 5000 }, (_, place) => ((place * 7919) % 10_007) / 7 - 99),
    ];
    const source = `import { LiteDigest } from 'ogive/lite'; window.result = JSON.stringify((${liteBytes})(LiteDigest, ${JSON.stringify(lists)}));`;
    const payloads = await resultAt((await deploy(() => withModule(source))).site);
    expect(payloads).toEqual(liteBytes(LiteDigest, lists));
    for (const [place, values] of lists.entries()) {
      const [digest, sorted] = [ogive.fromBytes(Uint8Array.from(payloads[place])), values.toSorted((a, b) => a - b)];
      const outside = sorted.filter((value, rank) => {
        const [low, high] = digest.quantileBounds((rank + 0.5) / values.length);
        return value < low || value > high;
      });
      expect(outside).toEqual([]);
    }
  });

  test('the beacon reports busy and quiet series, at a flush and as the page leaves', async () => {
    const { site, byPage } = await deploy((server) =>
      withModule(`import { Beacon } from 'ogive/beacon';
        const beacon = new Beacon({ url: '${server}/collect', tags: { page: 'cart' } });
        const record = () => {
          for (let frame = 0; frame < 20000; frame++) beacon.record('frame_ms', 16 + 30 * Math.random() ** 9);
          beacon.record('search_ms', 41);
        };
        record();
        const arrived = await beacon.flush();
        record();
        window.result = JSON.stringify(arrived);`),
    );
    expect(await resultAt(site)).toBe(true);
    expect(await byPage('frame_ms')).toEqual({ cart: 20_000 });
    await browser.goto(`${site}/elsewhere`);
    await eventually(
      async () => (await byPage('frame_ms')).cart > 20_000 && (await byPage('search_ms')).cart > 1,
      20_000,
    );
    expect(await byPage('frame_ms')).toEqual({ cart: 40_000 });
    expect(await byPage('search_ms')).toEqual({ cart: 2 });
  });

  test.each(['async', 'type="module"'])(
    'vitals.js, loaded as %s, reports each view of a single-page app',
    async (how) => {
      const { site, byPage } = await deploy((server) => ({
        '/home': `<!doctype html><script src="/queue.js"></script><script ${how} src="${server}/vitals.js"></script>
        <h1>Shop</h1><button>Buy</button><script src="/app.js"></script>`,
        '/queue.js': QUEUE,
        '/app.js': `ogive.record('search_ms', 41);
        document.querySelector('button').onclick = () => {
          for (const end = performance.now() + 300; performance.now() < end; );
          document.querySelector('h1').textContent = 'Paid';
          ogive.record('pay_ms', 400);
        };`,
      }));
      const reported = (metric) =>
        eventually(async () => {
          await browser.evaluate('ogive.flush?.()');
          const counts = await byPage(metric);
          return Object.keys(counts).length > 0 && counts;
        }, 20_000);
      await browser.goto(`${site}/home`);
      const supported = await browser.evaluate('PerformanceObserver.supportedEntryTypes');
      const ofLoad = [
        'search_ms',
        'navigation',
        'TTFB',
        'FCP',
        ...(supported.includes('largest-contentful-paint') ? ['LCP'] : []),
      ];
      for (const metric of ofLoad) await reported(metric);
      await browser.evaluate("history.pushState(null, '', '/checkout')");
      await browser.click('button');
      const hasInp = await browser.evaluate("'interactionId' in (window.PerformanceEventTiming?.prototype ?? {})");
      for (const metric of hasInp ? ['pay_ms', 'INP'] : ['pay_ms'])
        expect(await reported(metric), metric).toEqual({ '/checkout': 1 });
      for (const metric of ofLoad) expect(await byPage(metric), metric).toEqual({ '/home': 1 });
    },
  );
});
