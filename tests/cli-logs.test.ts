// Logs whose columns must be read by what they are, and input that must be refused and not guessed at.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { eventually, freePort, kill, range, serve } from '@ogive/testing';
import { Registry } from 'ogive/telemetry';
import { expect, onTestFinished, test } from 'vitest';
import { cliWith } from './support/cli.js';

const LINE = '192.0.2.1 - - [05/Jan/2026:10:00:00 +0000] "GET /a HTTP/1.1" 200 512 "-" "Agent/1.0"';
const INGRESS = `${LINE} 89 0.250 [web-80] [] 192.0.2.5:8080, 192.0.2.6:8080 0, 512 0.100, 0.149 502, 200 a1\n`;
const ALB = (times) =>
  `https 2026-01-05T10:00:00.186641Z app/shop/50dc 192.0.2.1:2817 10.0.0.1:80 ${times} 200 200 0 57 "GET https://shop.example:443/a?b HTTP/1.1" "curl/8" ECDHE TLSv1.2 arn:aws:tg "Root=1-5" "shop.example" "-" 1\n`;
const IIS =
  '#Software: Microsoft Internet Information Services 10.0\n#Fields: date time cs-uri-stem time-taken\n2026-01-05 10:00:00 /a 250\n#Fields: date time time-taken cs-uri-stem\n2026-01-05 10:00:01 50 /a\n';
const CLOUDFRONT =
  '#Version: 1.0\n#Fields: date time x-edge-location sc-bytes cs-uri-stem time-taken time-to-first-byte\n2026-01-05\t10:00:00\tFRA56-P1\t392\t/a\t0.250\t0.125\n';
const ZEEK =
  '#separator \\x09\n#fields\tts\tservice\tduration\torig_bytes\n#types\ttime\tstring\tinterval\tcount\n1767607200.1\thttp\t0.25\t9\n1767607201.1\t-\t-\t7\n#close\t2026\n';
/** The bytes received follow the length of the path. */
const COMBINED_IO = Array.from(
  range(1, 9),
  (length) => `${LINE.replace('/a', `/${'a'.repeat(length)}`)} ${80 + length} 6100\n`,
).join('');
const JSONL = '{"duration":0.25}\n{"duration":0.5}\n';
const prefixed = (prefix, text) => text.replace(/^(?=.)/gm, prefix);
const run = (input, flags) =>
  cliWith()(['summary', '--json', ...(Array.isArray(flags) ? flags : flags.split(' '))], { input });

const READ = [
  [INGRESS, [], { sum: 0.25, unit: 's' }],
  [INGRESS, '-c upstream_response_time --where request_time>200ms', { sum: 0.249 }],
  [`${LINE} 262 "web@docker" "http://192.0.2.3:80" 2ms\n`, '-b router', [{ group: 'web@docker', sum: 2, unit: 'ms' }]],
  [
    '[2026-01-05T10:00:00.310Z] "POST /a HTTP/2" 204 - 154 0 226 100 "10.0.35.28" "curl" "cc21" "shop" "tcp://10.0.2.1:80"\n',
    [],
    { sum: 226, unit: 'ms' },
  ],
  [ALB('0.001 0.048 0.002') + ALB('-1 -1 -1'), '-b path', [{ group: '/a', count: 1, sum: 0.048, unit: 's' }]],
  [`${LINE} "-" 1767607200.133 rt=0.151 urt=0.004 : 5.012\n`, '-c urt --where rt=0.151', { sum: 5.016 }],
  [`${LINE} "1.394"\n`, '-c 12', { sum: 1.394 }],
  [
    `${LINE} 250000\n`,
    ['--log-format', String.raw`LogFormat "%h %l %u %t \"%r\" %>s %b \"%{Referer}i\" \"%{User-agent}i\" %D" timed`],
    { sum: 250, unit: 'ms' },
  ],
  [IIS, '--every 1d -b cs-uri-stem', [{ time: '2026-01-05T00:00:00.000Z', group: '/a', sum: 300, unit: 'ms' }]],
  [CLOUDFRONT, [], { sum: 0.25, unit: 's' }],
  [CLOUDFRONT, '-c time-to-first-byte --where time-taken>200ms', { sum: 0.125, unit: 's' }],
  [ZEEK, '-c duration', { sum: 0.25, missing: 1, unit: 's' }],
  [prefixed('web-1  | ', JSONL), [], { sum: 0.75 }],
  [prefixed('[pod/web-7d/app] 2026-01-05T10:00:00.1Z ', INGRESS), [], { sum: 0.25 }],
  [prefixed('Jan  5 10:00:00 box app[12]: ', JSONL), [], { sum: 0.75 }],
  [`\n> shop@1.0.0 start\n> node server.js\n\n${JSONL}`, [], { sum: 0.75 }],
  [`Here is the log:\n\n\`\`\`json\n${JSONL}\`\`\`\nThat is all.\n`, [], { sum: 0.75 }],
];

