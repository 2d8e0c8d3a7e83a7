import { OgiveError, show } from '@ogive/core';
import { durationOf } from '@ogive/core/base';
import { DAY, HOUR, MINUTE, type Rollup } from '@ogive/store';

export interface ChosenRetention {
  readonly retentionMs: number;
  readonly rollups: Rollup[];
}

const WINDOWS = [MINUTE, HOUR, DAY];
const USUAL = [DAY, 30 * DAY, 365 * DAY];
const LONGEST = 3660 * DAY;

/** From one length for all, or one each for minutes, hours and days. */
export function retentionIn(text: string | undefined): ChosenRetention {
  const given = text?.split(',').map((item) => durationOf(item.trim())) ?? USUAL;
  const isValid = given.every((length, index) => length > (given[index - 1] ?? 0) && length <= LONGEST);
  if (!isValid || given.length > WINDOWS.length) {
    const rule = 'a length of up to 10y, such as 90d, or rising ones for minutes, hours and days, such as 1d,30d,1y';
    throw new OgiveError('INVALID_OPTION', `--retention must be ${rule}, but is ${show(text)}.`);
  }
  const lengths = given.length > 1 ? given : [...USUAL.slice(0, -1).filter((length) => length < given[0]), given[0]];
  const [{ retentionMs }, ...rollups] = lengths.map((length, index) => ({
    windowMs: WINDOWS[index],
    retentionMs: length,
  }));
  return { retentionMs, rollups };
}
