// The thread that owns the database, so that no read or sync holds the event loop. It is shipped as it is.
import { parentPort, workerData } from 'node:worker_threads';
import sqlite from 'node-sqlite3-wasm';

/** @typedef {import('./sqlite.js').SqlRequest} Request */

/** A blob of this size is transferred to the main thread. Smaller ones are quicker to copy. */
const TRANSFERRED_BYTES = 4096;
/** About how many bytes the objects of a row take. */
const ROW_BYTES = 200;

const database = new sqlite.Database(workerData.path);
/** @type {Map<string, import('node-sqlite3-wasm').Statement>} */
const statements = new Map();

/** Drops the prepared statements, since one that has failed cannot be used again. */
function forgetStatements() {
  for (const statement of statements.values()) {
    try {
      statement.finalize();
    } catch {
      // Finalizing a statement throws its last error again, which has been reported already.
    }
  }
  statements.clear();
}

/**
 * The rows of a command with their size, or nothing once they pass `most` bytes.
 * @param {import('./sqlite.js').SqlCommand} command
 * @param {number} most
 */
function run([sql, ...values], most) {
  const statement = statements.get(sql) ?? database.prepare(sql);
  statements.set(sql, statement);
  /** @type {unknown[][]} */
  const rows = [];
  let bytes = 0;
  for (const cells of statement.iterate(values)) {
    const row = Object.values(cells);
    if (row.some((cell) => typeof cell === 'bigint')) throw new Error('it is damaged: a number is out of range');
    // Node 20's optimizer can crash the process on a `length` that is read from values of mixed types.
    const [key, blob] = [row[0], row.at(-1)];
    bytes +=
      ROW_BYTES + (typeof key === 'string' ? 2 * key.length : 0) + (blob instanceof Uint8Array ? blob.byteLength : 0);
    rows.push(row);
    if (bytes <= most) continue;
    // A statement that is left half way would keep its read open.
    statements.delete(sql);
    statement.finalize();
    return undefined;
  }
  return { rows, bytes };
}

/** @param {Extract<Request, { commands: unknown }>} request */
function transact({ commands, page: { enough, most } = { enough: Infinity, most: Infinity }, isSynced }) {
  /** @type {unknown[][][]} */
  const results = [];
  /** @type {ArrayBuffer[]} */
  const buffers = [];
  let bytes = 0;
  database.exec(`PRAGMA synchronous = ${isSynced ? 'FULL' : 'NORMAL'}; BEGIN`);
  for (const command of commands) {
    const found = bytes < enough && run(command, most - bytes);
    if (!found) break;
    bytes += found.bytes;
    results.push(found.rows);
    for (const row of found.rows) {
      const blob = row.at(-1);
      if (blob instanceof Uint8Array && blob.byteLength >= TRANSFERRED_BYTES)
        buffers.push(/** @type {ArrayBuffer} */ (blob.buffer));
    }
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
