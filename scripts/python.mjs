// `npm run python -- FILE`: builds the Python package, and runs a program with it and with the examples' libraries.
import { buildPythonPackage, pythonTool } from './lib/python.mjs';
import { run } from './lib/shell.mjs';
import { buildPackage } from './lib/workspace.mjs';

buildPackage();
buildPythonPackage();
run(pythonTool('python'), process.argv.slice(2), { cwd: process.env.INIT_CWD });
