// What the other packages may use.
export { Batch, batchData } from './batch.js';
export { type BatchData, checkSketches, decodeBatch, encodeBatch } from './batch-format.js';
export { type Clock, checkClock } from './clock.js';
export { type Channel, type GatherOptions, gather, shareRegistry } from './gather.js';
export { mergeCompatible } from './merge-compatible.js';
export {
  decodeRecords,
  encodeRecords,
  inSeries,
  readRecords,
  type SeriesRecord,
  sketchOf,
  writeRecords,
} from './records.js';
export { Registry, type RegistryOptions } from './registry.js';
export { OVERFLOW, overflowSeries, parseKey, type Series, seriesKey, type Tags, tagPairs } from './series.js';
export { SlidingWindow, type SlidingWindowOptions } from './sliding-window.js';
