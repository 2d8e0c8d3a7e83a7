// Each recipe of docs/recipes.md, as it is printed there, through the failures that the page speaks of.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { root } from './support/commands.js';
import { runInNode } from './support/samples.js';

const page = readFileSync(join(root, 'docs/recipes.md'), 'utf8');
const [HEDGE, TIMEOUT, FLAG] = Array.from(page.matchAll(/^```ts\n(.*?)^```$/gms), ([, code]) => code);

/** A backend that answers after `ms`, and gives up when its signal tells it to. */
const BACKEND = `
  import { setTimeout as delay } from 'node:timers/promises';
  const answerAfter = (ms, answer) => (signal) => delay(ms, answer, { signal });
`;

const run = (recipe, scenario) => runInNode(`${BACKEND}${recipe}${scenario}`);

test('nothing is hedged while there are too few values', () =>
  run(
    HEDGE,
    `let attempts = 0;
    await hedged((signal) => answerAfter(50, ++attempts)(signal));
    attempts; // 1`,
  ));

test('a stalled request is hedged and cancelled, and counts as slower than the p95', () =>
  run(
    HEDGE,
    `latency.reset().insert(20, 200);
    const signals = [];
    await hedged((signal) => answerAfter(signals.push(signal) === 1 ? 60_000 : 0, signals.length)(signal)); // 2
    signals[0].aborted; // true
    latency.quantile(1) > 18 && latency.count; // 201
    latency.cdf(18); // 0`,
  ));

test('a hedged call fails only when both attempts do, and then records nothing', () =>
  run(
    HEDGE,
    `latency.reset().insert(1, 200);
    let attempts = 0;
    const failing = (times) => () => {
      if (attempts++ < times) throw new Error('refused');
      return 'ok';
    };
    await assert.rejects(hedged(failing(2)), ({ errors }) => errors.length === 2);
    latency.count; // 200
    await hedged(failing(3)); // 'ok'`,
  ));

test('the timeout grows to fit a backend that has slowed down, and ignores refusals', () =>
  run(
    TIMEOUT,
    `timeoutMs(); // 10000
    latency.reset().insert(1, 1000);
    timeoutMs(); // 50
    await assert.rejects(withTimeout(() => Promise.reject(new Error('refused'))));
    latency.count; // 1000
    const burst = async () => {
      const outcomes = await Promise.allSettled(Array.from({ length: 20 }, () => withTimeout(answerAfter(1000))));
      return outcomes.filter(({ status }) => status === 'fulfilled').length;
    };
    await burst(); // 0
    timeoutMs() > 140; // true
    await burst();
    await burst();
    await burst(); // 20`,
  ));

test('equal values are not flagged, and a lasting change only at first', () =>
  run(
    FLAG,
    `const flags = (count, value) => Array.from({ length: count }, () => score(value)).filter((each) => each.isUnusual).length;
    recent.reset();
    flags(9000, 7) + flags(1, 1e6); // 0
    flags(5000, 7); // 0
    const atFirst = flags(100, 30);
    atFirst > 5 && atFirst < 20; // true
    flags(1000, 30); // 0`,
  ));
