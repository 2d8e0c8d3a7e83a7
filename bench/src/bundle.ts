import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const here = fileURLToPath(new URL('.', import.meta.url));

/** The size of a minified bundle that imports only `name` from the module `from`. */
export function gzippedKilobytes(name: string, from: string): number {
  const contents = `import { ${name} } from ${JSON.stringify(from)}; globalThis.kept = ${name};`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: here },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  });
  return gzipSync(outputFiles[0].contents).length / 1000;
}
