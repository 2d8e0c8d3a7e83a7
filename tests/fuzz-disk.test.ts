// A damaged folder gives valid answers or an OgiveError, and never ends or stalls the process. OGIVE_RUNS makes the run longer.
import { readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import { fromBytes } from 'ogive';
import { DiskStore } from 'ogive/disk';
import { beforeAll, expect, test } from 'vitest';
import { root, scratch } from './support/commands.js';
import { edited, edits, expectRefused, FUZZ_RUNS } from './support/damage.js';
import { payloadOf } from './support/server.js';

const { Database } = createRequire(join(root, 'package.json'))('node-sqlite3-wasm');
const TIME = 1_800_000_000_000;
/** Each run starts a thread. */
const RUNS = { ...FUZZ_RUNS, numRuns: Math.ceil(FUZZ_RUNS.numRuns / 20), endOnFailure: true };
const LONG = { timeout: 3_600_000 };
const TABLES = ['settings', 'windows', 'sketches', 'pending', 'revisable', 'receipts', 'series'];

const golden = Object.fromEntries(
  ['ogive.db', 'ogive.db-wal'].map((name) => [
    name,
    gunzipSync(readFileSync(join(root, 'tests/golden/v1/disk', `${name}.gz`))),
  ]),
);

/** Opens a folder, reads it, adds to it, and lets two days pass. Gives how many of those steps were refused. */
async function refusalsIn(folder) {
  const clock = { time: TIME };
  let refusals = 0;
  const attempt = (step) =>
    step().catch((error) => {
      expectRefused(error);
      refusals++;
    });
  const store = await attempt(() => DiskStore.open(folder, { now: () => clock.time }));
  const read = async (name) => {
    for (const { sketch } of await store.query({ name, groupBy: ['zone'] }))
      expect(fromBytes(sketch.toBytes()).count).toBe(sketch.count);
  };
  for (const later of store ? [0, 2 * 86_400_000] : []) {
    clock.time = TIME + later;
    await attempt(() => store.publish(payloadOf([['ms', { zone: 'eu' }, [1]]], clock.time)));
    await attempt(() => store.compact());
    for (const name of ['ms', 'INP', 'old']) await attempt(() => read(name));
  }
  if (store) await attempt(() => store.close());
  rmSync(folder, { recursive: true });
  return refusals;
}

beforeAll(async () => expect(await refusalsIn(scratch(golden))).toBe(0));

test('damage to the files', LONG, async () => {
  const property = fc.asyncProperty(fc.constantFrom(...Object.keys(golden)), edits, async (name, changes) => {
    await refusalsIn(scratch({ ...golden, [name]: changes.reduce(edited, golden[name]) }));
  });
  await fc.assert(property, RUNS);
});

function withDamagedCell(table, changes) {
  const folder = scratch(golden);
  const database = new Database(join(folder, 'ogive.db'));
  database.exec('PRAGMA locking_mode = EXCLUSIVE');
  const rows = database.all(`SELECT * FROM ${table}`);
  const [{ place, offset }] = changes;
  const row = rows[place % rows.length];
  const column = Object.keys(row)[offset % Object.keys(row).length];
  const [cell] = [changes.reduce(edited, [row[column]])].flat();
  row[column] = cell instanceof Uint8Array || typeof cell === 'number' ? cell : String(cell);
  database.exec(`DELETE FROM ${table}`);
  for (const each of rows.map(Object.values))
    database.run(`INSERT OR IGNORE INTO ${table} VALUES (${each.map(() => '?')})`, each);
  database.close();
  return folder;
}

test('damage to a cell of a table', LONG, async () => {
  const outcomes = new Set();
  const property = fc.asyncProperty(fc.noBias(fc.constantFrom(...TABLES)), edits, async (table, changes) => {
    outcomes.add((await refusalsIn(withDamagedCell(table, changes))) > 0);
  });
  await fc.assert(property, { ...RUNS, numRuns: 2 * RUNS.numRuns });
  expect(outcomes).toEqual(new Set([true, false]));
});
