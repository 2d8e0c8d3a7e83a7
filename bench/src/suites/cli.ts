import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { table, target, times } from '../report.js';
import { median } from '../timing.js';
import { latencies } from '../workload.js';

const OGIVE = `"${process.execPath}" "${fileURLToPath(new URL('../../../dist/cli.js', import.meta.url))}" summary --json`;

/** The seconds and peak megabytes of `command`, by GNU time, with the file `repeats` times over as its input. */
function measure(command: string, file: string, repeats = 1): { seconds: number; megabytes: number } {
  const script = `cat ${`"${file}" `.repeat(repeats)} | env time -f '%e %M' ${command} > /dev/null`;
  const { status, stderr } = spawnSync('sh', ['-c', script], {
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C' },
  });
  if (status !== 0) throw new Error(`${command} failed. This suite needs Debian's time and datamash.\n${stderr}`);
  const [seconds, kilobytes] = stderr.trim().split(' ').map(Number);
  return { seconds, megabytes: kilobytes / 1000 };
}

export function cliSuite(): void {
  const folder = mkdtempSync(join(tmpdir(), 'ogive-bench-'));
  try {
    const file = join(folder, 'values');
    for (let part = 1; part <= 10; part++) {
      appendFileSync(file, `${Array.from(latencies(1e6, part), (us) => (us / 1000).toFixed(3)).join('\n')}\n`);
    }
    const rounds = [1, 2, 3].map(() => ({
      ours: measure(OGIVE, file),
      datamash: measure('datamash perc:50 1 perc:99 1', file),
    }));
    const [ours, datamash] = (['ours', 'datamash'] as const).map((name) => ({
      seconds: median(rounds.map((round) => round[name].seconds)),
      megabytes: Math.max(...rounds.map((round) => round[name].megabytes)),
    }));
    const sort = measure('sort -g', file);
    const long = measure(OGIVE, file, 10);
    const rows = Object.entries({ 'ogive summary': ours, 'datamash perc': datamash, 'sort -g': sort });
    table(
      'The command on 1e7 lines',
      ['', 'seconds', "over ogive's", 'peak MB'],
      [
        ...rows.map(([name, { seconds, megabytes }]) => [name, seconds, times(seconds / ours.seconds), megabytes]),
        ['ogive summary, 1e8 lines', long.seconds, undefined, long.megabytes],
      ],
    );
    target('ogive summary against sort -g', sort.seconds / ours.seconds, 'at least', 5);
    target('ogive summary against datamash', datamash.seconds / ours.seconds, 'at least', 1);
    target('its memory at 1e7 and 1e8 lines', Math.max(ours.megabytes, long.megabytes), 'at most', 150, ' MB');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
