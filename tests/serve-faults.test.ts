import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually, freePort, kill, RedisServer, range, sample, seeded } from '@ogive/testing';
import { DiskStore } from 'ogive/disk';
import { RedisStore } from 'ogive/redis';
import { Registry } from 'ogive/telemetry';
import { createClient } from 'redis';
import { expect, onTestFinished, test } from 'vitest';
import { mayMount, scratch } from './support/commands.js';
import { payloadOf, startServer } from './support/server.js';

const DAY = 86_400_000;
const { OGIVE_SEED = 1, OGIVE_KILLS = 10 } = process.env;

test.each(['disk', 'Redis'])(
  'on %s, each acknowledged value counts once, however the server is killed',
  { timeout: 3_600_000 },
  async (kind) => {
    const redis =
      kind === 'Redis' ? await RedisServer.start('--appendonly', 'yes', '--appendfsync', 'always') : undefined;
    onTestFinished(() => redis?.stop());
    const [random, cwd, filler] = [seeded(Number(OGIVE_SEED)), scratch(), sample('lognormal', 500)];
    const flags = ['--port', String(await freePort()), ...(redis ? ['--redis', redis.url] : [])];
    const state = { server: await startServer(flags, { cwd }), isDone: false, isPaused: false };

    /** Its values are 1, 2, 3…, so that a loss and a repeat cannot cancel out. One in two of its batches is revised. */
    async function publisher(id, tally) {
      for (; !state.isDone; tally.acknowledged++) {
        const registry = new Registry({ now: () => Date.now() + 3_600_000 * (id % 3) });
        const [value, born] = [tally.acknowledged + 1, performance.now() - 600_000 * random()];
        registry.sketch('n', { id }).insert(value);
        for (const series of range(1, id % 2 ? 8 : 1)) registry.sketch('filler', { series }).insertMany(filler);
        const batch = registry.drain();
        const draft = new Registry({ source: batch.source, now: () => batch.time });
        draft.sketch('n', { id }).insert(-1);
        const sends =
          id % 2
            ? [[batch, '']]
            : [
                [draft.drain(), ';revision=0'],
                [batch, ';revision=1'],
              ];
        for (const [each, revision] of [...sends, ...(random() < 0.3 ? sends : [])]) {
          const send = () =>
            state.server.post(each.toBytes(), { accept: `*/*;age=${Math.round(performance.now() - born)}${revision}` });
          while (
            state.isPaused ||
            !(await send()
              .then((response) => response.text().then(() => response.ok))
              .catch(() => false))
          )
            await sleep(5);
        }
      }
    }
    const tallies = Array.from({ length: 8 }, () => ({ acknowledged: 0 }));
    const publishers = tallies.map((tally, id) => publisher(id, tally));
    const found = async () =>
      (await state.server.query('name=n&groupBy=id&from=0')).map(({ points: [{ count, sum }] }) => [count, sum]);

    for (const round of range(1, Number(OGIVE_KILLS))) {
      const marks = tallies.map(({ acknowledged }) => acknowledged);
      await eventually(() => tallies.every(({ acknowledged }, id) => acknowledged > marks[id]));
      await sleep(1000 * random());
      expect(state.server.child.signalCode).toBe(null);
      await kill(state.server.child);
      state.isPaused = true;
      if (round % 4 === 0) await redis?.restart();
      state.server = await eventually(() => startServer(flags, { cwd }));
      // Before any retry: all that was acknowledged is there, and at most the one batch that was on its way.
      const counts = await eventually(found);
      for (const [id, { acknowledged }] of tallies.entries())
        expect([acknowledged, acknowledged + 1]).toContain(counts[id][0]);
      state.isPaused = false;
    }
    state.isDone = true;
    await Promise.all(publishers);
    expect(await found()).toEqual(tallies.map(({ acknowledged: count }) => [count, (count * (count + 1)) / 2]));
  },
);

