// `npm run test:interop`: the Python package, the tutorial, the round trip through the real Java, Go and Python libraries, and OpenSearch.
import { buildPythonPackage, pythonTool } from './lib/python.mjs';
import { run, say } from './lib/shell.mjs';
import { requireCommands } from './lib/system.mjs';
import { buildPackage, installDependencies, tool } from './lib/workspace.mjs';

installDependencies();
requireCommands(
  { javac: 'openjdk-17-jdk-headless', mvn: 'maven', go: 'golang-go', python3: 'python3-venv', chromium: 'chromium' },
  'the peer libraries and the tutorial',
);
say('the peer libraries go into target/jars, target/peers, and the caches of Maven and Go');
buildPackage();
buildPythonPackage();
run(pythonTool('pytest'), ['--quiet']);
run(tool('vitest'), ['run', '--mode', 'live', 'packages/', 'tests/python-', 'tests/parquet', 'tests/tutorial']);
