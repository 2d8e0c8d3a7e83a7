// `npm run dashboard`: builds the package and serves the example page.
import { run } from './lib/shell.mjs';
import { buildPackage, installDependencies } from './lib/workspace.mjs';

installDependencies('ogive', '@ogive/example-dashboard');
buildPackage();
run(process.execPath, ['examples/dashboard/server.mjs']);
