// Reports in plain JSON and in OTLP, from curl and from the real JavaScript SDK.
import { gzipSync } from 'node:zlib';
import { Exact, sample, serve } from '@ogive/testing';
import { OTLPMetricExporter as JsonExporter } from '@opentelemetry/exporter-metrics-otlp-http';
import { OTLPMetricExporter as ProtobufExporter } from '@opentelemetry/exporter-metrics-otlp-proto';
import { resourceFromAttributes } from '@opentelemetry/resources';
import { AggregationType, MeterProvider, PeriodicExportingMetricReader } from '@opentelemetry/sdk-metrics';
import fc from 'fast-check';
import { Registry, toOtlp } from 'ogive/telemetry';
import { describe, expect, onTestFinished, test } from 'vitest';
import { run } from './support/commands.js';
import { edited, edits, FUZZ_RUNS } from './support/damage.js';
import { payloadOf, startServer } from './support/server.js';

const [JSON_TYPE, PROTOBUF_TYPE] = ['application/json', 'application/x-protobuf'];
const countOf = async (server, query) => (await server.query(query))[0]?.points[0].count ?? 0;
const postOtlp = (server, body, headers?) =>
  server.get('/v1/metrics', { method: 'POST', body, headers: { 'content-type': JSON_TYPE, ...headers } });

describe('plain JSON', () => {
  test('comes from curl, as one series or several, in any usual spelling of a file', async () => {
    const server = await startServer();
    await run('curl', ['-sf', `${server.url}/collect`, '--json', '{ "name": "ms", "values": [1, 2] }']);
    await run('curl', [
      '-sf',
      `${server.url}/collect`,
      '-d',
      '[{ "name": "ms", "tags": { "ok": true }, "values": [3] }]',
    ]);
    await server.post(
      '\uFEFF\r\n [{ "name": "ms", "tags": null, "values": [4] }, { "name": "ms", "values": [5] }, { "name": "x", "values": [] }]\r\n',
    );
    expect((await server.query('name=ms&groupBy=ok')).map(({ tags, points }) => [tags, points[0].sum])).toEqual([
      [{ ok: 'true' }, 3],
      [{}, 12],
    ]);
  });

  test('counts each time, unless it comes again under the same Idempotency-Key', async () => {
    const server = await startServer();
    const post = async (key, values = [1]) =>
      (await (await server.post(JSON.stringify({ name: 'ms', values }), key && { 'idempotency-key': key })).json())
        .repeated;
    expect(await post()).toBe(false);
    expect(await post()).toBe(false);
    expect(await post('a')).toBe(false);
    expect(await post('a')).toBe(true);
    expect(await post('b')).toBe(false);
    expect(await post('a', [2])).toBe(false);
    expect(await countOf(server, 'name=ms')).toBe(5);
  });

  test('text that was cut in the middle of an emoji is counted, under a name that a URL can ask for', async () => {
    const [server, cut] = [await startServer(), 'cart 🛒'.slice(0, -1)];
    await server.post(JSON.stringify({ name: cut, tags: { [cut]: cut }, values: [1] }));
    await server.post(payloadOf([[cut, { [cut]: cut }, [2]]]));
    const [{ name, tags }] = (await (await server.get('/api/metrics')).json()).metrics;
    expect({ name, tags }).toEqual({ name: 'cart \uFFFD', tags: { 'cart \uFFFD': ['cart \uFFFD'] } });
    expect(await countOf(server, new URLSearchParams({ name, [`tag.${cut}`]: cut }))).toBe(2);
  });

  test('is refused whole, with the cause', async () => {
    const server = await startServer(['--allow', 'ms']);
    const good = '{ "name": "ms", "values": [1] }';
    for (const [body, status, message] of [
      [`[${good}, { "name": "ms", "value": 1 }]`, 400, /Series 2: It has no option "value"/],
      [`[${good}, { "name": "ms", "values": [1, "2"] }]`, 400, /values\[1\] must be a finite number, but is "2"/],
      ['{ "name": "ms", "values": [1e999] }', 400, /finite/],
      ['{ "values": [1] }', 400, /name/],
      ['{ "name": "ms", "tags": { "a": [] }, "values": [1] }', 400, /The tag "a"/],
      [`${good}\n${good}`, 400, /not JSON/],
      ['', 400, /empty. Send a batch, or JSON such as/],
      ['name=ms&values=1', 400, /not JSON.*JSON such as/],
      ["'{name:ms}'", 400, /not JSON/],
      [Buffer.from(`\uFEFF${good}`, 'utf16le'), 400, /not JSON in UTF-8/],
      ['12', 400, /an object such as/],
      ['{ "name": "other", "values": [1] }', 400, /not allowed/],
      [`[${Array(1001).fill(good)}]`, 413, /1001 series/],
    ]) {
      const response = await server.post(body);
      expect(response.status).toEqual(status);
      expect((await response.json()).message).toEqual(expect.stringMatching(message));
    }
    expect(await countOf(server, 'name=ms')).toBe(0);
  });
});

