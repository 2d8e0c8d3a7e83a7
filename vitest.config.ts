import { inlineWasm } from './scripts/lib/inline-wasm.mjs';

export default {
  plugins: [
    {
      name: 'inline-wasm',
      enforce: 'pre',
      load: (id: string) => (id.endsWith('.wasm') ? inlineWasm(id) : undefined),
    },
  ],
  test: {
    include: ['packages/*/test/**/*.test.ts', 'tests/**/*.test.ts'],
    // Generous, since machines differ: no test measures speed.
    testTimeout: 180_000,
    hookTimeout: 600_000,
  },
};
