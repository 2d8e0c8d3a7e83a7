// Checked reads of the database's cells. SQLite has no checksums, and gives whatever a damaged cell holds.
import { corrupt, isRecord, show } from '@ogive/core';
import { decodeBatch, type SeriesRecord } from '@ogive/telemetry';
import { isCountedRanges, uncounted } from '../deduplication-keys.js';
import type { Span } from '../settings.js';

function jsonIn(cell: unknown): unknown {
  try {
    return JSON.parse(String(cell));
  } catch {
    return undefined;
  }
}

export function objectIn(what: string, cell: unknown): Record<string, unknown> {
  const object = jsonIn(cell);
  if (isRecord(object)) return object;
  throw corrupt(`the store's ${what} is ${show(cell)}`);
}

export function metricIn(cell: unknown): string {
  const name = jsonIn(cell);
  if (typeof name === 'string') return name;
  throw corrupt(`the store has the metric ${show(cell)}`);
}

export function spanOf([start, end]: readonly [number, number]): Span {
  if (Number.isSafeInteger(start) && Number.isSafeInteger(end) && start < end) return { start, end };
  throw corrupt(`the store has a window from ${show(start)} to ${show(end)}`);
}

export function recordOf(name: string, [key, bytes]: readonly unknown[]): SeriesRecord {
  if (typeof key === 'string' && bytes instanceof Uint8Array) return { name, key, bytes };
  throw corrupt(`the store has a series of ${show(name)} with no key or no sketch`);
}

function countedRangesIn(cell: unknown): string {
  if (isCountedRanges(cell)) return cell;
  throw corrupt(`the store has the counted ranges ${show(cell)}`);
}

/** The series of a stored batch that were not `counted` already when it came. */
export function pendingRecords(counted: unknown, batch: unknown): readonly SeriesRecord[] {
  if (!(batch instanceof Uint8Array)) throw corrupt(`the store has the batch ${show(batch)}`);
  return uncounted(decodeBatch(batch), countedRangesIn(counted));
}
