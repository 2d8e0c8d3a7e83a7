// The Python package beside this one, and as a user installs it. `npm run test:interop` builds it, and runs this.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { sample, seeded, serve, split } from '@ogive/testing';
import { fromBytes, mergeAll, TDigest } from 'ogive';
import { Beacon } from 'ogive/beacon';
import { LiteDigest } from 'ogive/lite';
import { Registry } from 'ogive/telemetry';
import { expect, onTestFinished, test } from 'vitest';
import { AWKWARD } from '../packages/telemetry/test/support/batches.js';
import { node26 } from '../scripts/lib/node-26.mjs';
import { freshClone, root, run, scratch } from './support/commands.js';
import { FAMILIES, hex, randomCalls } from './support/random-calls.js';
import { withoutTypes } from './support/samples.js';

const python = join(root, 'target/python-venv/bin/python');
const output = (args, input) => execFileSync(python, args, { input, encoding: 'utf8', maxBuffer: 2 ** 28 }).trim();

/** The value of `expression`, in which `given` is the list of these bytes. */
function inPython(expression, payloads) {
  const program = `import json, sys, ogive\ngiven = [bytes.fromhex(each) for each in json.load(sys.stdin)]\nprint(json.dumps(${expression}))`;
  return JSON.parse(output(['-c', program], JSON.stringify(payloads.map(hex))));
}

test.each(Object.keys(FAMILIES))('random calls on a %s give the same answers, bytes and refusals', (name) => {
  const random = seeded(Number(process.env.OGIVE_SEED ?? 2));
  for (let turn = 0; turn < Number(process.env.OGIVE_RUNS ?? 10); turn++) {
    const { calls, answers } = randomCalls(FAMILIES[name], random);
    const theirs = output([join(root, 'tests/programs/replay.py')], calls.join('\n')).split('\n');
    const firstDifference = theirs.findIndex((line, index) => line !== answers[index]);
    expect({ lines: theirs.length, firstDifference }, `run ${turn}`).toEqual({
      lines: answers.length,
      firstDifference: -1,
    });
  }
});

function shardsOf(creators, count, length) {
  return split(sample('lognormal', count * length), count).map((part, place) => {
    const sketch = creators[Math.floor(place / 150) % creators.length](place % 7 ? {} : { invalid: 'skip' });
    sketch.insertMany(place % 7 ? part : [...part, Number.NaN]);
    return sketch.toBytes();
  });
}

test.each(Object.keys(FAMILIES))(
  'merge_all of many a %s gives the bytes of mergeAll, from bytes and from a mix',
  (name) => {
    const creators = FAMILIES[name].slice(0, name === 'ckms' ? 1 : 2).map(([, create]) => create);
    const payloads = shardsOf(creators, 700, 400);
    const mixed = payloads.map((bytes, place) => (place % 5 ? bytes : fromBytes(bytes)));
    const sources = '[given, [each if place % 5 else ogive.from_bytes(each) for place, each in enumerate(given)]]';
    expect(inPython(`[ogive.merge_all(sources).to_bytes().hex() for sources in ${sources}]`, payloads)).toEqual(
      [payloads, mixed].map((all) => hex(mergeAll(all).toBytes())),
    );
  },
);

test("the same holds with a page's digests and imported ones among them", () => {
  const lite = new LiteDigest();
  for (const value of sample('lognormal', 2000)) lite.insert(value);
  const imported = TDigest.fromCentroids([
    { mean: 3, weight: 50 },
    { mean: 9, weight: 1 },
  ]);
  const payloads = shardsOf([(options) => new TDigest(options)], 20, 400).flatMap((bytes) => [
    bytes,
    lite.toBytes(),
    imported.toBytes(),
  ]);
  expect(inPython('ogive.merge_all(given).to_bytes().hex()', payloads)).toBe(hex(mergeAll(payloads).toBytes()));
});

test.each(['tdigest', 'gk', 'histogram'])('the other queries of a %s give the same numbers', (name) => {
  const [payload] = shardsOf([FAMILIES[name][0][1]], 1, 20_000);
  const s = fromBytes(payload);
  const queries = `s.quantile(0.9, interpolate=True), s.quantile(0.9, smooth=True), s.cdf(2, smooth=True), s.histogram([0.5, 2]),
    s.trimmed_mean(0.1, 0.8), s.boxplot(), s.size, s.skewness, s.kurtosis, s.stddev, s.sample_variance,
    getattr(s, "value_error", None), getattr(s, "relative_error", None), getattr(s, "bucket_scale", None), getattr(s, "buckets", list)()`;
  expect(inPython(`[[${queries}] for s in map(ogive.from_bytes, given)]`, [payload])[0]).toEqual([
    ...[
      s.quantile(0.9, { interpolate: true }),
      s.quantile(0.9, { smooth: true }),
      s.cdf(2, { smooth: true }),
      s.histogram([0.5, 2]),
    ],
    ...[
      s.trimmedMean(0.1, 0.8),
      Object.values(s.boxplot()),
      s.size,
      s.skewness,
      s.kurtosis,
      s.stddev,
      s.sampleVariance,
    ],
    ...[s.valueError ?? null, s.relativeError ?? null, s.bucketScale ?? null, s.buckets?.().map(Object.values) ?? []],
  ]);
});

