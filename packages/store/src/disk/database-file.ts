// SQLite replays any log that lies beside a database, even the log of another. So a backup, and a database that was
// closed, say in their header that they have no log. A log beside such a file is left from the one that it replaced.
import { createReadStream } from 'node:fs';
import { type FileHandle, open, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { OgiveError } from '@ogive/core';
import type { Sqlite } from './sqlite.js';

export const FILE = 'ogive.db';
export const LOG = `${FILE}-wal`;

/** Places in SQLite's header, and the values of its two bytes for the kind of journal. */
const [JOURNAL_AT, VERSION_AT, APPLICATION_ID_AT, HEADER_BYTES] = [18, 60, 68, 100];
const [WITHOUT_LOG, WITH_LOG] = [1, 2];

/** Before a database is opened: deletes a stale log, and marks the file as having one again. */
export async function resumeLog(folder: string, applicationId: number, version: number): Promise<void> {
  await withFile(folder, async (file) => {
    const { buffer } = await file.read(Buffer.alloc(HEADER_BYTES), 0, HEADER_BYTES, 0);
    const isOurs = buffer.readInt32BE(APPLICATION_ID_AT) === applicationId && buffer.readInt32BE(VERSION_AT) <= version;
    if (!isOurs || buffer[JOURNAL_AT] !== WITHOUT_LOG) return;
    await rm(join(folder, LOG), { force: true });
    await mark(file, WITH_LOG);
  });
}

/** After a database is closed. It throws unless the one file has everything. */
export async function retireLog(folder: string): Promise<void> {
  if ((await stat(join(folder, LOG)).catch(() => undefined))?.size) {
    const cause = `The store in ${folder} is closed, but could not move its log into ${FILE}. The disk may be full`;
    throw new OgiveError(
      'UNAVAILABLE',
      `${cause}. Nothing is lost, but ${FILE} is not whole without ${LOG}: make room and open it again.`,
    );
  }
  await withFile(folder, (file) => mark(file, WITHOUT_LOG)).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
  });
}

/**
 * Gives `use` the bytes of a backup, and their number. Meanwhile writes go only to the log, so the file stands still.
 */
export async function withCopy<T>(
  database: Sqlite,
  folder: string,
  use: (bytes: AsyncIterable<Uint8Array>, length: number) => Promise<T>,
): Promise<T> {
  await database.script('PRAGMA wal_checkpoint(TRUNCATE); PRAGMA wal_autocheckpoint = 0;');
  try {
    const path = join(folder, FILE);
    return await use(backupBytes(path), (await stat(path)).size);
  } finally {
    await database.script('PRAGMA wal_autocheckpoint = 1000;');
  }
}

async function* backupBytes(path: string): AsyncGenerator<Uint8Array> {
  let isFirst = true;
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    yield isFirst ? chunk.fill(WITHOUT_LOG, JOURNAL_AT, JOURNAL_AT + 2) : chunk;
    isFirst = false;
  }
}

async function mark(file: FileHandle, journal: number): Promise<void> {
  await file.write(Uint8Array.of(journal, journal), 0, 2, JOURNAL_AT);
  await file.sync();
}

async function withFile(folder: string, use: (file: FileHandle) => Promise<void>): Promise<void> {
  const file = await open(join(folder, FILE), 'r+');
  await use(file).finally(() => file.close());
}
