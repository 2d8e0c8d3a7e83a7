import { cpus } from 'node:os';
import { missedTargets } from './report.js';
import { insertSuite } from './suites/insert.js';
import { mergeSuite } from './suites/merge.js';
import { querySuite } from './suites/query.js';

const SUITES: Record<string, () => void | Promise<void>> = {
  insert: insertSuite,
  query: querySuite,
  merge: mergeSuite,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
const unknown = chosen.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) {
  console.error(`There is no suite "${unknown}". There are: ${Object.keys(SUITES).join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of chosen) await SUITES[name]();
if (missedTargets().length > 0) console.log(`\nMissed: ${missedTargets().join('; ')}.`);
