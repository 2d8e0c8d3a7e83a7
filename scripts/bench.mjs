// `npm run bench [-- [--node26] SUITE…]`: builds the package and measures it beside its peers.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, say, TO_STDERR, toolsFolder } from './lib/shell.mjs';
import { buildPackage, installDependencies } from './lib/workspace.mjs';

const NODE_26 = '26.10.0';

/** The binary of Node 26, from the npm package for this platform. */
function node26() {
  const name = `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-' : ''}${process.platform}-${process.arch}`;
  const prefix = join(toolsFolder, `node-${NODE_26}`);
  const binary = join(prefix, 'node_modules', name, 'bin', 'node');
  if (!existsSync(binary)) {
    say(`installing Node ${NODE_26} into ${prefix}`);
    run('npm', ['install', '--prefix', prefix, '--no-audit', '--no-fund', `${name}@${NODE_26}`], TO_STDERR);
  }
  return binary;
}

installDependencies('ogive', '@ogive/bench...');
buildPackage();
const suites = process.argv.slice(2).filter((argument) => argument !== '--node26');
const node = process.argv.includes('--node26') ? node26() : process.execPath;
run(node, ['--expose-gc', '--import', 'tsx', 'src/main.ts', ...suites], { cwd: join(root, 'bench') });
