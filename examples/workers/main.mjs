// Several workers each sketch their own values. This thread merges their bytes and asks for percentiles.
// With no argument the values are the times of real HTTP requests; with one, the numbers of that file.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { Worker } from 'node:worker_threads';
import { mergeAll, TDigest } from 'ogive';
import { readNumbers } from './read-numbers.mjs';
import { SKETCHES } from './sketches.mjs';

/** @import { AnyQuantileSketch } from 'ogive' */
/** @import { Job, Report } from './worker.mjs' */

const WORKERS = 4;
const REQUESTS_EACH = 2000;
const QUANTILES = [0.5, 0.9, 0.99, 0.999];

/**
 * @param {(worker: number) => Job} jobOf
 * @returns {Promise<Report[]>}
 */
function runWorkers(jobOf) {
  const script = new URL('./worker.mjs', import.meta.url);
  const workers = Array.from({ length: WORKERS }, (_, index) => new Worker(script, { workerData: jobOf(index) }));
  return Promise.all(workers.map(async (worker) => (await once(worker, 'message'))[0]));
}

/**
 * How long the server waits before its answer: not at all for a cache hit, a while for a miss, and long for a timeout.
 * @param {number} request
 */
function waitOf(request) {
  if (request % 200 === 0) return 250;
  return request % 25 > 22 ? 12 + (request % 7) : 0;
}

async function timeRequests() {
  let served = 0;
  const server = createServer((_, response) => {
    const wait = waitOf(++served);
    if (wait > 0) setTimeout(() => response.end(), wait);
    else response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  console.log(`${WORKERS} workers each time ${REQUESTS_EACH} HTTP requests to a loopback server, in milliseconds.`);
  console.log('Most hit its cache, 8% miss it, and 0.5% time out.');
  return runWorkers(() => ({ url: `http://127.0.0.1:${port}/`, requests: REQUESTS_EACH })).finally(() =>
    server.close(),
  );
}

/** @param {string} path */
async function shareFile(path) {
  const values = await readNumbers(path).catch((/** @type {Error} */ error) => {
    console.error(`Cannot use ${path}: ${error.message}.`);
    process.exit(1);
  });
  const share = Math.ceil(values.length / WORKERS);
  console.log(`${WORKERS} workers share the file's ${values.length} numbers.`);
  return runWorkers((worker) => ({ values: values.slice(worker * share, (worker + 1) * share) }));
}

/**
 * @param {string} label
 * @param {(string | number)[]} cells
 */
function printRow(label, cells) {
  const shown = cells.map((cell) => (typeof cell === 'number' ? String(Number(cell.toPrecision(6))) : cell));
  console.log(label.padEnd(22) + shown.map((cell) => ` ${cell.padStart(11)}`).join(''));
}

const [path, ...extra] = process.argv.slice(2);
if (extra.length > 0 || path?.startsWith('-')) {
  console.error('Usage: npm start [-- FILE], where FILE has one number on each line.');
  process.exit(1);
}
const reports = await (path === undefined ? timeRequests() : shareFile(path));

const all = Float64Array.from(reports.flatMap(({ values }) => Array.from(values))).sort();
console.log();
printRow('', [...QUANTILES.map((q) => `p${q * 100}`), 'bytes']);
printRow('exact', [...QUANTILES.map((q) => all[Math.ceil(q * all.length - 1e-9) - 1]), String(all.byteLength)]);
for (const [index, label] of Object.keys(SKETCHES).entries()) {
  const merged = /** @type {AnyQuantileSketch} */ (mergeAll(reports.map(({ payloads }) => payloads[index])));
  printRow(label, [...merged.quantiles(QUANTILES), String(merged.toBytes().length)]);
}

const digest = mergeAll(reports.map(({ payloads }) => TDigest.fromBytes(payloads[0])));
const [low, high] = digest.quantileBounds(0.99).map((bound) => Number(bound.toPrecision(6)));
console.log(`\nFrom its bytes alone, the t-digest is certain that p99 is from ${low} to ${high}.`);
