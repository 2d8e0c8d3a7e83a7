import { Readable } from 'node:stream';
import { isRecord, show } from '@ogive/core';
import { JSONParser } from '@streamparser/json';
import { Failure } from '../failure.js';
import { isMissing, looksNumeric } from './numbers.js';
import type { Refuse, Table } from './table.js';
import { forEachLine, MAX_LINE_LENGTH, withShortLines } from './text.js';

/** The column of records that are not objects. */
const ITSELF = 'value';
const MAX_DEPTH = 8;

type Take = (record: unknown, line: number) => void;

/** Each item of a JSON array, or each line of JSON Lines. */
export async function forEachJSON(
  name: string,
  isArray: boolean,
  text: AsyncIterable<string>,
  take: Take,
  refuse: Refuse,
): Promise<void> {
  if (isArray) return forEachItem(name, text, take);
  return forEachLine(withShortLines(name, text), (line, number) => {
    if (line.trim() === '') return;
    let record: unknown;
    try {
      record = JSON.parse(line);
    } catch {
      return refuse(`${show(line)} is not JSON`, number);
    }
    take(record, number);
  });
}

async function forEachItem(name: string, text: AsyncIterable<string>, take: Take): Promise<void> {
  const parser = new JSONParser({ paths: ['$.*'], keepStack: false, stringBufferSize: 2 ** 12 });
  let [line, sinceItem] = [1, 0];
  const items: unknown[] = [];
  parser.onValue = ({ value }) => items.push(value);
  const write = (piece: string): void => {
    try {
      parser.write(piece);
    } catch (error) {
      throw new Failure('data', `${name}, line ${line}: the array is not valid JSON (${(error as Error).message}).`);
    }
    sinceItem = items.length > 0 ? 0 : sinceItem + piece.length;
    if (sinceItem > MAX_LINE_LENGTH) {
      throw new Failure('data', `${name}, line ${line}: an item is past the limit of ${MAX_LINE_LENGTH} characters.`);
    }
    for (const item of items.splice(0)) take(item, line);
    if (piece.endsWith('\n')) line++;
  };
  // A line at a time, so that a bad item's line is known.
  for await (const chunk of text) for (const piece of chunk.split(/(?<=\n)/)) write(piece);
  if (!parser.isEnded) throw new Failure('data', `${name}: the JSON array is cut short.`);
}

/** `sample` is the start of `text`. */
export async function jsonTable(
  name: string,
  isArray: boolean,
  sample: string,
  text: AsyncIterable<string>,
): Promise<Table> {
  const leaves = new Map<string, unknown[]>();
  const gather = (value: unknown, path: string | undefined, depth: number): void => {
    if (typeof value === 'object' && value !== null && depth < MAX_DEPTH) {
      for (const [key, inner] of Object.entries(value)) {
        gather(inner, path === undefined ? key : `${path}.${key}`, depth + 1);
      }
      return;
    }
    const values = leaves.get(path ?? ITSELF) ?? [];
    leaves.set(path ?? ITSELF, values);
    if (value !== null && !(typeof value === 'string' && isMissing(value))) values.push(value);
  };
  // The sample may end anywhere. Whatever is truly wrong in it is met again by the real reading.
  await forEachJSON(
    name,
    isArray,
    Readable.from([sample]),
    (record) => gather(record, undefined, 0),
    () => {},
  ).catch(() => {});

  return {
    name,
    columns: leaves.size > 0 ? [...leaves.keys()] : [ITSELF],
    numericColumns: [...leaves]
      .filter(([, values]) => values.filter(looksNumeric).length > values.length / 2)
      .map(([path]) => path),
    isOpenEnded: true,
    read: (wanted, take, refuse) =>
      forEachJSON(
        name,
        isArray,
        text,
        (record, line) =>
          take(
            wanted.map((path) => valueAt(record, path)),
            line,
          ),
        refuse,
      ),
  };
}

/** A dot may go into an object or an array, or be part of a key. */
function valueAt(holder: unknown, path: string, isRoot = true): unknown {
  if (!isRecord(holder) && !Array.isArray(holder)) return isRoot && path === ITSELF ? holder : undefined;
  const own = (key: string): unknown =>
    Object.hasOwn(holder, key) ? (holder as Record<string, unknown>)[key] : undefined;
  let found = own(path);
  for (let dot = path.indexOf('.'); found === undefined && dot >= 0; dot = path.indexOf('.', dot + 1)) {
    found = valueAt(own(path.slice(0, dot)), path.slice(dot + 1), false);
  }
  return found;
}
