// Rebuilds the committed WebAssembly binary and its types.
import { buildWasm } from './lib/wasm-build.mjs';
import { installDependencies } from './lib/workspace.mjs';

installDependencies();
await buildWasm();
