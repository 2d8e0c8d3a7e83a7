// Rebuilds the committed WebAssembly binary and its types, and the licence notices of the crates.
import { writeCrateNotices } from './lib/crate-notices.mjs';
import { buildWasm } from './lib/wasm-build.mjs';
import { installDependencies } from './lib/workspace.mjs';

installDependencies();
await buildWasm();
writeCrateNotices();
