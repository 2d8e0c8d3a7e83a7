// `npm run bench [-- [--node26] SUITE…]`: builds the package and measures it beside its peers.
import { join } from 'node:path';
import { node26 } from './lib/node-26.mjs';
import { buildPythonPackage } from './lib/python.mjs';
import { root, run } from './lib/shell.mjs';
import { buildPackage, installDependencies } from './lib/workspace.mjs';

installDependencies('ogive', '@ogive/bench...');
buildPackage();
const suites = process.argv.slice(2).filter((argument) => argument !== '--node26');
if (suites.includes('python') || suites.includes('all')) buildPythonPackage();
const node = process.argv.includes('--node26') ? node26() : process.execPath;
run(node, ['--expose-gc', '--import', 'tsx', 'src/main.ts', ...suites], { cwd: join(root, 'bench') });
