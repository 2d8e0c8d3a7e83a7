// `npm test [-- VITEST ARGUMENTS]`: gets every tool, rebuilds the WASM, and runs the Rust and TypeScript tests.
import { run } from './lib/shell.mjs';
import { requireCommands } from './lib/system.mjs';
import { buildWasm } from './lib/wasm-build.mjs';
import { buildPackage, installDependencies, tool } from './lib/workspace.mjs';

installDependencies();
requireCommands(
  {
    chromium: 'chromium',
    'redis-server': 'redis-server',
    prometheus: 'prometheus',
    promtool: 'prometheus',
    nginx: 'nginx',
    apache2: 'apache2-bin',
    haproxy: 'haproxy',
    zstd: 'zstd',
    hyperfine: 'hyperfine',
    curl: 'curl',
    ps: 'procps',
  },
  'the tests against real browsers, servers and tools',
);
await buildWasm();
buildPackage();
run('cargo', ['test', '--locked', '--workspace', '--exclude', 'ogive-python', '--all-features']);
run(tool('vitest'), ['run', ...process.argv.slice(2)]);
