// The command's readers beside the last release's, and how a comparison grows with its groups.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { builtRelease, RELEASES } from '@ogive/testing';
import { table, target, times } from '../report.js';
import { median } from '../timing.js';
import { latencies } from '../workload.js';

const COMMAND = fileURLToPath(new URL('cli.js', import.meta.resolve('ogive')));
const ROUNDS = 5;

/** A file's rows, its first lines, and each further line. */
const FILES: Record<string, readonly [number, string, (ms: string, row: number) => string]> = {
  numbers: [3e6, '', (ms) => ms],
  CSV: [4e5, 'route,status,ms\n', (ms, row) => `/r${row % 50},200,${ms}`],
  'JSON Lines': [4e5, '', (ms, row) => `{"route":"/r${row % 50}","status":200,"ms":${ms}}`],
  logfmt: [3e5, '', (ms, row) => `route=/r${row % 50} status=200 ms=${ms}`],
  'lined-up columns': [1e5, 'route   status  ms\n', (ms, row) => `/r${10 + (row % 50)}    200     ${ms}`],
  Markdown: [2e5, '|route|ms|\n|--|--|\n', (ms, row) => `|/r${row % 50}|${ms}|`],
  W3C: [5e5, '#Fields: route status ms\n', (ms, row) => `/r${row % 50} 200 ${ms}`],
  'an access log': [
    5e5,
    '',
    (ms, row) => `192.0.2.1 - - [05/Jan/2026:10:00:00 +0000] "GET /r${row % 50} HTTP/1.1" 200 9 "-" "curl/8" ${ms}`,
  ],
};

function secondsOf(command: string, ...args: string[]): number {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, [command, ...args], { stdio: ['ignore', 'ignore', 'pipe'] });
  if (status !== 0) throw new Error(String(stderr));
  return (performance.now() - start) / 1000;
}

export function readersSuite(): void {
  const folder = mkdtempSync(join(tmpdir(), 'ogive-bench-'));
  const [file, released] = [join(folder, 'data'), join(builtRelease(RELEASES[RELEASES.length - 1]), 'dist/cli.js')];
  const write = (rows: number, head: string, lineOf: (ms: string, row: number) => string): void =>
    writeFileSync(
      file,
      `${head}${Array.from(latencies(rows), (us, row) => lineOf((us / 1000).toFixed(3), row)).join('\n')}\n`,
    );
  try {
    const speeds = Object.entries(FILES).map(([title, shape]) => {
      write(...shape);
      const args = ['summary', file, ...(/numbers|access/.test(title) ? [] : ['-c', 'ms'])];
      return [
        title,
        median(Array.from({ length: ROUNDS }, () => secondsOf(released, ...args) / secondsOf(COMMAND, ...args))),
      ] as const;
    });
    table(
      "The readers' speed against the last release",
      ['', 'speed'],
      speeds.map(([title, speed]) => [title, times(speed)]),
    );
    for (const [title, speed] of speeds) target(`reading ${title}, against the release`, speed, 'at least', 1);

    const [few, many] = [1e4, 1e5].map((groups) => {
      write(5 * groups, 'user,ms\n', (ms, row) => `user-${row % groups},${ms}`);
      return secondsOf(COMMAND, 'compare', file, file, '--by', 'user', '--fail-if', 'p99>10%');
    });
    table(
      'A gated comparison of groups of five values',
      ['groups', 'seconds'],
      [
        ['10,000', few],
        ['100,000', many],
      ],
    );
    target('a comparison of 100,000 groups, over one of 10,000', many / few, 'at most', 12);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
