// Peers in other languages, each run as a process that times itself.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { mavenJar } from '@ogive/testing';

export interface NativeResult {
  nanoseconds: number;
  bytes: number;
  /** For the `qs` that were asked. */
  answers: number[];
}

export type NativePeer = (values: Float64Array, qs: readonly number[], rounds?: number) => NativeResult;

const works = (command: string, ...args: string[]): boolean => spawnSync(command, args).status === 0;
export const hasJava = (): boolean => works('javac', '-version') && works('mvn', '--version');
export const hasGo = (): boolean => works('go', 'version');

function peer(language: string, command: () => string[], setting: string): NativePeer {
  return (values, qs, rounds = 1) => {
    const folder = mkdtempSync(join(tmpdir(), 'ogive-bench-'));
    try {
      const file = join(folder, 'values');
      writeFileSync(file, values);
      const [program, ...args] = [...command(), file, String(rounds), setting, ...qs.map(String)];
      const cwd = fileURLToPath(new URL(`../native/${language}`, import.meta.url));
      const [nanoseconds, bytes, ...answers] = execFileSync(program, args, { cwd, encoding: 'utf8' })
        .trim()
        .split('\n')
        .map(Number);
      return { nanoseconds, bytes, answers };
    } finally {
      rmSync(folder, { recursive: true });
    }
  };
}

export function javaTDigest(compression = 200): NativePeer {
  return peer('java', () => ['java', '-cp', mavenJar('com.tdunning:t-digest:3.3'), 'Peer.java'], String(compression));
}

export function goPerks(kind: 'targeted' | 'high-biased'): NativePeer {
  return peer('go', () => ['go', 'run', '.'], kind);
}
