import { spawn } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually, kill, RedisServer, seeded } from '@ogive/testing';
import { RedisStore } from 'ogive/redis';
import { Batch } from 'ogive/telemetry';
import { createClient } from 'redis';
import { expect, onTestFinished, test } from 'vitest';
import { root, scratch } from './support/commands.js';

test('with publishers, compactors and Redis all killed mid-way, each acknowledged value counts exactly once', async () => {
  const server = await RedisServer.start('--appendonly', 'yes', '--appendfsync', 'always');
  const [folder, random, started] = [scratch(), seeded(1), []];
  onTestFinished(async () => {
    for (const { child } of started) await kill(child);
    await server.stop();
  });
  function start(role) {
    const path = join(folder, String(started.length));
    const log = openSync(path, 'w');
    const child = spawn(process.execPath, [join(root, 'tests/programs/redis-client.mjs'), server.url, role], {
      stdio: ['ignore', log, 'inherit'],
    });
    closeSync(log);
    const lines = () => readFileSync(path, 'utf8').split('\n').slice(0, -1);
    started.push({ role, child, lines, acknowledged: () => lines().filter((line) => line === 'ok').length });
    return started.at(-1);
  }

  const running = ['publish', 'publish', 'compact', 'compact'].map(start);
  for (let round = 0; round < 10; round++) {
    const marks = running.map(({ acknowledged }) => acknowledged());
    await eventually(() => running.every(({ acknowledged }, index) => acknowledged() > marks[index] + 3));
    await sleep(50 * random());
    if (round % 3 === 1) await server.restart();
    for (const victim of [round % 2, 2 + (round % 2)]) {
      expect(running[victim].child.exitCode).toBe(null);
      await kill(running[victim].child);
      running[victim] = start(running[victim].role);
    }
  }
  for (const { child } of running) await kill(child);

  const client = await createClient({ url: server.url }).connect();
  const store = new RedisStore(client, { windowMs: 2000, autoCompact: false });
  const countsOf = async (metric) =>
    new Map(
      (await store.query({ name: metric, groupBy: ['source'] })).map(({ tags, sketch }) => [tags.source, sketch.count]),
    );
  const publishers = started
    .filter(({ role, lines }) => role === 'publish' && lines().length > 0)
    .map(({ lines, acknowledged }) => ({
      batches: lines()
        .filter((line) => line !== 'ok')
        .map((line) => Batch.fromBytes(Buffer.from(line, 'base64'))),
      acknowledged: acknowledged(),
    }));

  // The one batch that was in flight at a kill is there whole, or not at all.
  const counts = await countsOf('a');
  expect(await countsOf('b')).toEqual(counts);
  for (const { batches, acknowledged } of publishers)
    expect([acknowledged, batches.length]).toContain(counts.get(batches[0].source) ?? 0);

  await store.compact();
  for (const batch of publishers.flatMap(({ batches }) => batches)) await store.publish(batch);
  expect(await countsOf('a')).toEqual(new Map(publishers.map(({ batches }) => [batches[0].source, batches.length])));
  expect(publishers.length).toBeGreaterThan(9);
  client.destroy();
});
