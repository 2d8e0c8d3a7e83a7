// Debian's three browsers behind one interface. Each takes any certificate, since the tests make their own.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { eventually, freePort, kill } from '@ogive/testing';
import puppeteer from 'puppeteer-core';
import { executablePath } from './chromium.js';

const pathOf = (command) => execFileSync('sh', ['-c', 'command -v "$0"', command], { encoding: 'utf8' }).trim();

async function byPuppeteer(options) {
  const browser = await puppeteer.launch({ acceptInsecureCerts: true, ...options });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    click: (selector) => page.click(selector),
    close: () => browser.close(),
  };
}

/** WebKitGTK has no headless mode, so it draws on a virtual display. */
async function webKit() {
  const display = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp'], { stdio: ['ignore', 'pipe', 'ignore'] });
  const env = { ...process.env, DISPLAY: `:${String((await once(display.stdout, 'data'))[0]).trim()}`, no_proxy: '*' };
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], { env, stdio: 'ignore' });
  async function call(path, body?) {
    const answer = await fetch(`http://127.0.0.1:${port}/session${path}`, {
      method: body ? 'POST' : 'DELETE',
      body: JSON.stringify(body),
    });
    const { value } = await answer.json();
    if (!answer.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  const stop = async () => {
    for (const child of [driver, display]) await kill(child, 'SIGTERM');
  };
  try {
    await eventually(() => fetch(`http://127.0.0.1:${port}/status`));
    const { sessionId } = await call('', { capabilities: { alwaysMatch: { acceptInsecureCerts: true } } });
    const command = (path, body?) => call(`/${sessionId}${path}`, body);
    return {
      goto: (url) => command('/url', { url }),
      evaluate: (expression) => command('/execute/sync', { script: `return ${expression}`, args: [] }),
      async click(value) {
        const [id] = Object.values(await command('/element', { using: 'css selector', value }));
        await command(`/element/${id}/click`, {});
      },
      close: () => command('').finally(stop),
    };
  } catch (error) {
    await stop();
    throw error;
  }
}

export const BROWSERS = {
  Chromium: () => byPuppeteer({ executablePath, args: ['--no-sandbox', '--disable-quic'] }),
  Firefox: () => byPuppeteer({ browser: 'firefox', executablePath: pathOf('firefox-esr') }),
  WebKit: webKit,
};