test.concurrent.each(READ)(
  'log %# is read, also with a mark, CRLF, blank lines and gzip, or zstd',
  async (text, flags, expected) => {
    const varied = gzipSync(`\uFEFF\r\n${text.replaceAll('\n', '\r\n')}\r\n`);
    for (const input of [varied, execFileSync('zstd', { input: text })]) {
      const { stdout, stderr } = await run(input, flags);
      expect(JSON.parse(stdout || JSON.stringify(stderr))).toMatchObject(expected);
    }
  },
);

const days = (...times) => times.map((time) => ({ time }));
test.concurrent.each([
  ['took=900 ms\ntook=1.5 s\n', [], { min: 900, max: 1500 }],
  ['started took=5\nlevel=info took=1\nlevel=info took=2\n', [], { sum: 8 }],
  ['a=b urt=0.004 : 5.012\n', '-c urt', { sum: 5.016 }],
  ['2026-03-02 10:00:05 level=info ms=3\n', '--every 1d', days('2026-03-02T00:00:00.000Z')],
  [
    'NAME   CPU(cores)   MEMORY(bytes)\nweb    250m         12Mi\ndb     5m           9Mi\n',
    '-c CPU(cores) --where CPU(cores)>100m',
    { sum: 250, unit: 'millicores' },
  ],
  ['time,ms\n20260302,1\n', '--every 1d', days('2026-03-02T00:00:00.000Z')],
  ['time,ms\n46083.4167,1\n', '--every 1h --time-unit spreadsheet', days('2026-03-02T10:00:00.000Z')],
  [
    'time,ms\n2 Mar 2026 10:00:05,1\n"March 2, 2026 10:59",1\n',
    '--every 1h --zone Europe/Berlin',
    days('2026-03-02T09:00:00.000Z'),
  ],
  [
    'time,ms\n2026-03-02T00:30+08:00,1\n2026-03-02T12:00+08:00,1\n',
    '--every 1d --zone Asia/Shanghai',
    days('2026-03-01T16:00:00.000Z'),
  ],
  [
    'time,ms\n2026-10-25 02:59,1\n2026-10-25 02:01,1\n',
    '--every 1h --zone Europe/Berlin',
    days('2026-10-25T00:00:00.000Z', '2026-10-25T01:00:00.000Z'),
  ],
  ['{"ip":"192.168.100.200","ms":3}\n', [], { sum: 3 }],
  ['Name,Avg,50%,99%\na,1,2,3\n', '-c 4', { count: 1, sum: 3 }],
  ['g,ms\ncaf\u00e9 a,1\ncafe\u0301\u00a0a,2\n', '-b g', [{ group: 'café a', sum: 3 }]],
  ...['2,5\nb\t1,500\nc\t250,5', '1,500\nb\t250,5'].map((cells) => [
    `id\tms\na\t${cells}\n`,
    '--where ms>100',
    { count: 1, sum: 250.5 },
  ]),
])('table %# is read by what it says', async (input, flags, expected) => {
  const { stdout, stderr } = await run(input, flags);
  expect(JSON.parse(stdout || JSON.stringify(stderr))).toMatchObject(expected);
});

