// Runs the code samples of a README and its docs against the built package. `expression; // literal` is checked as an assertion.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, freePort, RedisServer, serve } from '@ogive/testing';
import { transformSync } from 'esbuild';
import { Collector } from 'ogive/telemetry';
import { expect, onTestFinished, test } from 'vitest';
import { bundled, useChromium } from './chromium.js';
import { runModule } from './commands.js';

export const withoutTypes = (code) => transformSync(code, { loader: 'ts' }).code;

export async function runInNode(code, env = {}) {
  // Test files run side by side, so two samples must not listen on Prometheus's usual port.
  const checked = code
    .replace(/(?<=listen\(|127\.0\.0\.1:)9464/g, await freePort())
    .replace(/^( *)console\.log\((.+)\); \/\/ /gm, '$1$2; // ')
    .replace(/^( *)(.+); \/\/ (-?[\d.]+|'.*'|\[.*\]|true|false)$/gm, '$1assert.deepEqual($2, $3);');
  await runModule(withoutTypes(`import assert from 'node:assert/strict';\n${checked}`), env);
}

/** The JavaScript and TypeScript blocks of the README and the docs in `folder`. A word after the language says what one needs. */
export function samplesIn(folder) {
  const pages = ['README.md', ...readdirSync(join(folder, 'docs')).map((name) => `docs/${name}`)];
  return pages
    .filter((page) => page.endsWith('.md'))
    .flatMap((page) =>
      Array.from(
        readFileSync(join(folder, page), 'utf8').matchAll(/^```[jt]s(?: (\S+))?\n(.*?)^```$/gms),
        ([, needs, code], index) => ({ name: `${page} ${index + 1}`, needs, code }),
      ),
    );
}

export function testSamples(folder) {
  // The tutorial's files and the recipe for a later Node have tests of their own.
  const samples = samplesIn(folder).filter(({ needs }) => [undefined, 'browser', 'redis'].includes(needs));
  const openTab = useChromium();

  test.each(samples.filter(({ needs }) => needs !== 'browser'))('$name runs in Node', async ({ needs, code }) => {
    const redis = needs === 'redis' ? await RedisServer.start() : undefined;
    onTestFinished(() => redis?.stop());
    await runInNode(code, { REDIS_URL: redis?.url });
  });

  test.each(samples.filter(({ needs }) => needs === 'browser'))('$name reports from Chromium', async ({ code }) => {
    const collector = new Collector();
    const site = await serve((request, response) => {
      if (request.url === '/collect') collector.listener(request, response);
      else if (request.url === '/page.js')
        response.writeHead(200, { 'content-type': 'text/javascript' }).end(bundled(code));
      else
        response
          .writeHead(200, { 'content-type': 'text/html' })
          .end(request.url === '/' ? '<script type="module" src="/page.js"></script>' : '');
    });
    onTestFinished(() => site.close());
    const page = await openTab(site.url);
    await page.goto(`${site.url}elsewhere`);
    const { sketch } = await eventually(async () => (await collector.store.query({ name: 'search_ms' }))[0]);
    expect(sketch.sum).toBe(41);
    expect(page.errors).toEqual([]);
  });
}
