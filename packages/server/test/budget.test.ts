import { setImmediate as turn } from 'node:timers/promises';
import { range, seeded } from '@ogive/testing';
import { expect, test } from 'vitest';
import { Budget, Lease } from '../src/budget.js';

const isSettled = (promise) => Promise.race([promise.then(() => true), turn().then(() => turn(false))]);

test('leases start in turn, and a small one does not pass a large one', async () => {
  const budget = new Budget(100);
  const [first, large, small] = [60, 80, 10].map((bytes) => {
    const lease = new Lease(budget);
    return { lease, started: lease.start(bytes) };
  });
  expect(await Promise.all([first, large, small].map(({ started }) => isSettled(started)))).toEqual([
    true,
    false,
    false,
  ]);
  first.lease.end();
  expect(await Promise.all([large, small].map(({ started }) => isSettled(started)))).toEqual([true, true]);
});

test('while the budget is overdrawn only the oldest goes on, and one that is cancelled stops waiting', async () => {
  const budget = new Budget(100);
  const [oldest, second, third] = [0, 1, 2].map(() => new Lease(budget));
  for (const lease of [oldest, second, third]) await lease.start(10);
  second.hold(200);
  const waits = [oldest, second, third].map((lease) => lease.wait());
  expect(await Promise.all(waits.map(isSettled))).toEqual([true, false, false]);
  third.cancel(new Error('left'));
  await expect(waits[2]).rejects.toThrow('left');
  oldest.rest(5);
  expect(await isSettled(waits[1])).toBe(true);
});

test('any mix of work ends, within the limit and one overdraft, and leaves the budget empty', async () => {
  const [budget, random] = [new Budget(1000, 2000), seeded(1)];
  const outcomes = { done: 0, refused: 0, most: 0 };
  async function work() {
    const lease = new Lease(budget);
    try {
      await lease.start(100);
      for (let steps = 80 * random(); steps > 0; steps--) {
        await lease.wait(random() < 0.02 ? 'first' : 'room');
        lease.hold(100 * random());
        outcomes.most = Math.max(outcomes.most, budget.used);
        await turn();
      }
      outcomes.done++;
    } catch ({ code }) {
      if (code === 'LIMIT_EXCEEDED') outcomes.refused++;
    } finally {
      lease.end();
    }
  }
  await Promise.all(Array.from(range(1, 300), work));
  await turn();
  expect(outcomes.done + outcomes.refused).toBe(300);
  expect(Math.min(outcomes.done, outcomes.refused)).toBeGreaterThan(50);
  // Each of the ten that can be at work may take one step past the limit.
  expect(outcomes.most).toBeLessThanOrEqual(1000 + 2000 + 10 * 100);
  expect(budget.used).toBe(0);
});
