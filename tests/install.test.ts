import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { freshClone, root, run, scratch } from './support/commands.js';
import { deadLinksIn } from './support/links.js';
import { samplesIn } from './support/samples.js';
import { payloadOf, startServer } from './support/server.js';

const VERSION = JSON.parse(readFileSync(join(root, 'package.json'))).version;
const USE = `
const [here, there] = [new TDigest(), new TDigest()];
for (let value = 1; value <= 100; value++) (value % 2 ? here : there).insert(value);
console.log(mergeAll([here, there.toBytes()]).quantile(0.99));
`;

const TYPED = `
import { fromBytes, GK, mergeAll, Moments, OgiveError, TDigest } from 'ogive';
const digest: TDigest = mergeAll([new TDigest({ compression: 100 })]).merge(new TDigest());
const sketch = fromBytes(digest.toBytes());
export const answer: number = sketch.kind === 'gk' ? sketch.quantileBounds(0.5)[0] : sketch.mean;
export const code: string = new OgiveError('INVALID_VALUE', '').code;
export const either: number = sketch.merge(fromBytes(digest.toBytes())).count;
export const unnarrowed: number = mergeAll([digest.toBytes()]).quantile(0.99) + sketch.quantile(0.5) + sketch.cdf(1);
export const byKind: number = sketch.kind === 'moments' ? sketch.mean : sketch.size;
export const byName: number = 'quantile' in sketch ? sketch.quantile(0.5) : sketch.mean;
const [p50, p99] = digest.quantiles([0.5, 0.99]);
export const spread: number = p99 - p50;
export const pair = digest.quantiles([0.5, 0.99]) as [number, number];
export const list: number[] = digest.quantiles(new Set([0.5])).concat(digest.quantiles([0.5]).map(Math.round));
export const compression: number = new TDigest({ compression: undefined }).options.compression;
// @ts-expect-error
new Moments().quantile(0.5);
// @ts-expect-error
digest.merge(new GK());
// @ts-expect-error
digest.data;

import { type AggregationRequest, type AggregationResponse, aggregate } from 'ogive/aggs';
import { mean, welchTest } from 'ogive/stats';
const docs = [{ zone: 'eu', ms: 1 }];
const loaded: AggregationRequest = JSON.parse('{}');
aggregate(docs, loaded);
const response = aggregate(docs, {
  zones: { terms: { field: 'zone' }, aggs: { p: { percentiles: { script: (doc) => doc.ms, keyed: false } } } },
  top: { top_hits: {} },
});
export const typed: [number | null, string] = [response.zones.buckets[0]!.p.values[0]!.value, response.top.hits.hits[0]!._source.zone];
export const figures: number[] = [mean([1]), mean(docs, ({ ms }) => ms), welchTest(digest, [1, 2]).pValue];
const whole = aggregate(docs, {
  size: 0,
  query: { bool: { filter: [{ range: { ms: { gte: 1 } } }] } },
  runtime_mappings: { slow: { type: 'boolean', script: (doc) => doc.ms > 9 } },
  aggs: { eu: { filter: { term: { zone: 'eu' } }, aggs: { days: { date_histogram: { field: 'at', calendar_interval: 'day' } } } } },
});
export const day: string = whole.eu.days.buckets[0]!.key_as_string;
export const named: number | null = aggregate(docs, { size: { max: { field: 'ms' } } }).size.value;
export const bare: number | null = aggregate(docs, { aggs: { top: { max: { field: 'ms' } } } }).top.value;
function generic<const Spec extends AggregationRequest>(spec: Spec): AggregationResponse<Spec, object> {
  return aggregate<object, Spec>(docs, spec);
}
export const pick = <Spec extends AggregationRequest>(all: AggregationResponse<Spec>, name: keyof Spec) => all[name];
export const loose: unknown = aggregate(docs, loaded).anything;
export const through: number = generic({ n: { value_count: { field: 'ms' } } }).n.value;
// @ts-expect-error
response.zones.buckets[0]!.missing;
// @ts-expect-error
mean(docs);
`;

