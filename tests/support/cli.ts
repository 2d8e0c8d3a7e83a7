import { join } from 'node:path';
import { attempt, root, scratch } from './commands.js';

export const CLI = join(root, 'dist/cli.js');

/** A function that runs the command in a folder with `files`. */
export function cliWith(files = {}) {
  const cwd = scratch(files);
  const ogive = (args, options?) =>
    attempt(process.execPath, [CLI, ...(Array.isArray(args) ? args : args.split(' '))], { cwd, ...options });
  ogive.json = async (args, options?) => {
    const { status, stdout, stderr } = await ogive(args, options);
    if (status !== 0) throw new Error(`it ended with ${status}: ${stderr}`);
    return JSON.parse(stdout);
  };
  return Object.assign(ogive, { cwd });
}
