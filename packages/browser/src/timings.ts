import type { Tags } from '@ogive/telemetry/sending';

/** The kinds of `PerformanceEntry` that a reporter understands. Each becomes a metric of the same name. */
export type TimingType = 'navigation' | 'resource' | 'paint' | 'longtask' | 'event' | 'first-input' | 'measure';

export const TIMING_TYPES: readonly TimingType[] = [
  'navigation',
  'resource',
  'paint',
  'longtask',
  'event',
  'first-input',
  'measure',
];

/** An entry's tags, which have few values: never a URL. */
export function tagsOf(entry: PerformanceEntry): Tags {
  const { entryType, name, type, initiatorType: initiator } = entry as PerformanceNavigationTiming;
  if (entryType === 'navigation') return { type };
  if (entryType === 'resource') return { initiator };
  return entryType === 'longtask' ? {} : { name };
}
