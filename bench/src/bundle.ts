import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const here = fileURLToPath(new URL('.', import.meta.url));

/** The size of a minified bundle that imports only `names` from the module `from`. */
export function gzippedKilobytes(names: string, from: string): number {
  const contents = `import { ${names} } from ${JSON.stringify(from)}; globalThis.kept = [${names}];`;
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
