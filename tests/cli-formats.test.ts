// The logs, tables and documents that people have.
import { execFileSync, spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, freePort, hasSharedData, kill, needingSharedData, range, serve, sharedPath } from '@ogive/testing';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { executablePath } from './support/chromium.js';
import { cliWith } from './support/cli.js';

const ACCESS =
  '192.0.2.1 - - [05/Jan/2026:10:00:00 +0000] "GET /a?x=1 HTTP/1.1" 200 512 "-" "Agent/1.0 (X; Y)" 0.120\n';
const PS = `USER         PID %CPU %MEM    VSZ   RSS TTY      STAT START   TIME COMMAND
root           1  0.5  0.1 167744 11500 ?        Ss   Jan05   0:03 /sbin/init splash, quietly
shop       41234 12.0  3.2 1234567890 262144 pts/0 Sl+ 10:00  12:30 node server.js --port 8080
`;
const PODS = `NAME       READY   STATUS    RESTARTS      AGE     NOMINATED NODE   CPU
web-7d4f   1/1     Running   3 (2d ago)    2d3h    <none>           12
db-0       0/1     Pending   0             45s                      30
`;
const MARKDOWN = '| Command | Mean [ms] |\n|:---|---:|\n| `a \\| b` | 1.5 |\n| c | 2.25 |\n';
const K6 = [
  { type: 'Metric', metric: 'http_req_duration', data: { type: 'trend' } },
  ...[
    ['http_req_duration', 120],
    ['vus', 5],
    ['http_req_duration', 80],
  ].map(([metric, value]) => ({ metric, type: 'Point', data: { time: '2026-01-05T10:00:00Z', value } })),
]
  .map((record) => JSON.stringify(record))
  .join('\n');
const K6_CSV =
  'metric_name,timestamp,metric_value\nhttp_req_duration,1767607200,120.000000\nvus,1767607200,5.000000\nhttp_req_duration,1767607200,80.000000\n';

const summaryOf = (input, flags = []) =>
  cliWith().json(['summary', '--json', ...(Array.isArray(flags) ? flags : flags.split(' '))], { input });

test.concurrent.each([
  [ACCESS, [], { sum: 0.12 }],
  [
    ACCESS,
    '-c bytes --where method=GET --where status=200 -b path --every 1h',
    [{ group: '/a', sum: 512, time: '2026-01-05T10:00:00.000Z' }],
  ],
  ['a.example:443 ::1 - shop [05/Jan/2026:10:00:00 +0000] "\\x16\\x03" 400 7\n', [], { sum: 7 }],
  ['ts=2026-01-05T10:00:00Z msg="a b" took=12.5ms\ntook=1.2s\n', '--column took', { min: 12.5, max: 1200, unit: 'ms' }],
  ['starting\njob 7 done in 0.25 s\n', ['--pattern', 'in (?<took>[\\d.]+)'], { sum: 0.25, unmatched: 1 }],
  [
    'took\n12ms\n1.5s\n250µs\n1m30s\n0\n',
    '-p 40,60,80',
    { percentiles: { p40: 0.25, p60: 12, p80: 1500 }, max: 90_000, unit: 'ms' },
  ],
  ['id,took\na,00:01:30\n', [], { sum: 90_000 }],
  ['price\n$1.50\n-$0.25\n"$1,000.00"\n', [], { sum: 1001.25, unit: '$' }],
  ['a;price\nx;1,5 €\ny;1.000,25 €\n', [], { sum: 1001.75, unit: '€' }],
  ['12%\n', [], { sum: 12, unit: '%' }],
  ['5kB\n1 KiB\n1.5M\n', [], { sum: 5000 + 1024 + 1.5 * 2 ** 20, unit: 'bytes' }],
  ['id,share,ms\na,12%,3\n', [], { sum: 3 }],
  ['12ms\n1\n2\n', '--skip-invalid', { sum: 3, invalid: 1 }],
  [
    PS,
    '-c rss -b command',
    [
      { group: '/sbin/init splash, quietly', sum: 11_500 },
      { group: 'node server.js --port 8080', sum: 262_144 },
    ],
  ],
  [PS + PS, '-c time', { sum: 2 * 753_000 }],
  [
    PODS,
    '-c age -b restarts',
    [
      { group: '0', sum: 45_000 },
      { group: '3 (2d ago)', sum: 183_600_000 },
    ],
  ],
  [
    PODS,
    ['-c', 'cpu', '-b', 'nominated node'],
    [
      { group: '', sum: 30 },
      { group: '<none>', sum: 12 },
    ],
  ],
  ['1 10\n2 20\n', '-c 2', { sum: 30 }],
  [
    MARKDOWN,
    '-b command',
    [
      { group: 'a | b', sum: 1.5 },
      { group: 'c', sum: 2.25 },
    ],
  ],
  [`Some text, 12 words.\n\n\`\`\`markdown\n${MARKDOWN}\`\`\`\nMore | text\n`, [], { sum: 3.75 }],
  ...['1 2 3 4 5', '1, 2, 3, 4, 5\n', '1,2,3,4,5', '1;2;3;4;5'].map((line) => [line, [], { count: 5, sum: 15 }]),
  [range(1, 300_000).join(' '), [], { count: 300_000, max: 300_000 }],
  ['1 234\n5 678\n', [], { sum: 6912 }],
  ['1 234\n5 678\n', '--format columns -c 2', { sum: 912 }],
  [
    '{"results":[{"command":"a","times":[0.1,0.2,0.3]}]}',
    '--column results.times --by results.command',
    [{ group: 'a', count: 3 }],
  ],
  ['{"results":[{"times":[1]},{"times":[2,4]}]}', '-c results.1.times', { sum: 6 }],
  ['{"times":[1,2],\n"host":{"name":"a"}}', '-b host.name', [{ group: 'a', sum: 3 }]],
  [
    JSON.stringify({ log: { entries: [1, 2].map((time) => ({ body: '\\"é'.repeat(700_000), time })) } }),
    '-c log.entries.time',
    { sum: 3 },
  ],
  ...[K6, K6_CSV].map((text) => [
    text,
    '--column data.value --where metric=http_req_duration',
    { count: 2, sum: 200, missing: expect.any(Number) },
  ]),
])('input %# gives its figures', async (input, flags, expected) => {
  expect(await summaryOf(input, flags)).toMatchObject(expected);
});

