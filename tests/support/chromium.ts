import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { root } from './commands.js';

const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
export const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);

/** One Chromium for a test file. Gives a function that opens a tab, whose uncaught errors gather in `errors`. */
export function useChromium() {
  const state = {};
  beforeAll(async () => {
    state.browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
  });
  afterAll(() => state.browser?.close());
  return async (url, options = {}) => {
    const page = await state.browser.newPage(options);
    onTestFinished(() => page.context().close());
    page.errors = [];
    page.on('pageerror', (error) => page.errors.push(error.message));
    await page.goto(url);
    return page;
  };
}

/** `source` with its imports, as one module for a page. */
export function bundled(source, options = {}) {
  const stdin = { contents: source, resolveDir: join(root, 'tests') };
  return buildSync({ stdin, bundle: true, format: 'esm', write: false, ...options }).outputFiles[0].text;
}
