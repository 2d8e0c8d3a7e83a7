import { isRecord } from '@ogive/core';

export const MAX_NESTING = 20;

/** What a document has at `path`. A dot may go into an object, into each object of an array, or be part of a key. */
export function lookUp(holder: unknown, path: string, depth = 0): unknown {
  if (Array.isArray(holder)) {
    const found = depth < MAX_NESTING ? holder.map((item) => lookUp(item, path, depth + 1)) : [];
    return found.some((value) => value !== undefined) ? found : undefined;
  }
  if (!isRecord(holder)) return undefined;
  const own = (key: string): unknown =>
    key in Object.prototype && !Object.hasOwn(holder, key) ? undefined : holder[key];
  let found = own(path);
  for (let dot = path.indexOf('.'); found === undefined && dot >= 0; dot = path.indexOf('.', dot + 1)) {
    found = lookUp(own(path.slice(0, dot)), path.slice(dot + 1), depth);
  }
  return found;
}

/** Whether there is anything but nulls, empty arrays and objects of those. */
export function hasLeaf(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value instanceof Date) return value !== undefined;
  return value !== null && depth < MAX_NESTING && Object.values(value).some((item) => hasLeaf(item, depth + 1));
}
