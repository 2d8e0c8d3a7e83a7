// The files that commands write.
import { fstatSync, type Stats } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { asFailure, Failure } from '../failure.js';

/** What a command writes, and so may replace. */
export interface OutputKind {
  readonly title: string;
  /** How much of a file `matches` needs. */
  readonly bytesNeeded: number;
  matches(start: Buffer, isInput: boolean): boolean;
}

export const SKETCH: OutputKind = {
  title: 'a stored sketch',
  bytesNeeded: 64,
  matches: (start) =>
    /^([\x90-\x9f](\xa5ogive|\xaeogive-registry)|\s*\{\s*"format"\s*:\s*"ogive")/.test(start.toString('latin1')),
};

/** Every release has begun its reports with these lines. */
export const REPORT: OutputKind = {
  title: "a report of ogive's",
  bytesNeeded: 256,
  matches: (start) =>
    /^<!doctype html>\s+<html lang="en">\s+<meta charset="utf-8">\s+<meta name="viewport".*\s+<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src/.test(
      String(start),
    ),
};

/** Refuses to go on if writing `path` would replace a file that is neither empty nor of the `kind` that is written. */
export async function checkOutput(
  path: string,
  kind: OutputKind,
  inputs: readonly string[],
  isForced = false,
): Promise<void> {
  const existing = path === '-' || isForced ? undefined : await stat(path).catch(() => undefined);
  if (!existing?.isFile() || existing.size === 0) return;
  const statsOf = async (input: string): Promise<Stats> => (input === '-' ? fstatSync(0) : stat(input));
  const all = await Promise.all(
    (inputs.length > 0 ? inputs : ['-']).map((input) => statsOf(input).catch(() => undefined)),
  );
  const isInput = all.some((input) => input?.ino === existing.ino && input.dev === existing.dev);
  const start = await startOf(path, Math.min(existing.size, kind.bytesNeeded)).catch((error: unknown) =>
    Promise.reject(asFailure(error, path)),
  );
  if (kind.matches(start, isInput)) return;
  const problem = isInput ? 'it is also an input' : `it exists, and is not ${kind.title}`;
  throw new Failure('usage', `${path}: ${problem}. Name another file for the output, or give --force to replace it.`);
}

async function startOf(path: string, length: number): Promise<Buffer> {
  const file = await open(path);
  return (await file.read(Buffer.alloc(length), 0, length, 0).finally(() => file.close())).buffer;
}

/** Writes a file whole or not at all. `-` is standard output. */
export async function writeOutput(path: string, contents: Uint8Array | string): Promise<void> {
  if (path !== '-') {
    // Loading the stores would slow every start.
    const { writeAtomically } = await import('@ogive/store');
    return writeAtomically(path, contents).catch((error: unknown) => Promise.reject(asFailure(error, path)));
  }
  if (typeof contents !== 'string' && process.stdout.isTTY) {
    throw new Failure('usage', 'the output is binary. Give -o FILE, or redirect it.');
  }
  process.stdout.write(contents);
}
