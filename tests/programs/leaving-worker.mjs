// Records and leaves as it is told: as a thread, a child process or a cluster worker.
import cluster from 'node:cluster';
import { parentPort } from 'node:worker_threads';
import { Registry, shareRegistry } from 'ogive/telemetry';

const channel = parentPort ?? process;
const registry = new Registry();
const stop = shareRegistry(registry, channel);
const WAYS = {
  stop: () => stop().then(() => process.exit()),
  'stop and idle': () => channel.off('message', obey) && stop(),
  disconnect: () => (cluster.worker ?? process).disconnect(),
  exit: () => process.exit(),
  'wait for the parent': () => process.on('disconnect', () => process.exit(3)).send('waiting'),
};

function obey({ values, series = 1, way }) {
  if (values === undefined) return;
  for (let id = 0; id < series; id++)
    for (let value = 1; value <= values; value++) registry.sketch('ms', { id }).insert(value / 7);
  WAYS[way]?.();
}
channel.on('message', obey);
(parentPort?.postMessage ?? process.send).call(channel, 'ready');
