export { parseJson } from '../json.js';
export { metricsIn, type ReceivedMetric, type Reject } from '../otlp/metrics.js';
export { type ReceivedPoint, readPoints } from '../otlp/points.js';
export { jsonReply, Refusal, refusalFor } from '../refusal.js';
export { batchIn, formOf, type ReportLimits, valuesIn } from '../report.js';
export { withWellFormedKey } from '../well-formed.js';
