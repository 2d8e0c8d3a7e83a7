// Runs `ogive serve` on a temporary folder with six hours of simulated history, and keeps reporting to it.
//   npm run dashboard    (PORT chooses the port)
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DiskStore } from 'ogive/disk';
import { Publisher, Registry } from 'ogive/telemetry';
import { simulate } from './traffic.mjs';

const MINUTE = 60_000;
const folder = mkdtempSync(join(tmpdir(), 'ogive-dashboard-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const stopped = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);

const store = await DiskStore.open(folder);
const start = Date.now();
for (let agoMs = 360 * MINUTE; agoMs >= 0; agoMs -= MINUTE) {
  const past = new Registry({ now: () => start - agoMs });
  simulate(past, agoMs > 0 ? 60 : (start % MINUTE) / 1000, agoMs);
  await store.publish(past.drain());
}
await store.close();

const command = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const flags = ['--data', folder, '--port', process.env.PORT ?? '8080', ...process.argv.slice(2)];
const server = spawn(process.execPath, [command, 'serve', ...flags], { stdio: ['ignore', 'pipe', 'inherit'] });
server.on('exit', (code, signal) => {
  if (signal) console.error(`The server was ended by ${signal}.`);
  process.exit(code ?? 1);
});
const url = String((await once(server.stdout, 'data'))[0]).trim();
console.log(url);

const registry = new Registry();
const publisher = new Publisher(registry, { url: `${url}/collect`, intervalMs: 1000, onError() {} });
const traffic = setInterval(() => simulate(registry, 1, start - Date.now()), 1000);
await stopped;
clearInterval(traffic);
await publisher.stop();
server.kill();
