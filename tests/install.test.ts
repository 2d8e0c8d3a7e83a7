import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { freshClone, root, run, scratch } from './support/commands.js';
import { payloadOf, startServer } from './support/server.js';

const USE = `
const [here, there] = [new TDigest(), new TDigest()];
for (let value = 1; value <= 100; value++) (value % 2 ? here : there).insert(value);
console.log(mergeAll([here, there.toBytes()]).quantile(0.99));
`;

const TYPED = `
import { fromBytes, GK, mergeAll, OgiveError, TDigest } from 'ogive';
const digest: TDigest = mergeAll([new TDigest({ compression: 100 })]).merge(new TDigest());
const sketch = fromBytes(digest.toBytes());
export const answer: number = sketch.kind === 'gk' ? sketch.quantileBounds(0.5)[0] : sketch.mean;
export const code: string = new OgiveError('INVALID_VALUE', '').code;
export const either: number = sketch.merge(fromBytes(digest.toBytes())).count;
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
export const typed: [number | null, string] = [response.zones.buckets[0].p.values[0].value, response.top.hits.hits[0]._source.zone];
export const figures: number[] = [mean([1]), mean(docs, ({ ms }) => ms), welchTest(digest, [1, 2]).pValue];
const whole = aggregate(docs, {
  size: 0,
  query: { bool: { filter: [{ range: { ms: { gte: 1 } } }] } },
  runtime_mappings: { slow: { type: 'boolean', script: (doc) => doc.ms > 9 } },
  aggs: { eu: { filter: { term: { zone: 'eu' } }, aggs: { days: { date_histogram: { field: 'at', calendar_interval: 'day' } } } } },
});
export const day: string = whole.eu.days.buckets[0].key_as_string;
export const named: number | null = aggregate(docs, { size: { max: { field: 'ms' } } }).size.value;
export const bare: number | null = aggregate(docs, { aggs: { top: { max: { field: 'ms' } } } }).top.value;
function generic<const Spec extends AggregationRequest>(spec: Spec): AggregationResponse<Spec, object> {
  return aggregate<object, Spec>(docs, spec);
}
export const pick = <Spec extends AggregationRequest>(all: AggregationResponse<Spec>, name: keyof Spec) => all[name];
export const loose: unknown = aggregate(docs, loaded).anything;
export const through: number = generic({ n: { value_count: { field: 'ms' } } }).n.value;
// @ts-expect-error
response.zones.buckets[0].missing;
// @ts-expect-error
mean(docs);
`;

const FILES = {
  'package.json': '{ "private": true }',
  'use.mjs': `import { mergeAll, TDigest } from 'ogive';${USE}`,
  'use.cjs': `const { mergeAll, TDigest } = require('ogive');${USE}`,
  'typed.mts': TYPED,
  'typed.cts': TYPED,
};

describe.each([
  [
    'the tarball of npm pack',
    async (clone) => join(clone, (await run('npm', ['pack', '--silent'], { cwd: clone })).trim()),
  ],
  ['git', async (clone) => `git+${pathToFileURL(clone)}`],
])('installed from %s', (_, specifierOf) => {
  const cwd = scratch(FILES);
  beforeAll(async () => {
    await run('npm', ['install', '--no-audit', '--no-fund', await specifierOf(await freshClone())], { cwd });
  });

  test.each(['use.mjs', 'use.cjs'])('%s runs with no set-up call', async (file) => {
    expect(await run(process.execPath, [file], { cwd })).toBe('99\n');
  });

  test('the types serve both module systems', async () => {
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    const options = ['--strict', '--noEmit', '--module', 'node16', '--target', 'es2022'];
    expect(await run(process.execPath, [tsc, ...options, 'typed.mts', 'typed.cts'], { cwd })).toBe('');
  });

  test('the command runs', async () => {
    const output = await run(join(cwd, 'node_modules/.bin/ogive'), ['summary', '--json'], { input: '1\n2\n3\n' });
    expect(JSON.parse(output).sum).toBe(6);
  });

  test('the server runs, and says what to install for Redis', async () => {
    const cli = join(cwd, 'node_modules/ogive/dist/cli.js');
    const server = await startServer([], { cli });
    expect([(await server.post(payloadOf([['ms', {}, [1]]]))).status, (await server.get('/page.js')).status]).toEqual([
      200, 200,
    ]);
    await expect(startServer(['--redis', 'redis://127.0.0.1'], { cli })).rejects.toThrow('npm install redis');
  });

  test('only the build is shipped', () => {
    expect(readdirSync(join(cwd, 'node_modules/ogive')).sort()).toEqual([
      'LICENSE',
      'README.md',
      'dist',
      'package.json',
    ]);
  });
});
