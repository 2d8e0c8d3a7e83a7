// Each release, built from this repository's history, writes and sends. Today's package reads and receives.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MessageChannel } from 'node:worker_threads';
import {
  builtRelease,
  Exact,
  eventually,
  hasRelease,
  PERCENTILES,
  RELEASES,
  RedisServer,
  sample,
  serve,
} from '@ogive/testing';
import { fromBytes, fromJSON, mergeAll } from 'ogive';
import { Aggregator, aggregate } from 'ogive/aggs';
import { Beacon } from 'ogive/beacon';
import { LiteDigest } from 'ogive/lite';
import { RedisStore } from 'ogive/redis';
import { Batch, gather, MemoryStore, Registry } from 'ogive/telemetry';
import { createClient } from 'redis';
import { describe, expect, onTestFinished, test } from 'vitest';
import { docAt, EVERYTHING, OPTIONS } from '../packages/aggs/test/support/everything.js';
import { differences } from '../packages/aggs/test/support/matching.js';
import { bundled, useChromium } from './support/chromium.js';
import { testCommand, testFolders } from './support/released-command.js';
import { testSamples } from './support/samples.js';
import { startServer } from './support/server.js';

async function testAgainst(folder) {
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json')));
  const ENTRIES = Object.keys(exports).flatMap((path) => (exports[path].import ? path.slice(2) || 'index' : []));
  const fileOf = (entry) => join(folder, 'dist', `${entry}.js`);
  const old = Object.fromEntries(
    await Promise.all(
      ENTRIES.map(async (entry) => [entry, await import(/* @vite-ignore */ pathToFileURL(fileOf(entry)).href)]),
    ),
  );
  const openTab = useChromium();
  const isFirst = folder.endsWith(RELEASES[0]);

  const VALUES = sample('lognormal', 20_000);
  const TIME = 1_800_000_000_000;

  function oldRegistry(options = {}) {
    const registry = new old.telemetry.Registry(options);
    registry.sketch('ms', { zone: 'eu' }).insertMany(VALUES);
    registry.sketch('ms', { zone: 'süd "2"' }).insert(7, 2);
    return registry;
  }

  function expectSeries(series, times = 1) {
    const [eu, south] = [...series].sort((a, b) => (a.tags.zone < b.tags.zone ? -1 : 1));
    expect(eu.sketch.count).toEqual(times * VALUES.length);
    expect(south.tags.zone).toBe('süd "2"');
    expect(south.sketch.sum).toEqual(times * 14);
    expect(new Exact(VALUES).rankError(0.99, eu.sketch.quantile(0.99))).toBeLessThan(0.001);
  }

  test.each(ENTRIES)('all that ogive/%s exported is still there', async (entry) => {
    const today = await import(/* @vite-ignore */ entry === 'index' ? 'ogive' : `ogive/${entry}`);
    expect(Object.keys(today)).toEqual(expect.arrayContaining(Object.keys(old[entry])));
  });

  test.each([
    ['TDigest', ({ TDigest }) => new TDigest()],
    ['GK', ({ GK }) => new GK({ invalid: 'skip' })],
    ['a biased CKMS', ({ CKMS }) => CKMS.highBiased()],
    ['a targeted CKMS', ({ CKMS }) => CKMS.targeted({ targets: [{ quantile: 0.9, epsilon: 0.001 }] })],
    ['ExponentialHistogram', ({ ExponentialHistogram }) => new ExponentialHistogram()],
    ['Moments', ({ Moments }) => new Moments()],
  ])('%s opens from bytes and JSON with the same answers, and merges', (_, create) => {
    const written = create(old.index);
    written.insertMany(VALUES);
    written.insert(-3, 0.5);
    const facts = (sketch) => [
      sketch.options,
      sketch.count,
      sketch.sum,
      sketch.variance,
      sketch.quantiles?.(PERCENTILES),
      // A histogram is written again in blocks.
      sketch.kind === 'exponential-histogram' ? sketch.toJSON() : sketch.toBytes(),
    ];
    for (const opened of [fromBytes(written.toBytes()), fromJSON(JSON.stringify(written))])
      expect(facts(opened)).toEqual(facts(written));
    expect(mergeAll([fromBytes(written.toBytes()), written.toBytes(), written]).count).toBe(3 * written.count);
  });

  test.skipIf(isFirst).each([0, 50, VALUES.length])("it merges today's LiteDigest of %i values", (length) => {
    const lite = new LiteDigest();
    for (const value of VALUES.subarray(0, length)) lite.insert(value);
    const bytes = lite.toBytes();
    const facts = (digest) => [digest.count, digest.sum, digest.variance, digest.quantileBounds(0.99)];
    expect(facts(old.index.mergeAll([bytes]))).toEqual(facts(mergeAll([bytes])));
    expect(old.index.mergeAll([bytes, bytes]).count).toBe(2 * length);
  });

  test.skipIf(isFirst)("its server takes the quiet and the busy series of today's beacon", async () => {
    const server = await startServer([], { cli: join(folder, 'dist', 'cli.js') });
    const beacon = new Beacon({ url: `${server.url}/collect` });
    for (const value of VALUES) beacon.record('busy', value, { zone: 'süd' });
    beacon.record('quiet', 7);
    expect(await beacon.stop()).toBe(true);
    expect((await server.query('name=busy&tag.zone=süd'))[0].points[0].count).toBe(VALUES.length);
    expect((await server.query('name=quiet'))[0].points[0].sum).toBe(7);
  });

  test('a registry, a batch and a snapshot open whole', async () => {
    const now = () => TIME;
    expectSeries(Registry.fromBytes(oldRegistry().toBytes()));
    const batch = oldRegistry({ now }).drain().toBytes();
    expectSeries(Batch.fromBytes(batch));
    const store = new old.telemetry.MemoryStore({ now });
    await store.publish(batch);
    const opened = MemoryStore.fromBytes(store.toBytes(), { now });
    expect(await opened.publish(batch)).toBe(false);
    expectSeries(await opened.query({ name: 'ms', groupBy: ['zone'] }));
  });

  test('what it put in Redis opens whole, merged and pending, and a repeat still counts once', async () => {
    const server = await RedisServer.start();
    const client = await createClient({ url: server.url }).connect();
    onTestFinished(() => client.close().then(() => server.stop()));
    const options = { now: () => TIME, autoCompact: false };
    const [before, today] = [new old.redis.RedisStore(client, options), new RedisStore(client, options)];
    const batches = [0, 1, 2].map(() => oldRegistry({ now: options.now }).drain().toBytes());
    await before.publish(batches[0]);
    await before.compact();
    await before.publish(batches[1]);
    const taken = [];
    for (const batch of batches) taken.push(await today.publish(batch));
    expect(taken).toEqual([false, false, true]);
    await today.compact();
    expectSeries(await today.query({ name: 'ms', groupBy: ['zone'] }), 3);
  });

  describe("an aggregator's state", () => {
    function reopened(docs, spec, options) {
      const written = new old.aggs.Aggregator(spec, options);
      for (const doc of docs) written.add(doc);
      return [new Aggregator(spec, options).merge(written.toBytes()).result(), written.result()];
    }

    test('gives the same answers', () => {
      const docs = Array.from({ length: 30 }, (_, id) => docAt(id, [id - 9, 4.5], id % 3 ? 'a' : 7));
      const ranges = { range: { field: 'x', ranges: [{ from: 5 }, { to: 0 }] } };
      const hours = { date_histogram: { field: 'time', fixed_interval: '7h', offset: '-1h' } };
      expect(differences(...reopened(docs, { ...EVERYTHING, ranges, hours }, OPTIONS))).toEqual([]);
    });

    test.runIf(isFirst).each([
      [{ terms: { field: 'note' } }, { note: { type: 'text' } }],
      [{ cardinality: { field: 'note' } }, { note: { type: 'text', fields: { keyword: { type: 'keyword' } } } }],
      [{ top_hits: { sort: { note: 'desc' }, size: 1 } }, { note: { type: 'text' } }],
      [{ avg: { field: 'code' } }, { code: { type: 'keyword' } }],
      [{ histogram: { field: 'code', interval: 100 } }, { code: { type: 'keyword' } }],
      [{ terms: { field: 'note' } }, { note: { type: 'keyword', normalizer: 'own' } }],
      [{ terms: { field: 'ms', missing: 'none' } }, { ms: { type: 'long' } }],
      [{ terms: { field: 'note' } }, { note: { type: 'long' } }],
      [{ sum: { field: 'ms' } }, { ms: { type: 'byte', doc_values: false } }],
      [{ sum: { field: 'items.price' } }, { items: { type: 'nested', properties: { price: { type: 'long' } } } }],
      [{ max: { field: 'ms' } }, {}, { dynamic_templates: [{ all: { match: '*', mapping: { type: 'keyword' } } }] }],
    ])('for %j under %j, which a server would refuse, opens with its answers', (agg, properties, more) => {
      const docs = [
        { note: 'slow one', code: '200', ms: 900, items: [{ price: 3 }] },
        { note: 'fast', code: 404 },
      ];
      const [spec, options] = [{ it: agg }, { mappings: { properties, ...more } }];
      const [today, before] = reopened(docs, spec, options);
      expect(today).toEqual(before);
      expect(aggregate(docs, spec, options)).toEqual(before);
      expect(() => aggregate(docs, spec, { ...options, strict: true })).toThrow();
    });

    test('goes through its mappings, also where it passed over them', () => {
      const docs = [
        { status: 200, at: '2024-01-01T10:00+09:00' },
        { status: '200', at: '2024-01-01T05:00Z' },
      ];
      const spec = { by: { terms: { field: 'status' }, aggs: { last: { top_hits: { sort: { at: 'desc' } } } } } };
      const options = { mappings: { status: { type: 'long' } } };
      const [today, before] = reopened(docs, spec, options);
      expect(today).toEqual(aggregate(docs, spec, options));
      expect(before.by.buckets.length).toEqual(isFirst ? 2 : 1);
    });
  });

  test("a worker that still runs it is gathered, and its batch reaches today's server", async () => {
    const { port1, port2 } = new MessageChannel();
    onTestFinished(() => port1.close());
    old.telemetry.shareRegistry(oldRegistry(), port2);
    expectSeries(await gather([port1]));

    const server = await startServer();
    const batch = oldRegistry().drain().toBytes();
    for (const _ of ['first', 'repeat']) expect((await server.post(batch)).status).toBe(200);
    expect((await server.query('name=ms'))[0].points[0].count).toBe(VALUES.length + 2);
  });

  test("its Reporter reaches today's server from Chromium", async () => {
    const page = { script: '' };
    const site = await serve(({ url }, response) =>
      url === '/'
        ? response.writeHead(200, { 'content-type': 'text/html' }).end('<script type="module" src="/page.js"></script>')
        : response.writeHead(200, { 'content-type': 'text/javascript' }).end(page.script),
    );
    onTestFinished(() => site.close());
    const server = await startServer(['--origin', new URL(site.url).origin]);
    page.script = bundled(`
    import { Reporter } from ${JSON.stringify(fileOf('browser'))};
    const reporter = new Reporter({ url: '${server.url}/collect', tags: { page: 'cart' } });
    reporter.record('search_ms', 41);
    reporter.flush();`);
    const tab = await openTab(site.url);
    const { points } = await eventually(async () => (await server.query('name=search_ms&tag.page=cart'))[0]);
    expect(points[0].sum).toBe(41);
    expect(tab.errors).toEqual([]);
  });

  describe('its command', () => testCommand(folder));
  if (old.disk) describe('its folders', () => testFolders(folder, old));
  describe('its docs', () => testSamples(folder));
}

for (const commit of RELEASES) {
  if (hasRelease(commit)) describe(commit, () => testAgainst(builtRelease(commit)));
  else test.skip(`${commit} is skipped, since this clone does not have that commit`);
}
