export { decodeBeacon, isBeacon, type RawReport, sketched } from '../beacon-format.js';
export { decodeJsonReport, isJson, parseJson } from '../json-report.js';
export { type Point, pointsIn, type Reject } from '../otlp/points.js';
export { jsonReply, Refusal, refusalFor } from '../refusal.js';
