import { cpus } from 'node:os';
import { missedTargets } from './report.js';
import { accuracySuite } from './suites/accuracy.js';
import { aggsSuite } from './suites/aggs.js';
import { chartsSuite } from './suites/charts.js';
import { cliSuite } from './suites/cli.js';
import { crateSuite } from './suites/crate.js';
import { endpointSuite, summarySuite } from './suites/exporting.js';
import { fastifySuite } from './suites/fastify.js';
import { floodSuite } from './suites/flood.js';
import { bundleSuite, memorySuite, scaleSuite } from './suites/footprint.js';
import { historySuite } from './suites/history.js';
import { insertSuite } from './suites/insert.js';
import { histogramsSuite, latenciesSuite, rivalsSuite } from './suites/latencies.js';
import { liteSuite } from './suites/lite.js';
import { liveSuite } from './suites/live.js';
import { limitsSuite, loadSuite, serverSuite } from './suites/load.js';
import { mergeLibrariesSuite, mergeSuite } from './suites/merge.js';
import { nativeSuite } from './suites/native.js';
import { noiseSuite } from './suites/noise.js';
import { pauseSuite, spreadSuite, worstInputSuite } from './suites/patterns.js';
import { pythonSuite } from './suites/python.js';
import { querySuite } from './suites/query.js';
import { rankSizeSuite } from './suites/rank-size.js';
import { readersSuite } from './suites/readers.js';
import { registrySuite } from './suites/registry.js';
import { releaseSuite } from './suites/release.js';
import { manySeriesSuite, scrapeSuite, serviceSuite } from './suites/service.js';
import { soakSuite } from './suites/soak.js';
import { telemetrySuite } from './suites/telemetry.js';

const SUITES: Record<string, () => void | Promise<void>> = {
  insert: insertSuite,
  service: serviceSuite,
  series: manySeriesSuite,
  registry: registrySuite,
  scrape: scrapeSuite,
  endpoint: endpointSuite,
  summary: summarySuite,
  fastify: fastifySuite,
  query: querySuite,
  live: liveSuite,
  merge: mergeSuite,
  'merge-libraries': mergeLibrariesSuite,
  worst: worstInputSuite,
  spread: spreadSuite,
  pause: pauseSuite,
  memory: memorySuite,
  scale: scaleSuite,
  soak: soakSuite,
  bundle: bundleSuite,
  lite: liteSuite,
  accuracy: accuracySuite,
  latencies: latenciesSuite,
  histograms: histogramsSuite,
  rivals: rivalsSuite,
  'rank-size': rankSizeSuite,
  aggs: aggsSuite,
  telemetry: telemetrySuite,
  history: historySuite,
  flood: floodSuite,
  limits: limitsSuite,
  load: loadSuite,
  server: serverSuite,
  noise: noiseSuite,
  cli: cliSuite,
  readers: readersSuite,
  release: releaseSuite,
  native: nativeSuite,
  crate: crateSuite,
  python: pythonSuite,
  charts: chartsSuite,
};

/** These run only when named, or with `all`: they are long, need other programs, or write into docs/. */
const OPTIONAL = [
  'registry',
  'fastify',
  'soak',
  'histograms',
  'rivals',
  'rank-size',
  'telemetry',
  'history',
  'flood',
  'limits',
  'load',
  'server',
  'noise',
  'cli',
  'readers',
  'release',
  'native',
  'crate',
  'python',
  'charts',
];

const named = process.argv.slice(2);
const usual = Object.keys(SUITES).filter((name) => named.includes('all') || !OPTIONAL.includes(name));
const chosen = named.length > 0 && !named.includes('all') ? named : usual;
const unknown = chosen.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) {
  console.error(`There is no suite "${unknown}". There are: ${Object.keys(SUITES).join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of chosen) await SUITES[name]();
if (missedTargets().length > 0) console.log(`\nMissed: ${missedTargets().join('; ')}.`);
