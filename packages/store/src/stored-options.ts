// An option that is not given keeps the value that the store last had.
import { corrupt, isRecord, show, withContext } from '@ogive/core';
import { checkSettings, DAY, type Rollup, type Settings } from './settings.js';

export type StoredOptions = Record<string, unknown>;

/** How long a store keeps its windows of each length. */
export type Retention = Pick<Settings, 'windowMs' | 'retentionMs' | 'rollups'>;

const STORED = ['windowMs', 'retentionMs', 'rollups', 'lateMs', 'maxSeries', 'maxMetrics', 'maxReceipts'];

export function readOptions(stored: unknown): StoredOptions {
  if (!isRecord(stored)) throw corrupt(`the store's options are ${show(stored)}`);
  withContext("the store's own options", () => checkSettings(stored));
  // Earlier releases stored the default too, which has to follow the retention.
  return stored.lateMs === stored.retentionMs ? { ...stored, lateMs: undefined } : stored;
}

/**
 * `given`, with what it leaves out from `stored`. A store that has only ever had the default retention gets `usual`.
 */
export function withStored(given: StoredOptions, stored: StoredOptions = {}, usual: StoredOptions = {}): StoredOptions {
  const isDefault = (stored.retentionMs ?? DAY) === DAY && !(stored.rollups as unknown[] | undefined)?.length;
  const kept: StoredOptions = { ...storable(stored), ...(isDefault && !stored.isChosen && usual) };
  const options = { ...kept, ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)) };
  const { windowMs, retentionMs } = checkSettings({ ...options, rollups: undefined, lateMs: undefined });
  // A stored option that conflicts with a given one is dropped.
  if (given.rollups === undefined) {
    const fits = (rollup: Rollup): boolean =>
      rollup.retentionMs > retentionMs && rollup.windowMs > windowMs && rollup.windowMs % windowMs === 0;
    options.rollups = (kept.rollups as Rollup[] | undefined)?.filter(fits);
  } else if (
    given.retentionMs === undefined &&
    Array.isArray(given.rollups) &&
    given.rollups[0]?.retentionMs <= retentionMs
  ) {
    options.retentionMs = undefined;
  }
  if (given.lateMs === undefined && Number(kept.lateMs) > Number(options.retentionMs ?? DAY))
    options.lateMs = undefined;
  return { ...options, isChosen: Boolean(stored.isChosen) || given.retentionMs !== undefined };
}

export function storable(options: StoredOptions): StoredOptions {
  return Object.fromEntries(
    [...STORED, 'isChosen'].flatMap((name) => (options[name] === undefined ? [] : [[name, options[name]]])),
  );
}

export function horizonOf({ retentionMs, rollups }: Retention): number {
  return rollups.at(-1)?.retentionMs ?? retentionMs;
}

/** Whether `wanted` would delete or roll up anything sooner than `kept`. */
export function isShorter(wanted: Retention, kept: Retention): boolean {
  const levels = [wanted, ...wanted.rollups];
  const keepsAsLong = ({ windowMs, retentionMs }: Rollup): boolean =>
    levels.some((level, place) => (place === 0 || level.windowMs <= windowMs) && level.retentionMs >= retentionMs);
  return ![kept, ...kept.rollups].every(keepsAsLong);
}
