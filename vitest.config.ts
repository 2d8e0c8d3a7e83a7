import { inlineWasm } from './scripts/lib/inline-wasm.mjs';

/** With `--mode live`, the tests that need more than `npm test` installs. */
export default ({ mode }: { mode: string }) => ({
  plugins: [
    {
      name: 'inline-wasm',
      enforce: 'pre',
      load: (id: string) => (id.endsWith('.wasm') ? inlineWasm(id) : undefined),
    },
  ],
  test: {
    include: ['packages/*/test', 'tests'].map((folder) => `${folder}/**/*.${mode === 'live' ? 'live' : 'test'}.ts`),
    // Generous, since machines differ: no test measures speed.
    testTimeout: 180_000,
    hookTimeout: 600_000,
  },
});