test.each(['disk', 'Redis'])(
  'on %s, no mistake changes the totals of well-behaved senders',
  { timeout: 3_600_000 },
  async (kind) => {
    const redis = kind === 'Redis' ? await RedisServer.start() : undefined;
    const client = redis && (await createClient({ url: redis.url }).connect());
    onTestFinished(() => redis?.stop(client.destroy()));
    const [random, cwd] = [seeded(Number(OGIVE_SEED)), scratch()];
    const pick = (list) => list[Math.floor(list.length * random())];
    const flags = [
      '--port',
      String(await freePort()),
      '--admin-token',
      'admin',
      ...(redis ? ['--redis', redis.url] : []),
    ];
    const env = { NODE_OPTIONS: `--import=${new URL('programs/wrong-clock.mjs', import.meta.url)}` };
    const start = (...more) => eventually(() => startServer([...flags, ...more], { cwd, env }));
    const state = { server: await start('--max-series', '40'), isDone: false, refusals: [] };
    const tallies = Array.from({ length: 4 }, () => ({ acknowledged: 0 }));
    const publishers = tallies.map(async (tally, id) => {
      for (; !state.isDone; tally.acknowledged++) {
        const born = Date.now();
        const payload = payloadOf([['n', { id }, [tally.acknowledged + 1]]], born);
        for (let sends = random() < 0.3 ? 2 : 1; sends > 0; await sleep(5)) {
          const answer = await state.server
            .post(payload, { accept: `*/*;age=${Date.now() - born}` })
            .then((response) => response.json())
            .catch(() => ({ code: 'UNAVAILABLE' }));
          if (answer.code !== 'UNAVAILABLE') sends--;
          if (answer.code && answer.code !== 'UNAVAILABLE') state.refusals.push(answer.message);
        }
      }
    });
    const progress = async () => {
      const marks = tallies.map(({ acknowledged }) => acknowledged + 2);
      await eventually(() => tallies.every(({ acknowledged }, id) => acknowledged > marks[id]));
    };
    const restart = async (...more) => {
      await kill(state.server.child);
      state.server = await start(...more);
    };
    const faults = {
      kill: restart,
      async clock() {
        for (const offset of [pick([-400, -2, 2, 40, 400]) * DAY, 0]) {
          state.server.child.stdin.write(`${offset}\n`);
          await progress();
        }
      },
      async flags() {
        await restart(
          '--retention',
          pick(['6m', '3d']),
          '--max-receipts',
          pick(['100000', '900000']),
          ...(redis ? ['--redis-shards', pick(['2', '3'])] : []),
        );
        await progress();
        await restart();
      },
      async flood() {
        const junk = () =>
          Array.from(range(1, 450), () => [
            ['n', { id: 'flood', user: random() }, [1]],
            [`junk_${random()}`, {}, [1]],
          ]).flat();
        for (const _ of range(1, 3)) expect((await state.server.post(payloadOf(junk()))).status).toBe(200);
      },
      deletion: async () =>
        expect(
          (await state.server.get('/api/metrics?name=n&tag.id=flood&token=admin', { method: 'DELETE' })).status,
        ).toBe(200),
    };
    const found = async () =>
      (await state.server.query('name=n&groupBy=id&from=0'))
        .filter(({ tags }) => tags.id !== 'flood')
        .map(({ points: [{ count, sum }] }) => [count, sum]);

    for (const days of [2, 40]) {
      const names = [
        ...Object.keys(faults),
        ...Array.from(range(1, Number(OGIVE_KILLS) / 5), () => pick(Object.keys(faults))),
      ];
      for (const [, fault] of names.map((name) => [random(), name]).sort(([a], [b]) => a - b))
        await faults[fault]().then(progress);
      // All that is there is rolled up, as it would be so many days later. On Redis the server goes on meanwhile.
      const options = { now: () => Date.now() + days * DAY, onError() {} };
      if (!redis) await kill(state.server.child);
      const store = redis ? new RedisStore(client, options) : await DiskStore.open(join(cwd, 'ogive-data'), options);
      await store.compact();
      await store.close?.();
      await restart();
      expect(state.refusals).toEqual([]);
      const least = tallies.map(({ acknowledged }) => acknowledged);
      for (const [id, [count, sum]] of (await found()).entries()) {
        expect(count >= least[id]).toBe(true);
        expect(sum).toEqual((count * (count + 1)) / 2);
      }
      await progress();
    }
    state.isDone = true;
    await Promise.all(publishers);
    expect(state.refusals).toEqual([]);
    expect(await found()).toEqual(tallies.map(({ acknowledged: count }) => [count, (count * (count + 1)) / 2]));
  },
);

