// `npm start [-- FILE]`: builds the package and runs the demonstration. It needs only Node.
import { join } from 'node:path';
import { attempt, root } from './lib/shell.mjs';
import { buildPackage, installDependencies } from './lib/workspace.mjs';

installDependencies('ogive');
buildPackage();
// npm moves to the package's folder, but FILE is relative to where the user is.
const cwd = process.env.INIT_CWD ?? process.cwd();
const demo = join(root, 'examples', 'workers', 'main.mjs');
process.exitCode = attempt(process.execPath, [demo, ...process.argv.slice(2)], { cwd }) ? 0 : 1;
