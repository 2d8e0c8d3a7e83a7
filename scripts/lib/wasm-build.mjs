import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { outputOf, root, run, say, stop, TO_STDERR } from './shell.mjs';
import { cargoHome, useRust, useWasmTools } from './toolchain.mjs';
import { optimize } from './wasm-optimize.mjs';

export const GENERATED = 'packages/core/src/generated';
const BANNER = '// Generated from crates/ogive-wasm by `npm run wasm`. Do not edit.\n';
/**
 * The hot loops are unrolled, vectorized and inlined by hand. Doing so to the rest would add kilobytes to every
 * bundle.
 */
const RUST_FLAGS = [
  '-Ctarget-feature=+simd128',
  '-Cllvm-args=-unroll-runtime=false',
  '-Cno-vectorize-loops',
  '-Cllvm-args=-inline-threshold=100',
];

/** Compiles the crates into the generated folder, and records what they were built from. */
export async function buildWasm() {
  useRust();
  useWasmTools();
  say(`building ${GENERATED}`);
  const packed = join(root, 'target', 'wasm-pack');
  const options = ['--release', '--target', 'web', '--mode', 'no-install', '--no-pack', '--out-name', 'glue'];
  run(
    'wasm-pack',
    ['--log-level', 'error', 'build', 'crates/ogive-wasm', ...options, '--out-dir', packed, '--locked'],
    {
      ...TO_STDERR,
      env: { ...process.env, CARGO_ENCODED_RUSTFLAGS: [...RUST_FLAGS, ...pathRemappings()].join('\x1f') },
    },
  );

  const binary = join(root, GENERATED, 'ogive.wasm');
  await optimize(join(packed, 'glue_bg.wasm'), binary);
  writeFileSync(join(root, GENERATED, 'glue.d.ts'), BANNER + readFileSync(join(packed, 'glue.d.ts'), 'utf8'));

  const bytes = readFileSync(binary);
  const leak = [`${root}crates`, cargoHome, `${homedir()}/.`, 'registry/src'].find((path) => bytes.includes(path));
  if (leak) stop(`the binary holds the path ${leak}`);
  const record = { source: sourceDigest(), rustc: compilerIdentity(), binary: digest(bytes) };
  writeFileSync(join(root, GENERATED, 'build.json'), `${JSON.stringify(record, null, 2)}\n`);
}

/** @param {string | Uint8Array} data */
export function digest(data) {
  return createHash('sha256').update(data).digest('hex');
}

/** A digest of everything in the repository that decides the binary. */
export function sourceDigest() {
  const crates = readdirSync(join(root, 'crates'), { recursive: true, encoding: 'utf8' })
    .map((path) => `crates/${path.replaceAll('\\', '/')}`)
    .filter((path) => /^crates\/ogive(-wasm)?\/(Cargo\.toml|src\/.*\.rs)$/.test(path));
  const files = [
    ...crates.sort(),
    'Cargo.toml',
    'Cargo.lock',
    ...['build', 'optimize'].map((step) => `scripts/lib/wasm-${step}.mjs`),
  ];
  return digest(files.map((path) => `${path}\0${readFileSync(join(root, path), 'utf8')}`).join('\0'));
}

/** Two builds give the same bytes when this is the same. */
function compilerIdentity() {
  const description = outputOf('rustc', ['-vV']) ?? '';
  return `${description.split('\n')[0]} on ${/^host: (.+)/m.exec(description)?.[1]}`;
}

/** Panic locations name source files. Of several prefixes that match, rustc takes the last. */
function pathRemappings() {
  run('cargo', ['fetch', '--quiet', '--locked'], TO_STDERR);
  const registries = join(cargoHome, 'registry', 'src');
  const sysroot = outputOf('rustc', ['--print', 'sysroot']);
  const commit = /^commit-hash: (.+)/m.exec(outputOf('rustc', ['-vV']) ?? '')?.[1];
  return [
    `${root}=`,
    `${sysroot}/lib/rustlib/src/rust=/rustc/${commit}`,
    ...readdirSync(registries).map((name) => `${join(registries, name)}=/crates`),
  ].map((mapping) => `--remap-path-prefix=${mapping}`);
}