const SERVICE = `
import { createServer } from 'node:http';
import { expressMetrics } from 'ogive/http';
import { Collector, PrometheusEndpoint, Publisher, Registry } from 'ogive/telemetry';
const registry = new Registry();
createServer(new PrometheusEndpoint(registry).listener);
createServer(new Collector({ token: process.env.TOKEN }).listener);
createServer((request, response) => expressMetrics(registry)(request, response));
new Publisher(registry, { url: process.env.URL, token: process.env.TOKEN });
const [p50, p99] = registry.metric('ms').window().quantiles([0.5, 0.99]);
export const spread: number = p99 - p50;
`;

const FILES = {
  'package.json': '{ "private": true }',
  'use.mjs': `import { mergeAll, TDigest } from 'ogive';${USE}`,
  'use.cjs': `const { mergeAll, TDigest } = require('ogive');${USE}`,
  'typed.mts': TYPED,
  'typed.cts': TYPED,
};

function typeErrors(cwd, ...files) {
  const strictest = ['--strict', '--exactOptionalPropertyTypes', '--noUncheckedIndexedAccess'];
  const options = [...strictest, '--noEmit', '--module', 'node16', '--target', 'es2022'];
  return run(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), ...options, ...files], { cwd });
}

const packed = {};

/** Those of ogive and of ogive-core, from a fresh clone. */
function tarballs() {
  packed.paths ??= freshClone().then(async (cwd) => {
    await run('npm', ['run', 'pack'], { cwd });
    return ['ogive', 'ogive-core'].map((name) => join(cwd, `${name}-${VERSION}.tgz`));
  });
  return packed.paths;
}

