// OpenTelemetry's Python SDK reports to the server, set up by nothing but the variables that the server names.
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { root, run } from './support/commands.js';
import { startServer } from './support/server.js';

const venv = join(root, 'target/peers/otlp-venv');

beforeAll(async () => {
  await run('python3', ['-m', 'venv', venv]);
  const packages = ['opentelemetry-sdk==1.38.0', 'opentelemetry-exporter-otlp-proto-http==1.38.0'];
  await run(join(venv, 'bin/pip'), ['install', '--quiet', ...packages]);
});

test.each(['none', 'gzip'])('with the compression %s', async (compression) => {
  const server = await startServer();
  const env = {
    OTEL_EXPORTER_OTLP_ENDPOINT: server.url,
    OTEL_SERVICE_NAME: 'shop',
    OTEL_EXPORTER_OTLP_COMPRESSION: compression,
    NO_PROXY: '127.0.0.1',
  };
  const report = (more) =>
    run(join(venv, 'bin/python'), [join(root, 'tests/programs/otlp_service.py')], { env: { ...env, ...more } });
  await report({});
  expect(await server.query('name=wait')).toEqual([]);

  await report(
    Object.fromEntries(Array.from(server.stderr.matchAll(/(OTEL_\w+)=(\w+)/g), ([, name, value]) => [name, value])),
  );
  const [{ tags, points }] = await server.query('name=wait&groupBy=service.name,route&q=0.9');
  expect(tags).toEqual({ 'service.name': 'shop', route: '/cart' });
  expect(points[0].count).toBe(1000);
  expect(points[0].sum).toBe(500_500);
  expect(Math.abs(points[0].quantiles[0.9] / 900 - 1)).toBeLessThan(0.025);
});
