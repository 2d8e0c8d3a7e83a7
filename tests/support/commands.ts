import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Tests that mount file systems run only when they are asked for. */
export const mayMount = process.env.OGIVE_MOUNTS === '1';

/** A user's environment: none of npm's or vitest's variables, and no Rust. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_(registry|cache))|VITEST|NODE_(ENV|PATH)|INIT_CWD)/.test(name),
    ),
  ),
  PATH: [join(root, 'tests/support/no-rust'), process.env.PATH].join(delimiter),
};

/** Resolves to the status and the output, whatever the status. */
export function attempt(command, args, options = {}) {
  return new Promise((resolve) => {
    execFile(
      command,
      args,
      { timeout: 500_000, maxBuffer: 2 ** 28, ...options, env: { ...env, ...options.env } },
      (error, stdout, stderr) => resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    ).stdin.end(options.input);
  });
}

/** Resolves to the output of a command that must succeed. */
export async function run(command, args, options?) {
  const { status, stdout, stderr } = await attempt(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} ended with ${status}:\n${stdout}\n${stderr}`);
  return stdout;
}

const folders = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** A folder outside the checkout, with `files` in it, which is removed after the test file. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'ogive-'));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** Runs `code` as a module that can import the built package. */
export function runModule(code, env = {}) {
  const cwd = scratch({ 'sample.mjs': code });
  symlinkSync(join(root, 'tests/node_modules'), join(cwd, 'node_modules'));
  return run(process.execPath, ['sample.mjs'], { cwd, env, timeout: 60_000 });
}

/** A git repository of the working tree as it is now, uncommitted changes included. */
export async function freshClone() {
  const folder = scratch();
  const listed = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: root });
  for (const path of listed.split('\0').filter((path) => path && existsSync(join(root, path)))) {
    cpSync(join(root, path), join(folder, path));
  }
  const git = (...args) =>
    run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], { cwd: folder });
  await git('init', '--quiet');
  await git('add', '--all');
  await git('commit', '--quiet', '--no-gpg-sign', '--message', 'The working tree');
  return folder;
}
