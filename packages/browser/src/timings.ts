import type { Tags } from '@ogive/telemetry';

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

/** An entry's milliseconds and its tags, which have few values: never a URL. Nothing for an entry that is not complete. */
export function timingOf(entry: PerformanceEntry): { value: number; tags: Tags } | undefined {
  const { entryType, name, duration, startTime } = entry;
  switch (entryType) {
    case 'navigation':
      // It is delivered once before the page has loaded too.
      return duration > 0
        ? { value: duration, tags: { type: (entry as PerformanceNavigationTiming).type } }
        : undefined;
    case 'resource':
      return { value: duration, tags: { initiator: (entry as PerformanceResourceTiming).initiatorType } };
    case 'paint':
      return { value: startTime, tags: { name } };
    case 'longtask':
      return { value: duration, tags: {} };
    default:
      return { value: duration, tags: { name } };
  }
}
