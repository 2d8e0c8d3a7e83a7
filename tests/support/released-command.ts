// What a release's command and its disk store did, done again by today's.
import { join } from 'node:path';
import { kill, sample } from '@ogive/testing';
import { DiskStore } from 'ogive/disk';
import { expect, test } from 'vitest';
import { CLI } from './cli.js';
import { attempt, run, scratch } from './commands.js';
import { generatedFile } from './generated-files.js';
import { startServer } from './server.js';

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const ROWS = Array.from(sample('lognormal', 600), (value, row) => ({
  ts: new Date(Date.UTC(2026, 0, 5) + 1000 * row).toISOString(),
  zone: row % 3 ? 'eu' : 'us',
  ms: Math.ceil(value),
}));
const lines = (lineOf) => `${ROWS.map(lineOf).join('\n')}\n`;
const FILES = {
  numbers: lines(({ ms }) => ms),
  'main.csv': `ts,zone,ms\n${lines(({ ts, zone, ms }) => [ts, zone, ms])}`,
  'branch.csv': `ms\n${lines(({ ms }) => 2 * ms)}`,
  'app.jsonl': lines((row) => JSON.stringify(row)),
  'app.log': lines(({ ts, zone, ms }) => `ts=${ts} zone=${zone} took=${ms}ms`),
  'access.log': lines(
    ({ zone, ms }, row) =>
      `::1 - - [05/Jan/2026:10:00:00 +0000] "GET /${zone}?a HTTP/1.1" ${row % 9 ? 200 : 500} 9 "-" "curl" ${(ms / 1000).toFixed(3)}`,
  ),
};
/** Each is run where the release has all of its flags. */
const INVOCATIONS = [
  'summary numbers --json',
  'summary main.csv --column ms --by zone --percentiles 50,99.9 --json',
  'summary app.jsonl --column ms --by zone --json',
  'summary access.log --by path --where status<500 --sort p99 --top 10 --json',
  'summary app.log --column took --time ts --every 1m --json',
  'compare main.csv branch.csv --column ms --json',
  'compare main.csv branch.csv --column ms --fail-if p99>10% --confidence 95 --json',
  'aggs {"z":{"terms":{"field":"zone"},"aggs":{"top":{"max":{"field":"ms"}}}}} app.jsonl',
];

const flagsIn = (help) => help.match(/(?<=^ {2}(?:-\w, )?)--?[\w-]+/gm) ?? [];

export function testCommand(folder) {
  const released = join(folder, 'dist/cli.js');
  const helpOf = (cli, ...command) => run(process.execPath, [cli, ...command, '--help']);

  test('each command still has each flag', async () => {
    const commands = (await helpOf(released))
      .split('Commands:')[1]
      .split('\n\n')[0]
      .match(/(?<=^ {2})(?!help)[a-z]+/gm);
    expect(commands).toContain('summary');
    for (const command of commands) {
      const before = flagsIn(await helpOf(released, command));
      expect(before.length > 1).toBe(true);
      expect(flagsIn(await helpOf(CLI, command))).toEqual(expect.arrayContaining(before));
    }
  });

  test.for(INVOCATIONS)('%s gives the same answer and exit code', async (line, { skip }) => {
    const [cwd, args] = [scratch(FILES), line.split(' ')];
    const help = await helpOf(released, args[0]);
    skip(
      args.some((arg) => arg.startsWith('--') && !help.includes(arg)),
      'the release lacks a flag',
    );
    const [before, today] = await Promise.all(
      [released, CLI].map((cli) => attempt(process.execPath, [cli, ...args], { cwd })),
    );
    // Sums in another order differ in their last bits, and a tiny p-value magnifies that.
    const nearly = (_, value) =>
      typeof value === 'number' && value !== 0 ? expect.closeTo(value, 10 - Math.log10(Math.abs(value))) : value;
    expect([today.status, JSON.parse(today.stdout)]).toMatchObject([before.status, JSON.parse(before.stdout, nearly)]);
  });

  test("on generated logs and tables, wherever it gives the right answer, so does today's", {
    timeout: 1e6,
  }, async () => {
    const first = 1000 * Number(process.env.OGIVE_SEED ?? 1);
    const broken = [];
    let answered = 0;
    for (let seed = first; seed < first + Number(process.env.OGIVE_RUNS ?? 40); seed++) {
      const { text, flags, count, sum } = generatedFile(seed);
      const isRight = async (cli) => {
        const { status, stdout } = await attempt(process.execPath, [cli, 'summary', '--json', ...flags], {
          input: text,
        });
        return status === 0 && JSON.parse(stdout).count === count && Math.abs(JSON.parse(stdout).sum / sum - 1) < 1e-9;
      };
      if (!(await isRight(released))) continue;
      answered++;
      if (!(await isRight(CLI))) broken.push({ seed, flags, start: text.slice(0, 200) });
    }
    expect(broken).toEqual([]);
    expect(answered).toBeGreaterThan(3);
  });

  test("a file that it stored is read by today's", async () => {
    const cwd = scratch({ 'data.csv': 'zone,ms\neu,1\neu,3\nus,9\n' });
    await run(process.execPath, [released, ...'sketch data.csv -c ms -b zone -o stored'.split(' ')], { cwd });
    const [before, today] = await Promise.all(
      [released, CLI].map((cli) => run(process.execPath, [cli, 'summary', 'stored', '--json'], { cwd })),
    );
    expect(JSON.parse(today)).toMatchObject(JSON.parse(before));
  });
}

