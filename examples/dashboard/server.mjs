// Serves the page, collects what its visitors report, and hands the merged sketch back to them.
//   npm run dashboard    (PORT chooses the port)
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { TDigest } from 'ogive';
import { Collector } from 'ogive/telemetry';

const { PORT = '8080' } = process.env;
/** @param {string} name */
const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

const [script] = buildSync({
  entryPoints: [pathOf('page.mjs')],
  bundle: true,
  format: 'esm',
  minify: true,
  write: false,
}).outputFiles;
const collector = new Collector();

/** @type {Map<string, [type: string, body: () => string | Uint8Array | Promise<string | Uint8Array>]>} */
const routes = new Map([
  ['/', ['text/html; charset=utf-8', () => readFileSync(pathOf('index.html'))]],
  ['/page.js', ['text/javascript', () => script.contents]],
  ['/uplot.css', ['text/css', () => readFileSync(pathOf('node_modules/uplot/dist/uPlot.min.css'))]],
  ['/api', ['text/plain', work]],
  ['/fleet', ['application/octet-stream', fleet]],
]);

/** Something to time: mostly quick, with a slow path. */
function work() {
  const spread = Math.random() + Math.random() + Math.random();
  return sleep((Math.random() < 0.12 ? 30 : 5) * 2 ** spread, 'done');
}

async function fleet() {
  const [all] = await collector.store.query({ name: 'api', from: Date.now() - 600_000 });
  return (all?.sketch ?? new TDigest()).toBytes();
}

const server = createServer(async (request, response) => {
  if (request.url === '/collect') return collector.listener(request, response);
  const [type, body] = routes.get(request.url ?? '') ?? [];
  if (body) response.writeHead(200, { 'content-type': type, 'cache-control': 'no-store' }).end(await body());
  else response.writeHead(404).end();
});
await once(server.listen(Number(PORT), '127.0.0.1'), 'listening');
console.log(`Open http://127.0.0.1:${PORT}/ in a few tabs.`);
