import { appendFileSync, existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, say, TO_STDERR, toolsFolder } from './shell.mjs';

/** pnpm 11 does not run on Node 20. */
const PNPM_VERSION = '10.34.9';

function pnpmScript() {
  const prefix = join(toolsFolder, `pnpm-${PNPM_VERSION}`);
  const script = join(prefix, 'node_modules', 'pnpm', 'bin', 'pnpm.cjs');
  if (!existsSync(script)) {
    say(`installing pnpm ${PNPM_VERSION} into ${prefix}`);
    run('npm', ['install', '--prefix', prefix, '--no-audit', '--no-fund', `pnpm@${PNPM_VERSION}`], {
      ...TO_STDERR,
      shell: process.platform === 'win32',
    });
  }
  return script;
}

/**
 * Runs the pinned pnpm, installing it first if need be.
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
function pnpm(args, options) {
  run(process.execPath, [pnpmScript(), ...args], options);
}

/**
 * Installs the locked npm dependencies of the named workspace packages, or of all.
 * @param {string[]} packages
 */
export function installDependencies(...packages) {
  say('installing npm dependencies into node_modules');
  // pnpm links the package's own command, and warns if its file has not been built yet.
  mkdirSync(join(root, 'dist'), { recursive: true });
  appendFileSync(join(root, 'dist', 'cli.js'), '');
  const filters = packages.flatMap((name) => ['--filter', name]);
  const quiet = ['--reporter=append-only', '--loglevel=warn', '--config.confirm-modules-purge=false'];
  pnpm(['install', '--frozen-lockfile', '--ignore-scripts', ...quiet, ...filters], TO_STDERR);
}

/** Bundles the packages into dist/. */
export function buildPackage() {
  const tsup = join(root, 'node_modules', 'tsup', 'dist', 'cli-default.js');
  if (!existsSync(tsup)) installDependencies('ogive');
  say('building dist/');
  run(process.execPath, [tsup, '--silent'], TO_STDERR);
}

/**
 * The path of a command from this folder's own dependencies.
 * @param {string} name
 */
export function tool(name) {
  return join(root, 'scripts', 'node_modules', '.bin', name);
}
