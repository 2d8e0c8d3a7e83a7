// What the other packages may use.
export * from './telemetry.js';
export { writeAtomically } from './write-atomically.js';
