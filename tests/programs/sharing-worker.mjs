// Sees only the value 100, fifty times, and shares its registry: as a thread or as a child process.
import { parentPort } from 'node:worker_threads';
import { Registry, shareRegistry } from 'ogive/telemetry';

const registry = new Registry();
registry.sketch('ms').insert(100, 50);
shareRegistry(registry, parentPort ?? process);
