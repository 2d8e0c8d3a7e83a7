import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { kill } from '@ogive/testing';
import { DiskStore } from 'ogive/disk';
import { Registry } from 'ogive/telemetry';
import { onTestFinished } from 'vitest';
import { CLI } from './cli.js';
import { scratch } from './commands.js';

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];

/** Runs `ogive serve` in a folder of its own, on a free port. `wrapper` is a command to run it through. */
export async function startServer(
  flags = [],
  { env = {}, cwd = scratch(), wrapper = [], cli = CLI, node = process.execPath } = {},
) {
  const [command, ...args] = [...wrapper, node, cli, 'serve', '--port', '0', ...flags];
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env } });
  onTestFinished(() => kill(child));
  const server = { child, cwd, stderr: '' };
  child.stderr.on('data', (text) => {
    server.stderr += text;
  });
  const [line] = await Promise.race([once(child.stdout, 'data'), once(child, 'close')]);
  if (!Buffer.isBuffer(line)) throw new Error(`the server ended with ${line}: ${server.stderr}`);
  const url = String(line).trim();
  const get = (path, init?) => fetch(url + path, init);
  return Object.assign(server, {
    url,
    get,
    post: (body, headers?) => get('/collect', { method: 'POST', body, headers }),
    query: async (parameters) => (await (await get(`/api/query?${parameters}`)).json()).series,
  });
}

/** The bytes of a batch of `[name, tags, values]` rows. */
export function payloadOf(rows, time = Date.now(), create?) {
  const registry = new Registry({ now: () => time, create });
  for (const [name, tags, values] of rows) registry.sketch(name, tags).insertMany(values);
  return registry.drain().toBytes();
}

/** A server whose store has had `rowsAt` each of so many minutes ago. */
export async function serverWith(minutes, rowsAt) {
  const [folder, now] = [scratch(), Date.now()];
  const clock = { time: 0 };
  const store = await DiskStore.open(folder, {
    now: () => clock.time,
    rollups: [{ windowMs: HOUR, retentionMs: 30 * DAY }],
  });
  for (const minute of [...minutes].sort((a, b) => b - a)) {
    clock.time = now - minute * MINUTE;
    await store.publish(payloadOf(rowsAt(minute), clock.time));
  }
  clock.time = now;
  await store.compact();
  await store.close();
  return Object.assign(await startServer(['--data', folder]), { now, folder });
}
