// The entry point `ogive`.
import { decodeInlinedBinary } from './engine/inlined.js';
import { useInlinedBinary } from './engine/instance.js';

useInlinedBinary(decodeInlinedBinary);

export * from './api.js';
