// A registry and its batches. Whoever imports only this must start the engine.
export { Batch, batchData, splitBatch } from '../batch.js';
export { MAX_DELAY_MS } from '../clock.js';
export { openDrain, Registry, type RegistryOptions } from '../registry.js';
export { type Series, type Tags, tagPairs } from '../series/series.js';
