import { execFileSync, spawn, spawnSync } from 'node:child_process';
import {
  appendFileSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { mavenJar } from './maven.js';
import { eventually, freePort, kill } from './servers.js';

const VERSION = '3.3.2';
const LEAST_JAVA = 21;
const JVMS = '/usr/lib/jvm';
/** OpenSearch refuses to run as root. */
const NOBODY = 65_534;

export interface OpenSearch {
  /** The answer's JSON, which has `error` if the request was refused. An array is sent as lines. */
  send(method: string, path: string, body?: unknown): Promise<Record<string, unknown>>;
  stop(): Promise<void>;
}

/** Debian 12 has no Java that is new enough, so where there is none, conda-forge's goes into `folder`. */
function javaHome(folder: string): string {
  const homes = [
    process.env.JAVA_HOME ?? '',
    ...(existsSync(JVMS) ? readdirSync(JVMS) : []).map((name) => join(JVMS, name)),
  ];
  const found = homes.find((home) => {
    const release = join(home, 'release');
    return (
      existsSync(release) && Number(/^JAVA_VERSION="(\d+)/m.exec(readFileSync(release, 'utf8'))?.[1]) >= LEAST_JAVA
    );
  });
  if (found) return found;
  const prefix = join(folder, 'java');
  const created = spawnSync('micromamba', [
    'create',
    '-y',
    '-q',
    '-p',
    prefix,
    '-c',
    'conda-forge',
    `openjdk>=${LEAST_JAVA}`,
  ]);
  if (created.status === 0) return join(prefix, 'lib', 'jvm');
  throw new Error(
    `OpenSearch needs Java ${LEAST_JAVA} or later in JAVA_HOME or under ${JVMS}, or micromamba to install one.`,
  );
}

/** The distribution on Maven Central has no `matrix_stats`, so its module is put together from the client's jar. */
function addMatrixStats(home: string): void {
  const jar = mavenJar(`org.opensearch.plugin:aggs-matrix-stats-client:${VERSION}`);
  const module = join(home, 'modules', 'aggs-matrix-stats');
  mkdirSync(module);
  copyFileSync(jar, join(module, basename(jar)));
  const descriptor = {
    name: 'aggs-matrix-stats',
    description: 'matrix_stats',
    version: VERSION,
    'opensearch.version': VERSION,
    'java.version': LEAST_JAVA,
    classname: 'org.opensearch.search.aggregations.matrix.MatrixAggregationModulePlugin',
  };
  const lines = Object.entries(descriptor).map((entry) => `${entry.join('=')}\n`);
  writeFileSync(join(module, 'plugin-descriptor.properties'), lines.join(''));
}

/** A single node on loopback. */
export async function startOpenSearch(): Promise<OpenSearch> {
  const folder = mkdtempSync(join(tmpdir(), 'ogive-opensearch-'));
  const zip = mavenJar(`org.opensearch.distribution.integ-test-zip:opensearch:${VERSION}:zip`);
  execFileSync('jar', ['-xf', zip], { cwd: folder });
  const home = join(folder, `opensearch-${VERSION}`);
  addMatrixStats(home);
  rmSync(join(home, 'modules', 'transport-grpc'), { recursive: true });
  const port = await freePort();
  const settings = {
    'discovery.type': 'single-node',
    'network.host': '127.0.0.1',
    'http.port': port,
    'transport.port': await freePort(),
    'cluster.routing.allocation.disk.threshold_enabled': false,
  };
  appendFileSync(
    join(home, 'config', 'opensearch.yml'),
    Object.entries(settings)
      .map((entry) => `\n${entry.join(': ')}`)
      .join(''),
  );
  execFileSync('chmod', ['-R', 'u+x', join(home, 'bin')]);
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
  if (user) execFileSync('chown', ['-R', `${NOBODY}:${NOBODY}`, folder]);
  const env = {
    PATH: process.env.PATH,
    OPENSEARCH_JAVA_HOME: javaHome(folder),
    OPENSEARCH_JAVA_OPTS: '-Xms1g -Xmx1g',
    OPENSEARCH_TMPDIR: folder,
  };
  const child = spawn(join(home, 'bin', 'opensearch'), {
    ...user,
    cwd: home,
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let complaints = '';
  child.stderr.on('data', (text) => {
    complaints += text;
  });

  const server: OpenSearch = {
    async send(method, path, body) {
      const text = Array.isArray(body)
        ? body.map((line) => `${JSON.stringify(line)}\n`).join('')
        : JSON.stringify(body);
      const headers = { 'content-type': 'application/json' };
      return (await fetch(`http://127.0.0.1:${port}/${path}`, { method, headers, body: text })).json() as never;
    },
    async stop() {
      await kill(child);
      rmSync(folder, { recursive: true });
    },
  };
  const isUp = async (): Promise<boolean> => (await server.send('GET', '_cluster/health')).status === 'green';
  await eventually(() => child.exitCode !== null || isUp(), 300_000).catch(() => {});
  if (await isUp().catch(() => false)) return server;
  await server.stop();
  throw new Error(`OpenSearch did not start: ${complaints}`);
}
