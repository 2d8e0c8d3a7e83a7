// Ordinary files that are easy to misread, and the lines that any visitor can put in a log.
import { range } from '@ogive/testing';
import { expect, test } from 'vitest';
import { cliWith } from './support/cli.js';

const TIME = '[05/Jan/2026:10:00:00 +0000]';
const lineOf = ({ user = '-', path = '/a', visitor = '"-" "curl/8"', end = ' 0.250' } = {}) =>
  `192.0.2.1 - ${user} ${TIME} "GET ${path} HTTP/1.1" 200 512 ${visitor}${end}\n`;
const TRAEFIK = ' 7 "web@docker" "http://192.0.2.3:80" 12ms';
const HAPROXY = '192.0.2.1:33317 [05/Jan/2026:10:00:00.655]';
const VMSTAT = `procs -----------memory---------- ---swap-- -----io---- -system-- ------cpu-----
 r  b   swpd   free   buff  cache   si   so    bi    bo   in   cs us sy id wa st
 1  0      0 22861234 123456 1234567    0    0     5    12  101  230  1  0 99  0  0
 0  0      0 22861234 123456 1234567    0    0     0     0 12345 45670  2  1 97  0  0
`;
const PING = `PING localhost (127.0.0.1) 56(84) bytes of data.
64 bytes from localhost (127.0.0.1): icmp_seq=1 ttl=64 time=0.25 ms
Request timeout for icmp_seq 2
64 bytes from localhost (127.0.0.1): icmp_seq=3 ttl=64 time=0.5 ms
^C
--- localhost ping statistics ---
3 packets transmitted, 2 received, 33% packet loss, time 2003ms
rtt min/avg/max/mdev = 0.25/0.375/0.5/0.125 ms
`;
const S3 = `79a59df9 bucket ${TIME} 192.0.2.3 79a59df9 3E57427F REST.GET.OBJECT a.png`;
const WIDE = Array.from(range(1, 6000));
const QUOTED_TSV = '"x\t1\ny\t2\nz"\t3\n';
const TOMCAT = ['--log-format', '%h %l %u %t "%r" %s %b %D'];
const DEBIAN = ['--log-format', '%h %l %u %t "%r" %>s %O "%{Referer}i" "%{User-Agent}i"'];

