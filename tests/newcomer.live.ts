// The README's way in, outside the checkout: with each package manager, and on the oldest and the newest Node.
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { eventually, serve } from '@ogive/testing';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { useChromium } from './support/chromium.js';
import { attempt, freshClone, root, run, scratch } from './support/commands.js';
import { startServer } from './support/server.js';

const NODE_26 = `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-' : ''}${process.platform}-${process.arch}`;
const TOOLS = { '@yarnpkg/cli-dist': '4.18.1', bun: '1.5.0', pnpm: '10.34.9' };
const README = readFileSync(join(root, 'README.md'), 'utf8');
const [FIRST, SERVICE, PAGE, WORKERS] = Array.from(
  README.matchAll(/^```(?:js|html)\n(.*?)^```$/gms),
  ([, code]) => code,
);
const LOG = [0.004, 0.012, 2.5].map(
  (time) => `::1 - - [05/Jan/2026:10:00:00 +0000] "GET /cart HTTP/1.1" 200 9 "-" "curl" ${time.toFixed(3)}\n`,
);

const openTab = useChromium();
const tools = scratch({ 'package.json': JSON.stringify({ private: true, dependencies: TOOLS }) });
const [newest, state] = [scratch(), {}];
const env = {
  PATH: [join(tools, 'node_modules/.bin'), process.env.PATH].join(delimiter),
  YARN_ENABLE_TELEMETRY: '0',
  YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
};

beforeAll(async () => {
  await run('npm', ['install', '--no-audit', '--no-fund'], { cwd: tools });
  await run('npm', ['install', '--prefix', newest, '--no-audit', '--no-fund', `${NODE_26}@26.10.0`]);
  const url = `git+${pathToFileURL(await freshClone())}`;
  state.tarball = join(tools, (await run('npm', ['pack', '--silent', url], { cwd: tools })).trim());
});

async function projectOf(manager) {
  const cwd = scratch({
    'package.json': '{ "private": true }',
    'access.log': LOG.join(''),
    'service.mjs': SERVICE,
    'workers.mjs': WORKERS,
    'first.mjs': FIRST,
  });
  await run(manager, ['add', state.tarball], { cwd, env });
  return cwd;
}

test.each([
  ['yarn', ['node']],
  ['bun', []],
])('%s installs the tarball of the git URL', async (manager, args) => {
  expect(await run(manager, [...args, 'workers.mjs'], { cwd: await projectOf(manager), env })).toBe('99\n');
});

describe.each([
  ['this Node', process.execPath],
  ['Node 26', join(newest, 'node_modules', NODE_26, 'bin/node')],
])('installed by pnpm, on %s', (_, node) => {
  const project = {};
  beforeAll(async () => {
    project.cwd = await projectOf('pnpm');
    project.cli = join(project.cwd, 'node_modules/ogive/dist/cli.js');
  });
  const quietly = async (...args) => {
    const { status, stdout, stderr } = await attempt(node, args, { cwd: project.cwd });
    expect(status).toBe(0);
    expect(stderr).toBe('');
    return stdout;
  };

  test('a service is instrumented, and workers are merged', async () => {
    expect(await quietly('service.mjs')).toContain('request_ms_count{route="/cart"} 1');
    for (const file of ['first.mjs', 'workers.mjs']) expect(await quietly(file)).toBe('99\n');
  });

  test('a log is summarized', async () => {
    const { stdout, stderr } = await attempt(node, [project.cli, 'summary', 'access.log', '--by', 'path'], project);
    expect(stdout).toMatch(/^\/cart +3 .* 2\.5$/m);
    expect(stderr).toBe('ogive: access.log: read the column "request_time", in seconds (s).\n');
  });

  test('a page reports to the server', async () => {
    const page = { html: '' };
    const site = await serve((_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end(page.html));
    onTestFinished(() => site.close());
    const server = await startServer(['--origin', new URL(site.url).origin], { node, cli: project.cli });
    page.html = PAGE.replaceAll(/http:\/\/localhost:\d+/g, server.url);
    const tab = await openTab(site.url);
    await tab.goto('about:blank');
    const { points } = await eventually(async () => (await server.query('name=search_ms'))[0]);
    expect(points[0].sum).toBe(41);
    expect(tab.errors).toEqual([]);
    expect(server.stderr).not.toMatch(/warning/i);
  });
});
