// Parquet, a row group at a time. This module and its libraries are loaded only for such a file.
import { isUtf8 } from 'node:buffer';
import { open, stat } from 'node:fs/promises';
import {
  type AsyncBuffer,
  type ColumnData,
  type FileMetaData,
  parquetMetadataAsync,
  parquetSchema,
  type SchemaTree,
} from 'hyparquet';
import { Failure } from '../../failure.js';
import { nameOf, wholeOf } from '../bytes.js';
import { noSuchColumn, type RowTaker, type Table } from '../table.js';
import { forEachRow, valueAt } from './json-paths.js';
import { ParquetDecoder } from './parquet-decoder.js';

/** Of the chosen columns in one row group, unpacked. */
const MAX_GROUP_BYTES = 2 ** 28;
const MAX_GROUP_VALUES = 2 ** 25;
/** How long decoding a row group may take: this, and a tenth of a millisecond for each value and each 100 bytes. */
const PATIENCE_MS = 10_000;
const NUMERIC = ['INT32', 'INT64', 'FLOAT', 'DOUBLE', 'DECIMAL', 'FLOAT16'];

type ColumnKind = 'number' | 'single' | 'text' | 'map';

/**
 * A plain file is read where it is. Anything else has to be held whole, since the index of a Parquet file is at its
 * end.
 */
async function bufferOf(path: string, bytes: AsyncIterable<Buffer>): Promise<AsyncBuffer> {
  const stats = path === '-' ? undefined : await stat(path);
  const sliceOfFile = async (start: number, end = stats?.size ?? 0): Promise<ArrayBuffer> => {
    if (end - start > MAX_GROUP_BYTES) throw new Error('a part is past the limit of 256 MiB');
    const [file, slice] = [await open(path), new Uint8Array(end - start)];
    await file.read(slice, 0, slice.length, start).finally(() => file.close());
    return slice.buffer;
  };
  if (stats?.isFile() && Buffer.from(await sliceOfFile(0, 4)).toString() === 'PAR1')
    return { byteLength: stats.size, slice: sliceOfFile };
  const whole = await wholeOf(nameOf(path), bytes);
  return { byteLength: whole.length, slice: (start, end) => new Uint8Array(whole.subarray(start, end)).buffer };
}

/** Each leaf's dotted path, with its kind. A list's wrappers are left out of the path, as arrays are in JSON. */
function leavesOf({ element, children }: SchemaTree, path: string): [path: string, kind: ColumnKind][] {
  const type = element.logical_type?.type ?? element.converted_type ?? '';
  if (children.length === 0) {
    const isNumber = NUMERIC.includes(type) || (NUMERIC.includes(element.type ?? '') && !/^(TIME|DATE)/.test(type));
    return [[path, element.type === 'FLOAT' ? 'single' : isNumber ? 'number' : 'text']];
  }
  if (type === 'MAP' || type === 'MAP_KEY_VALUE') return [[path, 'map']];
  if (type === 'LIST') return leavesOf(children[0].children.length === 1 ? children[0].children[0] : children[0], path);
  return children.flatMap((child) => leavesOf(child, path ? `${path}.${child.element.name}` : child.element.name));
}

/** A 64-bit integer that a double cannot hold is text, and so are bytes, so that ids stay apart. */
function plain(cell: unknown): unknown {
  if (typeof cell === 'bigint') return Number.isSafeInteger(Number(cell)) ? Number(cell) : String(cell);
  if (cell instanceof Uint8Array)
    return isUtf8(cell) ? Buffer.from(cell).toString() : `0x${Buffer.from(cell).toString('hex')}`;
  return Number.isNaN(cell) ? undefined : cell;
}

async function readGroups(
  name: string,
  decoder: ParquetDecoder,
  metadata: FileMetaData,
  wanted: readonly string[],
  taker: RowTaker,
): Promise<void> {
  const tops = parquetSchema(metadata).children.map(({ element }) => element.name);
  const sources = wanted.map(
    (path) => (tops.includes(path) ? path : tops.find((top) => path.startsWith(`${top}.`))) as string,
  );
  const rests = wanted.map((path, index) => path.slice(sources[index].length + 1));
  let rowStart = 0;
  for (const group of metadata.row_groups) {
    const chunks = group.columns.flatMap(({ meta_data: each }) =>
      each && sources.includes(each.path_in_schema[0]) ? [each] : [],
    );
    const [bytes, values] = (['total_uncompressed_size', 'num_values'] as const).map((field) =>
      chunks.reduce((sum, chunk) => sum + Number(chunk[field]), 0),
    );
    const rowEnd = rowStart + Number(group.num_rows);
    if (bytes > MAX_GROUP_BYTES || Math.max(values, rowEnd - rowStart) > MAX_GROUP_VALUES) {
      const limits = `256 MiB or ${MAX_GROUP_VALUES} values in the chosen columns`;
      throw new Failure(
        'data',
        `${name}, row ${rowStart + 1}: a row group is past the limit of ${limits}. Write smaller ones.`,
      );
    }
    const alone = { ...metadata, num_rows: group.num_rows, row_groups: [group] };
    const pages = await decoding(
      name,
      decoder.pagesOf(alone, [...new Set(sources)], PATIENCE_MS + Math.max((values + bytes / 100) / 10 || 0, 0)),
    );
    const cursors = sources.map((source) =>
      cellsIn(pages.filter(({ columnName }) => columnName === source).sort((a, b) => a.rowStart - b.rowStart)),
    );
    for (; rowStart < rowEnd; rowStart++) {
      const cells = cursors.map((cursor, index) =>
        rests[index] ? valueAt(cursor.next().value, rests[index], false) : cursor.next().value,
      );
      forEachRow(cells, (row) => taker.take(row.map(plain), rowStart + 1));
    }
  }
}

function* cellsIn(pages: readonly ColumnData[]): Iterator<unknown> {
  for (const { columnData } of pages) yield* columnData;
}

function decoding<T>(name: string, work: Promise<T>): Promise<T> {
  return work.catch((error: NodeJS.ErrnoException) => {
    throw error.syscall
      ? error
      : new Failure('data', `${name}: it is not Parquet that can be read (${error.message}).`);
  });
}

export async function parquetTable(path: string, bytes: AsyncIterable<Buffer>): Promise<Table> {
  const [name, file] = [nameOf(path), await bufferOf(path, bytes)];
  const metadata = await decoding(name, parquetMetadataAsync(file));
  const leaves = await decoding(name, (async () => leavesOf(parquetSchema(metadata), ''))());
  const sample = new Map(
    leaves.map(([column, kind]) => [column, [kind === 'number' || kind === 'single' ? 0 : 'text']]),
  );
  const [maps, singles] = ['map', 'single'].map((wanted) =>
    leaves.filter(([, kind]) => kind === wanted).map(([column]) => column),
  );
  const table: Table = {
    name,
    sample,
    // Only the rows tell the keys of a map.
    isOpenEnded: maps.length > 0,
    singles: new Set(singles),
    read(wanted, taker) {
      const unknown = wanted.find((column) => !sample.has(column) && !maps.some((map) => column.startsWith(`${map}.`)));
      if (unknown !== undefined) throw noSuchColumn(table, 'the options', unknown);
      const decoder = new ParquetDecoder(file);
      return readGroups(name, decoder, metadata, wanted, taker).finally(() => decoder.close());
    },
  };
  return table;
}
