// `npm run dashboard [-- FLAGS]`: builds the package, and runs the server with simulated traffic.
import { run } from './lib/shell.mjs';
import { buildPackage, installDependencies } from './lib/workspace.mjs';

installDependencies('ogive');
buildPackage();
run(process.execPath, ['examples/simulated-fleet/main.mjs', ...process.argv.slice(2)]);
