import { expect, test } from 'vitest';
import { root } from './support/commands.js';
import { deadLinksIn } from './support/links.js';
import { runInNode, testSamples } from './support/samples.js';

test('a sample with a wrong answer fails', () => expect(runInNode('1 + 1; // 3')).rejects.toThrow(/2 !== 3/));

testSamples(root);

test('every link between pages leads to a file and a heading', () => {
  expect(deadLinksIn(root)).toEqual([]);
});
