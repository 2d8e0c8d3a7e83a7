import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { run, say, TO_STDERR, toolsFolder } from './shell.mjs';

const NODE_26 = '26.10.0';

/** The binary of Node 26, from the npm package for this platform. */
export function node26() {
  const name = `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-' : ''}${process.platform}-${process.arch}`;
  const prefix = join(toolsFolder, `node-${NODE_26}`);
  const binary = join(prefix, 'node_modules', name, 'bin', 'node');
  if (!existsSync(binary)) {
    say(`installing Node ${NODE_26} into ${prefix}`);
    run('npm', ['install', '--prefix', prefix, '--no-audit', '--no-fund', `${name}@${NODE_26}`], TO_STDERR);
  }
  return binary;
}
