// The reporter, ready to run.
import '@ogive/core';

export * from './slim.js';
