// The round trip through the real libraries. `npm run test:interop` runs this; it needs Java, Go and Python.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { mavenJar, sample } from '@ogive/testing';
import { describe, expect, test } from 'vitest';
import { fromJavaTDigest } from '../src/entries/index.js';
import { readLayout } from '../src/java-layouts.js';
import { DATASETS, datasetsFor, expectClose, expectFaithful, exported, LIBRARIES } from './support/formats.js';

const peers = fileURLToPath(new URL('./peers', import.meta.url));
const work = fileURLToPath(new URL('../../../target/peers', import.meta.url));
const run = (command, args, options = {}) =>
  execFileSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 28, stdio: 'pipe', ...options });

function java(program, artifacts, flags = []) {
  const classes = join(work, artifacts[0].replaceAll(':', '-'));
  const path = ['-cp', [classes, ...artifacts.map(mavenJar)].join(delimiter)];
  run('javac', [
    ...flags,
    ...path,
    '-d',
    classes,
    join(peers, 'java/Protocol.java'),
    join(peers, `java/${program}.java`),
  ]);
  return ['java', ...flags, ...path, program];
}

const COMMANDS = {
  'java-3.0': () => java('TDigestPeer', ['com.tdunning:t-digest:3.0']),
  'java-3.1': () => java('TDigestPeer', ['com.tdunning:t-digest:3.1']),
  'java-3.3': () => java('TDigestPeer', ['com.tdunning:t-digest:3.3']),
  'sketches-java': () =>
    java('DDSketchPeer', ['com.datadoghq:sketches-java:0.8.3', 'com.google.protobuf:protobuf-java:3.25.5']),
  // These versions need Java 17 exactly.
  datasketches: () =>
    java(
      'DataSketchesPeer',
      ['org.apache.datasketches:datasketches-java:7.0.1', 'org.apache.datasketches:datasketches-memory:4.1.0'],
      ['--add-modules=jdk.incubator.foreign'],
    ),
  go: () => ['go', '-C', join(peers, 'go'), 'run', '.'],
  gkarray: () => ['go', '-C', join(peers, 'gkarray'), 'run', '.'],
  python() {
    run('python3', ['-m', 'venv', join(work, 'venv')]);
    run(join(work, 'venv/bin/pip'), ['install', '--quiet', '--requirement', join(peers, 'python/requirements.txt')]);
    return [join(work, 'venv/bin/python'), join(peers, 'python/peer.py')];
  },
};

function answersOf(library, lines) {
  const [command, ...args] = COMMANDS[library]();
  return run(command, args, { input: `${lines.join('\n')}\n` })
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

test("Java's tree digests of rounded latencies are read with no layout, though tied means are out of order", () => {
  const datasets = Array.from({ length: 40 }, (_, seed) => sample('heavy ties', 20_000, seed).map((ms) => ms / 1000));
  const lines = datasets.map((values, index) => `write AVLTreeDigest${index % 4 ? '' : '-small'} ${values.join()}`);
  let outOfOrder = 0;
  for (const [index, { data }] of answersOf('java-3.3', lines).entries()) {
    const bytes = Buffer.from(data, 'base64');
    const layout = index % 4 ? 'avl' : 'avl-small';
    outOfOrder += Number(readLayout(bytes, layout)[0].means.some((mean, place, means) => mean < means[place - 1]));
    expect(fromJavaTDigest(bytes).toJSON()).toEqual(fromJavaTDigest(bytes, { layout }).toJSON());
  }
  expect(outOfOrder).toBeGreaterThan(0);
});

describe.each(Object.keys(LIBRARIES))('%s', (library) => {
  const cases = LIBRARIES[library].flatMap((format) =>
    datasetsFor(format).map((name) => ({ format, values: DATASETS[name], id: `${format.format}: ${name}` })),
  );
  const ask = (lines) => answersOf(library, lines);

  test('writes sketches that we read', () => {
    const answers = ask(cases.map(({ format, values }) => `write ${format.format} ${values}`));
    if (process.env.OGIVE_WRITE_FIXTURES) {
      const lines = cases.map(({ id }, index) => `${JSON.stringify(id)}: ${JSON.stringify(answers[index])}`);
      writeFileSync(new URL(`./fixtures/${library}.json`, import.meta.url), `{\n${lines.join(',\n')}\n}\n`);
    }
    for (const [index, { format, values, id }] of cases.entries()) {
      expect
        .soft(() => expectFaithful(format, values, format.from(Buffer.from(answers[index].data, 'base64'))), id)
        .not.toThrow();
    }
  });

  const exports = cases.filter(({ format }) => format.to);
  test.runIf(exports.length > 0)('reads and merges sketches that we write', () => {
    const answers = ask(
      exports.map(
        ({ format, values }) => `read ${format.format} ${Buffer.from(exported(format, values)).toString('base64')}`,
      ),
    );
    const own = ask(exports.map(({ format, values }) => `write ${format.format} ${values}`));
    for (const [index, { format, values, id }] of exports.entries()) {
      // Python's digest extrapolates past a handful of values, so answering as its own digest does is right too.
      if (isDeepStrictEqual({ ...own[index], data: '' }, answers[index])) continue;
      expect.soft(() => expectClose(format, values, answers[index]), id).not.toThrow();
    }
  });
});
