// The owner of a folder listens on a socket in it. The system closes that when the process ends, however it ends, so
// a dead owner is told from a live one without process ids, which are reused, and which containers do not share.
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { access, constants, mkdtemp, readdir, readFile, realpath, rm, symlink } from 'node:fs/promises';
import { connect, createServer, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { OgiveError } from '@ogive/core';
import { lease } from './lease.js';

export type Unlock = () => Promise<void>;

const SOCKET = /^owner-\w+\.sock$/;
/** The longest folder path that can hold a socket, whose whole path may have about 100 bytes. */
const LONGEST_FOLDER = 72;
/** How often a process tries to take the folder. Two that start together may each see the other and give up. */
const TRIES = 5;

/**
 * Takes the folder for this process. `onLost` is called if another machine has taken the folder, because this process
 * stood still for too long.
 */
export async function lockFolder(given: string, onLost: () => void): Promise<Unlock> {
  const folder = await realpath(given);
  await access(folder, constants.W_OK).catch(({ code }: NodeJS.ErrnoException) => {
    const cause = code === 'EROFS' ? 'is on a read-only file system' : 'cannot be written by this user';
    throw new OgiveError(
      'UNAVAILABLE',
      `The folder ${given} ${cause}. A store writes even to be read: open a copy of it.`,
    );
  });
  for (let tries = 0; tries < TRIES; tries++) {
    const unlock = await (process.platform === 'win32' ? byPipe(folder) : withShortPath(folder, bySocket));
    if (unlock) {
      const endLease = await lease(folder, onLost).catch((error: unknown) =>
        unlock().then(() => Promise.reject(error)),
      );
      if (endLease) return () => endLease().finally(unlock);
      await unlock();
      break;
    }
    await sleep(50 * Math.random());
  }
  const remedy = 'Close that one first, or use another folder. To run several servers, use Redis';
  throw new OgiveError('UNAVAILABLE', `The folder ${given} is in use by another open store. ${remedy}.`);
}

/**
 * Takes the folder by its socket. Each process listens first and looks for others second, so of two that overlap, at
 * least one sees the other.
 */
async function bySocket(folder: string, shortPath: string): Promise<Unlock | undefined> {
  const own = `owner-${randomBytes(6).toString('hex')}.sock`;
  const server = await listening(join(shortPath, own));
  const unlock = async (): Promise<void> => {
    await rm(join(folder, own), { force: true });
    await once(server.close(), 'close');
  };
  const others = (await readdir(folder)).filter((name) => SOCKET.test(name) && name !== own);
  const areLive = await Promise.all(others.map((name) => isLive(join(shortPath, name))));
  // An owner that has ended since may have taken this socket for a dead one, in the moment before it listened.
  if (areLive.includes(true) || !(await isLive(join(shortPath, own)))) return void (await unlock());
  for (const name of others) await rm(join(folder, name), { force: true });
  return unlock;
}

async function byPipe(folder: string): Promise<Unlock | undefined> {
  const name = createHash('sha256').update(folder.toLowerCase()).digest('hex');
  const server = await listening(`\\\\.\\pipe\\ogive-${name}`).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EADDRINUSE') throw error;
  });
  return server ? async () => void (await once(server.close(), 'close')) : undefined;
}

async function withShortPath<T>(folder: string, use: (folder: string, shortPath: string) => Promise<T>): Promise<T> {
  if (Buffer.byteLength(folder) <= LONGEST_FOLDER) return use(folder, folder);
  const holder = await mkdtemp(join(Buffer.byteLength(tmpdir()) < LONGEST_FOLDER - 16 ? tmpdir() : '/tmp', 'ogive-'));
  try {
    await symlink(folder, join(holder, 'f'));
    return await use(folder, join(holder, 'f'));
  } finally {
    await rm(holder, { recursive: true });
  }
}

async function listening(path: string): Promise<Server> {
  // Unless the socket is exclusive, a cluster's primary would listen in the place of its worker.
  const server = createServer((socket) => socket.destroy()).listen({ path, exclusive: true, writableAll: true });
  await once(server, 'listening');
  return server.unref();
}

async function isLive(path: string): Promise<boolean> {
  const socket = connect(path);
  try {
    await once(socket, 'connect');
    return true;
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (code !== 'EACCES') return !['ECONNREFUSED', 'ENOENT', 'ENOTSOCK'].includes(code);
    // An earlier release let only its own user connect. Linux lists the sockets that are open.
    return (await readFile('/proc/net/unix', 'utf8').catch(() => undefined))?.includes(basename(path)) ?? true;
  } finally {
    socket.destroy();
  }
}
