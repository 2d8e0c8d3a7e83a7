// These need what only root may do, and are skipped elsewhere.
import { spawn, spawnSync } from 'node:child_process';
import { chmodSync, chownSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, kill } from '@ogive/testing';
import { expect, onTestFinished, test } from 'vitest';
import { mayMount, scratch } from './support/commands.js';
import { payloadOf, startServer } from './support/server.js';

const NOBODY = 65_534;
/** Root, but bound by the permissions of files like any user. */
const AS_A_USER = ['setpriv', '--bounding-set', '-dac_override'];
const succeeds = (command, ...args) => spawnSync(command, args).status === 0;
const canActAsUser = process.getuid?.() === 0 && succeeds(...AS_A_USER, 'true');
const countOf = async (server) => (await server.query('name=ms'))[0].points[0].count;

async function serverWithOneValue(options?) {
  const server = await startServer([], options);
  expect((await server.post(payloadOf([['ms', {}, [1]]]))).status).toBe(200);
  return server;
}

/** Another view of `folder`, which shares neither sockets nor locks with it, as on NFS. Nothing without FUSE. */
async function mountAgain(folder) {
  if (!mayMount || !succeeds('bindfs', '--version')) return undefined;
  const view = scratch();
  const child = spawn('bindfs', ['-f', folder, view], { stdio: 'ignore' });
  onTestFinished(() => kill(child, 'SIGTERM'));
  await eventually(() => child.exitCode !== null || existsSync(join(view, 'marker')));
  return child.exitCode === null ? view : undefined;
}

test('through two mounts, a second server is refused until the first is dead (needs OGIVE_MOUNTS=1 and bindfs)', async ({
  skip,
}) => {
  const folder = scratch({ marker: '' });
  const [here, there] = [await mountAgain(folder), await mountAgain(folder)];
  if (!there) skip();
  const first = await serverWithOneValue({ cwd: here });
  await expect(startServer([], { cwd: there })).rejects.toThrow(/in use by another open store/);
  expect((await first.post(payloadOf([['ms', {}, [1]]]))).status).toBe(200);
  await kill(first.child);
  expect(await countOf(await startServer([], { cwd: there }))).toBe(2);
});

test.skipIf(!canActAsUser)("another user's socket holds the folder only while it lives (needs root)", async () => {
  const first = await serverWithOneValue();
  const folder = join(first.cwd, 'ogive-data');
  for (const name of readdirSync(folder).filter((each) => each.endsWith('.sock'))) {
    chownSync(join(folder, name), NOBODY, NOBODY);
    chmodSync(join(folder, name), 0o755);
  }
  const options = { cwd: first.cwd, wrapper: AS_A_USER };
  await expect(startServer([], options)).rejects.toThrow(/in use by another open store/);
  await kill(first.child);
  expect(await countOf(await startServer([], options))).toBe(1);
});

test.skipIf(!canActAsUser)('a folder that cannot be written is refused with the cause (needs root)', async () => {
  const { child, cwd } = await serverWithOneValue();
  await kill(child, 'SIGTERM');
  chmodSync(join(cwd, 'ogive-data'), 0o555);
  await expect(startServer([], { cwd, wrapper: AS_A_USER })).rejects.toThrow(/cannot be written by this user/);
});

test('a read-only file system is named (needs OGIVE_MOUNTS=1 and unshare)', async ({ skip }) => {
  skip(!mayMount || !succeeds('unshare', '-rm', 'true'));
  const { child, cwd } = await serverWithOneValue();
  await kill(child, 'SIGTERM');
  const wrapper = ['unshare', '-rm', 'sh', '-c', 'mount --bind -o ro ogive-data ogive-data && exec "$@"', 'sh'];
  await expect(startServer([], { cwd, wrapper })).rejects.toThrow(/ogive-data is on a read-only file system/);
});
