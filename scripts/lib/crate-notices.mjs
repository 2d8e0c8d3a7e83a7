// The notices of the crates in the WASM and in the wheel. They are committed, since an install from git has no Cargo.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { formatNotices, licenceTextIn, NOTICES_FILE } from './notices.mjs';
import { root } from './shell.mjs';
import { WASM_TARGET } from './toolchain.mjs';

export const CRATE_NOTICES = [
  { crate: 'ogive-wasm', target: WASM_TARGET, product: "ogive's WebAssembly", folder: 'packages/core/src/generated' },
  { crate: 'ogive-python', target: 'all', product: "ogive's Python module", folder: 'crates/ogive-python' },
].map(({ folder, ...build }) => ({ ...build, path: `${folder}/${NOTICES_FILE}` }));

/** @param {string[]} args */
const cargo = (...args) =>
  execFileSync('cargo', [...args, '--quiet', '--locked'], { cwd: root, encoding: 'utf8', maxBuffer: 2 ** 28 });

/** Every binary links the standard library, which Cargo does not list. */
function standardLibrary() {
  const ours = readFileSync(join(root, 'LICENSE'), 'utf8');
  const text = `Copyright (c) The Rust Project Contributors\n\n${ours.slice(ours.indexOf('Permission is')).trim()}`;
  return { name: 'The Rust standard library', licence: 'MIT OR Apache-2.0', text };
}

export function writeCrateNotices() {
  /** @type {{ packages: Record<'name' | 'version' | 'license' | 'manifest_path' | 'source', string>[] }} */
  const { packages } = JSON.parse(cargo('metadata', '--format-version', '1'));
  for (const { crate, target, product, path } of CRATE_NOTICES) {
    const tree = cargo(
      'tree',
      '--package',
      crate,
      '--target',
      target,
      '--edges',
      'normal,no-proc-macro',
      '--prefix',
      'none',
    );
    const linked = new Set(tree.match(/^\S+ v\S+/gm));
    const components = packages
      .filter(({ name, version, source }) => source && linked.has(`${name} v${version}`))
      .map(({ name, version, license, manifest_path }) => ({
        name: `${name} ${version}`,
        licence: license,
        text: licenceTextIn(dirname(manifest_path), license),
      }));
    writeFileSync(join(root, path), formatNotices(product, [standardLibrary(), ...components]));
  }
}
