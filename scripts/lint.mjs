// `npm run lint`: rustfmt, clippy, Biome and tsc.
import { join } from 'node:path';
import { root, run, say } from './lib/shell.mjs';
import { useRust, WASM_TARGET } from './lib/toolchain.mjs';
import { buildPackage, installDependencies, tool } from './lib/workspace.mjs';

installDependencies();
useRust();
run('cargo', ['fmt', '--all', '--check']);
for (const scope of [['--all-targets'], ['--target', WASM_TARGET]]) {
  run('cargo', ['clippy', '--quiet', '--locked', '--workspace', ...scope, '--', '-D', 'warnings']);
}
run(tool('biome'), ['ci', '--error-on-warnings']);
// The examples and benchmarks are checked against the built package's types, as a user's code is.
buildPackage();
run(process.execPath, [join(root, 'node_modules', 'typescript', 'bin', 'tsc')]);
say('rustfmt, clippy, Biome and tsc found nothing');
