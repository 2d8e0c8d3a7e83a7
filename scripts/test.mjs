// `npm test [-- VITEST ARGUMENTS]`: gets every tool, rebuilds the WASM, and runs the Rust and TypeScript tests.
import { run } from './lib/shell.mjs';
import { buildWasm } from './lib/wasm-build.mjs';
import { buildPackage, installDependencies, tool } from './lib/workspace.mjs';

installDependencies();
await buildWasm();
buildPackage();
run('cargo', ['test', '--locked', '--workspace']);
run(tool('vitest'), ['run', ...process.argv.slice(2)]);
