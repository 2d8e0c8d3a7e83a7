// The packed package in scratch projects with default settings. Every runtime must give the bytes that Node gives.
import { spawn } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { eventually, freePort, kill, serve } from '@ogive/testing';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { useChromium } from './support/chromium.js';
import { root, run, scratch } from './support/commands.js';

const TOOLS = {
  '@arethetypeswrong/cli': '0.18.5',
  bun: '1.5.0',
  deno: '2.9.6',
  esbuild: '0.28.2',
  jest: '30.5.2',
  'jest-environment-jsdom': '30.5.2',
  next: '15.5.31',
  publint: '0.3.25',
  react: '19.2.9',
  'react-dom': '19.2.9',
  vite: '7.3.8',
  webpack: '5.114.1',
  'webpack-cli': '6.0.1',
  workerd: '1.20261211.1',
};
const QUIET = { NEXT_TELEMETRY_DISABLED: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };

const IMPORTS = Object.entries({
  ogive: '{ CKMS, ExponentialHistogram, GK, mergeAll, TDigest }',
  'ogive/aggs': '{ Aggregator }',
  'ogive/browser': '{ Registry }',
  'ogive/interop': '{ fromDDSketch, toDDSketch }',
  'ogive/stats': '{ welchTest }',
  'ogive/telemetry': '{ Batch, toPrometheus }',
});
const ANSWER = `
const sketches = () => [() => new TDigest(), () => new GK(), CKMS.highBiased, () => new ExponentialHistogram()].map((create) => {
  const [here, there] = [create(), create()];
  for (let value = 1; value <= 20000; value++) (value % 2 ? here : there).insert(((value * 7919) % 10007) / 7);
  return mergeAll([here, there.toBytes()]);
});
const others = ([digest, gk, , histogram]) => {
  const registry = new Registry({ source: 'web-1', now: () => 0 });
  registry.sketch('ms', { zone: 'süd'.repeat(99) }).merge(digest);
  const [payload] = registry.drain().split(9999);
  const aggregator = new Aggregator({
    zones: { cardinality: { field: 'zone' } },
    seen: { scripted_metric: { map_script: (state, doc) => { state.zone = doc.zone; }, combine_script: (state) => state.zone } },
  });
  aggregator.add({ zone: 'eu' });
  return [
    payload.join(),
    toPrometheus(Batch.fromBytes(payload)),
    aggregator.merge(aggregator.toBytes()).result(),
    fromDDSketch(toDDSketch(histogram)).count,
    welchTest(gk, [1, 2, 900]).pValue.toFixed(9),
  ];
};
const answer = () => JSON.stringify([sketches().map((all) => [all.quantile(0.5), all.toBytes().join()]), others(sketches())]);`;
const ESM = IMPORTS.map(([entry, names]) => `import ${names} from '${entry}';`).join('') + ANSWER;
const CJS = IMPORTS.map(([entry, names]) => `const ${names} = require('${entry}');`).join('') + ANSWER;
const SHOW = 'document.body.textContent = answer();';
const pageOf = (script) => `<!doctype html><body><script type="module" src="${script}"></script>`;

const openTab = useChromium();
const installed = scratch();
const bin = (name) => join(installed, 'node_modules/.bin', name);
const state = {};

/** A project with `files`, which has the package and the tools. */
function project(files) {
  const cwd = join(installed, `project-${state.projects++}`);
  const manifest = JSON.stringify({ private: true, dependencies: { ogive: '*' } });
  for (const [name, content] of Object.entries({ 'package.json': manifest, ...files })) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  symlinkSync(join(installed, 'node_modules'), join(cwd, 'node_modules'));
  return { cwd, env: QUIET };
}

/** Starts a server of `command` on loopback, and gives its address once it answers. */
async function started(command, argsFor, { cwd, env }) {
  const port = await freePort();
  const child = spawn(command, argsFor(String(port)), {
    cwd,
    env: { PATH: process.env.PATH, ...env },
    stdio: 'ignore',
  });
  onTestFinished(() => kill(child, 'SIGTERM'));
  await eventually(() => fetch(`http://127.0.0.1:${port}/`));
  return `http://127.0.0.1:${port}/`;
}

async function textOf(url) {
  const page = await openTab(url);
  return eventually(async () => page.errors[0] ?? (await page.textContent('body')).trim());
}

async function textOfFolder(folder, headers = {}) {
  const site = await serve(({ url }, response) => {
    const file = join(folder, url === '/' ? 'index.html' : url);
    if (!existsSync(file)) response.writeHead(404).end();
    else
      response
        .writeHead(200, { 'content-type': url === '/' ? 'text/html' : 'text/javascript', ...headers })
        .end(readFileSync(file));
  });
  onTestFinished(() => site.close());
  return textOf(site.url);
}

