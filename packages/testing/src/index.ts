export * from './data.js';
export * from './exact.js';
export * from './maven.js';
export * from './shared-data.js';
