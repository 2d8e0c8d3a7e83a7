#!/usr/bin/env node
import { CommanderError } from 'commander';
import { asFailure, EXIT } from './failure.js';
import { note } from './output/terminal.js';
import { createProgram } from './program.js';

function stop(error: unknown): void {
  // Commander has printed its own message.
  if (error instanceof CommanderError) process.exit(error.exitCode && EXIT.usage);
  const { kind, message } = asFailure(error);
  note(message);
  // At once, since an input that is still open would keep the process alive.
  process.exit(EXIT[kind]);
}

// A reader that has seen enough, as `head` does, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => (error.code === 'EPIPE' ? process.exit() : stop(error)));
createProgram().parseAsync().catch(stop);
