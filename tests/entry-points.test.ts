import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { thrownBy } from '@ogive/testing';
import { describe, expect, test } from 'vitest';
import { bundled } from './support/chromium.js';
import { root, run, scratch } from './support/commands.js';

const evaluate = (code, flags = []) =>
  run(process.execPath, [...flags, '--input-type=module', '-e', code], { cwd: root });

/** The files that importing `file` loads, with the packages among them. */
function importGraph(file, seen = new Set()) {
  seen.add(file);
  for (const [, path] of readFileSync(join(root, 'dist', file), 'utf8').matchAll(
    /^(?:import|export) (?:.* from )?'(.+)';$/gm,
  )) {
    if (path.startsWith('.') && !seen.has(path)) importGraph(path, seen);
    seen.add(path);
  }
  return [...seen];
}

const sourceOf = (file) =>
  importGraph(file)
    .filter((path) => path.startsWith('.'))
    .map((path) => readFileSync(join(root, 'dist', path), 'utf8'))
    .join('\n');

test('ogive imports MessagePack and nothing else, and uses nothing of Node', () => {
  expect(importGraph('./index.js').filter((path) => !path.startsWith('.'))).toEqual(['@msgpack/msgpack']);
  expect(sourceOf('./index.js')).not.toMatch(/\b(Buffer|process|__dirname|require)[.(]/);
});

test('only ogive/prom-client needs prom-client, and it joins the same registry through import and require', async () => {
  const entries = readdirSync(join(root, 'dist')).filter((name) => /^(?!chunk).*\.js$/.test(name));
  expect(entries.filter((name) => importGraph(`./${name}`).includes('prom-client'))).toEqual(['prom-client.js']);
  expect(entries.filter((name) => importGraph(`./${name}`).includes('@prometheus-io/client'))).toEqual([
    'prometheus-client.js',
  ]);
  const code = `
    import { createRequire } from 'node:module';
    import * as imported from 'ogive/prom-client';
    import { register } from 'prom-client';
    const required = createRequire(import.meta.url)('ogive/prom-client');
    for (const [name, { Summary }] of Object.entries({ imported, required })) new Summary({ name, help: name }).observe(7);
    console.log(await register.metrics());`;
  expect(await evaluate(code)).toMatch(/imported_sum 7\n.*required_sum 7\n/s);
});

test.each(['import', 'require'])('through %s, ogive/disk stores a batch, and keeps no process alive', async (how) => {
  const code = `
    import { createRequire } from 'node:module';
    const load = ${how === 'import' ? '(name) => import(name)' : 'createRequire(import.meta.url)'};
    const [{ DiskStore }, { Registry }] = [await load('ogive/disk'), await load('ogive/telemetry')];
    const [store, registry] = [await DiskStore.open(${JSON.stringify(scratch())}), new Registry()];
    registry.sketch('ms').insert(7);
    await store.publish(registry.drain());
    console.log((await store.query({ name: 'ms' }))[0].sketch.sum);`;
  expect(await evaluate(code)).toBe('7\n');
});

test('only ogive/disk loads the database, and the command not before it serves', () => {
  const entries = readdirSync(join(root, 'dist')).filter((name) => /^(?!chunk|serve-).*\.js$/.test(name));
  expect(entries.filter((name) => sourceOf(`./${name}`).includes('sqlite'))).toEqual(['disk.js']);
});

test('ogive/lite is at most 2 kB gzipped, and imports nothing else', () => {
  expect(gzipSync(bundled("export * from 'ogive/lite';", { minify: true })).length).toBeLessThanOrEqual(2000);
  expect(importGraph('./lite.js').filter((path) => !path.startsWith('.'))).toEqual([]);
});

test('ogive/browser-slim has no binary, and runs on the one that ogive/slim is given', async () => {
  const sizeOf = (entry) => bundled(`export * from 'ogive/${entry}';`, { minify: true }).length;
  expect(sizeOf('browser') - sizeOf('browser-slim')).toBeGreaterThan(100_000);
  const code = `
    import { readFileSync } from 'node:fs';
    import { Registry } from 'ogive/browser-slim';
    import { initSync } from 'ogive/slim';
    const attempt = (action) => { try { return action(); } catch (error) { return error.message; } };
    const before = attempt(() => new Registry().sketch('ms').count);
    const advice = attempt(() => initSync(new Uint8Array(8)));
    initSync(readFileSync('dist/ogive.wasm'));
    console.log(JSON.stringify({ before, advice, after: new Registry().sketch('ms').count }));`;
  const { before, advice, after } = JSON.parse(await evaluate(code));
  expect(before).toMatch(/no WebAssembly module yet/);
  expect(advice).toMatch(/give initSync\(\) the compiled module/);
  expect(advice).not.toContain('ogive/slim');
  expect(after).toBe(0);
});

test('one function of ogive/stats bundles without the rest, and without the engine', () => {
  expect(bundled("import { median } from 'ogive/stats'; console.log(median([1]));").length).toBeLessThan(5000);
});

describe.each([
  ['import', 'import'],
  ['import', 'require'],
  ['require', 'import'],
  ['require', 'require'],
])('what is made through %s goes into the entry points loaded by %s', (maker, taker) => {
  const require = createRequire(join(root, 'tests/package.json'));
  const url = (entry) => pathToFileURL(join(root, 'dist', `${entry.slice(6) || 'index'}.js`)).href;
  const load = async (how) => {
    const entries = ['', '/aggs', '/browser', '/interop', '/redis', '/stats', '/telemetry'].map(
      (path) => `ogive${path}`,
    );
    return Object.assign(
      {},
      ...(await Promise.all(entries.map((entry) => (how === 'import' ? import(url(entry)) : require(entry))))),
    );
  };

  test('sketches', async () => {
    const [made, taking] = [await load(maker), await load(taker)];
    const digest = new made.TDigest();
    digest.insertMany([1, 2, 3, 4, 90]);
    expect(made.TDigest === taking.TDigest).toEqual(maker === taker);
    expect(digest instanceof taking.TDigest).toBe(true);
    expect(taking.mergeAll([digest, digest]).merge(digest).count).toBe(15);
    expect(new made.TDigest().merge(taking.fromJavaTDigest(taking.toJavaTDigest(digest))).max).toBe(90);
    expect(taking.welchTest(digest, digest).pValue).toBe(1);
    expect(taking.outlierStats(digest).above).toBe(1);
    expect(taking.toPrometheus([{ name: 'ms', sketch: digest }])).toContain('ms_sum 100');

    const window = new taking.SlidingWindow(() => new made.GK());
    window.insert(5);
    expect(window.snapshot().max).toBe(5);
  });

  test('registries, batches and aggregators', async () => {
    const [made, taking] = [await load(maker), await load(taker)];
    const registry = new made.Registry({ create: () => new taking.ExponentialHistogram() });
    const held = registry.sketch('ms');
    held.insert(5);
    registry.merge(new taking.Registry().merge(registry));
    held.insert(5);
    const batch = registry.drain();
    const store = new taking.MemoryStore();
    await store.publish(batch);
    expect((await store.query({ name: 'ms' }))[0].sketch.sum).toBe(15);
    expect(JSON.stringify(taking.toOtlp(batch))).toContain(`"timeUnixNano":"${batch.time}000000"`);

    const spec = { total: { sum: { field: 'ms' } } };
    const aggregator = new made.Aggregator(spec);
    aggregator.add({ ms: 7 });
    expect(new taking.Aggregator(spec).merge(aggregator).result().total.value).toBe(7);
  });

  test('windows, endpoints and publishers', async () => {
    const [made, taking] = [await load(maker), await load(taker)];
    const clock = { time: Date.now() - 60_000 };
    const registry = new made.Registry({ window: {}, now: () => clock.time, create: () => new taking.TDigest() });
    const endpoint = new taking.PrometheusEndpoint(registry, { type: 'summary', quantiles: [0] });
    const store = new made.MemoryStore();
    registry.sketch('ms').insert(1);
    clock.time += 60_000;
    registry.sketch('ms').insert(50);
    expect(await new taking.Publisher(registry, { store }).stop()).toBe(true);
    expect((await store.query({ name: 'ms' }))[0].sketch.sum).toBe(51);
    const text = await (await endpoint.fetch(new Request('http://localhost/'))).text();
    expect(text).toContain('ms{quantile="0"} 50\nms_sum 51\n');
  });

  test('errors', async () => {
    const [made, taking] = [await load(maker), await load(taker)];
    const errors = [
      () => new made.GK().insert(Number.NaN),
      () => made.aggregate([], null),
      () => made.fromGoTDigest(new Uint8Array(1)),
      () => new made.RedisStore(null),
      () => made.mean(['a']),
      () => new made.Registry().sketch(''),
    ].map(thrownBy);
    for (const error of errors) expect(error instanceof taking.OgiveError, String(error)).toBe(true);
  });
});

test('without WebAssembly the error says what is needed', async () => {
  const code = `import { GK } from 'ogive'; try { new GK(); } catch (error) { console.log(error.code, error.message); }`;
  expect(await evaluate(code, ['--no-expose-wasm'])).toMatch(/^WASM_UNAVAILABLE .*WebAssembly with SIMD/);
});

test('a call that runs out of WebAssembly memory changes nothing, and later calls work', async () => {
  const code = `
    import { ExponentialHistogram } from 'ogive';
    const [here, there] = [1.001, 1.99].map((value) => {
      const histogram = new ExponentialHistogram({ relativeError: 4e-7, maxBuckets: 2 ** 20 });
      histogram.insert(value);
      return histogram;
    });
    const codes = new Set();
    for (let turn = 0; turn < 300; turn++) try { here.merge(there); } catch (error) { codes.add(error.code); }
    console.log(...codes, here.merge(here).count, here.max);`;
  expect(await evaluate(code, ['--wasm-max-mem-pages=64'])).toBe('WASM_UNAVAILABLE 2 1.001\n');
});

describe('ogive/slim', () => {
  const withSlim = (code) =>
    evaluate(`
      import { once } from 'node:events';
      import { readFileSync } from 'node:fs';
      import { createServer } from 'node:http';
      import { init, initSync, TDigest } from 'ogive/slim';
      const bytes = readFileSync(new URL(import.meta.resolve('ogive/ogive.wasm')));
      const server = createServer((request, response) => response.writeHead(request.url === '/' ? 200 : 404).end(bytes));
      await once(server.listen(0, '127.0.0.1'), 'listening');
      const url = 'http://127.0.0.1:' + server.address().port + '/';
      try {
        ${code};
        const digest = new TDigest();
        digest.insertMany([1, 2, 3]);
        console.log(digest.quantile(0.5));
      } catch (error) {
        console.log(error.code, error.message);
      }
      server.close().closeAllConnections();
    `);

  test('leaves the binary out', () => {
    const binary = readFileSync(join(root, 'dist/ogive.wasm'));
    expect(sourceOf('./index.js').length - sourceOf('./slim.js').length).toBeGreaterThan(binary.length);
  });

  test.each([
    'initSync(bytes)',
    'initSync(new WebAssembly.Module(bytes)); initSync(bytes)',
    'await init(bytes)',
    'await init(url)',
    'await init(new URL(url))',
    'await init(fetch(url))',
    'await init(bytes.subarray(9)).catch(() => init(bytes))',
  ])('works after %s', async (code) => {
    expect(await withSlim(code)).toBe('2\n');
  });

  test.each([
    ['', /init\(\) or initSync\(\)/],
    ['initSync(bytes.subarray(0, 999))', /CompileError/],
    ['initSync(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0))', /not ogive.wasm/],
    ["await init(url + 'missing')", /status 404/],
  ])('is unavailable after "%s"', async (code, message) => {
    const output = await withSlim(code);
    expect(output).toMatch(/^WASM_UNAVAILABLE /);
    expect(output).toMatch(message);
  });
});
