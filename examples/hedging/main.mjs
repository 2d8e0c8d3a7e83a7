// The tail of a server that sometimes stalls, with and without a second request at the live p95.
import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { TDigest } from 'ogive';
import { SlidingWindow } from 'ogive/telemetry';

const CLIENTS = 8;
const CALLS_EACH = 250;
const STALL_MS = 250;
const STALL_EVERY = 40;
const QUANTILES = [0.5, 0.95, 0.99, 0.999];

let served = 0;
const server = createServer((_, response) => {
  const isStalled = ++served % STALL_EVERY === 0;
  const timer = setTimeout(() => response.end(isStalled ? 'stalled' : 'ok'), isStalled ? STALL_MS : 2 + (served % 7));
  response.on('close', () => clearTimeout(timer));
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());

/** @param {AbortSignal} [signal] */
async function send(signal) {
  const [response] = await once(get({ host: '127.0.0.1', port, signal }), 'response');
  return String(Buffer.concat(await response.toArray()));
}

const recent = new SlidingWindow(() => new TDigest());

async function sendHedged() {
  const losers = new AbortController();
  const attempts = [send(losers.signal)];
  if (recent.count >= 200) attempts.push(sleep(recent.quantile(0.95), losers.signal, losers).then(send));
  return Promise.any(attempts).finally(() => losers.abort());
}

/**
 * @param {string} label
 * @param {(string | number)[]} cells
 */
function printRow(label, cells) {
  console.log(label.padEnd(8) + cells.map((cell) => String(cell).padStart(10)).join(''));
}

/**
 * @param {string} label
 * @param {() => Promise<string>} call
 */
async function measure(label, call) {
  const [latency, servedBefore] = [new TDigest(), served];
  let stalls = 0;
  const client = async () => {
    for (let index = 0; index < CALLS_EACH; index++) {
      const start = performance.now();
      if ((await call()) === 'stalled') stalls++;
      const elapsed = performance.now() - start;
      for (const sketch of [latency, recent]) sketch.insert(elapsed);
    }
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
  printRow(label, [...latency.quantiles(QUANTILES).map((ms) => ms.toFixed(1)), stalls, served - servedBefore]);
}

console.log(
  `${CLIENTS * CALLS_EACH} calls to a server that stalls one request in ${STALL_EVERY} for ${STALL_MS} ms.\n`,
);
printRow('', [...QUANTILES.map((q) => `p${100 * q}, ms`), 'stalls', 'requests']);
await measure('plain', send);
await measure('hedged', sendHedged);
server.close();
server.closeAllConnections();
