import { corrupt, decodeBytes, show } from '@ogive/core';
import { nameInStoredKey, type SeriesRecord } from '@ogive/telemetry';
import { isCorruption } from './notices.js';

/** The error of `read`, if it finds damage. Any other failure is thrown. */
export function damageIn(read: () => unknown): unknown {
  try {
    return void read();
  } catch (error) {
    if (isCorruption(error)) return error;
    throw error;
  }
}

/**
 * Refuses a damaged record. a sketch has a checksum. Its key has none, so it is only checked to be a key of its metric.
 */
export function checkRecord({ name, key, bytes }: SeriesRecord): void {
  if (nameInStoredKey(key) !== name) throw corrupt(`the series ${show(key)} is stored under ${show(name)}`);
  decodeBytes(bytes);
}
