import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CompactMap } from '../src/compact-map.js';

test('holds what a Map does, for any text', () => {
  const keys = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('', '\ud800', '\0', 'a'.repeat(300)));
  fc.assert(
    fc.property(fc.array(fc.tuple(keys, fc.nat(3)), { size: 'large' }), (pairs) => {
      const [compact, plain] = [new CompactMap(), new Map()];
      for (const [key, value] of pairs) {
        expect(compact.get(key)).toBe(plain.get(key));
        for (const map of [compact, plain]) map.set(key, value);
      }
      expect(compact.entries()).toEqual([...plain]);
    }),
  );
});

test('tells a million keys apart, though some hashes are equal', () => {
  const map = new CompactMap();
  for (let id = 0; id < 1e6; id++) map.set(`${id} source`, id);
  let wrong = 0;
  for (let id = 0; id < 1e6; id++) if (map.get(`${id} source`) !== id || map.get(`${id} sourcf`) !== undefined) wrong++;
  expect({ size: map.size, wrong }).toEqual({ size: 1e6, wrong: 0 });
});