test("read_registry opens every release's registries and batches, any text, and a beacon's batch", async () => {
  const golden = join(root, 'tests/golden');
  const stored = readdirSync(golden, { recursive: true }).filter((name) => /(registry|batch).*\.bin/.test(name));
  const read = (name) => (name.endsWith('.gz') ? gunzipSync : (bytes) => bytes)(readFileSync(join(golden, name)));
  const awkward = new Registry();
  for (const text of AWKWARD) awkward.sketch(text, { [text]: text }).insert(1);
  const payloads = [...stored.map(read), awkward.toBytes(), new Registry().toBytes()];
  const server = await serve(
    async (request, response) => payloads.push(Buffer.concat(await request.toArray())) && response.end(),
  );
  onTestFinished(() => server.close());
  const beacon = new Beacon({ url: server.url });
  for (const value of sample('lognormal', 500)) beacon.record('ms', value);
  await beacon.stop();
  expect(payloads).toHaveLength(stored.length + 3);
  expect(
    inPython(
      '[[(name, tags, sketch.to_bytes().hex()) for name, tags, sketch in ogive.read_registry(each)] for each in given]',
      payloads,
    ),
  ).toEqual(
    payloads.map((bytes) =>
      Array.from(Registry.fromBytes(bytes), ({ name, tags, sketch }) => [name, tags, hex(sketch.toBytes())]),
    ),
  );
});

test.each(['duckdb_rollup.py', 'dask_parquet.py'])('the example %s agrees with its exact values', async (name) => {
  expect(await run(python, [join(root, 'examples/python', name)], { cwd: scratch() })).toMatch(
    /is exact, and each \w+ is within 0\.5%/,
  );
});

test('the recipe for SQLite in Node runs, also on nulls, empty groups and damaged bytes', async () => {
  const [, recipe] = /^```ts node26\n(.*?)^```$/ms.exec(readFileSync(join(root, 'docs/python.md'), 'utf8'));
  const file = join(root, 'target', 'sqlite-recipe.mjs');
  const checks = `
    const ask = (sql) => Object.values(db.prepare(sql).get());
    db.exec("INSERT INTO minutes VALUES ('/cart', NULL), ('/none', NULL), ('/bad', x'0102')");
    const of = (where) => ask("SELECT ogive_count(ogive_merge(sketch)), ogive_cdf(ogive_merge(sketch), 50) FROM minutes WHERE " + where);
    const failure = (() => { try { of("route = '/bad'"); } catch (error) { return error.code; } })();
    const sketched = ask('SELECT ogive_quantile(ogive_sketch(column1), 1), ogive_sketch(NULL) FROM (VALUES (1), (NULL), (5))');
    console.log(JSON.stringify([of("route = '/cart'"), of("route = '/none'"), of('false'), failure, sketched]));`;
  writeFileSync(file, withoutTypes(recipe) + checks);
  const [printed, answers] = (await run(node26(), [file])).trim().split('\n');
  expect(printed).toBe('/cart 240');
  expect(JSON.parse(answers)).toEqual([[4, 0.75], [null, null], [null, null], 'CORRUPT_DATA', [5, null]]);
});

test.each([
  ['the wheel', {}, async () => join(root, 'target/wheels', readdirSync(join(root, 'target/wheels'))[0])],
  // Commands run with Rust hidden, unless they get this process's own PATH.
  ['a git URL', { PATH: process.env.PATH }, async () => `git+${pathToFileURL(await freshClone())}`],
])('pip installs it from %s into a new environment, alone', { timeout: 900_000 }, async (_, env, sourceOf) => {
  const cwd = scratch();
  await run('python3', ['-m', 'venv', 'venv'], { cwd });
  await run(join(cwd, 'venv/bin/pip'), ['install', '--quiet', await sourceOf()], { cwd, env });
  const program = `import importlib.metadata, ogive
digest = ogive.TDigest(); digest.insert_many(range(1, 101))
print(digest.quantile(0.99), importlib.metadata.requires("ogive"), importlib.metadata.version("ogive"), "abi3" in ogive._native.__file__)`;
  const { version } = JSON.parse(readFileSync(join(root, 'package.json')));
  expect(await run(join(cwd, 'venv/bin/python'), ['-c', program], { cwd })).toBe(`99.0 None ${version} True\n`);
  const notices = `import importlib.metadata
print(*[file.read_text() for file in importlib.metadata.files("ogive") if file.name == "THIRD-PARTY-NOTICES.txt"])`;
  expect(await run(join(cwd, 'venv/bin/python'), ['-c', notices], { cwd })).toMatch(/^pyo3 \d/m);
});
