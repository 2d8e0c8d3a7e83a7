import { readdirSync } from 'node:fs';
import { copyFile, readFile, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { defineConfig } from 'tsup';
import { bundleForPages } from './scripts/lib/bundle-for-pages.mjs';
import { bundledNotices, notePackagesIn } from './scripts/lib/bundled-packages.mjs';
import { inlineWasm } from './scripts/lib/inline-wasm.mjs';
import { NOTICES_FILE } from './scripts/lib/notices.mjs';

const PUBLIC = 'packages/ogive/src';
const LIBRARY = Object.fromEntries(readdirSync(PUBLIC).map((file) => [basename(file, '.ts'), `${PUBLIC}/${file}`]));

export default defineConfig({
  entry: { ...LIBRARY, cli: 'packages/cli/src/entries/main.ts' },
  external: [/^node:/],
  removeNodeProtocol: false,
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  // Shared chunks give all entry points of a format one copy of core, and one engine.
  splitting: true,
  // With this, Rollup writes the CJS chunks. Sucrase would, and it rewrites class fields.
  treeshake: true,
  // `npm run lint` checks the types. Checking them here too would slow every install from git.
  dts: { entry: LIBRARY, compilerOptions: { noCheck: true } },
  clean: true,
  esbuildOptions(options) {
    // The licences of the bundled Student's t go in a file beside it, and not into every user's bundle.
    options.legalComments = 'external';
  },
  esbuildPlugins: [
    bundleForPages,
    {
      name: 'note-packages',
      setup: (build) => build.onEnd(({ errors, metafile }) => void (errors.length === 0 && notePackagesIn(metafile))),
    },
    {
      name: 'inline-wasm',
      setup: (build) => build.onLoad({ filter: /\.wasm$/ }, ({ path }) => ({ contents: inlineWasm(path) })),
    },
  ],
  plugins: [
    {
      // Wrapping a CommonJS module runs none of it. Saying so lets a user's bundler drop Student's t.
      name: 'pure-wrappers',
      renderChunk: (code) => ({ code: code.replaceAll('= __commonJS(', '= /* @__PURE__ */ __commonJS(') }),
    },
    {
      name: 'load-msgpack',
      renderChunk(code) {
        return { code: this.format === 'cjs' ? code.replaceAll('"@msgpack/msgpack"', '"./load-msgpack.cjs"') : code };
      },
    },
  ],
  async onSuccess() {
    const ofCrates = await readFile(`packages/core/src/generated/${NOTICES_FILE}`, 'utf8');
    await writeFile(`dist/${NOTICES_FILE}`, `${bundledNotices()}\n${ofCrates}`);
    await copyFile('packages/core/src/generated/ogive.wasm', 'dist/ogive.wasm');
    await copyFile('packages/store/src/disk/sqlite-thread.mjs', 'dist/sqlite-thread.mjs');
    await copyFile('packages/cli/src/input/formats/parquet-thread.mjs', 'dist/parquet-thread.mjs');
    await copyFile('packages/core/src/format/load-msgpack.cjs', 'dist/load-msgpack.cjs');
  },
});
