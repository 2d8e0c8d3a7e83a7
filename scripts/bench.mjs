// `npm run bench [-- SUITE…]`: builds the package and measures it beside its peers.
import { join } from 'node:path';
import { root, run } from './lib/shell.mjs';
import { buildPackage, installDependencies } from './lib/workspace.mjs';

installDependencies('ogive', '@ogive/bench...');
buildPackage();
const args = ['--expose-gc', '--import', 'tsx', 'src/main.ts', ...process.argv.slice(2)];
run(process.execPath, args, { cwd: join(root, 'bench') });
