export * from './data.js';
export * from './exact.js';
export * from './last-release.js';
export * from './latencies.js';
export * from './maven.js';
export * from './refusals.js';
export * from './servers.js';
export * from './shared-data.js';
