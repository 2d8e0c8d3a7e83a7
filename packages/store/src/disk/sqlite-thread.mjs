// The thread that owns the database, so that no read or sync holds the event loop. It is shipped as it is.
import { parentPort, workerData } from 'node:worker_threads';
import sqlite from 'node-sqlite3-wasm';

/** @typedef {import('./sqlite.js').Request} Request */

/** Smaller ones are quicker to copy. */
const TRANSFERRED_BYTES = 4096;

const database = new sqlite.Database(workerData.path);
/** @type {Map<string, import('node-sqlite3-wasm').Statement>} */
const statements = new Map();

/** A statement that has failed cannot be used again. */
function forgetStatements() {
  for (const statement of statements.values()) {
    try {
      statement.finalize();
    } catch {
      // It repeats the statement's last error.
    }
  }
  statements.clear();
}

/** @param {Extract<Request, { commands: unknown }>} request */
function transact({ commands, maxBytes, isSynced }) {
  /** @type {unknown[][][]} */
  const results = [];
  /** @type {ArrayBuffer[]} */
  const buffers = [];
  let bytes = 0;
  database.exec(`PRAGMA synchronous = ${isSynced ? 'FULL' : 'NORMAL'}; BEGIN`);
  for (const [sql, ...values] of commands) {
    if (bytes >= maxBytes) break;
    const statement = statements.get(sql) ?? database.prepare(sql);
    statements.set(sql, statement);
    const rows = statement.all(values).map(Object.values);
    for (const row of rows) {
      if (row.some((cell) => typeof cell === 'bigint')) throw new Error('it is damaged: a number is out of range');
      // Node 20's optimizer can crash the process on a `length` that is read from values of mixed types.
      const blob = row.at(-1);
      if (!(blob instanceof Uint8Array)) continue;
      bytes += blob.byteLength;
      if (blob.byteLength >= TRANSFERRED_BYTES) buffers.push(/** @type {ArrayBuffer} */ (blob.buffer));
    }
    results.push(rows);
  }
  database.exec('COMMIT');
  return { results, buffers };
}

parentPort?.on('message', (/** @type {Request} */ request) => {
  try {
    if ('commands' in request) {
      const { results, buffers } = transact(request);
      return parentPort?.postMessage({ results }, buffers);
    }
    if ('script' in request) {
      database.exec(request.script);
    } else {
      forgetStatements();
      database.close();
    }
    parentPort?.postMessage({ results: [] });
  } catch (error) {
    forgetStatements();
    if (database.isOpen && database.inTransaction) database.exec('ROLLBACK');
    parentPort?.postMessage({ error: error instanceof Error ? error.message : String(error) });
  }
});
