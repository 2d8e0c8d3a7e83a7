import { Readable } from 'node:stream';
import { show } from '@ogive/core';
import { JSONParser } from '@streamparser/json';
import { Failure } from '../../failure.js';
import type { Refuse, Table } from '../table.js';
import { forEachLine, MAX_LINE_LENGTH, withShortLines } from '../text.js';
import { forEachRow, Leaves, valueAt } from './json-paths.js';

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
    if (line[0] !== '{' && line.trim() === '') return;
    // Unless told to escape for JSON, nginx writes a visitor's quote as \x22.
    const record = parsed(line) ?? parsed(line.replaceAll('\\x', '\\u00'));
    if (record === undefined) refuse(`${show(line)} is not JSON`, number);
    else take(record, number);
  });
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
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

/** Objects from the start, or on most lines: a log can open with a comment or a banner. */
export function isJSONLines(start: string): boolean {
  const lines = start.split('\n', 100).filter((line) => line.trim() !== '');
  const isWhole = (line: string): boolean => /^\s*\{.*\}\s*$/.test(line);
  return (
    (isWhole(lines[0] ?? '') && start.includes('\n')) || lines.filter(isWhole).length > Math.max(lines.length / 2, 1)
  );
}

/** `sample` is the start of `text`. */
export async function jsonLinesTable(name: string, sample: string, text: AsyncIterable<string>): Promise<Table> {
  const leaves = new Leaves();
  // The sample may end anywhere. Whatever is truly wrong in it is met again by the real reading.
  await forEachJSON(
    name,
    false,
    Readable.from([sample]),
    (record) => leaves.add(record),
    () => {},
  ).catch(() => {});
  if (leaves.sample.size === 0) leaves.add(null);
  return {
    name,
    ...leaves,
    isOpenEnded: true,
    read: (wanted, { take, refuse }) => {
      const takeRows: Take = (record, line) =>
        forEachRow(
          wanted.map((path) => valueAt(record, path)),
          (row) => take(row, line),
        );
      return forEachJSON(name, false, text, takeRows, refuse);
    },
  };
}
