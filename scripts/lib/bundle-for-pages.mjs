import { readFile } from 'node:fs/promises';

const SUFFIX = '?bundled';

/**
 * The esbuild plugin for imports that end in `?bundled`, which give the text that a browser gets of that file.
 * @type {NonNullable<import('tsup').Options['esbuildPlugins']>[number]}
 */
export const bundleForPages = {
  name: 'bundle-for-pages',
  setup(build) {
    build.onResolve({ filter: /\?bundled$/ }, async ({ path, kind, resolveDir }) => {
      const found = await build.resolve(path.slice(0, -SUFFIX.length), { kind, resolveDir });
      // It stays in the path, or tsup would take a style sheet for its own.
      return { errors: found.errors, path: found.path + SUFFIX };
    });
    build.onLoad({ filter: /\?bundled$/ }, async (args) => {
      const path = args.path.slice(0, -SUFFIX.length);
      if (path.endsWith('.html')) return { contents: await readFile(path), loader: 'text' };
      const options = { entryPoints: [path], bundle: true, minify: true, target: 'es2022', write: false };
      return { contents: (await build.esbuild.build(options)).outputFiles?.[0].contents, loader: 'text' };
    });
  },
};
