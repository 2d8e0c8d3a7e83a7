// What the other packages may use: the public API, and the parts that they build their own on.

export { brand } from './brand.js';
export * from './checks.js';
export { corrupt, show } from './errors.js';
export { asUint8Array, type Format, hasName, isBytes, seal, unseal } from './format/envelope.js';
export * from './ogive.js';
export { replaceContents, Sketch as SketchClass } from './sketches/sketch.js';
