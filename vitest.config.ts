import { readFileSync } from 'node:fs';

export default {
  plugins: [
    {
      name: 'wasm-as-base64',
      enforce: 'pre',
      // What tsup's base64 loader does in the build.
      load: (id: string) => (id.endsWith('.wasm') ? `export default '${readFileSync(id, 'base64')}'` : undefined),
    },
  ],
  test: {
    include: ['packages/*/test/**/*.test.ts', 'tests/**/*.test.ts'],
    // Generous, since machines differ: no test measures speed.
    testTimeout: 180_000,
    hookTimeout: 600_000,
  },
};
