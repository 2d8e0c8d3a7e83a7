// `npm run test:runtimes`: the packed package in each runtime, browser, bundler and framework that it supports.
import { run, say } from './lib/shell.mjs';
import { requireCommands } from './lib/system.mjs';
import { buildPackage, installDependencies, tool } from './lib/workspace.mjs';

installDependencies();
requireCommands(
  {
    chromium: 'chromium',
    'firefox-esr': 'firefox-esr',
    WebKitWebDriver: 'webkit2gtk-driver',
    Xvfb: 'xvfb',
    nginx: 'nginx',
    openssl: 'openssl',
  },
  'the browser tests',
);
say(
  'Node 26, Bun, Deno, workerd, Next.js, Jest, the bundlers and the package managers come from npm, into a temporary folder',
);
buildPackage();
run(tool('vitest'), ['run', '--mode', 'live', 'tests/runtimes', 'tests/browsers', 'tests/newcomer']);