test.concurrent.each([
  [`${LINE} 250123 0\n`, [], { sum: 250_123 }, /read the column "12".*--log-format/],
  [`${LINE} 1017 2307\n`, [], { sum: 1017 }, /the first was taken for the request's time.*--log-format/],
  [`${LINE} 1017 2.25\n`, [], { sum: 1017 }, /the first was taken/],
  [`${LINE} 250123 431 6100\n`, '-c request_time', { sum: 250_123 }, /^$/],
  [`${LINE} "-" 0.25 6100\n`, [], { sum: 0.25 }, /read the column "13".*--log-format/],
  [`${LINE} took=0.250 upstream=0.249\n`, [], { sum: 0.25 }, /read the column "took"/],
  [
    'time,ms\n40000.5,1\n40030.1,2\n',
    '-c ms --every 1m',
    days('1970-01-01T11:06:00.000Z', '1970-01-01T11:07:00.000Z'),
    /^[^\n]*was read as seconds.*--time-unit spreadsheet[^\n]*\n$/,
  ],
])(
  'input %# keeps the answer of earlier releases, and names what was assumed',
  async (input, flags, expected, note) => {
    const { stdout, stderr } = await run(input, flags);
    expect(JSON.parse(stdout || JSON.stringify(stderr))).toMatchObject(expected);
    expect(stderr).toMatch(note);
  },
);

test.concurrent.each([
  [COMBINED_IO, [], 2, /"12", "13".*--log-format/],
  [COMBINED_IO, '-c request_time', 2, /no column "request_time"/],
  [`${LINE} 89 0.250\n`, [], 2, /"12", "13".*--log-format/],
  [`${LINE} 250123 0\n`, '--log-format combined', 2, /"12", "13".*--column/],
  [`${LINE}\n`, '--log-format haproxy', 3, /no line fits/],
  ['time,ms\n46083.4167,1\n', '--every 1d', 3, /--time-unit spreadsheet/],
  ['{"ip":"192.168.100.200"}\n', '-c ip', 3, /not a number/],
  ['goos: linux\nBenchmarkA-8  690840  1720 ns/op\nPASS\n', '--skip-invalid', 3, /Go's benchmarks/],
  [
    '       Value     Percentile TotalCount 1/(1-Percentile)\n\n  0.016 0.000000000000  1  1.00\n',
    '-c Value --skip-invalid',
    3,
    /hgrm/,
  ],
  [
    '<?xml version="1.0"?>\n<testsuite name="a" time="3">\n<testcase name="b" time="1"/>\n',
    '-c time --skip-invalid',
    3,
    /JUnit/,
  ],
  ['# TYPE up gauge\nup{job="a"} 1\n', [], 3, /Prometheus/],
  ['BZh91AY&SY', [], 3, /bzip2 -dc/],
  [Buffer.from('fd377a585a00', 'hex'), [], 3, /xz -dc/],
  [execFileSync('zstd', { input: range(1, 9999).join('\n') }).subarray(0, 99), [], 3, /cut short/],
  ['ms\n1\nx\ny\nz\n', [], 3, /3 of the first 4 rows(?!.*skip-invalid)/],
  ['ms\n1\nx\ny\nz\n', '--skip-invalid', 0, /WARNING: most of standard input was skipped: 3 of 4/],
  ['5m\n10m\n', [], 0, /taking m for minutes/],
  ['00:01:30\n', [], 0, /in ms\.\n/],
  [INGRESS, [], 0, /read the column "request_time", in seconds/],
])('input %# gets a message that names the cause', async (input, flags, status, message) => {
  expect(await run(input, flags)).toMatchObject({ status, stderr: expect.stringMatching(message) });
});

test('merging registries keeps their metrics and tags', async () => {
  const bytesOf = (...tags) => {
    const registry = new Registry();
    for (const each of tags) for (const name of ['ms', 'bytes']) registry.sketch(name, each).insert(1);
    return registry.toBytes();
  };
  const ogive = cliWith({
    a: bytesOf({ method: 'GET', route: '/a' }),
    b: bytesOf({ route: '/b' }, { method: 'GET', route: '/a' }),
  });
  expect((await ogive('merge a b -o both')).status).toBe(0);
  const merged = Registry.fromBytes(readFileSync(join(ogive.cwd, 'both')));
  expect([...merged].length).toBe(4);
  expect(merged.sketch('ms', { method: 'GET', route: '/a' }).count).toBe(2);
});

test('a gate does not pass what it cannot judge, or a group that is gone', async () => {
  const values = (factor) => Array.from(range(1, 200), (value) => factor * value).join('\n');
  const ogive = cliWith({
    fast: values(1),
    slow: values(100),
    two: 'g,ms\na,1\nb,1\n',
    one: 'g,ms\na,1\n',
    seconds: INGRESS,
    ms: IIS,
  });
  const commands = [
    'fast slow --fail-if p99>10% --confidence 95',
    'two one -b g --fail-if count<-5%',
    'one two -b g --fail-if count<-5%',
    'seconds ms',
  ];
  expect(
    (await Promise.all(commands.map((command) => ogive(`compare ${command}`)))).map(({ status }) => status),
  ).toEqual([5, 1, 0, 3]);
});

const NGINX_FORMAT = `log_format own '$time_iso8601 $host "$request" '\n  '$status|$upstream_response_time $request_time';`;
const APACHE_FORMAT = String.raw`LogFormat "%v %{%d %b %Y %T}t \"%r\" %>s \"%{User-agent}i\" %T %D" own`;
const MODULES = ['mpm_event', 'authz_core', 'proxy', 'proxy_http'].map(
  (name) => `LoadModule ${name}_module /usr/lib/apache2/modules/mod_${name}.so`,
);
const TEMPORARY = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
  .map((name) => `${name}_temp_path tmp;`)
  .join(' ');

test.each([
  [
    'nginx',
    ['-p', '.', '-e', 'stderr', '-c', 'conf'],
    NGINX_FORMAT,
    1000,
    (port, url) =>
      `daemon off; master_process off; pid pid; events {} http { ${TEMPORARY} ${NGINX_FORMAT} server { listen 127.0.0.1:${port}; access_log log own; location / { proxy_pass ${url}; } } }`,
  ],
  [
    'apache2',
    ['-d', '.', '-f', 'conf', '-X'],
    APACHE_FORMAT,
    1,
    (port, url) =>
      [
        ...MODULES,
        'ServerName localhost',
        `Listen 127.0.0.1:${port}`,
        'PidFile pid',
        'ErrorLog errors',
        'DefaultRuntimeDir .',
        APACHE_FORMAT,
        'CustomLog log own',
        `ProxyPass / ${url}/`,
        '',
      ].join('\n'),
  ],
  [
    'haproxy',
    ['-f', 'conf'],
    undefined,
    1,
    (port, url) =>
      `global\n log stdout local0\nlisten web\n mode http\n log global\n option httplog\n capture request header User-Agent len 40\n bind 127.0.0.1:${port}\n server one ${new URL(url).host}\n`,
  ],
])('it reads the times that %s writes', async (program, args, format, milliseconds, configOf) => {
  const upstream = await serve((_, response) => sleep(200).then(() => response.end()));
  const port = await freePort();
  const ogive = cliWith({ conf: configOf(port, new URL(upstream.url).origin) });
  const child = spawn(program, args, { cwd: ogive.cwd, env: { PATH: `${process.env.PATH}:/usr/sbin` } });
  onTestFinished(() => kill(child));
  const printed = format ? undefined : once(child.stdout, 'data');
  await eventually(async () =>
    (await fetch(`http://127.0.0.1:${port}/a?b`, { headers: { 'user-agent': 'A "b" c' } })).text().then(() => true),
  );
  if (printed) writeFileSync(join(ogive.cwd, 'log'), (await printed)[0]);
  await eventually(() => readFileSync(join(ogive.cwd, 'log')).length > 0);
  const [{ group, min, time }] = await ogive.json([
    'summary',
    'log',
    '--json',
    '-b',
    'path',
    '--every',
    '1d',
    ...(format ? ['--log-format', format] : []),
  ]);
  expect(group).toBe('/a');
  expect(min * milliseconds > 190).toBe(true);
  expect(min * milliseconds < 60_000).toBe(true);
  expect(Math.abs(Date.now() - Date.parse(time)) < 2 * 86_400_000).toBe(true);
});
