// An endpoint over `gather`, whose workers die, stall, load and drain.
import { getEventListeners } from 'node:events';
import { MessageChannel } from 'node:worker_threads';
import { gather, Publisher, Registry, shareRegistry } from '@ogive/telemetry';
import { range } from '@ogive/testing';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { PrometheusEndpoint } from '../src/entries/index.js';
import { samplesIn, samplesOf, scrape } from './support/scrapes.js';

afterEach(() => vi.useRealTimers());

function workerWith(count, options) {
  const [registry, { port1, port2 }] = [new Registry(options), new MessageChannel()];
  registry.sketch('ms').insertMany(range(1, count));
  onTestFinished(() => port1.close());
  return { registry, port: port1, inner: port2, unshare: shareRegistry(registry, port2) };
}

function endpointOver(workers, options, timeoutMs = 60_000) {
  const ports = () => workers.map(({ port }) => port);
  return new PrometheusEndpoint(() => gather(ports(), { timeoutMs }), options);
}

/** Makes a worker deaf, as a blocked one is, and gives the function that ends that. */
function silence({ inner }) {
  const [listener] = getEventListeners(inner, 'message');
  inner.off('message', listener);
  return () => inner.on('message', listener);
}

const countOf = async (endpoint) => (await samplesOf(endpoint)).ms_count;

test.each(['closed', 'only left out'])('a worker that is replaced, and %s, keeps its totals', async (fate) => {
  const workers = [workerWith(100), workerWith(50)];
  const endpoint = endpointOver(workers);
  expect(await countOf(endpoint)).toBe(150);
  if (fate === 'closed') workers[1].port.close();
  workers[1] = workerWith(1);
  expect(await countOf(endpoint)).toBe(151);
  expect(await countOf(endpoint)).toBe(151);
});

test('hundreds of replacements lose nothing, even with one source name', async () => {
  const workers = [];
  const endpoint = endpointOver(workers);
  for (let life = 1; life <= 150; life++) {
    workers[0] = workerWith(2, { source: 'web' });
    expect(await countOf(endpoint)).toBe(2 * life);
  }
});

test('a publisher in a worker takes nothing from the totals, and they take nothing from it', async () => {
  const [worker, published] = [workerWith(3), []];
  const publisher = new Publisher(worker.registry, { store: { publish: async (batch) => published.push(batch) } });
  await publisher.flush();
  worker.registry.sketch('ms').insert(1);
  expect(await countOf(endpointOver([worker]))).toBe(4);
  await gather([worker.port], { drain: true });
  await publisher.stop();
  expect(published.reduce((registry, batch) => registry.merge(batch), new Registry()).sketch('ms').count).toBe(4);
});

test('a silent worker is reported, and its last totals stand in until it answers again', async () => {
  const [workers, errors] = [[workerWith(100), workerWith(50)], []];
  const endpoint = endpointOver(workers, { onError: (error) => errors.push(error.message) }, 1500);
  expect(await countOf(endpoint)).toBe(150);
  const answerAgain = silence(workers[1]);
  for (const { registry } of workers) registry.sketch('ms').insert(1);
  expect(await countOf(endpoint)).toBe(151);
  expect(errors).toEqual([expect.stringMatching(/^1 of 2 workers/)]);
  answerAgain();
  expect(await countOf(endpoint)).toBe(152);
});

test('silence is a 500 where no worker has ever answered, or where the totals cannot be completed', async () => {
  const [speaking, silent, onError] = [workerWith(1), workerWith(1), () => {}];
  silence(silent);
  const asList = async () => [...(await gather([speaking.port, silent.port], { timeoutMs: 200 }))];
  expect((await scrape(new PrometheusEndpoint(asList, { onError }))).status).toBe(500);
  expect((await scrape(endpointOver([silent], { onError }, 50))).status).toBe(500);
});

test('a series that one worker resets or deletes goes on from its total', async () => {
  const workers = [workerWith(100), workerWith(50)];
  const endpoint = endpointOver(workers);
  await countOf(endpoint);
  workers[0].registry.sketch('ms').reset().insertMany(range(1, 200));
  workers[1].registry.delete('ms');
  expect(await countOf(endpoint)).toBe(350);
  workers[0].registry.delete('ms');
  expect(await countOf(endpoint)).toBeUndefined();
});

test("a dead worker's values leave the window on time, and its series leave after idleMs", async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: 6e11 });
  const workers = [workerWith(9, { window: {}, idleMs: 100_000 })];
  const endpoint = endpointOver(workers, { type: 'summary', quantiles: [1] });
  await countOf(endpoint);
  workers[0].port.close();
  const after = (ms) => vi.setSystemTime(Date.now() + ms) && samplesOf(endpoint);
  expect(await after(59_999)).toEqual({ 'ms{quantile="1"}': 9, ms_count: 9, ms_sum: 45 });
  expect(await after(1)).toEqual({ 'ms{quantile="1"}': Number.NaN, ms_count: 9, ms_sum: 45 });
  expect(await after(40_000)).toEqual({});
});

