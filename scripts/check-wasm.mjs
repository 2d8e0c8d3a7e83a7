// Fails unless the WebAssembly binary in the last commit was built from the Rust source that is here, with its notices.
// Run it after a rebuild: with the same compiler, the two binaries must then be identical too.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CRATE_NOTICES, writeCrateNotices } from './lib/crate-notices.mjs';
import { root, say, stop } from './lib/shell.mjs';
import { useRust } from './lib/toolchain.mjs';
import { digest, GENERATED, sourceDigest } from './lib/wasm-build.mjs';

/** @param {string} name */
const committed = (name) => execFileSync('git', ['show', `HEAD:${GENERATED}/${name}`], { cwd: root });
/** @param {string} name */
const rebuilt = (name) => readFileSync(join(root, GENERATED, name));
/** @param {string} problem */
const fail = (problem) => stop(`${problem}. Run \`npm run wasm\` and commit ${GENERATED}.`);

const record = JSON.parse(committed('build.json').toString());
if (record.binary !== digest(committed('ogive.wasm'))) {
  fail('the committed binary is not the one that build.json records');
}
if (record.source !== sourceDigest()) fail('the Rust source has changed since the committed binary was built');

useRust();
writeCrateNotices();
for (const { path } of CRATE_NOTICES) {
  if (!execFileSync('git', ['show', `HEAD:${path}`], { cwd: root }).equals(readFileSync(join(root, path)))) {
    stop(`${path} does not list the crates that are linked. Run \`npm run wasm\` and commit it.`);
  }
}

if (record.rustc === JSON.parse(rebuilt('build.json').toString()).rustc) {
  const different = ['ogive.wasm', 'glue.d.ts'].find((name) => !committed(name).equals(rebuilt(name)));
  if (different) fail(`the same compiler builds a different ${different}`);
  say('the committed WASM is current, and identical to a rebuild');
} else {
  say(`the committed WASM is from this source; it was built by ${record.rustc}, so the bytes are not compared`);
}