/** Has the SDK export `values` to `url`, beside a counter. */
async function exportFromSdk(Exporter, url, values, options = {}) {
  const exporter = new Exporter({ url, temporalityPreference: 0, ...options });
  const provider = new MeterProvider({
    resource: resourceFromAttributes({ 'service.name': 'shop', 'host.name': 'web-1' }),
    views: [{ instrumentName: 'wait', aggregation: { type: AggregationType.EXPONENTIAL_HISTOGRAM } }],
    readers: [new PeriodicExportingMetricReader({ exporter })],
  });
  const meter = provider.getMeter('test');
  const histogram = meter.createHistogram('wait', { unit: 's' });
  for (const value of values)
    histogram.record(value, { route: '/é', status: 200, ok: true, share: 0.5, list: ['a', 'b'] });
  meter.createCounter('jobs').add(1);
  await provider.shutdown();
}

async function bodyFromSdk(Exporter) {
  const bodies = [];
  const receiver = await serve(
    async (request, response) => bodies.push(Buffer.concat(await request.toArray())) && response.end(),
  );
  await exportFromSdk(Exporter, receiver.url, [0, 1, 2, 300]);
  await receiver.close();
  return bodies[0];
}

describe.each([
  [JSON_TYPE, JsonExporter],
  [PROTOBUF_TYPE, ProtobufExporter],
])('OTLP as %s', (type, Exporter) => {
  test.each(['none', 'gzip'])(
    'with the compression %s counts once, though the first answer is lost',
    async (compression) => {
      const [server, values, answers] = [await startServer(['--write-token', 'pen']), sample('lognormal', 5000), []];
      const proxy = await serve(async (request, response) => {
        const { host, connection, 'transfer-encoding': _, ...headers } = request.headers;
        const answer = await postOtlp(server, Buffer.concat(await request.toArray()), headers);
        answers.push([answer.status, answer.headers.get('content-type'), await answer.text()]);
        response.writeHead(answers.length === 1 ? 503 : 200).end();
      });
      onTestFinished(proxy.close);
      await exportFromSdk(Exporter, proxy.url, values, { compression, headers: { authorization: 'Bearer pen' } });

      expect(answers).toEqual(
        Array(2).fill([200, type, expect.stringMatching(/Counters, gauges and summaries are not kept/)]),
      );
      const [
        {
          points: [point],
        },
      ] = await server.query('name=wait&q=0.99');
      expect(point.count).toBe(5000);
      expect(point.max).toEqual(Math.max(...values));
      expect(Math.abs(point.quantiles[0.99] / new Exact(values).quantile(0.99) - 1)).toBeLessThan(0.05);
      const { metrics, notices } = await (await server.get('/api/metrics')).json();
      const tags = {
        list: ['a,b'],
        ok: ['true'],
        route: ['/é'],
        'service.name': ['shop'],
        share: ['0.5'],
        status: ['200'],
      };
      expect({ metrics, notices }).toEqual({ metrics: [{ name: 'wait', unit: 's', tags }], notices: undefined });
      expect(await (await server.get('/metrics')).text()).toMatch(
        /ogive_server_rejected_points_total 2\n.*wait_bucket.*le="0.00025"/s,
      );
    },
  );

  test('damage gets an answer or a refusal, and costs no other values', { timeout: 3_600_000 }, async () => {
    const [server, body, statuses] = [await startServer(), await bodyFromSdk(Exporter), new Set()];
    await server.post('{ "name": "kept", "values": [7] }');
    const property = fc.asyncProperty(fc.boolean(), edits, async (asTree, changes) => {
      const damaged =
        asTree && type === JSON_TYPE
          ? JSON.stringify(changes.reduce(edited, JSON.parse(body)), (_, value) =>
              typeof value === 'bigint' ? String(value) : value,
            )
          : Buffer.from(changes.reduce(edited, body));
      const response = await postOtlp(server, damaged, { 'content-type': type });
      statuses.add(response.status);
      expect(response.status, await response.text()).toBeLessThan(500);
    });
    await fc.assert(property, FUZZ_RUNS);
    expect([...statuses]).toEqual(expect.arrayContaining([200, 400]));
    expect(await countOf(server, 'name=kept')).toBe(1);
    expect((await server.get('/api/query?name=wait')).status).toBe(200);
    expect((await server.get('/metrics')).status).toBe(200);
  });
});

