// Puts its share of the values into sketches, and sends the main thread their bytes.
import { Agent, get } from 'node:http';
import { parentPort, workerData } from 'node:worker_threads';
import { SKETCHES } from './sketches.mjs';

/** @typedef {{ url: string, requests: number } | { values: Float64Array }} Job */
/** @typedef {{ payloads: Uint8Array[], values: Float64Array }} Report */

const job = /** @type {Job} */ (workerData);
const sketches = Object.values(SKETCHES).map((create) => create());
// A real service keeps only the sketches. The values are kept here to check them against.
const values = 'values' in job ? job.values : new Float64Array(job.requests);

if ('values' in job) {
  for (const sketch of sketches) sketch.insertMany(values);
} else {
  const agent = new Agent({ keepAlive: true });
  for (let index = 0; index < job.requests; index++) {
    const start = performance.now();
    await new Promise((resolve, reject) => {
      get(job.url, { agent }, (response) => response.resume().on('end', resolve)).on('error', reject);
    });
    values[index] = performance.now() - start;
    for (const sketch of sketches) sketch.insert(values[index]);
  }
  agent.destroy();
}

parentPort?.postMessage(/** @type {Report} */ ({ payloads: sketches.map((sketch) => sketch.toBytes()), values }));
