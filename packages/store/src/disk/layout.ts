// The database in a store's folder. docs/format.md describes this layout.
import { open, readdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { corrupt, OgiveError } from '@ogive/core';
import { ESTABLISHED_MS } from '../series-cache.js';
import { FILE, LOG, resumeLog } from './database-file.js';
import { Sqlite } from './sqlite.js';

const DRAFT = 'ogive.new';
/** SQLite's application id for a store: "ogiv" in ASCII. */
const APPLICATION_ID = 0x6f676976;

/** The pre-aggregate that has every series. */
export const ALL_SERIES = '*';

const FIRST_SCHEMA = `
PRAGMA application_id = ${APPLICATION_ID};
PRAGMA user_version = 1;
CREATE TABLE settings (name TEXT PRIMARY KEY, value) WITHOUT ROWID;
CREATE TABLE windows (start INTEGER, end INTEGER, hidden INTEGER, PRIMARY KEY (start, end)) WITHOUT ROWID;
CREATE TABLE sketches (start INTEGER, end INTEGER, metric TEXT, view TEXT, key TEXT, sketch BLOB);
CREATE INDEX sketches_in_order ON sketches (start, end, metric, view, key);
CREATE TABLE unsummed (start INTEGER, end INTEGER, metric TEXT, PRIMARY KEY (start, end, metric)) WITHOUT ROWID;
CREATE TABLE pending (start INTEGER, receipt TEXT, batch BLOB);
CREATE INDEX pending_in_order ON pending (start);
CREATE TABLE revisable (start INTEGER, id TEXT, revision INTEGER, batch BLOB, UNIQUE (start, id));
CREATE TABLE receipts (start INTEGER, id TEXT, receipt TEXT, weight INTEGER);
CREATE INDEX receipts_in_order ON receipts (start);
CREATE TABLE times (time INTEGER, id TEXT);
CREATE INDEX times_in_order ON times (time);
CREATE TABLE series (key TEXT PRIMARY KEY, until INTEGER) WITHOUT ROWID;`;

/** The migrations from each version of the layout to the next. A new database goes through them too. */
const MIGRATIONS = [
  `CREATE TABLE spans (start INTEGER, metric TEXT, view TEXT, key TEXT, first INTEGER, last INTEGER, sketch BLOB);
  CREATE INDEX spans_in_order ON spans (metric, view, start, key);
  CREATE INDEX spans_by_time ON spans (start, metric);
  CREATE TABLE damaged (start INTEGER, end INTEGER, metric TEXT, key TEXT, bytes BLOB);
  ALTER TABLE series ADD COLUMN rank INTEGER;
  UPDATE series SET rank = until + ${ESTABLISHED_MS};`,
];
const VERSION = MIGRATIONS.length + 1;

/** This build of SQLite has no shared memory, so its write-ahead log needs the exclusive mode. */
const MODES = `
PRAGMA locking_mode = EXCLUSIVE;
PRAGMA synchronous = FULL;
PRAGMA temp_store = MEMORY;
PRAGMA cache_size = -2048;`;

/** The database in `folder`, which the caller has locked. It is made if need be. */
export async function openDatabase(folder: string): Promise<Sqlite> {
  const names = await readdir(folder);
  // SQLite's own lock is a folder, which a killed process leaves behind.
  for (const name of names.filter((each) => each === `${FILE}.lock` || each.startsWith(DRAFT))) {
    await rm(join(folder, name), { recursive: true });
  }
  if (!names.includes(FILE)) await create(folder);
  await resumeLog(folder, APPLICATION_ID, VERSION);
  const database = new Sqlite(join(folder, FILE));
  try {
    await database.script(MODES);
    const [[[id]], [[version]]] = await database.transact([['PRAGMA application_id'], ['PRAGMA user_version']]);
    if (id !== APPLICATION_ID) throw corrupt(`${join(folder, FILE)} is not the database of a store`);
    if (typeof version !== 'number' || version < 1 || version > VERSION) {
      const found = `The store in ${folder} has layout version ${version}`;
      throw new OgiveError('UNSUPPORTED_VERSION', `${found}. This ogive reads up to version ${VERSION}: upgrade it.`);
    }
    if (version < VERSION) {
      await database.script(
        `BEGIN; ${MIGRATIONS.slice(version - 1).join('')} PRAGMA user_version = ${VERSION}; COMMIT;`,
      );
    }
    // The log is a new file, which must outlast a loss of power as its contents do.
    await syncFolder(folder);
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}

/** Makes a new database under another name and then renames it, so that it is there whole or not at all. */
async function create(folder: string): Promise<void> {
  await rm(join(folder, LOG), { force: true });
  const draft = new Sqlite(join(folder, DRAFT));
  try {
    await draft.script(`PRAGMA page_size = 16384; ${MODES} BEGIN; ${FIRST_SCHEMA} COMMIT; PRAGMA journal_mode = WAL;`);
  } finally {
    await draft.close();
  }
  await rename(join(folder, DRAFT), join(folder, FILE));
}

export async function syncFolder(folder: string): Promise<void> {
  if (process.platform === 'win32') return;
  const handle = await open(folder);
  await handle.sync().finally(() => handle.close());
}
