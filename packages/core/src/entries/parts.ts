// The sketches, and the parts that other packages build their own on. Whoever imports only this must start the engine.
export { mergeAtSharpest, reviveAny } from '../any-sketch.js';
export { brand } from '../brand.js';
export { type BucketWeights, bucketWeightsOf, cumulativeCounts, type SignedBuckets } from '../bucket-weights.js';
export { BufferBudget } from '../buffer-budget.js';
export * from '../checks.js';
export { call, resultBytes } from '../engine/bridge.js';
export { corrupt, errorOf, invalidOption, invalidValue, show, withContext } from '../errors.js';
export { justBelow } from '../float.js';
export { countIn, decodeBytes } from '../format/bytes.js';
export {
  asUint8Array,
  checkVersion,
  type Format,
  hasName,
  isBytes,
  seal,
  unseal,
  versionOf,
  withChecksum,
} from '../format/envelope.js';
export { parsed } from '../format/json.js';
export { type BucketData, snapshotOfBuckets } from '../imported/buckets.js';
export { snapshotOfCentroids } from '../imported/centroids.js';
export { type Guarantee, snapshotOfEntries } from '../imported/entries.js';
export { joined } from '../joined.js';
export type { Observer } from '../observer.js';
export type { WithDefaults } from '../options.js';
export { prepareMerge } from '../prepared-merge.js';
export type { QuantilesOf } from '../sketches/quantile-sketch.js';
export {
  countSkipped,
  isObservable,
  observe,
  replaceContents,
  Sketch as SketchClass,
  skipInvalid,
  snapshotOf,
  useBudget,
} from '../sketches/sketch.js';
export { COUNT, estimateBits } from '../state.js';
export { MILLISECONDS_IN } from '../time-units.js';
export * from './slim.js';
