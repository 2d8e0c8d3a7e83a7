/** The length of each unit of time. Each reader of units has its own spellings, and takes their lengths from here. */
export const MILLISECONDS_IN = {
  nanoseconds: 1e-6,
  microseconds: 1e-3,
  milliseconds: 1,
  seconds: 1000,
  minutes: 60_000,
  hours: 3_600_000,
  days: 86_400_000,
  weeks: 604_800_000,
  years: 31_536_000_000,
} as const;