async function bundledPage(source, files = {}) {
  const options = project({ 'index.html': pageOf('/out.js'), 'main.js': source, ...files });
  await run(bin('esbuild'), ['main.js', '--bundle', '--outfile=out.js'], options);
  return options.cwd;
}

const printed = async (command, args, files) => (await run(command, args, project(files))).trim();
const script = { 'main.mjs': `${ESM}console.log(answer());` };
const viteApp = { 'index.html': pageOf('/main.js'), 'main.js': ESM + SHOW };

beforeAll(async () => {
  await run('npm', ['pack', '--silent', '--pack-destination', installed], { cwd: root });
  const { version } = JSON.parse(readFileSync(join(root, 'package.json')));
  Object.assign(state, { projects: 0, tarball: join(installed, `ogive-${version}.tgz`) });
  const dependencies = { ...TOOLS, ogive: `file:${state.tarball}` };
  writeFileSync(join(installed, 'package.json'), JSON.stringify({ private: true, dependencies }));
  await run('npm', ['install', '--no-audit', '--no-fund'], { cwd: installed });
  state.expected = await printed(process.execPath, ['main.mjs'], script);
});

test('Node finds the median', () => {
  const medians = JSON.parse(state.expected)[0].map(([median]) => Math.abs(median / (10007 / 14) - 1) <= 0.02);
  expect(medians).toEqual([true, true, true, true]);
});

test('a build of Vite with a reporter on ogive/slim has the binary once', async () => {
  const main = `import { Reporter } from 'ogive/browser-slim';
    import binary from 'ogive/ogive.wasm?url';
    import { init } from 'ogive/slim';
    init(binary).then(() => {
      const reporter = new Reporter({ url: '/collect' });
      reporter.record('ms', 7);
      document.body.textContent = reporter.registry.sketch('ms').sum;
    });`;
  const options = project({ 'index.html': pageOf('/main.js'), 'main.js': main });
  await run(bin('vite'), ['build'], options);
  const assets = join(options.cwd, 'dist/assets');
  const large = readdirSync(assets).filter((name) => statSync(join(assets, name)).size > 120_000);
  expect(large).toEqual([expect.stringMatching(/\.wasm$/)]);
  expect(await textOfFolder(join(options.cwd, 'dist'))).toBe('7');
});

const RUNTIMES = {
  'Node with require': () => printed(process.execPath, ['main.cjs'], { 'main.cjs': `${CJS}console.log(answer());` }),
  Bun: () => printed(bin('bun'), ['main.mjs'], script),
  Deno: () => printed(bin('deno'), ['run', 'main.mjs'], script),
  esbuild: async () => textOfFolder(await bundledPage(ESM + SHOW)),
  'the dev server of Vite': async () =>
    textOf(await started(bin('vite'), (port) => ['--host', '127.0.0.1', '--port', port], project(viteApp))),
  async 'a build of Vite'() {
    const options = project(viteApp);
    await run(bin('vite'), ['build'], options);
    return textOfFolder(join(options.cwd, 'dist'));
  },
  async webpack() {
    const options = project({ 'index.html': pageOf('/dist/main.js'), 'src/index.js': ESM + SHOW });
    await run(bin('webpack'), [], options);
    return textOfFolder(options.cwd);
  },
  async 'a Web Worker'() {
    const main = "new Worker('/out.js').onmessage = ({ data }) => { document.body.textContent = data; };";
    return textOfFolder(
      await bundledPage(`${ESM}postMessage(answer());`, { 'index.html': pageOf('/page.js'), 'page.js': main }),
    );
  },
  'a plain module script'() {
    const imports = {
      ...Object.fromEntries(
        IMPORTS.map(([entry]) => [entry, `/node_modules/ogive/dist/${entry.slice(6) || 'index'}.js`]),
      ),
      '@bufbuild/protobuf/wire': '/node_modules/@bufbuild/protobuf/dist/esm/wire/index.js',
      '@msgpack/msgpack': '/node_modules/@msgpack/msgpack/dist.esm/index.mjs',
    };
    const page = `${pageOf('/main.js').replace('<body>', `<script type="importmap">${JSON.stringify({ imports })}</script><body>`)}`;
    return textOfFolder(project({ 'index.html': page, 'main.js': ESM + SHOW }).cwd);
  },
  async 'a route of Next.js'() {
    const options = project({ 'app/answer/route.js': `${ESM}export const GET = () => new Response(answer());` });
    await run(bin('next'), ['build'], options);
    const url = await started(bin('next'), (port) => ['start', '--hostname', '127.0.0.1', '--port', port], options);
    return (await fetch(`${url}answer`)).text();
  },
  async 'Jest with jsdom'() {
    const options = project({
      'main.test.js': `${CJS}test('it', () => require('node:fs').writeFileSync('answer', answer()));`,
    });
    await run(bin('jest'), ['--env', 'jsdom'], options);
    return readFileSync(join(options.cwd, 'answer'), 'utf8');
  },
  workerd: () =>
    inWorkerd(`${ESM.replace("'ogive'", "'ogive/slim'")}export default { fetch: () => new Response(answer()) };`),
};

