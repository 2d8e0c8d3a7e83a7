// The metrics that a beacon records by itself.

/** The limits of "good" and of "needs improvement", as Google sets them for the 75th percentile. */
export const CORE_VITALS = { LCP: [2500, 4000], INP: [200, 500], CLS: [0.1, 0.25] } as const;

export const VITALS_IN_MS = ['LCP', 'INP', 'FCP', 'TTFB', 'FID'];
export const TIMINGS_IN_MS = ['navigation', 'resource', 'paint', 'longtask', 'event', 'first-input', 'measure'];
