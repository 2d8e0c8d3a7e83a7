import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { join } from 'node:path';
import { eventually, freePort, kill } from '@ogive/testing';
import { expect, onTestFinished, test } from 'vitest';
import { useChromium } from './support/chromium.js';
import { root } from './support/commands.js';

const openTab = useChromium();

/** Starts an example and waits for its first line. */
async function startExample(path, env) {
  const child = spawn(process.execPath, [join(root, 'examples', path)], {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => kill(child));
  await once(child.stdout, 'data');
}

test("the clustered service's /metrics counts the requests of every worker", async () => {
  const [PORT, METRICS_PORT] = [await freePort(), await freePort()];
  await startExample('cluster/server.mjs', { PORT, METRICS_PORT });
  const request = async (path) =>
    String(await (await once(get(`http://127.0.0.1:${PORT}${path}`, { agent: false }), 'response'))[0].toArray());
  const scrape = async () => (await fetch(`http://127.0.0.1:${METRICS_PORT}/metrics`)).text();

  const workers = await Promise.all(Array.from({ length: 90 }, (_, index) => request(index % 3 ? '/' : '/slow')));
  expect(new Set(workers).size).toBe(3);
  await scrape();
  await request('/');
  const text = await scrape();
  expect(text).toContain('http_request_duration_ms_count{route="/",status="200"} 61\n');
  expect(text).toContain('http_request_duration_ms_count{route="/slow",status="200"} 30\n');
  // 3 would be advice on naming; 1 is text that does not parse.
  expect([0, 3]).toContain(spawnSync('promtool', ['check', 'metrics'], { input: text }).status);
});

test('the dashboard draws what all of its tabs report', async () => {
  const PORT = await freePort();
  await startExample('dashboard/server.mjs', { PORT });
  const [first, second] = [await openTab(`http://127.0.0.1:${PORT}/`), await openTab(`http://127.0.0.1:${PORT}/`)];
  const ownRequests = () => first.evaluate(() => performance.getEntriesByName(new URL('/api', location).href).length);
  await first.evaluate(() => performance.setResourceTimingBufferSize(1e5));
  await eventually(async () => Number(await first.textContent('#count')) > 50 + (await ownRequests()));

  expect(await first.textContent('#p99')).toMatch(/^\d+\.\d ms$/);
  const barPixels = await first.evaluate(() => {
    const canvas = document.querySelector('canvas');
    const pixels = new Uint32Array(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.buffer);
    return pixels.filter((pixel) => pixel === 0xffeac8a9).length;
  });
  expect(barPixels).toBeGreaterThan(1000);
  expect([...first.errors, ...second.errors]).toEqual([]);
  if (process.env.OGIVE_SCREENSHOTS)
    await first.screenshot({ path: join(process.env.OGIVE_SCREENSHOTS, 'dashboard.png') });
});
