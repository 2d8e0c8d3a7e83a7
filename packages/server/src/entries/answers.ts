// The types of the server's answers, which are all that the page imports of it.

export type { GroupChange } from '../reading/changes.js';
export type { Comparison } from '../reading/compare-route.js';
export type { MetricList } from '../reading/metrics-route.js';
