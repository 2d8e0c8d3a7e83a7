// Rebuilds the committed WebAssembly binary and its glue.
import { buildWasm } from './lib/wasm-build.mjs';
import { installDependencies } from './lib/workspace.mjs';

installDependencies();
await buildWasm();
