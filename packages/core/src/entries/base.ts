// The entry for packages that need no engine. Importing it loads no WebAssembly.
export * from '../checks.js';
export { durationOf, relativeTimeOf } from '../durations.js';
export * from '../errors.js';
export { justBelow } from '../float.js';
export type { SketchKind } from '../options.js';
export type { ExponentialHistogram } from '../sketches/exponential-histogram.js';
export type { QuantileSketch } from '../sketches/quantile-sketch.js';
export type { Sketch } from '../sketches/sketch.js';
export { MILLISECONDS_IN } from '../time-units.js';
