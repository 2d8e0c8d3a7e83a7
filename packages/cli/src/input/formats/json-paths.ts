// Dotted paths into JSON, which go through arrays.
import type { Row } from '../numbers.js';

/** The column of records that are not objects. */
const ITSELF = 'value';
const MAX_SAMPLED_DEPTH = 8;
const MAX_SAMPLED = 5000;

/**
 * A dot may go into an object or an array, or be part of a key. An array that the path does not index gives an array
 * of results.
 */
export function valueAt(holder: unknown, path: string, isRoot = true): unknown {
  if (typeof holder !== 'object' || holder === null) return isRoot && path === ITSELF ? holder : undefined;
  if (Array.isArray(holder) && !/^\d+(\.|$)/.test(path)) return holder.map((item) => valueAt(item, path, isRoot));
  let found = own(holder, path);
  for (let dot = path.indexOf('.'); found === undefined && dot >= 0; dot = path.indexOf('.', dot + 1)) {
    found = valueAt(own(holder, path.slice(0, dot)), path.slice(dot + 1), false);
  }
  return found;
}

function own(holder: object, key: string): unknown {
  return Object.hasOwn(holder, key) ? (holder as Record<string, unknown>)[key] : undefined;
}

/** A row for each value in the first cell. Another cell's array of the same length goes with it item by item. */
export function forEachRow(cells: Row, take: (row: Row) => void): void {
  const [values] = cells;
  if (!Array.isArray(values)) {
    take(cells);
    return;
  }
  for (let index = 0; index < values.length; index++) {
    forEachRow(
      cells.map((cell) => (Array.isArray(cell) && cell.length === values.length ? cell[index] : cell)),
      take,
    );
  }
}

/** The columns of some records: the paths of their leaves, and as aliases the same with the indexes of arrays. */
export class Leaves {
  readonly sample = new Map<string, unknown[]>();
  readonly aliases = new Map<string, string>();

  add(value: unknown, path: readonly string[] = [], indexed: readonly string[] = []): void {
    if (typeof value === 'object' && value !== null && !(value instanceof Date) && indexed.length < MAX_SAMPLED_DEPTH) {
      // A record that is itself an array is a row, and its items are its columns.
      const isWalked = Array.isArray(value) && indexed.length > 0;
      for (const [key, inner] of Object.entries(value))
        this.add(inner, isWalked ? path : [...path, key], [...indexed, key]);
      return;
    }
    const [name, alias] = [path, indexed].map((keys) => (keys.length > 0 ? keys.join('.') : ITSELF));
    if (!this.sample.get(name)?.push(value) && this.sample.size < MAX_SAMPLED) this.sample.set(name, [value]);
    if (alias !== name && this.aliases.size < MAX_SAMPLED) this.aliases.set(alias, alias);
  }
}
