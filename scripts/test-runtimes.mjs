// `npm run test:runtimes`: the packed package in each runtime, bundler and framework that it supports.
import { run, say } from './lib/shell.mjs';
import { requireCommands } from './lib/system.mjs';
import { installDependencies, tool } from './lib/workspace.mjs';

installDependencies();
requireCommands({ chromium: 'chromium' }, 'the browser tests');
say('Bun, Deno, workerd, Next.js, Jest and the bundlers come from npm, into a temporary folder');
run(tool('vitest'), ['run', '--mode', 'live', 'tests/runtimes']);
