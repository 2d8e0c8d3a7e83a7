// A socket tells nothing through another mount, or on another machine. So the owner of a folder also has a file there
// which it touches every second, and whose name says through which mount it sees the folder.
import { createHash, randomBytes } from 'node:crypto';
import { open, readdir, readFile, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const LEASE = /^owner-\w+\.(\w+)\.lease$/;
const BEAT_MS = 1000;
/** An owner that shows no sign of life for this long has lost the folder. */
const SILENCE_MS = 8000;
const LOOK_MS = 200;

/**
 * Takes the folder's lease. Gives the function that ends it, or `undefined` if the folder has another live owner. The
 * caller knows by the sockets that there is none on its own mount. Each writes first and looks second, so of two, at
 * least one sees the other.
 */
export async function lease(folder: string, onLost: () => void): Promise<(() => Promise<void>) | undefined> {
  const mount = await mountOf(folder);
  const own = `owner-${randomBytes(6).toString('hex')}.${mount}.lease`;
  await writeFile(join(folder, own), '');
  let timer: NodeJS.Timeout | undefined = setInterval(() => {
    utimes(join(folder, own), new Date(), new Date()).catch((error: NodeJS.ErrnoException) => {
      if (error.code === 'ENOENT' && timer) onLost();
    });
  }, BEAT_MS).unref();
  const end = async (): Promise<void> => {
    clearInterval(timer);
    timer = undefined;
    await rm(join(folder, own), { force: true });
  };
  const others = (await readdir(folder)).filter((name) => LEASE.test(name) && name !== own);
  const remote = others.filter((name) => LEASE.exec(name)?.[1] !== mount);
  if ((await Promise.all(remote.map((name) => isBeating(join(folder, name))))).includes(true))
    return void (await end());
  for (const name of others) await rm(join(folder, name), { force: true });
  return end;
}

async function mountOf(folder: string): Promise<string> {
  const boot = await readFile('/proc/sys/kernel/random/boot_id', 'utf8').catch(hostname);
  return createHash('sha256')
    .update(`${boot} ${(await stat(folder)).dev}`)
    .digest('hex')
    .slice(0, 12);
}

/**
 * Whether the owner of a lease is alive. This looks for a change of its time, since two machines' clocks need not
 * agree.
 */
async function isBeating(path: string): Promise<boolean> {
  const first = await touchedAt(path);
  for (let waited = 0; first !== undefined && waited < SILENCE_MS; waited += LOOK_MS) {
    await sleep(LOOK_MS);
    const latest = await touchedAt(path);
    if (latest !== first) return latest !== undefined;
  }
  return false;
}

/** When a lease was last touched. opening a file makes NFS ask its server, where `stat` could answer from a cache. */
async function touchedAt(path: string): Promise<number | undefined> {
  try {
    const file = await open(path);
    return (await file.stat().finally(() => file.close())).mtimeMs;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ENOENT' ? undefined : (await stat(path)).mtimeMs;
  }
}
