// `ogive serve` as a process with a small heap, watched from outside. It needs Linux.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { kill, RedisServer } from '@ogive/testing';

export const ADMIN = { authorization: 'Bearer admin' };
export type Place = 'disk' | 'Redis';

/** It runs on a thread of its own, so that the load's own pauses do not count. It keeps the longest wait. */
const HEALTH_WATCH = `
  const { workerData: { url, longest } } = require('node:worker_threads');
  const ask = () => {
    const start = performance.now();
    const done = () => {
      longest[0] = Math.max(longest[0], performance.now() - start);
      setTimeout(ask, 50);
    };
    require('node:http').get(url + '/healthz', (response) => response.resume().on('end', done)).on('error', done);
  };
  ask();`;

export class Served {
  url = '';
  log = '';
  private child: ChildProcess | undefined;
  private watch: Worker | undefined;
  private readonly longest = new Float64Array(new SharedArrayBuffer(8));
  private readonly earlier = { megabytes: 0, waitMs: 0 };
  private readonly folder = mkdtempSync(join(tmpdir(), 'ogive-load-'));

  private constructor(private readonly redis: RedisServer | undefined) {}

  /** `command` is the path of a build's `cli.js`. */
  static async start(command: string, place: Place): Promise<Served> {
    const served = new Served(place === 'Redis' ? await RedisServer.start() : undefined);
    await served.restart(command);
    return served;
  }

  get isAlive(): boolean {
    return this.child?.exitCode === null && this.child.signalCode === null;
  }

  /** Over all of its runs. */
  get peakMegabytes(): number {
    return Math.max(
      this.earlier.megabytes,
      this.isAlive ? Number(/VmHWM:\s+(\d+)/.exec(this.procFile('status'))?.[1]) / 1000 : 0,
    );
  }

  /** The longest that `/healthz` has ever taken. */
  get longestWaitMs(): number {
    return Math.max(this.earlier.waitMs, this.longest[0]);
  }

  get cpuSeconds(): number {
    const [user, system] = this.procFile('stat').split(') ')[1].split(' ').slice(11, 13).map(Number);
    return (user + system) / 100;
  }

  /** The longest that `/healthz` has taken since the last call, in milliseconds. */
  takeLongestWait(): number {
    const [longest] = this.longest;
    this.earlier.waitMs = this.longestWaitMs;
    this.longest[0] = 0;
    return longest;
  }

  /** Kills the server, and starts it again on the same data. */
  async restart(command: string): Promise<void> {
    await this.end();
    const store = this.redis ? ['--redis', this.redis.url] : ['--data', this.folder];
    const flags = ['serve', '--port', '0', '--admin-token', 'admin', ...store];
    const child = spawn(process.execPath, ['--max-old-space-size=256', command, ...flags]);
    this.child = child;
    child.stderr.on('data', (text) => {
      this.log += text;
    });
    const [line] = await Promise.race([once(child.stdout, 'data'), once(child, 'close')]);
    if (!this.isAlive) throw new Error(`The server did not start: ${this.log}`);
    this.url = String(line).trim();
    this.watch = new Worker(HEALTH_WATCH, {
      eval: true,
      execArgv: [],
      workerData: { url: this.url, longest: this.longest },
    });
  }

  async stop(): Promise<void> {
    await this.end();
    await this.redis?.stop();
    rmSync(this.folder, { recursive: true });
  }

  private async end(): Promise<void> {
    this.earlier.megabytes = this.peakMegabytes;
    await this.watch?.terminate();
    if (this.child) await kill(this.child);
  }

  private procFile(name: string): string {
    return readFileSync(`/proc/${this.child?.pid}/${name}`, 'utf8');
  }
}
