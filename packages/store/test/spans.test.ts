// A folder's spans are copies, and must never show in an answer. The store in memory has none.
import { seeded } from '@ogive/testing';
import { expect, test } from 'vitest';
import { batchOf, MINUTE, NOON } from '../../telemetry/test/support/batches.js';
import { MemoryStore } from '../src/entries/index.js';
import { newFolder, openOnDisk } from './support/backends.js';

const rowsOf = (results) =>
  results.map(({ tags, time, startTime, endTime, sketch }) => [
    tags,
    time,
    startTime,
    endTime,
    sketch.count,
    sketch.sum,
  ]);

test('queries agree with those in memory, through late batches, expiry and compactions under way', async () => {
  const [random, clock] = [seeded(8), { time: NOON }];
  const options = { now: () => clock.time, retentionMs: 100 * MINUTE };
  const [disk, memory] = [await openOnDisk(newFolder(), options), new MemoryStore(options)];
  const pick = (...items) => items[Math.floor(random() * items.length)];
  let mostSpans = 0;
  for (let minute = 0; minute < 240; minute++, clock.time += MINUTE) {
    // Some windows have too few series for a view by zone, and some have none.
    const ids = Array.from({ length: pick(0, 2, 16, 16, 16, 16, 16, 16, 16, 16, 16, 16) }, (_, id) => id);
    const rows = ids.map((id) => ['ms', { id, zone: (id + minute) % (minute % 40 > 5 ? 3 : 2) }, [minute, id]]);
    const batch = batchOf(rows, { time: clock.time - pick(0, 0, 0, 20, 50) * MINUTE });
    await Promise.all([disk.publish(batch), memory.publish(batch)]);
    const compaction = random() < 0.4 && disk.compact();
    const query = {
      name: 'ms',
      ...pick({}, { groupBy: ['zone'] }, { tags: { zone: 2 } }, { groupBy: ['id'] }),
      ...pick({}, { step: 15 * MINUTE }, { step: 30 * MINUTE }, { step: 20 * MINUTE }),
      ...pick({}, { from: clock.time - 70.5 * MINUTE, to: clock.time - 9.5 * MINUTE }),
    };
    expect(rowsOf(await disk.query(query)), JSON.stringify(query)).toEqual(rowsOf(await memory.query(query)));
    await compaction;
    const [[spans]] = await disk.database.all('SELECT count(DISTINCT start) FROM spans');
    mostSpans = Math.max(mostSpans, spans);
  }
  expect(mostSpans).toBeGreaterThan(3);
  expect(mostSpans).toBeLessThanOrEqual(7);
});
