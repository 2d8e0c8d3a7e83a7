// docs/tutorial.md, step by step: its files as they are shown, and the output of each of its commands.
import { readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { eventually, serve } from '@ogive/testing';
import { expect, onTestFinished, test } from 'vitest';
import { useChromium } from './support/chromium.js';
import { root, run, scratch } from './support/commands.js';
import { startServer } from './support/server.js';

const TUTORIAL = readFileSync(join(root, 'docs/tutorial.md'), 'utf8');
const FILES = Object.fromEntries(
  Array.from(TUTORIAL.matchAll(/^```\w+ (\S+)\n(.*?)^```$/gms), ([, name, text]) => [name, text]),
);
const COMMANDS = Array.from(TUTORIAL.matchAll(/^```console\n\$ (.*?)\n(.*?)^```$/gms), ([, command, shown]) => [
  command,
  shown,
]);

const openTab = useChromium();

test('each command prints what the tutorial shows', async () => {
  const cwd = scratch(FILES);
  symlinkSync(join(root, 'tests/node_modules'), join(cwd, 'node_modules'));
  const env = { PATH: [join(root, 'target/python-venv/bin'), process.env.PATH].join(delimiter) };
  expect(COMMANDS).toHaveLength(4);
  for (const [command, shown] of COMMANDS) expect(await run('sh', ['-c', command], { cwd, env }), command).toBe(shown);
});

test("the page's button reaches the server when the tab closes", async () => {
  const page = { html: '' };
  const site = await serve((_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end(page.html));
  onTestFinished(() => site.close());
  const server = await startServer(['--origin', new URL(site.url).origin]);
  page.html = FILES['index.html'].replace('http://localhost:8080', server.url);
  const tab = await openTab(site.url);
  await tab.click('button');
  await tab.close({ runBeforeUnload: true });
  const { points } = await eventually(async () => (await server.query('name=search_ms'))[0]);
  expect(points[0].sum).toBe(41);
});
