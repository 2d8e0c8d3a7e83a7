// Imports point one way, and go through a package's entry files.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from './support/commands.js';

const LAYERS = [
  ['core'],
  ['stats', 'interop'],
  ['telemetry'],
  ['store', 'ingest', 'exporters', 'browser', 'aggs'],
  ['server'],
  ['dashboard'],
  ['cli', 'ogive'],
];
const layerOf = (name) => LAYERS.findIndex((layer) => layer.includes(name));

function isAllowed(name, file, specifier) {
  if (specifier.endsWith('../package.json')) return true;
  if (specifier.startsWith('.'))
    return join(dirname(file), specifier).startsWith(join(root, 'packages', name, 'src') + sep);
  if (!/^@?ogive\b/.test(specifier)) return name !== 'core' || specifier === '@msgpack/msgpack';
  const layer = layerOf(specifier.split('/')[1]);
  return layer >= 0 && layer < layerOf(name);
}

test.each(readdirSync(join(root, 'packages')).filter((name) => name !== 'testing'))(
  '%s imports only what lies below it',
  (name) => {
    const folder = join(root, 'packages', name, 'src');
    const imports = readdirSync(folder, { recursive: true })
      .filter((path) => path.endsWith('.ts'))
      .map((path) => join(folder, path))
      .flatMap((file) =>
        ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.map(({ fileName }) => [file, fileName]),
      );
    expect(layerOf(name)).toBeGreaterThanOrEqual(0);
    expect(imports.length).toBeGreaterThan(0);
    expect(imports.filter(([file, specifier]) => !isAllowed(name, file, specifier))).toEqual([]);
  },
);

test.each(LAYERS.flat().filter((name) => name !== 'ogive'))(
  '%s has no circle of imports, not even of types',
  (name) => {
    const folder = join(root, 'packages', name, 'src');
    const importsOf = (file) =>
      ts
        .preProcessFile(readFileSync(file, 'utf8'))
        .importedFiles.filter(({ fileName }) => /^\..*\.js$/.test(fileName) && !fileName.includes('generated'))
        .map(({ fileName }) => join(dirname(file), fileName.replace(/js$/, 'ts')));
    const done = new Set();
    const visit = (file, path) => {
      expect(path).not.toContain(file);
      if (!done.has(file)) for (const next of importsOf(file)) visit(next, [...path, file]);
      done.add(file);
    };
    for (const path of readdirSync(folder, { recursive: true }))
      if (/(?<!\.d)\.ts$/.test(path)) visit(join(folder, path), []);
    expect(done.size).toBeGreaterThan(3);
  },
);

test('each public subpath is one file of re-exports, named after it', () => {
  const folder = join(root, 'packages/ogive/src');
  const { exports } = JSON.parse(readFileSync(join(root, 'package.json')));
  const subpaths = Object.keys(exports).filter((path) => exports[path].import);
  expect(readdirSync(folder)).toEqual(subpaths.map((path) => `${path.slice(2) || 'index'}.ts`).sort());
  for (const file of readdirSync(folder)) {
    const { statements } = ts.createSourceFile(file, readFileSync(join(folder, file), 'utf8'), ts.ScriptTarget.Latest);
    expect(statements.every(ts.isExportDeclaration), file).toBe(true);
  }
});
