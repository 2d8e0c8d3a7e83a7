import { inlineWasm } from './scripts/lib/inline-wasm.mjs';

/** A file's name ends in `.server.test.ts` if it needs a server, and in `.slow.test.ts` if it takes ten seconds or more. */
const unit = (...leftOut: string[]) => ({
  include: ['packages/*/test/**/*.test.ts'],
  exclude: ['**/node_modules/**', ...leftOut.map((kind) => `**/*.${kind}.test.ts`)],
  // In other files, a test that starts a server says so in its name.
  testNamePattern: /^(?!.*(Redis|promtool|real Prometheus))/,
});
const everywhere = (ending: string) => ({
  include: ['packages/*/test', 'tests'].map((folder) => `${folder}/**/*.${ending}.ts`),
});

/** `live` needs more than `npm test` installs. `unit` needs only Node, and `quick` is that without the slow files. */
const MODES: Record<string, object> = { live: everywhere('live'), unit: unit('server'), quick: unit('server', 'slow') };

export default ({ mode }: { mode: string }) => ({
  plugins: [
    {
      name: 'inline-wasm',
      enforce: 'pre',
      load: (id: string) => (id.endsWith('.wasm') ? inlineWasm(id) : undefined),
    },
  ],
  test: {
    ...(MODES[mode] ?? everywhere('test')),
    // By default a core is left idle, which on two cores doubles the time. The live tests start servers that need it.
    ...(mode !== 'live' && { maxWorkers: '100%' }),
    // Generous, since machines differ: no test measures speed.
    testTimeout: 180_000,
    hookTimeout: 600_000,
  },
});
