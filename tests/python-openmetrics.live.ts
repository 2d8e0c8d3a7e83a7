// Python's prometheus_client is the strictest parser of OpenMetrics.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { GK, TDigest } from 'ogive';
import { PrometheusEndpoint, Registry } from 'ogive/telemetry';
import client from 'prom-client';
import { beforeAll, expect, test } from 'vitest';
import { OPENMETRICS, scrape } from '../packages/exporters/test/support/scrapes.js';
import { root, run } from './support/commands.js';

const venv = join(root, 'target/peers/prometheus-venv');

beforeAll(async () => {
  await run('python3', ['-m', 'venv', venv]);
  await run(join(venv, 'bin/pip'), ['install', '--quiet', 'prometheus-client==0.23.1']);
});

/** Each family's type, and each sample but the created times, which only OpenMetrics has. */
async function parsed(endpoint, accept) {
  const module = accept === OPENMETRICS ? 'openmetrics.parser' : 'parser';
  const script = `
import json, sys
from prometheus_client.${module} import text_string_to_metric_families as parse
families = list(parse(sys.stdin.buffer.read().decode()))
samples = [json.dumps([s.name, s.labels, float(s.value)]) for f in families for s in f.samples if not s.name.endswith("_created")]
json.dump({"types": {f.name: f.type for f in families}, "samples": sorted(samples)}, sys.stdout)`;
  const input = await (await scrape(endpoint, { accept })).text();
  return JSON.parse(
    execFileSync(join(venv, 'bin/python'), ['-c', script], { input, encoding: 'utf8', maxBuffer: 2 ** 28 }),
  );
}

test('negative values and fractional weights keep their samples, and only their own metrics lose their type', async () => {
  const registry = new Registry({ create: (name) => (name.startsWith('summary') ? new GK() : new TDigest()) });
  registry.sketch('first').insert(1);
  // Enough series for several chunks, of which only the last breaks a rule.
  const drift = registry.metric('drift_ms', { tags: ['id'] });
  for (let id = 0; id <= 200; id++) drift.record(id < 200 ? id : -5, { id: `"} # {${id}\n` }, { trace: 'a' });
  registry.sketch('sampled').insert(3, 2.5);
  registry.sketch('halves').insertMany([1, 1000], [0.5, 0.5]);
  registry.metric('signed', { buckets: [-1, 0, 1] }).record(4);
  registry.sketch('summary_low').insertMany([-1, -1, 9]);
  registry.sketch('summary').insert(1);
  const include = new client.Registry();
  new client.Histogram({ name: 'offset', help: 'An offset.', registers: [include] }).observe(-1);
  const endpoint = new PrometheusEndpoint(registry, { include });

  const { types, samples } = await parsed(endpoint, OPENMETRICS);
  expect(samples).toEqual((await parsed(endpoint, 'text/plain')).samples);
  expect(Object.entries(types).filter(([, type]) => type !== 'unknown')).toEqual([
    ['first', 'histogram'],
    ['summary', 'summary'],
  ]);
  expect(samples).toContain('["sampled_count", {}, 2.5]');
});
