// A Rust toolchain for WebAssembly where only package registries can be reached. Debian has a recent
// compiler and the standard library's source, but no wasm32 build of it, so that is compiled here.
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { outputOf, putFirstOnPath, run, say, TO_STDERR, toolsFolder } from './shell.mjs';
import { installSystemPackages } from './system.mjs';

const PACKAGES = ['rustc-web', 'cargo-web', 'rust-web-src', 'rust-web-clippy', 'rustfmt-web'];
const COMMANDS = ['cargo', 'cargo-clippy', 'cargo-fmt', 'clippy-driver', 'rustc', 'rustdoc', 'rustfmt'];
const VENDORED_CRATES = '/usr/lib/rustlib/src/rust/library/vendor';
const PURPOSE = 'compiling Rust to WebAssembly';

/**
 * Puts the toolchain on the PATH. Only the Debian packages are installed outside the tools folder.
 * @param {string} target
 */
export function useDebianToolchain(target) {
  if (!existsSync(VENDORED_CRATES) || COMMANDS.some((name) => !existsSync(`/usr/bin/${name}`))) {
    installSystemPackages(PACKAGES, PURPOSE);
  }
  const compiler = outputOf('/usr/bin/rustc', ['-vV']) ?? '';
  const llvm = /^LLVM version: (\d+)/m.exec(compiler)?.[1];
  const linker = `/usr/lib/llvm-${llvm}/bin/lld`;
  if (!existsSync(linker)) installSystemPackages([`lld-${llvm}`], PURPOSE);

  const home = join(toolsFolder, `debian-rust-${/^release: (.+)/m.exec(compiler)?.[1]}`);
  const bin = join(home, 'bin');
  const ready = join(home, 'ready');
  putFirstOnPath(bin);
  if (!existsSync(ready)) {
    say(`compiling the Rust standard library for ${target} into ${home}`);
    rmSync(home, { recursive: true, force: true });
    mkdirSync(bin, { recursive: true });
    for (const name of COMMANDS) symlinkSync(`/usr/bin/${name}`, join(bin, name));
    symlinkSync(linker, join(bin, 'rust-lld'));
    compileStandardLibrary(target, home);
    redirectSysroot(target, home);
    writeFileSync(ready, '');
  }
}

/**
 * @param {string} target
 * @param {string} home
 */
function compileStandardLibrary(target, home) {
  const crate = join(home, 'empty-crate');
  mkdirSync(crate);
  writeFileSync(join(crate, 'lib.rs'), '');
  writeFileSync(
    join(crate, 'Cargo.toml'),
    '[package]\nname = "empty"\nedition = "2024"\n[lib]\npath = "lib.rs"\n[workspace]\n',
  );
  const vendored = ['source.crates-io.replace-with="debian"', `source.debian.directory="${VENDORED_CRATES}"`];
  const build = ['build', '--quiet', '--release', '--offline', '--target', target, '-Zbuild-std=std,panic_abort'];
  run('cargo', [...build, ...vendored.flatMap((line) => ['--config', line])], {
    ...TO_STDERR,
    cwd: crate,
    env: {
      PATH: process.env.PATH,
      CARGO_HOME: join(crate, 'cargo-home'),
      RUSTC_BOOTSTRAP: '1',
      // Bitcode lets LTO reach into the library; the second flag is how rustc's own build marks it.
      RUSTFLAGS: '-Cembed-bitcode=yes -Zforce-unstable-if-unmarked',
    },
  });

  const built = join(crate, 'target', target);
  for (const path of readdirSync(built, { recursive: true, encoding: 'utf8' })) {
    const name = /(?:^|\/)(lib(?!empty)[^/]+\.(?:rlib|rmeta))$/.exec(path)?.[1];
    if (name) cpSync(join(built, path), join(home, 'lib', 'rustlib', target, 'lib', name));
  }
  rmSync(crate, { recursive: true });
}

/**
 * Makes `home` the sysroot: the host's library is linked in beside the new one, and the two compiler
 * commands are replaced by scripts that point there.
 * @param {string} target
 * @param {string} home
 */
function redirectSysroot(target, home) {
  for (const name of readdirSync('/usr/lib/rustlib').filter((name) => name !== target)) {
    symlinkSync(join('/usr/lib/rustlib', name), join(home, 'lib', 'rustlib', name));
  }
  const sysroot = 'sysroot="$(dirname "$(dirname "$0")")"';
  const scripts = {
    rustc: `${sysroot}\nexec /usr/bin/rustc --sysroot "$sysroot" "$@"`,
    // cargo-clippy runs the driver from its own folder, and the driver reads this variable.
    'cargo-clippy': `${sysroot}\nSYSROOT="$sysroot" exec /usr/bin/cargo-clippy "$@"`,
  };
  for (const [name, body] of Object.entries(scripts)) {
    rmSync(join(home, 'bin', name));
    writeFileSync(join(home, 'bin', name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  }
}
