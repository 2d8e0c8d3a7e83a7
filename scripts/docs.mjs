// `npm run docs`: builds the API reference from the hover text, into target/reference. A name without any fails it.
import { run, say } from './lib/shell.mjs';
import { installDependencies, tool } from './lib/workspace.mjs';

installDependencies();
run(tool('typedoc'), []);
say('the reference is in target/reference/index.html');
