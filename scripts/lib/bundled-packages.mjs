// Which npm packages the build has put into dist/, as esbuild reports it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatNotices, licenceTextIn } from './notices.mjs';

/** @type {Map<string, import('./notices.mjs').Component>} */
const bundled = new Map();

/**
 * Notes the packages that one bundle has code from, and gives them.
 * @param {{ outputs: Record<string, { inputs: Record<string, { bytesInOutput: number }> }> } | undefined} metafile
 */
export function notePackagesIn(metafile) {
  if (!metafile) throw new Error('The build gave no metafile, so its licence notices cannot be listed.');
  const folders = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([path]) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  return [...new Set(folders)].map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const component = { name: `${name} ${version}`, licence: license, text: licenceTextIn(folder, license) };
    bundled.set(component.name, component);
    return component;
  });
}

/** The notices of all packages that have been noted. */
export function bundledNotices() {
  return formatNotices("ogive's JavaScript", [...bundled.values()]);
}