/** Fills the server until it refuses, lets `free` make room, and checks that nothing was harmed. */
async function expectRecovery(server, free, restart) {
  const rows = Array.from(range(1, 20), (id) => ['ms', { id }, sample('lognormal', 500)]);
  const [taken, refused] = [[], []];
  while (refused.length < 20) {
    const payloads = [1, 2, 3].map(() => payloadOf(rows));
    for (const [index, { status }] of (await Promise.all(payloads.map((payload) => server.post(payload)))).entries()) {
      expect([200, 503]).toContain(status);
      (status === 200 ? taken : refused).push(payloads[index]);
    }
  }
  const batchesIn = async (each) => (await each.query('name=ms'))[0].points[0].count / 10_000;
  expect(await batchesIn(server)).toEqual(taken.length);
  expect(taken.length > 10).toBe(true);
  expect(server.stderr).toMatch(/disk may be full/);

  free();
  expect((await server.get('/healthz')).status).toBe(200);
  const repeats = [];
  for (const payload of [...taken, ...refused]) repeats.push((await (await server.post(payload)).json()).repeated);
  expect(repeats).toEqual([...taken.map(() => true), ...refused.map(() => false)]);
  await kill(server.child);
  expect(await batchesIn(await restart())).toBe(repeats.length);
}

const hasPrlimit = spawnSync('prlimit', ['--version']).status === 0;
test.skipIf(!hasPrlimit)('files that cannot grow give a 503, and no damage (skipped without prlimit)', async () => {
  const server = await startServer([], { wrapper: ['prlimit', '--fsize=3000000:unlimited'] });
  const free = () => spawnSync('prlimit', ['--pid', server.child.pid, '--fsize=unlimited']);
  await expectRecovery(server, free, () => startServer([], { cwd: server.cwd }));
});

test.skipIf(!hasPrlimit)('a stop that cannot fold the log in says so (skipped without prlimit)', async () => {
  const server = await startServer();
  const rows = Array.from(range(1, 200), (id) => ['ms', { id }, sample('lognormal', 500)]);
  for (const _ of range(1, 5)) await server.post(payloadOf(rows));
  spawnSync('prlimit', ['--pid', server.child.pid, '--fsize=300000']);
  server.child.kill('SIGTERM');
  expect((await once(server.child, 'close'))[0]).not.toBe(0);
  expect(server.stderr).toMatch(/ogive.db is not whole without ogive.db-wal/);
  expect((await (await startServer([], { cwd: server.cwd })).query('name=ms'))[0].points[0].count).toBe(500_000);
});

test('a full disk gives a 503, and no damage (needs OGIVE_MOUNTS=1 and root)', async ({ skip }) => {
  const cwd = scratch();
  if (!mayMount || spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=64m', 'tmpfs', cwd]).status !== 0) skip();
  onTestFinished(() => spawnSync('umount', ['--lazy', cwd]));
  writeFileSync(join(cwd, 'ballast'), Buffer.alloc(60 * 2 ** 20));
  await expectRecovery(
    await startServer([], { cwd }),
    () => rmSync(join(cwd, 'ballast')),
    () => startServer([], { cwd }),
  );
});

/** A shorter retention waits for a day, unless a compaction is asked for. This one finds nothing due by its clock. */
async function shortenAtOnce(folder) {
  const rollups = [{ windowMs: DAY / 24, retentionMs: 30 * DAY }];
  const store = await DiskStore.open(folder, {
    retentionMs: DAY,
    rollups,
    now: () => Date.now() - 9 * DAY,
    onError() {},
  });
  await store.compact();
  await store.close();
}

test('killed again and again while it rolls up, a folder keeps every value once', async () => {
  const [cwd, random, now] = [scratch(), seeded(Number(OGIVE_SEED)), Date.now()];
  const store = await DiskStore.open(join(cwd, 'ogive-data'), { retentionMs: 90 * DAY });
  const rows = Array.from(range(1, 30), (id) => ['ms', { id }, sample('lognormal', 100)]);
  await Promise.all(
    Array.from(range(1, 300), (step) => store.publish(payloadOf(rows, now - 2 * DAY - step * 20 * 60_000))),
  );
  await store.close();
  await shortenAtOnce(join(cwd, 'ogive-data'));
  const seen = new Set();
  for (let windows = 300; windows > 101; seen.add(windows)) {
    const server = await startServer([], { cwd });
    const [{ points }] = await server.query(`name=ms&from=${now - 14 * DAY}&step=10m`);
    expect(points.reduce((sum, { count }) => sum + count, 0)).toBe(300 * 3000);
    windows = points.length;
    await sleep(800 * random());
    await kill(server.child);
  }
  expect(seen.size).toBeGreaterThan(1);
});
