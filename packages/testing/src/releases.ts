import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The commit of each release, the oldest first. */
export const RELEASES = ['d667ffc', '65701f9', 'cf12297'];
const root = fileURLToPath(new URL('../../..', import.meta.url));

/** A shallow clone or a copy of the files lacks it. */
export function hasRelease(commit: string): boolean {
  return spawnSync('git', ['cat-file', '-e', commit], { cwd: root }).status === 0;
}

/** The folder of a release, built from this repository's history at the first call. */
export function builtRelease(commit: string): string {
  const folder = join(root, 'target', `release-${commit}`);
  if (existsSync(folder)) return folder;
  const draft = `${folder}.draft`;
  rmSync(draft, { recursive: true, force: true });
  mkdirSync(draft, { recursive: true });
  execFileSync('tar', ['-x'], {
    cwd: draft,
    input: execFileSync('git', ['archive', commit], { cwd: root, maxBuffer: 2 ** 28 }),
  });
  execFileSync('npm', ['install', '--no-audit', '--no-fund', '--no-package-lock', '--loglevel=error'], {
    cwd: draft,
    stdio: ['ignore', 2, 2],
  });
  renameSync(draft, folder);
  return folder;
}
