import { readFile } from 'node:fs/promises';
import { notePackagesIn } from './bundled-packages.mjs';

const SUFFIX = '?bundled';
/** The beacon's members that neither a page nor the browser knows of. Shortening them keeps the scripts small. */
const INTERNAL =
  /^(isSending|hasFailed|lastRound|payload|deliver|bytesAtOnce|samples|revisable|safely|drain|start|refusal|smaller|age|bytes|revision|isEmpty|send|tagsFor|sorted|toBytes|insert|reset)$/;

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
      const options = {
        entryPoints: [path],
        bundle: true,
        minify: true,
        target: 'es2022',
        write: false,
        metafile: true,
      };
      const isForSites = path.endsWith('-tag.ts');
      const { outputFiles, metafile } = await build.esbuild.build({
        ...options,
        ...(isForSites && { mangleProps: INTERNAL }),
      });
      const names = notePackagesIn(metafile).map(({ name, licence }) => `${name} (${licence})`);
      const banner = names.length > 0 ? `/*! Has ${names.join(', ')}: see licenses.txt */\n` : '';
      return { contents: banner + outputFiles?.[0].text, loader: 'text' };
    });
  },
};
