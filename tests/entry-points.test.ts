import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bundled } from './support/chromium.js';
import { root, run } from './support/commands.js';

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

test('one function of ogive/stats bundles without the rest, and without the engine', () => {
  expect(bundled("import { median } from 'ogive/stats'; console.log(median([1]));").length).toBeLessThan(5000);
});

test('sketches and errors pass between the ESM and CJS copies', async () => {
  const output = await evaluate(`
    import { createRequire } from 'node:module';
    import * as esm from 'ogive';
    const cjs = createRequire(import.meta.url)('ogive');
    const theirs = new cjs.GK();
    theirs.insert(5);
    let error;
    try { theirs.insert(NaN); } catch (thrown) { error = thrown; }
    console.log(esm.GK === cjs.GK, theirs instanceof esm.GK, error instanceof esm.OgiveError, new esm.GK().merge(theirs).max);
  `);
  expect(output).toBe('false true true 5\n');
});

test('without WebAssembly the error says what is needed', async () => {
  const code = `import { GK } from 'ogive'; try { new GK(); } catch (error) { console.log(error.code, error.message); }`;
  expect(await evaluate(code, ['--no-expose-wasm'])).toMatch(/^WASM_UNAVAILABLE .*WebAssembly with SIMD/);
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