async function inWorkerd(source) {
  const options = project({
    'main.js': `import wasm from './ogive.wasm'; import { initSync } from 'ogive/slim'; initSync(wasm);${source}`,
    'config.capnp': `using W = import "/workerd/workerd.capnp";
      const config :W.Config = (sockets = [(name = "http", http = (), service = "main")], services = [(name = "main", worker = (
        compatibilityDate = "2025-01-01",
        modules = [(name = "out.js", esModule = embed "out.js"), (name = "ogive.wasm", wasm = embed "ogive.wasm")]))]);`,
  });
  cpSync(join(installed, 'node_modules/ogive/dist/ogive.wasm'), join(options.cwd, 'ogive.wasm'));
  await run(bin('esbuild'), ['main.js', '--bundle', '--format=esm', '--external:*.wasm', '--outfile=out.js'], options);
  const serving = (port) => ['serve', 'config.capnp', `--socket-addr=http=127.0.0.1:${port}`];
  return (await fetch(`${await started(bin('workerd'), serving, options)}answer`)).text();
}

test('in workerd, a registry and a publisher can be made at module level, and know the true time', async () => {
  const before = Date.now();
  const answer = await inWorkerd(`import { Batch, PrometheusEndpoint, Publisher, Registry } from 'ogive/telemetry';
    const [registry, batches] = [new Registry({ window: {} }), []];
    const kept = registry.sketch('ms');
    const publisher = new Publisher(registry, { store: { publish: async (batch) => batches.push(Batch.fromBytes(batch)) } });
    const endpoint = new PrometheusEndpoint(registry);
    export default { async fetch(request) {
      if (!request.url.endsWith('/answer')) return new Response('ready');
      kept.insert(7);
      await publisher.flush();
      const text = await (await endpoint.fetch(new Request(request.url))).text();
      return Response.json([batches[0].startTime, [...batches[0]][0].sketch.sum, registry.recent('ms').sum, text]);
    } };`);
  const [startTime, ...rest] = JSON.parse(answer);
  expect([startTime >= before, ...rest]).toEqual([true, 7, 7, expect.stringContaining('ms_count 1')]);
});

test.each([
  ['bun', []],
  ['deno', ['run', '--allow-read']],
])('%s gathers a thread, whether or not it has other listeners, and then ends', async (runtime, flags) => {
  const source = `import { isMainThread, parentPort, Worker } from 'node:worker_threads';
    import { gather, Registry, shareRegistry } from 'ogive/telemetry';
    if (isMainThread) {
      const workers = [1, 2].map(() => new Worker(new URL(import.meta.url)));
      workers[0].on('message', () => {});
      console.log(String((await gather(workers, { timeoutMs: 30000 })).sketch('ms').count));
      for (const worker of workers) await worker.terminate();
    } else {
      const registry = new Registry();
      registry.sketch('ms').insert(1);
      shareRegistry(registry, parentPort);
    }`;
  expect(await printed(bin(runtime), [...flags, 'main.mjs'], { 'main.mjs': source })).toBe('2');
});

test.each(Object.keys(RUNTIMES))('%s gives the same answers and bytes', async (name) => {
  const answer = await RUNTIMES[name]();
  expect(answer === state.expected, answer.slice(0, 300)).toBe(true);
});

test('a policy that forbids WebAssembly gets an error that names the remedy, which works', async () => {
  const folder = await bundledPage(
    `${ESM}try { ${SHOW} } catch ({ code, message }) { document.body.textContent = code + message; }`,
  );
  const under = (sources) => textOfFolder(folder, { 'content-security-policy': `script-src ${sources}` });
  expect(await under("'self'")).toMatch(/^WASM_UNAVAILABLE.*add 'wasm-unsafe-eval'/s);
  expect((await under("'self' 'wasm-unsafe-eval'")) === state.expected).toBe(true);
});

test('publint finds nothing', async () =>
  expect(await printed(bin('publint'), [state.tarball, '--strict'], {})).not.toMatch(/Errors|Warnings/));

test('attw finds nothing', async () =>
  expect(
    await printed(bin('attw'), [state.tarball, '--no-definitely-typed', '--exclude-entrypoints', 'ogive.wasm'], {}),
  ).toContain('No problems found'));