test('of two scrapes at once, the later answer never has the lower count', async () => {
  const [worker, release] = [workerWith(1), []];
  const endpoint = new PrometheusEndpoint(async () => {
    const fleet = await gather([worker.port]);
    if (release.length === 0) await new Promise((resolve) => release.push(resolve));
    return fleet;
  });
  const slow = countOf(endpoint);
  await vi.waitUntil(() => release.length > 0, 60_000);
  worker.registry.sketch('ms').insert(1);
  expect(await countOf(endpoint)).toBe(2);
  release[0]();
  expect(await slow).toBe(2);
});

test("a silent worker is waited for half of the scraper's timeout, and is counted", async () => {
  const [workers, errors] = [[workerWith(100), workerWith(50)], []];
  const endpoint = endpointOver(workers, { onError: (error) => errors.push(error.message) });
  const scraped = async () =>
    samplesIn(await (await scrape(endpoint, { 'x-prometheus-scrape-timeout-seconds': '3' })).text());
  expect(await scraped()).not.toHaveProperty('ogive_silent_workers');
  const answerAgain = silence(workers[1]);
  workers[0].registry.sketch('ms').insert(1);
  expect(await scraped()).toMatchObject({ ms_count: 151, ogive_silent_workers: 1 });
  expect(errors).toEqual([expect.stringMatching(/^1 of 2 workers did not answer in 1500 ms/)]);
  answerAgain();
  expect(await scraped()).toMatchObject({ ms_count: 151, ogive_silent_workers: 0 });
});

test("an array serves a registry of the primary's own beside gathered ones", async () => {
  const [own, workers] = [new Registry(), [workerWith(100), workerWith(50)]];
  const endpoint = new PrometheusEndpoint([
    own,
    ...workers.map(
      ({ port }) =>
        () =>
          gather([port]),
    ),
  ]);
  own.sketch('own_ms').insert(1);
  own.sketch('ms').insert(1);
  own.drain();
  expect(await samplesOf(endpoint)).toMatchObject({ own_ms_count: 1, ms_count: 151 });
  workers[0].port.close();
  expect(await countOf(endpoint)).toBe(151);
});

test('a worker that has stopped sharing is whole and not silent, and goes on if it shares again', async () => {
  const [workers, errors] = [[workerWith(1), workerWith(50)], []];
  const [{ registry, inner, unshare }] = workers;
  const endpoint = endpointOver(workers, { onError: (error) => errors.push(error) });
  expect(await countOf(endpoint)).toBe(51);
  registry.sketch('ms').insertMany(range(1, 99));
  await unshare();
  registry.drain();
  expect(await countOf(endpoint)).toBe(150);
  expect(await countOf(endpoint)).toBe(150);
  shareRegistry(registry, inner);
  registry.sketch('ms').insert(1);
  expect(await countOf(endpoint)).toBe(151);
  workers[0].port.close();
  expect(await countOf(endpoint)).toBe(151);
  expect(await countOf(endpoint)).toBe(151);
  expect(errors).toEqual([]);
});

test.each([0, 1, 5, 20])('a farewell %i ms into a scrape loses nothing, and no count falls', async (delay) => {
  const worker = workerWith(1);
  const endpoint = endpointOver([worker], { type: 'summary', quantiles: [] });
  const record = () => range(1, 2000).forEach((id) => void worker.registry.sketch('ms', { id }).insert(1));
  const total = async () =>
    Object.entries(await samplesOf(endpoint)).reduce(
      (sum, [name, value]) => sum + (name.includes('count') ? value : 0),
      0,
    );
  record();
  const first = await total();
  const second = total();
  await new Promise((resolve) => setTimeout(resolve, delay));
  record();
  await worker.unshare();
  worker.port.close();
  expect(await second).toBeGreaterThanOrEqual(first);
  expect(await total()).toBe(4001);
});

test('an endpoint tells once that it forgets the totals of series that have left its workers', async () => {
  const [worker, errors] = [workerWith(1), []];
  const endpoint = endpointOver([worker], {
    type: 'summary',
    quantiles: [],
    onError: (error) => errors.push(error.message),
  });
  for (let round = 0; round < 8; round++) {
    for (const { tags } of [...worker.registry]) worker.registry.delete('ms', tags);
    for (let id = 0; id < 3000; id++) worker.registry.sketch('ms', { round, id }).insert(1);
    await scrape(endpoint);
  }
  expect(errors).toEqual([expect.stringMatching(/10000 series.*idleMs.*start from zero/)]);
});