test('damage to a JSON report gets an answer or a refusal', { timeout: 3_600_000 }, async () => {
  const [server, statuses] = [await startServer(), new Set()];
  const report = [
    { name: 'ms', tags: { zone: 'eu', id: 1 }, values: [1, 2.5, -3] },
    { name: 'size', values: [0] },
  ];
  const property = fc.asyncProperty(fc.boolean(), edits, async (asTree, changes) => {
    const response = await server.post(
      asTree
        ? JSON.stringify(changes.reduce(edited, report), (_, value) =>
            typeof value === 'bigint' ? String(value) : value,
          )
        : Buffer.from(changes.reduce(edited, Buffer.from(JSON.stringify(report)))),
    );
    statuses.add(response.status);
    expect(response.status, await response.text()).toBeLessThan(500);
  });
  await fc.assert(property, FUZZ_RUNS);
  expect([...statuses]).toEqual(expect.arrayContaining([200, 400]));
});

function otlpOf(rows, options = {}) {
  const registry = new Registry();
  for (const name of rows) registry.sketch(name).insert(1);
  return toOtlp(registry, { temporality: 'delta', ...options });
}

test('each point is dated by itself, and one that cannot be kept is rejected alone', async () => {
  const [server, now] = [await startServer(['--allow', 'ms']), Date.now()];
  const bad = otlpOf(['ms']);
  bad.resourceMetrics[0].scopeMetrics[0].metrics[0].exponentialHistogram.dataPoints[0].count = '2';
  const parts = [
    ...[now, now - 30 * 60_000, 0].map((time) => otlpOf(['ms', 'other'], { time })),
    ...[now + 3_600_000, now - 3 * 86_400_000].map((time) => otlpOf(['ms'], { time })),
    otlpOf(['ms'], { temporality: 'cumulative' }),
    bad,
  ];
  const body = JSON.stringify({ resourceMetrics: parts.flatMap(({ resourceMetrics }) => resourceMetrics) });
  for (const _ of ['first', 'again']) {
    const { partialSuccess } = await (await postOtlp(server, body)).json();
    expect(partialSuccess).toEqual({
      rejectedDataPoints: '7',
      errorMessage: expect.stringMatching(/delta.*count is 2/),
    });
  }
  expect(await countOf(server, 'name=ms&from=now-10m')).toBe(2);
  expect(await countOf(server, 'name=ms&from=0')).toBe(3);
  expect(await countOf(server, 'name=other')).toBe(0);
});

test('a request that is past a limit, or no OTLP, is refused as the protocol asks', async () => {
  const server = await startServer(['--write-token', 'pen']);
  const [good, zipped] = [JSON.stringify(otlpOf(['ms'])), { 'content-encoding': 'gzip' }];
  const many = otlpOf(['ms']);
  many.resourceMetrics[0].scopeMetrics[0].metrics[0].exponentialHistogram.dataPoints = Array(10_001).fill({ count: 0 });
  for (const [body, headers, status, message] of [
    [good, { authorization: '' }, 401, /token/],
    [good, { origin: 'https://other.example' }, 403, /origin/],
    [good, { 'content-type': 'text/plain' }, 415, /Content-Type/],
    [good, { 'content-encoding': 'br' }, 415, /Content-Encoding/],
    [good, zipped, 400, /not gzip/],
    [gzipSync(' '.repeat(2 ** 27)), zipped, 413, /Unpacked/],
    [JSON.stringify(many), {}, 413, /10000 histogram points/],
    [Buffer.from('0a00'.repeat(600_000), 'hex'), { 'content-type': PROTOBUF_TYPE }, 413, /500000 parts/],
    ['{ "name": "ms", "values": [1] }', {}, 400, /no resourceMetrics/],
  ]) {
    const response = await postOtlp(server, body, { authorization: 'Bearer pen', ...headers });
    expect(response.status).toEqual(status);
    expect(await response.text()).toEqual(expect.stringMatching(message));
  }
  expect(await (await postOtlp(server, good, { authorization: 'Bearer pen' })).json()).toEqual({});
  expect(await countOf(server, 'name=ms')).toBe(1);
});
