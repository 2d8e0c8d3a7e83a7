#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { CommanderError } from 'commander';
import { asFailure, EXIT } from '../failure.js';
import { note } from '../output/terminal.js';
import { createProgram } from '../program.js';

function stop(error: unknown): void {
  // Commander has printed its own message.
  if (error instanceof CommanderError) process.exit(error.exitCode && EXIT.usage);
  const { kind, message } = asFailure(error);
  note(message);
  // At once, since an input that is still open would keep the process alive.
  process.exit(EXIT[kind]);
}

// Node 20's V8 trades memory for time too freely.
const FLAGS = {
  // Rows die young, and it would let their nursery grow to 32 MB.
  reading: ['--semi-space-growth-factor=1'],
  // It would let the heap grow to four times what is live, and each compiling thread keeps its own memory.
  serving: ['--heap-growing-percent=100', '--wasm-num-compilation-tasks=1'],
};
if (!process.versions.bun && !process.versions.deno) {
  for (const flag of process.argv[2] === 'serve' ? FLAGS.serving : FLAGS.reading) setFlagsFromString(flag);
}

// A reader that has seen enough, as `head` does, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => (error.code === 'EPIPE' ? process.exit() : stop(error)));
createProgram().parseAsync().catch(stop);
