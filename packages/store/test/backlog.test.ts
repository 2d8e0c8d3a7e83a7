import { setImmediate as turn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { FOLD_BYTES, FoldBacklog } from '../src/backlog.js';
import { checkSettings } from '../src/entries/index.js';
import { windowOf } from '../src/stored-window.js';

/** A backlog whose folds commit, or fail, only when the test says so. */
function slowBacklog() {
  const [commits, errors] = [[], []];
  const commit = () => new Promise((resolve, reject) => commits.push({ resolve, reject }));
  const fold = { batchCount: 1, batches: [], stored: windowOf(new Map()), commit };
  const backlog = new FoldBacklog(async () => fold, checkSettings({ onError: (error) => errors.push(error) }));
  const hasRoom = () => Promise.race([backlog.room().then(() => true), turn(false)]);
  return { backlog, commits, errors, hasRoom };
}

test('publishers wait while four folds are left, and go on after the next one, not after all', async () => {
  const { backlog, commits, hasRoom } = slowBacklog();
  backlog.add('window', 3 * FOLD_BYTES);
  expect(await hasRoom()).toBe(true);
  backlog.add('other window', FOLD_BYTES);
  expect(await hasRoom()).toBe(false);
  commits[0].resolve();
  expect(await hasRoom()).toBe(true);
});

test('a fold that fails is told of, and holds nobody back', async () => {
  const { backlog, commits, errors, hasRoom } = slowBacklog();
  backlog.add('window', 9 * FOLD_BYTES);
  expect(await hasRoom()).toBe(false);
  commits[0].reject('full');
  expect({ hasRoom: await hasRoom(), errors }).toEqual({ hasRoom: true, errors: ['full'] });
});
