import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { useDebianToolchain } from './debian-toolchain.mjs';
import { attempt, outputOf, putFirstOnPath, root, run, say, TO_STDERR, toolsFolder } from './shell.mjs';
import { requireCommands } from './system.mjs';

export const WASM_TARGET = 'wasm32-unknown-unknown';
export const cargoHome = process.env.CARGO_HOME ?? join(homedir(), '.cargo');
const WASM_PACK_VERSION = '0.15.1';
const RUSTUP_TIMEOUT_MS = 180_000;

/** Puts a Rust toolchain that can build for WebAssembly on the PATH, with clippy and rustfmt. */
export function useRust() {
  requireCommands({ cc: 'build-essential' }, 'linking Rust programs');
  if (outputOf('rustc', ['-V']) === undefined) putFirstOnPath(join(cargoHome, 'bin'));
  if (isUsable()) return;
  if (outputOf('rustup', ['-V']) !== undefined) {
    say('installing the toolchain of rust-toolchain.toml with rustup');
    const options = { ...TO_STDERR, timeout: RUSTUP_TIMEOUT_MS };
    const channel = setting('rust-toolchain.toml', /^channel = "(.+)"/m);
    const parts = ['--profile', 'minimal', '--component', 'clippy,rustfmt', '--target', WASM_TARGET];
    attempt('rustup', ['toolchain', 'install', channel, '--no-self-update', ...parts], options);
    if (isUsable()) return;
    // Without the network, the machine's own toolchain may still do.
    process.env.RUSTUP_TOOLCHAIN = outputOf('rustup', ['default'])?.split(' ')[0] ?? 'stable';
    attempt('rustup', ['target', 'add', WASM_TARGET], options);
    attempt('rustup', ['component', 'add', 'clippy', 'rustfmt'], options);
    if (isUsable()) return;
  }
  say("rustup (https://rustup.rs) is missing or cannot download, so Debian's Rust packages are used");
  useDebianToolchain(WASM_TARGET);
}

/** Puts wasm-pack and the wasm-bindgen that matches the crate on the PATH. */
export function useWasmTools() {
  const bindgenVersion = setting('Cargo.lock', /^name = "wasm-bindgen"\r?\nversion = "(.+)"/m);
  putFirstOnPath(join(toolsFolder, 'bin'));
  cargoInstall('wasm-pack', 'wasm-pack', WASM_PACK_VERSION);
  cargoInstall('wasm-bindgen-cli', 'wasm-bindgen', bindgenVersion);
}

function isUsable() {
  const library = outputOf('rustc', ['--print', 'target-libdir', '--target', WASM_TARGET]);
  const hasLinters = ['clippy', 'fmt'].every((name) => outputOf('cargo', [name, '--version']) !== undefined);
  return library !== undefined && existsSync(library) && hasLinters && isRecentEnough();
}

function isRecentEnough() {
  const installed = Number(/^rustc 1\.(\d+)/.exec(outputOf('rustc', ['-V']) ?? '')?.[1]);
  return installed >= Number(setting('Cargo.toml', /^rust-version = "1\.(\d+)/m));
}

/**
 * @param {string} file
 * @param {RegExp} pattern
 */
function setting(file, pattern) {
  const value = pattern.exec(readFileSync(join(root, file), 'utf8'))?.[1];
  if (value === undefined) throw new Error(`${file} has no line like ${pattern}`);
  return value;
}

/**
 * @param {string} crate
 * @param {string} command
 * @param {string} version
 */
function cargoInstall(crate, command, version) {
  if (outputOf(command, ['--version']) === `${command} ${version}`) return;
  say(`installing ${crate} ${version} into ${toolsFolder}; it compiles for a few minutes, once`);
  const args = ['install', '--quiet', '--locked', '--force', '--root', toolsFolder, '--bin', command];
  // These tools run for a moment, so an unoptimized build of them saves far more time than it costs.
  run('cargo', [...args, '--debug', `${crate}@${version}`], {
    ...TO_STDERR,
    env: { ...process.env, CARGO_PROFILE_DEV_DEBUG: 'false' },
  });
}
