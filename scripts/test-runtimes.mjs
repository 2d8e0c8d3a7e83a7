// `npm run test:runtimes`: the packed package in each runtime, bundler and framework that it supports.
import { run, say } from './lib/shell.mjs';
import { requireCommands } from './lib/system.mjs';
import { installDependencies, tool } from './lib/workspace.mjs';

installDependencies();
requireCommands({ chromium: 'chromium' }, 'the browser tests');
say(
  'Node 26, Bun, Deno, workerd, Next.js, Jest, the bundlers and the package managers come from npm, into a temporary folder',
);
run(tool('vitest'), ['run', '--mode', 'live', 'tests/runtimes', 'tests/newcomer']);
