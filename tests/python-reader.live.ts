// Proves docs/format.md: a reader that follows only that page gets all that the golden files hold.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from 'vitest';

const [golden, example, venv] = ['./golden/v1', '../../../examples/python', '../../../target/peers/reader-venv'].map(
  (path) => fileURLToPath(new URL(path, import.meta.url)),
);

beforeAll(() => {
  execFileSync('python3', ['-m', 'venv', venv]);
  execFileSync(join(venv, 'bin/pip'), ['install', '--quiet', '--requirement', join(example, 'requirements.txt')]);
});

test.each(readdirSync(golden).filter((name) => name.endsWith('.bin')))('the Python reader opens %s', (name) => {
  const printed = execFileSync(join(venv, 'bin/python'), [join(example, 'read_sketch.py'), join(golden, name)]);
  expect(JSON.parse(printed)).toEqual(JSON.parse(readFileSync(join(golden, name.replace('.bin', '.json')))).sketch);
});
