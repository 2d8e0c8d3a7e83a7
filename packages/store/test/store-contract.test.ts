// One contract, for every store.
import { CKMS, ExponentialHistogram, fromBytes, fromJSON, GK, mergeAll, TDigest } from '@ogive/core';
import { Batch, Registry } from '@ogive/telemetry';
import { Exact, eventually, expectRefusal, expectRejection, PERCENTILES, range, sample, split } from '@ogive/testing';
import { describe, expect, test } from 'vitest';
import { AWKWARD, batchOf, MINUTE, NOON } from '../../telemetry/test/support/batches.js';
import { BACKENDS, expectTotals, useBackend } from './support/backends.js';

describe.each(Object.keys(BACKENDS))('a store in %s', (name) => {
  const { context, create } = useBackend(name);

  test('merges publishers into the percentiles of all their values', async () => {
    const [store, values] = [await create(), sample('lognormal', 300_000).sort()];
    await Promise.all(split(values, 300).map((part, host) => store.publish(batchOf([['ms', { host }, part]]))));
    const [{ sketch }, ...others] = await store.query({ name: 'ms' });
    expect(sketch.count).toBe(300_000);
    expect(sketch.max).toEqual(values.at(-1));
    expect(others).toEqual([]);
    expect(new Exact(values).rankError(0.99, sketch.quantile(0.99))).toBeLessThan(0.001);
  });

  test('gives each result the span of the windows that it came from', async () => {
    const store = await create();
    for (const [minutes, zone] of [
      [5, 'eu'],
      [2, 'eu'],
      [2, 'us'],
    ]) {
      await store.publish(batchOf([['ms', { zone }, [1]]], { time: NOON - minutes * MINUTE + 7000 }));
    }
    const results = await store.query({ name: 'ms', groupBy: ['zone'] });
    expect(results.map(({ startTime, endTime }) => [startTime, endTime].map((time) => (NOON - time) / MINUTE))).toEqual(
      [
        [5, 1],
        [2, 1],
      ],
    );
  });

  test('filters and groups by tags', async () => {
    const store = await create();
    const rows = [
      ['ms', { zone: 'us', route: '/' }, [1]],
      ['ms', { zone: 'eu', route: '/' }, [2]],
      ['ms', { zone: 'eu', route: '/a' }, [4]],
      ['ms', { route: '/' }, [8]],
      ['other', { zone: 'eu' }, [16]],
    ];
    await store.publish(batchOf(rows).toBytes());
    await expectTotals(store, { name: 'ms', tags: { route: '/' }, groupBy: ['zone'] }, [
      ['ms', { zone: 'eu' }, 1, 2],
      ['ms', { zone: 'us' }, 1, 1],
      ['ms', {}, 1, 8],
    ]);
    await expectTotals(store, { name: 'ms', tags: { zone: 'eu' } }, [['ms', {}, 2, 6]]);
    await expectTotals(store, { name: 'ms', tags: { zone: 'mars' } }, []);
    await expectTotals(store, { name: 'unknown' }, []);
  });

  test('keeps any text apart', async () => {
    const [store, texts] = [await create(), [...AWKWARD, 'version']];
    await store.publish(batchOf(texts.map((text, index) => [text, { [text]: text }, [index]])));
    for (const [index, text] of texts.entries()) {
      await expectTotals(store, { name: text, tags: { [text]: text }, groupBy: [text, 'toString'] }, [
        [text, { [text]: text }, 1, index],
      ]);
    }
  });

  test('answers for the windows that overlap a range', async () => {
    const store = await create();
    for (const age of [0, 1, 2, 3])
      await store.publish(batchOf([['ms', {}, [2 ** age]]], { time: NOON - age * MINUTE }));
    await expectTotals(store, { name: 'ms', from: NOON - 2 * MINUTE, to: new Date(NOON) }, [['ms', {}, 2, 6]]);
    await expectTotals(store, { name: 'ms', from: NOON - 1, to: NOON + 1 }, [['ms', {}, 2, 3]]);
    await expectTotals(store, { name: 'ms', to: NOON - 3 * MINUTE }, []);
  });

  test('gives a result for each step that has values, by group and then by time', async () => {
    const store = await create();
    for (const age of [0, 1, 2, 3, 11]) {
      const rows = ['us', 'eu'].map((zone) => ['ms', { zone }, [2 ** age]]);
      await store.publish(batchOf(rows, { time: NOON - age * MINUTE + 7 }));
    }
    const rowsOf = async (query) =>
      (await store.query({ name: 'ms', ...query })).map(({ tags, time, sketch }) => [
        tags.zone,
        (NOON - time) / MINUTE,
        sketch.sum,
      ]);
    expect(await rowsOf({ step: 2 * MINUTE, to: NOON })).toEqual([
      [undefined, 12, 4096],
      [undefined, 4, 16],
      [undefined, 2, 12],
    ]);
    await store.compact();
    expect(await rowsOf({ step: 5 * MINUTE, groupBy: ['zone'], from: NOON - 3 * MINUTE })).toEqual([
      ['eu', 5, 14],
      ['eu', 0, 1],
      ['us', 5, 14],
      ['us', 0, 1],
    ]);
    expect(await store.query({ name: 'ms' })).toEqual([expect.not.objectContaining({ time: expect.anything() })]);
  });

  test('answers alike by any tag, before and after windows have ended and had late batches', async () => {
    const store = await create();
    const rows = Array.from(range(0, 47), (id) => ['ms', { id, zone: id % 3, odd: id % 2 ? 'yes' : undefined }, [id]]);
    for (const times of [1, 2]) {
      await store.publish(batchOf(rows, { time: NOON - MINUTE }));
      const row = (tags, count, sum) => ['ms', tags, count * times, sum * times];
      await expectTotals(store, { name: 'ms' }, [row({}, 48, 1128)]);
      await expectTotals(store, { name: 'ms', groupBy: ['odd'] }, [row({ odd: 'yes' }, 24, 576), row({}, 24, 552)]);
      await expectTotals(store, { name: 'ms', tags: { zone: 1 }, groupBy: ['zone'] }, [row({ zone: '1' }, 16, 376)]);
      await expectTotals(store, { name: 'ms', tags: { zone: 1, odd: 'yes' } }, [row({}, 8, 176)]);
      await expectTotals(store, { name: 'ms', tags: { id: 4 } }, [row({}, 1, 4)]);
    }
  });

  const revised = (revision, value, options?) =>
    Batch.of({ ...batchOf([['INP', {}, [value]]], { source: 'page', ...options }).data, revision });

  test('counts a revised batch once, with its last values, in whatever order they come', async () => {
    const store = await create({ lateMs: 10 * MINUTE });
    expect(await store.publish(revised(1, 40))).toBe(true);
    expect(await store.publish(revised(0, 8))).toBe(false);
    await expectTotals(store, { name: 'INP' }, [['INP', {}, 1, 40]]);
    context.time += 30 * MINUTE;
    await store.compact();
    const outcomes = [revised(3, 900), revised(3, 900), revised(2, 64)].map((batch) => store.publish(batch));
    expect(await Promise.all(outcomes)).toEqual([true, false, false]);
    await expectTotals(store, { name: 'INP' }, [['INP', {}, 1, 900]]);
    await expectRejection(store.publish(revised(1, 5, { source: 'other' })), 'LIMIT_EXCEEDED', /ms old/);
  });

  test('after an hour a batch is settled, and a revision does not count again', async () => {
    const store = await create();
    await store.publish(revised(0, 40));
    context.time += 61 * MINUTE;
    await expectTotals(store, { name: 'INP' }, [['INP', {}, 1, 40]]);
    expect(await store.publish(revised(1, 900))).toBe(false);
    await expectTotals(store, { name: 'INP' }, [['INP', {}, 1, 40]]);
  });

  test('gives a batch the same time at each try, and refuses it once that may be forgotten', async () => {
    const store = await create();
    expect(await store.timeOf('1 a', NOON - 1)).toEqual(NOON - 1);
    expect(await store.timeOf('1 a', NOON + 300)).toEqual(NOON - 1);
    context.time += 125 * MINUTE;
    await store.timeOf('2 a', context.time);
    await expectRejection(store.timeOf('3 a', NOON + 300), 'LIMIT_EXCEEDED', /ms old/);
  });

  test('under a flood it remembers a bounded number, and still counts nothing twice', async () => {
    const store = await create({ maxReceipts: 40 });
    const sent = [];
    const send = async ({ id, time, batch }) => {
      const timed = Batch.of({ ...batch.data, time: await store.timeOf(id, time) });
      return store.publish(timed);
    };
    const codeOf = (promise) => promise.catch(({ code }) => code);
    for (let minute = 0; minute < 60; minute += 5) {
      context.time = NOON + minute * MINUTE;
      for (const id of range(1, 8)) {
        sent.push({
          id: `${minute} ${id}`,
          time: context.time,
          batch: batchOf([['ms', {}, [1]]], { source: `${id}` }),
        });
        expect(await send(sent.at(-1))).toBe(true);
      }
      await store.compact();
    }
    const repeats = [];
    for (const each of sent) repeats.push(await codeOf(send({ ...each, time: each.time + MINUTE })));
    expect(repeats[0]).toBe('LIMIT_EXCEEDED');
    expect(repeats.at(-1)).toBe(false);
    expect(repeats.includes(true)).toBe(false);
    expect(repeats.filter((outcome) => outcome === false).length).toBeLessThanOrEqual(40);
    await expectTotals(store, { name: 'ms' }, [['ms', {}, 96, 96]]);

    const flood = [];
    for (const _ of range(1, 200))
      flood.push(await codeOf(store.publish(batchOf([['ms', {}, [1]]], { time: context.time }))));
    expect(new Set(flood)).toEqual(new Set([true, 'UNAVAILABLE']));
    expect(flood.filter((outcome) => outcome === true).length).toBeLessThanOrEqual(40);
  });

  test('counts a repeated batch once, also after compaction and when repeats race', async () => {
    const [store, registry] = [await create(), new Registry({ now: () => NOON })];
    const [first, second] = [1, 2].map((value) => {
      registry.sketch('ms').insert(value);
      return registry.drain();
    });
    const outcomes = await Promise.all([second, second.toBytes(), first, second].map((batch) => store.publish(batch)));
    expect(outcomes[2]).toBe(true);
    expect(outcomes.toSpliced(2, 1).sort()).toEqual([false, false, true]);
    await expectTotals(store, { name: 'ms' }, [['ms', {}, 2, 3]]);
    expect(await store.publish(first)).toBe(false);
    await expectTotals(store, { name: 'ms' }, [['ms', {}, 2, 3]]);
  });

  test('counts each series once, however its batch was split', async () => {
    const [store, batch] = [await create(), batchOf(Array.from(range(1, 40), (id) => ['ms', { id }, [id]]))];
    const [small, large] = [batch.split(700), batch.split(1900)];
    await store.publish(small[2]);
    await store.compact();
    for (const payload of [large[1], ...Batch.fromBytes(large[0]).split(500), small[0]]) await store.publish(payload);
    expect(await store.publish(batch)).toBe(true);
    for (const payload of [batch, ...small, ...large]) expect(await store.publish(payload)).toBe(false);
    await expectTotals(store, { name: 'ms' }, [['ms', {}, 40, 820]]);
  });

  test('stays exact while publishers, compactors and readers run at once', async () => {
    const store = await create();
    let acknowledged = 0;
    const publishers = Array.from({ length: 8 }, async () => {
      for (let turn = 0; turn < 100; turn++) {
        await store.publish(batchOf([['ms', {}, [1]]], { time: NOON - (turn % 2) * MINUTE }));
        acknowledged++;
      }
    });
    const others = Array.from({ length: 3 }, async () => {
      while (acknowledged < 800) {
        await store.compact();
        const least = acknowledged;
        const count = (await store.query({ name: 'ms' }))[0]?.sketch.count ?? 0;
        expect(count >= least && count <= acknowledged + 8).toBe(true);
      }
    });
    await Promise.all([...publishers, ...others]);
    await expectTotals(store, { name: 'ms' }, [['ms', {}, 800, 800]]);
  });

  test('forgets a window after the retention, and refuses batches that are too late or too early', async () => {
    const [store, batch] = [await create({ lateMs: 10 * MINUTE }), batchOf([['ms', {}, [1]]])];
    await store.publish(batch);
    context.time = NOON + 11 * MINUTE;
    await expectRejection(store.publish(batch), 'LIMIT_EXCEEDED', /ms old/);
    await expectRejection(
      store.publish(batchOf([['ms', {}, [1]]], { time: NOON + 2000 * MINUTE })),
      'LIMIT_EXCEEDED',
      /ahead/,
    );
    context.time = NOON + 121 * MINUTE - 1;
    await expectTotals(store, { name: 'ms' }, [['ms', {}, 1, 1]]);
    context.time++;
    await expectTotals(store, { name: 'ms' }, []);
  });

  test('moves what is past its limits to overflow series', async () => {
    const [store, registry] = [await create({ maxSeries: 2, maxMetrics: 1 }), new Registry({ now: () => NOON })];
    for (const [metric, id] of [
      ['ms', 1],
      ['ms', 2],
      ['ms', 3],
      ['ms', 1],
      ['ms', 4],
      ['new', 5],
      ['newer', 6],
    ]) {
      registry.sketch(metric, { id }).insert(id);
      await store.publish(registry.drain());
      await store.compact();
    }
    await eventually(async () => (await store.query({ name: 'newer' })).length === 0);
    await expectTotals(store, { name: 'ms', groupBy: ['id'] }, [
      ['ms', { id: '1' }, 2, 2],
      ['ms', { id: '2' }, 1, 2],
      ['ms', {}, 2, 7],
    ]);
    await expectTotals(store, { name: 'ogive.overflow' }, [['ogive.overflow', {}, 2, 11]]);
  });

  test('keeps kinds that cannot merge side by side, heaviest first', async () => {
    const store = await create();
    const kinds = [() => new ExponentialHistogram(), () => new GK({ epsilon: 0.001 }), () => new GK({ epsilon: 0.1 })];
    for (const kind of kinds) await store.publish(batchOf([['ms', {}, [1]]], { create: kind }));
    await expectTotals(store, { name: 'ms' }, [
      ['ms', {}, 2, 2],
      ['ms', {}, 1, 1],
    ]);
    expect((await store.query({ name: 'ms' }))[0].sketch.options.epsilon).toBe(0.1);
  });

  test('merges rank summaries whose epsilons cross, and bounds the kinds however many targets come', async () => {
    const store = await create();
    let sequence = 0;
    const publish = (...pairs) => {
      const targets = pairs.map(([quantile, epsilon]) => ({ quantile, epsilon }));
      const { data } = batchOf([['ms', {}, [1]]], { source: 'one shard', create: () => CKMS.targeted({ targets }) });
      return store.publish(Batch.of({ ...data, sequence: sequence++ }));
    };
    await publish([0.5, 0.1], [0.9, 0.01]);
    await publish([0.5, 0.02], [0.9, 0.05]);
    for (const step of range(1, 400)) await publish([step / 1000, 0.01]);
    await store.compact();
    const [digest, crossed, ...others] = (await store.query({ name: 'ms' })).map(({ sketch }) => sketch);
    expect(crossed.count).toBe(2);
    expect(crossed.options.targets.map(({ epsilon }) => epsilon)).toEqual([0.1, 0.05]);
    expect(digest.kind).toBe('tdigest');
    expect(digest.quantile(0.5)).toBe(1);
    expect(others.length < 15).toBe(true);
    expect(others.reduce((sum, other) => sum + other.sum, digest.sum)).toBe(400);
  });

  test('loosens a rank summary that would grow without end, and says by how much', async () => {
    const [store, values] = [await create(), sample('lognormal', 1e6)];
    const exact = { create: () => new GK({ epsilon: 1e-6 }), source: 'one shard' };
    for (const [sequence, part] of split(values, 10).entries()) {
      await store.publish(Batch.of({ ...batchOf([['ms', {}, part]], exact).data, sequence }));
    }
    await store.compact();
    const [{ sketch }] = await store.query({ name: 'ms' });
    expect(sketch.count).toBe(1e6);
    expect(sketch.toBytes().length).toBeLessThan(3 * 2 ** 20);
    expect(new Exact(values).rankError(0.9, sketch.quantile(0.9))).toBeLessThanOrEqual(sketch.options.epsilon);
    expect(sketch.options.epsilon).toBeLessThan(1e-4);
  });

  test('still answers after sketches that were forged so that their merge does not open', async () => {
    const store = await create();
    const json = [...batchOf([['ms', {}, [0, 1.9]]])][0].sketch.toJSON();
    const weights = [13.000013 / 2, 13.000013 / 2];
    const forged = () =>
      fromJSON({ ...json, moments: { ...json.moments, count: 13 }, summary: { ...json.summary, weights } });
    expectRefusal(() => fromBytes(mergeAll([forged(), forged(), forged()]).toBytes()), 'CORRUPT_DATA');
    for (const _ of range(1, 3)) await store.publish(batchOf([['ms', {}, []]], { create: forged }));
    await store.compact();
    expect((await store.query({ name: 'ms' }))[0].sketch.count).toBe(39);
  });

  test('does not let the first sender choose the compression', async () => {
    const [store, values] = [await create(), sample('lognormal', 500_000)];
    const coarse = { create: () => new TDigest({ compression: 10 }) };
    await store.publish(batchOf([['ms', {}, values.subarray(0, 200)]], coarse));
    await store.publish(batchOf([['ms', {}, values.subarray(200)]]));
    await store.compact();
    const [[{ sketch }], exact] = [await store.query({ name: 'ms' }), new Exact(values)];
    expect(Math.max(...PERCENTILES.map((q) => exact.rankError(q, sketch.quantile(q))))).toBeLessThan(0.001);
  });

  test('refuses a bad batch whole, and a bad query', async () => {
    const store = await create();
    const { data } = batchOf([
      ['ms', { id: 1 }, [1]],
      ['ms', { id: 2 }, [2]],
    ]);
    const damaged = Batch.of({
      ...data,
      records: data.records.with(1, { ...data.records[1], bytes: new Uint8Array(5) }),
    });
    await expectRejection(store.publish(damaged.toBytes()), 'CORRUPT_DATA', /^In "ms"/);
    await expectRejection(store.publish({}), 'INVALID_VALUE');
    await expectTotals(store, { name: 'ms' }, []);
    for (const query of [
      {},
      { name: 'ms', groupBy: 'zone' },
      { name: 'ms', from: 2, to: 1 },
      { name: 'ms', to: 'now' },
      { name: 'ms', step: 0 },
      { name: 'ms', step: '1m' },
    ]) {
      await expectRejection(store.query(query), 'INVALID_VALUE');
    }
  });
});
