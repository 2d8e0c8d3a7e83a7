import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { join } from 'node:path';
import { eventually, freePort, kill, serve } from '@ogive/testing';
import { expect, onTestFinished, test } from 'vitest';
import { useChromium } from './support/chromium.js';
import { root } from './support/commands.js';
import { colouredPixels, screenshot } from './support/page.js';

const openTab = useChromium();

/** Starts an example and waits for its first line. */
async function startExample(path, env) {
  const child = spawn(process.execPath, [join(root, 'examples', path)], {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => kill(child, 'SIGTERM'));
  await once(child.stdout, 'data');
  return child;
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

test.each(['express', 'fastify'])('the %s service times requests by route template', async (name) => {
  const PORT = await freePort();
  await startExample(`services/${name}.mjs`, { PORT, OTEL_EXPORTER_OTLP_ENDPOINT: '' });
  const get = async (path) => (await fetch(`http://127.0.0.1:${PORT}${path}`)).text();
  expect(await Promise.all(['/items/1', '/items/2'].map(get))).toEqual(['{"id":"1"}', '{"id":"2"}']);
  await get('/no/such');
  const text = await get('/metrics');
  const count = 'http_server_request_duration_seconds_count{http_request_method="GET",http_response_status_code=';
  expect(text).toContain(`${count}"200",http_route="/items/:id",url_scheme="http"} 2\n`);
  expect(text).toContain(`${count}"404",url_scheme="http"} 1\n`);
  expect(Number(/_sum.*items.* (.*)/.exec(text)[1])).toBeGreaterThan(0.007);
  expect(text.includes('process_cpu_seconds_total')).toBe(name === 'express');
  expect([0, 3]).toContain(spawnSync('promtool', ['check', 'metrics'], { input: text }).status);
});

test('the fastify service exports through OpenTelemetry as it closes', async () => {
  const [PORT, bodies] = [await freePort(), []];
  const receiver = await serve(async (request, response) => {
    bodies.push(JSON.parse(Buffer.concat(await request.toArray())));
    response.end('{}');
  });
  onTestFinished(() => receiver.close());
  const child = await startExample('services/fastify.mjs', { PORT, OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url });
  await (await fetch(`http://127.0.0.1:${PORT}/items/1`)).text();
  await kill(child, 'SIGTERM');
  const [metric] = bodies[0].resourceMetrics[0].scopeMetrics[0].metrics;
  expect(metric.unit).toBe('s');
  expect(metric.exponentialHistogram.dataPoints[0].count).toBe(1);
});

test.each(['piscina', 'tinypool'])('the recipe for pools counts every task of %s, the failed ones too', (pool) => {
  const example = join(root, 'examples/services/pool/main.mjs');
  expect(spawnSync(process.execPath, [example, pool], { encoding: 'utf8', timeout: 120_000 })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^1000 tasks/),
  });
});

test('the dashboard has a history with a deploy that the comparison finds, and new traffic', async () => {
  const PORT = await freePort();
  const child = await startExample('simulated-fleet/main.mjs', { PORT });
  const page = await openTab(`http://127.0.0.1:${PORT}/?name=request_ms&groupBy=route`);
  await page.waitForSelector('#heat canvas');
  expect(await page.textContent('#changes li')).toMatch(/^▲ \+\d+% \/cart /);
  await eventually(async () =>
    (await (await fetch(`http://127.0.0.1:${PORT}/metrics`)).text()).includes('request_ms_count'),
  );
  expect(await page.textContent('#tiles dd')).toEqual(expect.stringMatching(/^\d{3}K$/));
  expect(page.errors).toEqual([]);
  if (process.env.OGIVE_SCREENSHOTS)
    await page.screenshot({
      path: join(process.env.OGIVE_SCREENSHOTS, 'dashboard.png'),
      fullPage: true,
      clip: { x: 0, y: 0, width: 1280, height: 1230 },
    });
  await kill(child, 'SIGTERM');
  expect(child.exitCode).toBe(0);
});

test('hedging spares most calls the stalls of a server, for a few more requests', () => {
  const example = join(root, 'examples/hedging/main.mjs');
  const { status, stdout } = spawnSync(process.execPath, [example], { encoding: 'utf8', timeout: 120_000 });
  const [plain, hedged] = ['plain', 'hedged'].map((label) => {
    const [, stalls, requests] = new RegExp(`^${label} .* (\\d+) +(\\d+)$`, 'm').exec(stdout).map(Number);
    return { stalls, requests };
  });
  expect({ status, plain }).toEqual({ status: 0, plain: { stalls: 50, requests: 2000 } });
  expect(hedged.stalls).toBeLessThan(15);
  expect(hedged.requests).toBeGreaterThan(2030);
  expect(hedged.requests).toBeLessThan(2500);
});

test('the page that times its frames shows the p99 that its server has', async () => {
  const [PORT, SERVER_PORT] = [await freePort(), await freePort()];
  await startExample('frames/serve.mjs', { PORT, SERVER_PORT });
  const page = await openTab(`http://127.0.0.1:${PORT}/`);
  await page.waitForFunction(() => Number(document.querySelector('#count').textContent) > 350);
  await page.click('button');
  await page.getByText('Reported').waitFor();
  const [count, p99] = await page.$$eval('output', (outputs) => outputs.map(({ textContent }) => Number(textContent)));
  const { series } = await (await fetch(`http://127.0.0.1:${SERVER_PORT}/api/query?name=frame_ms&q=0.99`)).json();
  expect(series[0].points[0].count).toBe(count);
  expect(Math.abs(series[0].points[0].quantiles[0.99] / p99 - 1)).toBeLessThan(0.02);
  expect((await colouredPixels(page))[0]).toBeGreaterThan(5000);
  expect(page.errors).toEqual([]);
  await screenshot(page, 'frames');
});
