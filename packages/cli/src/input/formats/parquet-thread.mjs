// The thread that decodes Parquet's pages. It is shipped as it is.
import { parentPort } from 'node:worker_threads';
import { parquetRead } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';

/** @typedef {import('./parquet-decoder.js').DecoderRequest} Request */

/** @type {Map<number, (bytes: ArrayBuffer) => void>} */
const awaited = new Map();
let slices = 0;

/**
 * @param {number} start
 * @param {number} [end]
 * @returns {Promise<ArrayBuffer>}
 */
function slice(start, end) {
  const id = slices++;
  parentPort?.postMessage({ id, start, end });
  return new Promise((resolve) => awaited.set(id, resolve));
}

parentPort?.on('message', async (/** @type {Request} */ request) => {
  if ('bytes' in request) {
    awaited.get(request.id)?.(request.bytes);
    awaited.delete(request.id);
    return;
  }
  /** @type {import('hyparquet').ColumnData[]} */
  const pages = [];
  const { byteLength, metadata, columns } = request;
  await parquetRead({
    file: { byteLength, slice },
    metadata,
    columns,
    compressors,
    utf8: false,
    onChunk: (page) => pages.push(page),
  });
  parentPort?.postMessage({ pages });
});