test.concurrent.each(
  [
    ['a quote that spans rows', QUOTED_TSV, [], { count: 1 }, /span 3 lines that look like rows.*--no-quotes/],
    ['the same without quoting', QUOTED_TSV, ['--no-quotes'], { sum: 6 }],
    ['a quoted cell of two lines', 'note,ms\n"one\ntwo",1\n', ['-c', 'ms'], { sum: 1 }, /^$/],
    [
      'text and padding after a quote',
      'name,ms\n"x" y,1\n "a, b" , "2" \n',
      ['-b', 'name'],
      [{ group: '"x" y' }, { group: 'a, b', sum: 2 }],
    ],
    [
      '6,000 columns',
      `${WIDE.map((id) => `column_number_${id}`)}\n${WIDE}\n${WIDE}\n`,
      ['-c', 'column_number_6000'],
      { sum: 12_000 },
    ],
    [
      'a row of units',
      'name,latency,mass\n,msec,kg\na,1,2\nb,3,4\n',
      ['-c', 'latency'],
      { sum: 4, unit: 'ms' },
      /units/,
    ],
    [
      'units in brackets',
      'name  latency\n-     [s]\na     1\nb     3\n',
      ['--where', 'latency>2000ms'],
      { sum: 3, unit: 's' },
    ],
    ['units in Markdown', '|name|latency|\n|--|--|\n||ms|\n|a|1|\n', [], { sum: 1, unit: 'ms' }],
    ...['a b', 'a [b', `x ${TIME} y`, ' '].map((user) => [
      `the user "${user}"`,
      lineOf({ user }) + lineOf(),
      ['--every', '1d'],
      [{ sum: 0.5 }],
    ]),
    [
      'a quote that Traefik does not escape',
      lineOf({ end: TRAEFIK }).repeat(2) + lineOf({ visitor: String.raw`"-" "a" b\"`, end: TRAEFIK }),
      [],
      { sum: 36 },
    ],
    [
      "Traefik's bare minus",
      lineOf({ visitor: '- "curl/8"', end: TRAEFIK }) + lineOf({ visitor: '- -', end: TRAEFIK }),
      [],
      { sum: 24 },
    ],
    [
      'a space in a field with no quotes',
      '/a 0.250\n/a b 0.250\n',
      ['--log-format', '$uri $request_time'],
      { sum: 0.5 },
    ],
    [
      'bytes that are not UTF-8',
      Buffer.from(lineOf({ path: '/\xc3\xa9' }) + lineOf({ path: '/\xff' }), 'latin1'),
      [],
      { sum: 0.5 },
      /not UTF-8/,
    ],
    ...['shop.example:80 ', 'Jan  5 10:00:00 box nginx: ', 'web-1  | '].map((prefix) => [
      `the prefix ${prefix}`,
      prefix + lineOf(),
      ['-b', 'host'],
      [{ group: '192.0.2.1' }],
    ]),
    ['a very long path', lineOf({ path: `/${'a'.repeat(4000)}` }), ['-b', 'path'], [{ sum: 0.25 }], /cut at 1000/],
    ["nginx's escape in JSON", '{"agent":"a \\x22b","ms":1}\n{"ms":2}\n', [], { sum: 3 }],
    ['quotes in a log of IIS', '#Fields: cs(User-Agent) cs(Referer) time-taken\n"a b" 5\n', [], { sum: 5 }],
    [
      "HAProxy's tcplog, and a failed handshake",
      `Jan  5 10:00:00 box haproxy[14]: ${HAPROXY} fnt bck/srv1 0/0/5007 212 -- 0/0/0/0/3 0/0\nJan  5 10:00:00 box haproxy[14]: ${HAPROXY} fnt/1: SSL handshake failure\n`,
      [],
      { sum: 5007, unit: 'ms', missing: 1 },
    ],
    ['%D', lineOf({ visitor: '252', end: '' }), TOMCAT, { sum: 0.252 }, /%D was taken for microseconds.*--unit ms/],
    [
      "Tomcat 9's %D",
      lineOf({ visitor: '252', end: '' }),
      [...TOMCAT, '--unit', 'ms', '--where', 'request_time>200ms'],
      { sum: 252, unit: 'ms' },
      /^(?!.*%D)/s,
    ],
    ['an m that is no minute', 'reach\n250m\n', ['--unit', 'metres'], { sum: 250, unit: 'metres' }],
    ['vmstat', VMSTAT + VMSTAT, ['-c', 'cs'], { sum: 91_800 }],
    [
      'LTSV',
      `time:${TIME}\turi:/a?b=c\tstatus:200\tsize:9\tapptime:0.050\n`,
      ['-b', 'uri', '--every', '1d'],
      [{ group: '/a?b=c', sum: 0.05, unit: 's' }],
    ],
    [
      'a classic ELB log',
      '2026-01-05T10:00:00.945958Z lb 192.0.2.1:2817 10.0.0.1:80 0.000073 0.001048 0.000057 200 200 0 29 "GET http://shop.example:80/a HTTP/1.1" "curl/8" - -\n',
      ['-b', 'path'],
      [{ group: '/a', sum: 0.001048, unit: 's' }],
    ],
    [
      'an S3 log',
      `${S3} "GET /a.png HTTP/1.1" 200 - 113 113 7 6 "-" "S3Console/0.4" - s9lz= SigV4\n${S3} - 204 - - 113 30 - - - -\n`,
      [],
      { sum: 37, unit: 'ms' },
    ],
    [
      'units that are spelt out',
      'took\n129 msecs\n68 micros\n5000 nanoseconds\n',
      [],
      { sum: expect.closeTo(129.073, 9) },
    ],
    [
      "upstreams' times in JSON",
      '{"urt":"0.001, 0.031"}\n{"urt":"0.500"}\n{"urt":"-, -"}\n',
      ['--where', 'urt<0.1'],
      { sum: 0.032 },
      /added up: 1/,
    ],
    [
      "Zeek's own settings",
      '#separator \\x7c\n#unset_field|none\n#fields|ts|query|duration\n#types|time|string|interval\n1767607200.1|a b|0.25\n1767607201.1|none|none\n',
      [],
      { sum: 0.25, missing: 1, unit: 's' },
    ],
    ['ping', PING, [], { sum: 0.75, missing: 1, unit: 'ms' }],
    ["a program's closing words", 'a=b ms=1\na=b ms=2\nDone.\n', [], { sum: 3 }, /after the last record.*: 1/],
    ["Debian's combined format", lineOf({ end: '' }), DEBIAN, { sum: 512 }, /in bytes/],
    ['the same, by the usual name', lineOf({ end: '' }), [...DEBIAN, '-c', 'bytes'], { sum: 512 }],
  ].map(([title, input, flags, expected, note = /^/]) => [title, input, flags, expected, note]),
)('%s is read', async (_, input, flags, expected, note) => {
  const { stdout, stderr } = await cliWith()(['summary', '--json', ...flags], { input });
  expect(JSON.parse(stdout || JSON.stringify(stderr))).toMatchObject(expected);
  expect(stderr).toMatch(note);
});

test.concurrent.each([
  ['name,ms\na,oops\nb,1\nc,2\n', /line 2: "oops" is not a number/],
  ['name\tms\na\t1\nb\t1\n"c\t2\n', /--no-quotes/],
  ['a=b ms=1\nwhat\na=b ms=2\n', /line 2: "what" has no key=value/],
])('%j is still refused', async (input, message) => {
  expect(await cliWith()('summary', { input })).toMatchObject({ status: 3, stderr: expect.stringMatching(message) });
});
