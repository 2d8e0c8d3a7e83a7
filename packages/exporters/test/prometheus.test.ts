import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { GK, Moments, TDigest } from '@ogive/core';
import { Registry } from '@ogive/telemetry';
import { eventually, expectRefusal, freePort, kill, range, serve } from '@ogive/testing';
import { expect, onTestFinished, test } from 'vitest';
import { AWKWARD } from '../../telemetry/test/support/batches.js';
import { PROMETHEUS_CONTENT_TYPE, toPrometheus } from '../src/index.js';

function ordinary() {
  const registry = new Registry({ create: (name) => (name === 'payload_bytes' ? new Moments() : new TDigest()) });
  registry.sketch('http.duration_seconds', { route: 'a"b\\c\nd é' }).insertMany(range(1, 100));
  registry.sketch('idle_seconds');
  registry.sketch('payload_bytes').insertMany([1e308, 1e308]);
  return registry;
}

/** Names and labels that collide once they are made legal. Each series holds one value. */
function colliding() {
  const series = [];
  const add = (name, tags, sketch = new TDigest()) => {
    sketch.insert(series.length);
    series.push({ name, tags, sketch });
  };
  for (const text of [...AWKWARD, 'a.b', 'a_b', 'a-b', 'a_b_sum', 'a_b_2', '9', 'quantile', '__name__', 'a:b']) {
    add(text, {});
    add('tagged', { [text]: text, '': 'nameless' });
  }
  for (const tags of [{}, { zone: '' }, { zone: '\ud800' }, { zone: '\ud801' }]) add('alike', tags);
  add('alike', {}, new GK());
  return series;
}

const promtool = (text) => spawnSync('promtool', ['check', 'metrics'], { input: text, encoding: 'utf8' });

test('the text is a summary for each metric, which promtool passes', () => {
  const text = toPrometheus(ordinary(), { quantiles: [0.99, 0.5], help: { idle_seconds: 'Two\nlines \\' } });
  expect(text).toBe(
    String.raw`# HELP http_duration_seconds http.duration_seconds
# TYPE http_duration_seconds summary
http_duration_seconds{route="a\"b\\c\nd é",quantile="0.5"} 50
http_duration_seconds{route="a\"b\\c\nd é",quantile="0.99"} 99
http_duration_seconds_sum{route="a\"b\\c\nd é"} 5050
http_duration_seconds_count{route="a\"b\\c\nd é"} 100
# HELP idle_seconds Two\nlines \\
# TYPE idle_seconds summary
idle_seconds{quantile="0.5"} NaN
idle_seconds{quantile="0.99"} NaN
idle_seconds_sum 0
idle_seconds_count 0
# HELP payload_bytes payload_bytes
# TYPE payload_bytes summary
payload_bytes_sum +Inf
payload_bytes_count 2
`.replaceAll('\\u00E9', 'é'),
  );
  expect(promtool(text)).toMatchObject({ status: 0, stderr: '' });
  expect(promtool(text.replace('\\"', '"')).status).toBe(1);
});

test('a real Prometheus scrapes every series, whatever its text', async () => {
  const awkward = colliding();
  const target = await serve((_, response) =>
    response.writeHead(200, { 'content-type': PROMETHEUS_CONTENT_TYPE }).end(toPrometheus([...ordinary(), ...awkward])),
  );
  const [folder, port] = [mkdtempSync(join(tmpdir(), 'ogive-')), await freePort()];
  const config = {
    scrape_configs: [
      { job_name: 'test', scrape_interval: '1s', static_configs: [{ targets: [`127.0.0.1:${target.port}`] }] },
    ],
  };
  writeFileSync(join(folder, 'config.yml'), JSON.stringify(config));
  const args = ['--config.file=config.yml', '--storage.tsdb.path=data', `--web.listen-address=127.0.0.1:${port}`];
  const prometheus = spawn('prometheus', args, { cwd: folder, stdio: 'ignore' });
  onTestFinished(async () => {
    await kill(prometheus);
    await target.close();
    rmSync(folder, { recursive: true });
  });
  const ask = async (query) =>
    (await (await fetch(`http://127.0.0.1:${port}/api/v1/query?${new URLSearchParams({ query })}`)).json()).data.result;

  const [up] = await eventually(async () => ((await ask('up')).length > 0 ? ask('up') : undefined));
  expect(up.value[1]).toBe('1');
  const [p99] = await ask('http_duration_seconds{quantile="0.99"}');
  expect([p99.metric.route, p99.value[1]]).toEqual(['a"b\\c\nd é', '99']);
  const counts = await ask('{__name__=~".+_count"}');
  expect(counts.reduce((sum, { value }) => sum + Number(value[1]), 0)).toBe(102 + awkward.length);
  expect((await ask('a_b_sum'))[0].value[1]).toBe(String(awkward.findIndex(({ name }) => name === 'a_b')));
});

test('bad arguments are refused', () => {
  expectRefusal(() => toPrometheus([{ name: 'a' }]), 'INVALID_VALUE', /sketch/);
  expectRefusal(() => toPrometheus(ordinary(), { quantiles: [99] }), 'INVALID_VALUE', /0\.99/);
});
