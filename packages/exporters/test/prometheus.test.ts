import { spawnSync } from 'node:child_process';
import { GK, Moments, TDigest } from '@ogive/core';
import { Registry } from '@ogive/telemetry';
import { eventually, expectRefusal, range, serve, startPrometheus } from '@ogive/testing';
import { expect, onTestFinished, test } from 'vitest';
import { AWKWARD } from '../../telemetry/test/support/batches.js';
import { PROMETHEUS_CONTENT_TYPE, toPrometheus } from '../src/entries/index.js';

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
  const { ask, stop } = await startPrometheus([target.port]);
  onTestFinished(() => Promise.all([stop(), target.close()]));

  const [up] = await eventually(async () => ((await ask('up')).length > 0 ? ask('up') : undefined));
  expect(up.value[1]).toBe('1');
  const [p99] = await ask('http_duration_seconds{quantile="0.99"}');
  expect(p99.metric.route).toBe('a"b\\c\nd é');
  expect(p99.value[1]).toBe('99');
  const counts = await ask('{__name__=~".+_count"}');
  expect(counts.reduce((sum, { value }) => sum + Number(value[1]), 0)).toBe(102 + awkward.length);
  expect((await ask('a_b_sum'))[0].value[1]).toBe(String(awkward.findIndex(({ name }) => name === 'a_b')));
});

test('bad arguments are refused', () => {
  expectRefusal(() => toPrometheus([{ name: 'a' }]), 'INVALID_VALUE', /sketch/);
  expectRefusal(() => toPrometheus(ordinary(), { quantiles: [99] }), 'INVALID_VALUE', /0\.99/);
});

const namesIn = (text) =>
  Object.fromEntries(Array.from(text.matchAll(/^# HELP (\S+) (.*)$/gm), ([, name, help]) => [help, name]));

test.each([[['国', '区']], [['.', '-', '_']], [['__a', '', '9']]])(
  'no label starts with two underscores, and none repeats, for the tags %o',
  (names) => {
    const registry = new Registry();
    registry.sketch('ms', Object.fromEntries(names.map((name) => [name, 'x']))).insert(1);
    const labels = /^ms_count\{(.*)\}/m.exec(toPrometheus(registry))[1].split(',');
    expect(new Set(labels).size).toEqual(names.length);
    expect(labels.filter((label) => !/^(?!__)[a-z_]\w*="x"$/.test(label))).toEqual([]);
  },
);

test('a name in another script is the same whatever else is exported, and by whom', () => {
  const exported = (...names) => namesIn(toPrometheus(names.map((name) => ({ name, sketch: new TDigest() }))));
  expect(exported('大小', '延迟')).toEqual({ ...exported('延迟'), ...exported('大小') });
  expect(exported('延迟.ms')).toEqual({ '延迟.ms': 'u5ef6u8fdf_ms' });
});

test("a registry's metrics and tags keep their names, whatever comes or goes later", () => {
  const registry = new Registry();
  const seen = {};
  for (const name of ['a.b', 'a-b', 'a_b', 'a_b_2', 'a', 'a_sum']) {
    registry.sketch(name);
    registry.sketch('tagged', { [name]: 'x' }).insert(name.length + Object.keys(seen).length);
    if (name === 'a_b') registry.delete('a.b');
    const text = toPrometheus(registry);
    const now = {
      ...namesIn(text),
      ...Object.fromEntries(Array.from(text.matchAll(/^tagged_sum(.*) (.*)$/gm), ([, label, sum]) => [sum, label])),
    };
    expect({ ...seen, ...now }).toEqual({ ...now, ...seen });
    Object.assign(seen, now);
  }
  expect(new Set(Object.values(seen)).size).toBe(13);
});

test('with a window, quantiles are recent and totals are not, also in a list of its series', () => {
  const clock = { time: 0 };
  const registry = new Registry({ window: {}, now: () => clock.time });
  for (const value of [1, 2, 3]) registry.sketch('ms').insert(value);
  clock.time += 60_000;
  registry.sketch('ms').insert(100);
  for (const source of [registry, [...registry]]) {
    expect(toPrometheus(source, { quantiles: [0] })).toContain('ms{quantile="0"} 100\nms_sum 106\nms_count 4\n');
  }
});