describe.each([
  [
    'the tarball of npm run pack',
    async (cwd) => run('npm', ['install', '--no-audit', '--no-fund', (await tarballs())[0]], { cwd }),
  ],
  [
    "git, by the README's command",
    async (cwd) => {
      const [command] = /^npm install .*/m.exec(readFileSync(join(root, 'README.md'), 'utf8'));
      await run('sh', ['-c', command.replace('../my-app', cwd)], { cwd: await freshClone() });
    },
  ],
])('installed from %s', (_, installIn) => {
  const cwd = scratch(FILES);
  beforeAll(() => installIn(cwd));

  test.each(['use.mjs', 'use.cjs'])('%s runs with no set-up call', async (file) => {
    expect(await run(process.execPath, [file], { cwd })).toBe('99\n');
  });

  test('the types serve both module systems', async () => {
    expect(await typeErrors(cwd, 'typed.mts', 'typed.cts')).toBe('');
  });

  test('the command runs', async () => {
    const output = await run(join(cwd, 'node_modules/.bin/ogive'), ['summary', '--json'], { input: '1\n2\n3\n' });
    expect(JSON.parse(output).sum).toBe(6);
    expect(await run(join(cwd, 'node_modules/.bin/ogive'), ['--version'])).toBe(`${VERSION}\n`);
  });

  test('the server runs, and says what to install for Redis', async () => {
    const cli = join(cwd, 'node_modules/ogive/dist/cli.js');
    const server = await startServer([], { cli });
    expect((await server.post(payloadOf([['ms', {}, [1]]]))).status).toBe(200);
    expect((await server.get('/page.js')).status).toBe(200);
    await expect(startServer(['--redis', 'redis://127.0.0.1'], { cli })).rejects.toThrow('npm install redis');
  });

  test('the build is shipped with its notices, docs and examples, and no source', () => {
    const installed = join(cwd, 'node_modules/ogive');
    const shipped = ['CONTRIBUTING.md', 'LICENSE', 'README.md', 'crates', 'dist', 'docs', 'examples', 'package.json'];
    expect(readdirSync(installed).sort()).toEqual(shipped);
    expect(readdirSync(join(installed, 'crates'), { recursive: true })).toEqual(['ogive', 'ogive/README.md']);
    expect(readFileSync(join(installed, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8')).toContain('web-vitals');
    expect(deadLinksIn(installed)).toEqual([]);
  });
});

test('every sample of the docs compiles against the tarball, under the strictest settings', async () => {
  const samples = samplesIn(root);
  const files = Object.fromEntries(samples.map(({ name, code }) => [`${name.replace(/\W+/g, '-')}.mts`, code]));
  const cwd = scratch({ 'package.json': '{ "private": true }', ...files, 'service.mts': SERVICE });
  const peers = [
    ...new Set(samples.flatMap(({ code }) => code.match(/(?<=from ')(?!node:|ogive|\.)[^']+/g) ?? [])),
  ].map(
    (name) => `${name}@${JSON.parse(readFileSync(join(root, 'tests/node_modules', name, 'package.json'))).version}`,
  );
  const types = ['@types/node@24', '@types/express@5'];
  await run('npm', ['install', '--no-audit', '--no-fund', (await tarballs())[0], ...peers, ...types], { cwd });
  expect(samples.length).toBeGreaterThan(30);
  expect(await typeErrors(cwd, '--skipLibCheck', 'service.mts', ...Object.keys(files))).toBe('');
});

test('the lockfile of an install from git fits the package, and names no registry', () => {
  const [manifest, lock] = ['package.json', 'package-lock.json'].map((name) => readFileSync(join(root, name), 'utf8'));
  const needs = ({ version, dependencies, devDependencies }) => ({ version, dependencies, devDependencies });
  expect(needs(JSON.parse(lock).packages[''])).toEqual(needs(JSON.parse(manifest)));
  expect(lock).not.toContain('"resolved"');
});

test('the crate has the version of the package', () => {
  expect(readFileSync(join(root, 'Cargo.toml'), 'utf8')).toContain(`\nversion = "${VERSION}"\n`);
});

describe('ogive-core', () => {
  const typed = TYPED.slice(0, TYPED.indexOf('import { type AggregationRequest'));
  const files = { ...FILES, 'typed.mts': typed, 'typed.cts': typed };
  const cwd = scratch(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replace("'ogive'", "'ogive-core'")])),
  );
  const install = async (place) =>
    run('npm', ['install', '--no-audit', '--no-fund', (await tarballs())[place]], { cwd });
  const evaluate = (code) => run(process.execPath, ['--input-type=module', '-e', code], { cwd });
  beforeAll(() => install(1));

  test('has one dependency, and is under 1 MB', () => {
    const { packages } = JSON.parse(readFileSync(join(cwd, 'package-lock.json')));
    expect(Object.keys(packages)).toEqual(['', 'node_modules/@msgpack/msgpack', 'node_modules/ogive-core']);
    const own = join(cwd, 'node_modules/ogive-core');
    expect(readFileSync(join(own, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8')).toContain('wasm-bindgen');
    expect(
      readdirSync(own, { recursive: true }).reduce((sum, file) => sum + statSync(join(own, file)).size, 0),
    ).toBeLessThan(1e6);
  });

  test('runs in both module systems, with its types, and slim', async () => {
    for (const file of ['use.mjs', 'use.cjs']) expect(await run(process.execPath, [file], { cwd })).toBe('99\n');
    expect(await typeErrors(cwd, 'typed.mts', 'typed.cts')).toBe('');
    const slim = `import { readFileSync } from 'node:fs';
      import { initSync, mergeAll, TDigest } from 'ogive-core/slim';
      initSync(readFileSync(new URL(import.meta.resolve('ogive-core/ogive.wasm'))));`;
    expect(await evaluate(slim + USE)).toBe('99\n');
  });

  test('has LiteDigest, whose bytes its engine reads', async () => {
    const code = `import { fromBytes } from 'ogive-core'; import { LiteDigest } from 'ogive-core/lite';
      const lite = new LiteDigest(); lite.insert(7); console.log(fromBytes(lite.toBytes()).sum);`;
    expect(await evaluate(code)).toBe('7\n');
  });

  test("beside ogive, has its API, and the two packages' sketches and types mix", async () => {
    await install(0);
    const code = `import * as core from 'ogive-core';
      import * as whole from 'ogive';
      import { Registry, toPrometheus } from 'ogive/telemetry';
      const registry = new Registry({ window: {}, create: () => new core.TDigest() });
      registry.metric('ms').record(7);
      const own = new core.TDigest().merge(whole.mergeAll([registry.recent('ms'), new whole.TDigest()]));
      console.log(String(Object.keys(core)) === String(Object.keys(whole)), own instanceof whole.TDigest, own.sum, toPrometheus(registry).includes('ms_sum 7'));`;
    expect(await evaluate(code)).toBe('true true 7 true\n');
    writeFileSync(
      join(cwd, 'mixed.mts'),
      `import { TDigest } from 'ogive-core'; import { mergeAll, TDigest as Whole } from 'ogive';
      export const sum: number = mergeAll([new TDigest().merge(new Whole()), new Whole().merge(new TDigest())]).sum;`,
    );
    expect(await typeErrors(cwd, 'mixed.mts')).toBe('');
  });
});