test.concurrent.each([
  ['took\n12ms\n5kB\n', [], 3, /line 3: "5kB" is a size.*line 2: "12ms" is a duration/],
  ['took\n12ms\n7\n', [], 3, /"7" is a bare number.*"12ms"/],
  [`${ACCESS}${ACCESS}half a line\n`, [], 3, /line 3: "half a line" is not a line of/],
  [`${ACCESS}${'x'.repeat(2 ** 21)}`, [], 3, /line 2: a line is past the limit/],
  ['1\n', ['--pattern', '\\d+'], 2, /needs a group/],
  ['1\n', ['--pattern', '(?<a'], 2, /regular expression/],
  ['{\n"a": [1,\n}', [], 3, /line 3: it is not valid JSON/],
  [`{"a":${'['.repeat(500)}`, [], 3, /limit of 100 levels/],
  ['PAR1\x15\x00 and no more', [], 3, /not Parquet/],
  ['1\n2\n', ['--format', 'markdown'], 3, /no Markdown table/],
  ['a,ms\nx,1\n', ['--where', 'a=y'], 3, /no values that pass --where/],
  ['a,ms\nx,1\n', ['--where', 'a>1'], 3, /line 2: "x" is not a number/],
  ['a,ms\nx,1\n', ['--where', 'ms>1s'], 3, /"1" is a bare number, but "1s"/],
  ['{"ms":1}\n', ['--where', 'b!=1'], 2, /no column "b" for --where/],
  [
    'at,ms\n05/01/2026 10:00,1\n',
    ['--time', 'at', '--every', '1h'],
    3,
    /line 2.*day and month could be swapped.*--date-order/,
  ],
  ['at,ms\n2026-02-30,1\n', ['--time', 'at', '--every', '1h'], 3, /line 2.*not a time/],
])('bad input %# stops with its place and cause', async (input, flags, status, message) => {
  expect(await cliWith({ data: input })(['summary', 'data', ...flags])).toEqual({
    status,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('mixed metrics get a note, unless they are chosen or grouped', async () => {
  const ogive = cliWith({ K6, K6_CSV });
  const commands = ['K6', 'K6_CSV', 'K6 -b metric', 'K6_CSV --where metric=vus'];
  const outcomes = await Promise.all(commands.map((command) => ogive(`summary -c data.value ${command}`)));
  expect(outcomes.map(({ stderr }) => /mixed: "http_req_duration", "vus"/.test(stderr))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test("it reads what nginx writes, in the combined format and with a request's time", async () => {
  const port = await freePort();
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
    .map((name) => `${name}_temp_path tmp;`)
    .join(' ');
  const ogive = cliWith({
    'nginx.conf': `daemon off; master_process off; pid nginx.pid; events {} http { ${temporary}
      log_format timed '$remote_addr - $remote_user [$time_local] "$request" $status $body_bytes_sent "$http_referer" "$http_user_agent" "$http_x_forwarded_for" $request_time';
      server { listen 127.0.0.1:${port}; access_log plain.log combined; access_log timed.log timed;
        location / { return 200 "hello"; } location /gone { return 410 "no"; } } }`,
  });
  const PATH = `${process.env.PATH}:/usr/sbin`;
  const nginx = spawn('nginx', ['-p', ogive.cwd, '-e', 'stderr', '-c', 'nginx.conf'], { env: { PATH } });
  onTestFinished(() => kill(nginx));
  const get = async (path) =>
    (await fetch(`http://127.0.0.1:${port}${path}`, { headers: { 'user-agent': 'A "quoted" one; 1.0' } })).text();
  await eventually(() => get('/a?x=1'));
  for (const path of ['/a?x=2', '/gone']) await get(path);
  await kill(nginx, 'SIGQUIT');
  expect(await ogive.json('summary plain.log -b path --json')).toMatchObject([
    { group: '/a', sum: 10 },
    { group: '/gone', sum: 2 },
  ]);
  const [{ time, max }] = await ogive.json('summary timed.log --where status<400 --every 1d --json');
  expect(Date.now() - Date.parse(time) < 86_500_000).toBe(true);
  expect(max < 5).toBe(true);
});

test("it reads hyperfine's JSON and Markdown, and what ps prints", async () => {
  const ogive = cliWith();
  const exports = ['--export-json', 'runs.json', '--export-markdown', 'runs.md'];
  execFileSync('hyperfine', ['-N', '--runs', '7', ...exports, 'sleep 0.01', 'true'], {
    cwd: ogive.cwd,
    stdio: 'ignore',
  });
  const { results } = JSON.parse(readFileSync(join(ogive.cwd, 'runs.json')));
  expect(await ogive.json('summary runs.json -c results.times -b results.command --json')).toMatchObject(
    results.map(({ command, median, max }) => ({ group: command, count: 7, max, percentiles: { p50: median } })),
  );
  expect((await ogive.json('summary runs.md -c 4 -b command --json')).map(({ group }) => group)).toEqual([
    'sleep 0.01',
    'true',
  ]);
  const table = execFileSync('ps', ['aux'], { encoding: 'utf8' });
  const sizes = table
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => Number(line.split(/ +/)[5]));
  expect(await summaryOf(table, '-c rss')).toMatchObject({ count: sizes.length, max: Math.max(...sizes) });
});

test('it reads a HAR file that was recorded in Chromium', async () => {
  const [ogive, browser] = [cliWith(), await chromium.launch({ executablePath, args: ['--disable-quic'] })];
  const site = await serve(({ url }, response) =>
    response
      .writeHead(url === '/gone.js' ? 404 : 200, { 'content-type': url === '/' ? 'text/html' : 'text/javascript' })
      .end(url === '/' ? '<script src=big.js></script><script src=gone.js></script>' : '//"\n'.repeat(600_000)),
  );
  onTestFinished(() => Promise.all([browser.close(), site.close()]));
  const context = await browser.newContext({ recordHar: { path: join(ogive.cwd, 'page.har') } });
  await (await context.newPage()).goto(site.url);
  await context.close();
  const { entries } = JSON.parse(readFileSync(join(ogive.cwd, 'page.har'))).log;
  const times = entries.filter(({ response }) => response.status === 200).map(({ time }) => time);
  expect(
    await ogive.json('summary page.har -c log.entries.time --where log.entries.response.status=200 --json'),
  ).toMatchObject({ count: times.length, max: Math.max(...times) });
});

test.skipIf(!hasSharedData)(needingSharedData('it reads and converts HdrHistogram logs'), async () => {
  const ogive = cliWith();
  const [log, tagged] = ['jHiccup-2.0.7S.logV2.hlog', 'tagged-Log.logV2.hlog'].map((name) => sharedPath('hdr', name));
  const read = await ogive.json(['summary', log, '--json']);
  // The third column of each interval is its maximum, in millions.
  const maxima = readFileSync(log, 'utf8').matchAll(/^[\d.]+,[\d.]+,([\d.]+),/gm);
  const max = 1e6 * Math.max(...Array.from(maxima, ([, column]) => Number(column)));
  expect(read.count).toBe(48_761);
  expect(read.exact).toBe(false);
  expect(read.max / max).toEqual(expect.closeTo(1, 5));
  for (const command of [
    `convert ${log} --from hdr-log --to hdr-base64 -o text`,
    'convert text --from hdr --to hdr-log -o again',
  ]) {
    expect((await ogive(command)).status).toBe(0);
  }
  const { count, percentiles } = await ogive.json('summary again --json');
  expect(count).toBe(48_761);
  expect(percentiles['p99.9'] / read.percentiles['p99.9']).toEqual(expect.closeTo(1, 2));
  expect((await ogive(['summary', tagged])).stderr).toMatch(/mixed: "", "A"/);
  expect(await ogive(['convert', tagged, '--from', 'hdr-log'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--tag'),
  });
});
