// What the other packages may use: the sketches and their parts, ready to run.
import { decodeInlinedBinary } from '../engine/inlined.js';
import { useInlinedBinary } from '../engine/instance.js';

useInlinedBinary(decodeInlinedBinary);

export * from './parts.js';
