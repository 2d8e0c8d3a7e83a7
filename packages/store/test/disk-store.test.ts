import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { Batch } from '@ogive/telemetry';
import { expectRejection, range, sample } from '@ogive/testing';
import { expect, test } from 'vitest';
import { batchOf, MINUTE, NOON, totals } from '../../telemetry/test/support/batches.js';
import { DiskStore } from '../src/entries/disk.js';
import { expectTotals, newFolder, openOnDisk } from './support/backends.js';

const DAY = 1440 * MINUTE;
const now = () => NOON;

test('opened again, it has the data, the deduplication keys, the revisions and the times', async () => {
  const [folder, batch] = [join(newFolder(), 'new', 'folder'), batchOf([['ms', {}, [1, 2]]])];
  const vital = (revision, value) =>
    Batch.of({ ...batchOf([['INP', {}, [value]]], { source: 'page' }).data, revision });
  const first = await openOnDisk(folder, { now });
  await first.timeOf('0 page', NOON - 5);
  const published = [batch, vital(1, 40)].map((each) => first.publish(each));
  await first.close();
  expect(await Promise.all(published)).toEqual([true, true]);
  expect(readdirSync(folder)).toEqual(['ogive.db']);
  await expectRejection(first.publish(batch), 'UNAVAILABLE', /closed/);
  await expectRejection(first.query({ name: 'ms' }), 'UNAVAILABLE', /closed/);

  const store = await openOnDisk(pathToFileURL(folder), { now });
  expect(await store.publish(batch)).toBe(false);
  expect(await store.publish(vital(0, 8))).toBe(false);
  expect(await store.publish(vital(2, 900))).toBe(true);
  expect(await store.timeOf('0 page', NOON + 5)).toBe(NOON - 5);
  await expectTotals(store, { name: 'ms' }, [['ms', {}, 2, 3]]);
  await expectTotals(store, { name: 'INP' }, [['INP', {}, 1, 900]]);
});

test('it keeps its own retention unless another is given, and refuses another length of window', async () => {
  const folder = newFolder();
  const first = await openOnDisk(folder, { now, windowMs: 5000, rollups: [{ windowMs: DAY, retentionMs: 30 * DAY }] });
  await first.publish(batchOf([['ms', {}, [1]]]));
  await first.close();
  await expectRejection(DiskStore.open(folder, { windowMs: 1000 }), 'INCOMPATIBLE', /5000 ms/);
  for (const [options, expected] of [
    [{}, [['ms', {}, 1, 1]]],
    [{ retentionMs: DAY }, [['ms', {}, 1, 1]]],
    [{ rollups: [] }, []],
  ]) {
    const store = await openOnDisk(folder, { now: () => NOON + 9 * DAY, onError() {}, ...options });
    await expectTotals(store, { name: 'ms' }, expected);
    await store.close();
  }
});

test('a folder of layout 1 opens whole, with its options and its deduplication keys', async () => {
  const folder = newFolder();
  writeFileSync(
    join(folder, 'ogive.db'),
    gunzipSync(readFileSync(new URL('../../../tests/golden/v2/folder.db.gz', import.meta.url))),
  );
  const store = await openOnDisk(folder, { now });
  const rows = Array.from({ length: 8 }, (_, id) => ['ms', { id, zone: id % 2 }, [id]]);
  expect(await store.publish(batchOf(rows, { source: 'last' }))).toBe(false);
  await expectTotals(store, { name: 'ms', groupBy: ['zone'] }, [
    ['ms', { zone: '0' }, 16, 48],
    ['ms', { zone: '1' }, 16, 64],
  ]);
  expect((await store.seriesKeys()).length).toBe(8);
  expect(store.settings.horizonMs).toEqual(30 * DAY);
});

test.each(['short', 'long'.repeat(40)])('of several that open the folder %s at once, one gets it', async (name) => {
  const folder = join(newFolder(), name);
  const outcomes = await Promise.allSettled(Array.from({ length: 4 }, () => openOnDisk(folder)));
  expect(outcomes.filter(({ value }) => value)).toHaveLength(1);
  await expectRejection(DiskStore.open(folder), 'UNAVAILABLE', /in use/);
  await outcomes.find(({ value }) => value).value.close();
  await openOnDisk(folder);
});

test('what is not its own database is refused, and left as it is', async () => {
  const folder = newFolder();
  const path = join(folder, 'ogive.db');
  await (await openOnDisk(folder)).close();
  const own = readFileSync(path);
  // In SQLite's header, the user version ends at byte 63, and the application id at 71.
  for (const [bytes, code] of [
    [own.with(63, 3), 'UNSUPPORTED_VERSION'],
    [own.with(71, 0), 'CORRUPT_DATA'],
    [Buffer.alloc(5000, 'text'), 'CORRUPT_DATA'],
  ]) {
    writeFileSync(path, bytes);
    await expectRejection(DiskStore.open(folder), code);
    expect(Buffer.compare(readFileSync(path), bytes)).toBe(0);
    expect(readdirSync(folder)).toEqual(['ogive.db']);
  }
  await expectRejection(DiskStore.open(''), 'INVALID_VALUE');
  await expectRejection(DiskStore.open(folder, { retention: 1 }), 'INVALID_OPTION');
});

test('it starts afresh after a kill in the middle of making the database', async () => {
  const folder = newFolder();
  writeFileSync(join(folder, 'ogive.new'), 'half');
  mkdirSync(join(folder, 'ogive.new.lock'));
  expect(await (await openOnDisk(folder)).query({ name: 'ms' })).toEqual([]);
});

test('the file stops growing once the retention is reached', async () => {
  const [folder, clock, sizes] = [newFolder(), { time: NOON }, []];
  const rows = Array.from(range(1, 40), (id) => ['ms', { id }, sample('lognormal', 200)]);
  for (const _ of range(1, 3)) {
    const store = await openOnDisk(folder, { now: () => clock.time, retentionMs: 20 * MINUTE });
    for (const _ of range(1, 60)) {
      clock.time += MINUTE;
      await store.publish(batchOf(rows, { time: clock.time }));
      await store.compact();
    }
    expect(totals(await store.query({ name: 'ms' }))[0][2]).toBe(21 * 8000);
    await store.close();
    sizes.push(statSync(join(folder, 'ogive.db')).size);
  }
  expect(sizes[2]).toBeLessThan(1.1 * sizes[0]);
});
