// `npm run pack [-- FOLDER]`: writes the tarballs of `ogive` and of `ogive-core`, by default to the root.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { NOTICES_FILE } from './lib/notices.mjs';
import { root, run } from './lib/shell.mjs';
import { buildPackage } from './lib/workspace.mjs';

const CORE_ENTRIES = ['index', 'slim', 'lite'];
const CORE_README = `# ogive-core

The sketches of \`ogive\` without its other entry points, for a program that only inserts, merges and asks.
\`ogive-core\`, \`ogive-core/slim\` and \`ogive-core/lite\` have the API of those of \`ogive\`, and the sketches of the two packages mix.

\`\`\`js
import { TDigest } from 'ogive-core';

const latency = new TDigest();
for (const ms of [12, 15, 240]) latency.insert(ms);
console.log(latency.quantile(0.5)); // 15
\`\`\`
`;

/**
 * Adds `file` of dist/ to `found`, with all that it imports. Types name each other by their modules' endings.
 * @param {string} file
 * @param {Set<string>} found
 */
function addWithImports(file, found) {
  if (found.has(file)) return;
  found.add(file);
  const code = readFileSync(join(root, 'dist', file), 'utf8');
  for (const [, name, kind] of code.matchAll(/(?:from |import |require\()["']\.\/([\w-]+)\.(c?)js["']/g)) {
    addWithImports(file.includes('.d.') ? `${name}.d.${kind}ts` : `${name}.${kind}js`, found);
  }
}

/** @param {string} folder */
function writeCorePackage(folder) {
  const files = new Set(['ogive.wasm']);
  for (const entry of CORE_ENTRIES) {
    for (const ending of ['js', 'cjs', 'd.ts', 'd.cts']) addWithImports(`${entry}.${ending}`, files);
  }
  for (const file of files) cpSync(join(root, 'dist', file), join(folder, 'dist', file));
  cpSync(join(root, 'LICENSE'), join(folder, 'LICENSE'));
  cpSync(join(root, 'packages/core/src/generated', NOTICES_FILE), join(folder, 'dist', NOTICES_FILE));
  writeFileSync(join(folder, 'README.md'), CORE_README);

  const whole = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  /** @type {(from: Record<string, unknown>, keys: string[]) => object} */
  const pick = (from, keys) => Object.fromEntries(keys.map((key) => [key, from[key]]));
  const manifest = {
    name: 'ogive-core',
    ...pick(whole, ['version', 'description', 'keywords', 'license', 'type', 'engines', 'main', 'types']),
    typesVersions: { '*': pick(whole.typesVersions['*'], ['slim', 'lite']) },
    exports: pick(whole.exports, ['.', './slim', './lite', './ogive.wasm', './package.json']),
    dependencies: pick(whole.dependencies, ['@msgpack/msgpack']),
  };
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}

buildPackage();
const core = mkdtempSync(join(tmpdir(), 'ogive-core-'));
process.on('exit', () => rmSync(core, { recursive: true }));
writeCorePackage(core);
for (const cwd of [root, core]) {
  const destination = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? root);
  run('npm', ['pack', '--silent', '--pack-destination', destination], { cwd, shell: process.platform === 'win32' });
}
