// Serves a page that times its own frames, and runs `ogive serve` on a temporary folder for it to report to.
//   node examples/frames/serve.mjs    (PORT and SERVER_PORT choose the ports)
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const { PORT = '3000', SERVER_PORT = '8080' } = process.env;
const site = `http://127.0.0.1:${PORT}`;
const folder = mkdtempSync(join(tmpdir(), 'ogive-frames-'));
const command = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const flags = ['--data', folder, '--port', SERVER_PORT, '--origin', site];
const server = spawn(process.execPath, [command, 'serve', ...flags], { stdio: ['ignore', 'pipe', 'inherit'] });
server.on('exit', (code) => process.exit(code ?? 1));
process.on('exit', () => {
  server.kill();
  rmSync(folder, { recursive: true, force: true });
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => server.kill());
const serverUrl = String((await once(server.stdout, 'data'))[0]).trim();

const pages = createServer(({ url = '' }, response) => {
  if (url === '/collector') return response.end(`${serverUrl}/collect`);
  if (url === '/server') return response.writeHead(302, { location: serverUrl }).end();
  const file =
    url === '/' ? 'index.html' : url === '/page.js' ? 'page.js' : /^\/dist\/[\w-]+\.js$/.test(url) && `../..${url}`;
  try {
    const body = readFileSync(new URL(file || 'missing', import.meta.url));
    return response.writeHead(200, { 'content-type': url === '/' ? 'text/html' : 'text/javascript' }).end(body);
  } catch {
    return response.writeHead(404).end();
  }
});
await once(pages.listen(Number(PORT), '127.0.0.1'), 'listening');
console.log(`Open ${site}. It reports to ${serverUrl}.`);
