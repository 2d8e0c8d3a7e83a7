import { inlineWasm } from './scripts/lib/inline-wasm.mjs';

const NEED_SERVERS = ['**/redis-store.test.ts', '**/real-prometheus.test.ts'];
/** Simulations and fuzzing, of ten seconds or more. */
const SLOW = ['significance', 'changes', 'readers', 'properties', 'memory-store', 'accuracy', 'bad-input', 'bad-bytes'];

const unit = (leftOut: string[]) => ({
  include: ['packages/*/test/**/*.test.ts'],
  exclude: ['**/node_modules/**', ...NEED_SERVERS, ...leftOut.map((name) => `**/${name}.test.ts`)],
  // A test that starts one of these says so in its name.
  testNamePattern: /^(?!.*(Redis|promtool|real Prometheus))/,
});
const everywhere = (ending: string) => ({
  include: ['packages/*/test', 'tests'].map((folder) => `${folder}/**/*.${ending}.ts`),
});

/** `live` needs more than `npm test` installs. `unit` needs only Node, and `quick` is that without the slow files. */
const MODES: Record<string, object> = { live: everywhere('live'), unit: unit([]), quick: unit(SLOW) };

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
