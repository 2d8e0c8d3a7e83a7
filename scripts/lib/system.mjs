import { attempt, outputOf, say, stop, TO_STDERR } from './shell.mjs';

/**
 * Installs Debian packages, or exits with the command that would.
 * @param {string[]} packages
 * @param {string} purpose
 */
export function installSystemPackages(packages, purpose) {
  const install = ['install', '-y', '-qq', '--no-install-recommends', ...packages];
  const isRoot = process.getuid?.() === 0;
  /** @param {string[]} args */
  const apt = (args) => {
    const command = ['DEBIAN_FRONTEND=noninteractive', 'DEBCONF_NOWARNINGS=yes', 'apt-get', ...args];
    return isRoot ? attempt('env', command, TO_STDERR) : attempt('sudo', ['-n', 'env', ...command], TO_STDERR);
  };

  if (outputOf('apt-get', ['--version']) !== undefined) {
    say(`installing the system packages ${packages.join(', ')} for ${purpose}`);
    // One unreachable source fails the update, though the others may be all that is needed.
    apt(['update', '-qq']);
    if (apt(install)) return;
  }
  stop(
    `cannot install ${packages.join(', ')}, needed for ${purpose}. On Debian or Ubuntu, run\n` +
      `  sudo apt-get install ${packages.join(' ')}\n` +
      "and elsewhere install your system's equivalent. Then try again.",
  );
}

/**
 * Installs the Debian package of each command that is not on the PATH.
 * @param {Record<string, string>} packageOfCommand
 * @param {string} purpose
 */
export function requireCommands(packageOfCommand, purpose) {
  const missing = Object.entries(packageOfCommand)
    .filter(([command]) => outputOf('sh', ['-c', 'PATH=$PATH:/usr/sbin; command -v "$0"', command]) === undefined)
    .map(([, name]) => name);
  if (missing.length > 0) installSystemPackages([...new Set(missing)], purpose);
}
