// `npm run lint`: rustfmt, clippy, rustdoc, cargo package, Biome, tsc, ruff and mypy.
import { join } from 'node:path';
import { pythonTool } from './lib/python.mjs';
import { root, run, say } from './lib/shell.mjs';
import { useRust, WASM_TARGET } from './lib/toolchain.mjs';
import { buildPackage, installDependencies, tool } from './lib/workspace.mjs';

installDependencies();
useRust();
run('cargo', ['fmt', '--all', '--check']);
for (const scope of [
  ['--all-targets', '--all-features'],
  ['--target', WASM_TARGET, '--exclude', 'ogive-python'],
]) {
  run('cargo', ['clippy', '--quiet', '--locked', '--workspace', ...scope, '--', '-D', 'warnings']);
}
run('cargo', ['check', '--quiet', '--locked', '--package', 'ogive', '--no-default-features']);
run('cargo', ['doc', '--quiet', '--locked', '--no-deps', '--all-features', '--package', 'ogive'], {
  env: { ...process.env, RUSTDOCFLAGS: '-D warnings' },
});
run('cargo', ['package', '--quiet', '--locked', '--allow-dirty', '--package', 'ogive']);
run(tool('biome'), ['ci', '--error-on-warnings']);
// The examples and benchmarks are checked against the built package's types, as a user's code is.
buildPackage();
run(process.execPath, [join(root, 'node_modules', 'typescript', 'bin', 'tsc')]);
run(pythonTool('ruff'), ['check', '--quiet']);
run(pythonTool('ruff'), ['format', '--check', '--quiet', '--exclude', '*.md']);
run(pythonTool('mypy'), ['--no-error-summary']);
say('rustfmt, clippy, rustdoc, cargo package, Biome, tsc, ruff and mypy found nothing');
