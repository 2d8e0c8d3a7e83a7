import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, say, TO_STDERR } from './shell.mjs';
import { requireCommands } from './system.mjs';
import { useRust } from './toolchain.mjs';

const VENV = join(root, 'target', 'python-venv');
const WHEELS = join(root, 'target', 'wheels');

/**
 * The path of a command in the virtual environment, which is made if need be, with the pinned tools and peers.
 * @param {string} name
 */
export function pythonTool(name) {
  const list = join(root, 'crates', 'ogive-python', 'requirements.txt');
  const [wanted, record] = [readFileSync(list, 'utf8'), join(VENV, 'requirements.txt')];
  if (!existsSync(record) || readFileSync(record, 'utf8') !== wanted) {
    requireCommands({ python3: 'python3-venv' }, 'the Python package');
    say('installing Python tools into target/python-venv');
    run('python3', ['-m', 'venv', VENV], TO_STDERR);
    run(join(VENV, 'bin', 'pip'), ['install', '--quiet', '--requirement', list], TO_STDERR);
    writeFileSync(record, wanted);
  }
  return join(VENV, 'bin', name);
}

/** Builds the wheel into target/wheels, and installs it in the virtual environment. */
export function buildPythonPackage() {
  const [maturin, pip] = ['maturin', 'pip'].map(pythonTool);
  useRust();
  say('building the Python wheel into target/wheels');
  rmSync(WHEELS, { recursive: true, force: true });
  run(maturin, ['build', '--quiet', '--out', WHEELS], TO_STDERR);
  run(pip, ['install', '--quiet', '--force-reinstall', '--no-deps', join(WHEELS, readdirSync(WHEELS)[0])], TO_STDERR);
}
