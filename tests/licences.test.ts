import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { licenceTextIn } from '../scripts/lib/notices.mjs';
import { root, scratch } from './support/commands.js';
import { startServer } from './support/server.js';

const read = (...path) => readFileSync(join(root, ...path), 'utf8');
const NOTICES = read('dist/THIRD-PARTY-NOTICES.txt');
const listedIn = (notices) => Array.from(notices.matchAll(/^(\S+) \d+\.\d+\.\d+\S* \(.*\)$/gm), ([, name]) => name);

test('every package that the build imports is a dependency, or has its whole licence in the notices', () => {
  const { dependencies, peerDependencies } = JSON.parse(read('package.json'));
  const imported = readdirSync(join(root, 'packages'))
    .filter((name) => name !== 'testing')
    .flatMap((name) => {
      const folder = join('packages', name, 'src');
      return readdirSync(join(root, folder), { recursive: true })
        .filter((file) => /\.(ts|mjs|cjs|css)$/.test(file))
        .flatMap((file) => [
          ...read(folder, file).matchAll(/^(?:import (?!type)[^;'`]*|@import )['"]((?:@[\w-]+\/)?[\w-]+)[/'"]/gm),
        ]);
    })
    .map(([, name]) => name);
  const bundled = [...new Set(imported)].filter(
    (name) => !name.startsWith('@ogive/') && !(name in { ...dependencies, ...peerDependencies }),
  );
  expect(bundled).toEqual(expect.arrayContaining(['web-vitals', 'uplot', 'fflate']));
  for (const name of bundled) {
    expect(listedIn(NOTICES)).toContain(name);
    expect(NOTICES.includes(read('node_modules', name, 'LICENSE').replaceAll('\r\n', '\n').trim()), name).toBe(true);
  }
});

test.each([
  ['the package', 'dist', ['ogive', 'ogive-wasm']],
  ['the wheel', 'crates/ogive-python', ['ogive-python']],
])('the notices of %s list the crates that it is built from', (_, folder, crates) => {
  const notices = read(folder, 'THIRD-PARTY-NOTICES.txt');
  const needed = crates
    .map((crate) => /^\[dependencies\]\n((?:.+\n)*)/m.exec(read('crates', crate, 'Cargo.toml'))[1])
    .flatMap((lines) => lines.match(/^[\w-]+(?!.*(optional|path =))(?= =)/gm));
  expect(needed.length).toBeGreaterThan(0);
  expect(listedIn(notices)).toEqual(expect.arrayContaining(needed));
  expect(notices).toContain('The Rust standard library');
});

test('a bundled package without a licence file stops the build', () => {
  const folder = scratch({ 'index.js': '' });
  mkdirSync(join(folder, 'lib'));
  expect(() => licenceTextIn(folder, 'MIT')).toThrow('has no licence file');
});

test('the server serves the notices, and each file with code of others points to them', async () => {
  const server = await startServer();
  const text = async (path) => (await server.get(path)).text();
  expect(await text('/licenses.txt')).toBe(NOTICES);
  expect(await text('/vitals.js')).toMatch(/^\/\*! Has web-vitals [\d.]+ \(Apache-2\.0\): see licenses\.txt \*\//);
  for (const path of ['/page.js', '/page.css']) expect(await text(path)).toMatch(/^\/\*! Has uplot .* licenses\.txt/);
});