export function testFolders(folder, { disk, telemetry }) {
  const batchAt = (time) => {
    const registry = new telemetry.Registry({ now: () => time });
    for (let id = 0; id < 8; id++) registry.sketch('ms', { id, zone: id % 2 }).insertMany([id, 100]);
    return registry.drain().toBytes();
  };
  const figuresOf = (results) => results.map(({ tags, time, sketch }) => [tags, time, sketch.count, sketch.sum]);

  test('open whole, with hours, minutes and batches that are not merged yet', async () => {
    const [path, now] = [scratch(), Date.now()];
    const clock = { time: now - 3 * DAY };
    const options = { now: () => clock.time, rollups: [{ windowMs: HOUR, retentionMs: 30 * DAY }] };
    const before = await disk.DiskStore.open(path, options);
    for (const ago of [3 * DAY, 3 * DAY - MINUTE, 2 * HOUR, 0]) {
      clock.time = now - ago;
      await before.publish(batchAt(clock.time));
      await before.compact();
    }
    const pending = batchAt(now);
    await before.publish(pending);
    const queries = [{}, { groupBy: ['zone'], step: HOUR }, { groupBy: ['id', 'zone'] }].map((query) => ({
      name: 'ms',
      ...query,
    }));
    const answersOf = async (store) => Promise.all(queries.map(async (query) => figuresOf(await store.query(query))));
    const expected = await answersOf(before);
    await before.close();

    const today = await DiskStore.open(path, options);
    expect(await today.publish(pending)).toBe(false);
    expect(await answersOf(today)).toEqual(expected);
    expect(expected[0][0][2]).toBe(80);
    await today.compact();
    expect(await answersOf(today)).toEqual(expected);
    await today.close();
  });

  test('open whole after its server was killed, with a web vital that can still be revised', async () => {
    const before = await startServer([], { cli: join(folder, 'dist/cli.js') });
    const [batch, vital] = [batchAt(Date.now()), batchAt(Date.now())];
    await before.post(batch);
    await before.post(vital, { accept: '*/*;age=0;revision=0' });
    const expected = await before.query('name=ms&groupBy=zone&from=0');
    await kill(before.child);

    const today = await startServer([], { cwd: before.cwd });
    expect(await (await today.post(batch)).json()).toEqual({ repeated: true });
    expect((await today.post(vital, { accept: '*/*;age=0;revision=1' })).status).toBe(200);
    expect(await today.query('name=ms&groupBy=zone&from=0')).toEqual(expected);
    expect(expected[0].points[0].count).toBe(16);
  });
}
