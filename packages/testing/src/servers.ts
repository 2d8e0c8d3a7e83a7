// Real servers for tests, on loopback only.
import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

const HOST = '127.0.0.1';

export async function serve(listener: RequestListener): Promise<{ url: string; port: number; close(): Promise<void> }> {
  const server = createServer(listener).listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  return {
    url: `http://${HOST}:${port}/`,
    port,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

export async function freePort(): Promise<number> {
  const { port, close } = await serve(() => {});
  await close();
  return port;
}

/** The first truthy result of `probe`, which may throw until then. */
export async function eventually<T>(probe: () => T | Promise<T>, timeoutMs = 60_000): Promise<NonNullable<T>> {
  const deadline = performance.now() + timeoutMs;
  let cause: unknown;
  while (performance.now() < deadline) {
    try {
      const result = await probe();
      if (result) return result;
    } catch (error) {
      cause = error;
    }
    await sleep(25);
  }
  throw new Error(`Still not so after ${timeoutMs} ms: ${probe}`, { cause });
}

/** Ends a process that the caller started, with no chance to tidy up unless another `signal` is given. */
export async function kill(child: ChildProcess, signal: NodeJS.Signals = 'SIGKILL'): Promise<void> {
  if (child.exitCode !== null || child.signalCode !== null) return;
  child.kill(signal);
  await once(child, 'exit');
}

export class RedisServer {
  readonly url: string;
  private readonly folder = mkdtempSync(join(tmpdir(), 'ogive-redis-'));
  private readonly config = join(this.folder, 'redis.conf');
  private child: ChildProcess | undefined;

  private constructor(
    readonly port: number,
    private readonly settings: readonly string[],
  ) {
    this.url = `redis://${HOST}:${port}`;
    writeFileSync(this.config, 'save ""\n');
  }

  static async start(...settings: string[]): Promise<RedisServer> {
    const server = new RedisServer(await freePort(), settings);
    await server.restart();
    return server;
  }

  /** Three primaries that share the slots. */
  static async startCluster(): Promise<RedisServer[]> {
    const nodes: RedisServer[] = [];
    for (let node = 0; node < 3; node++) {
      nodes.push(await RedisServer.start('--cluster-enabled', 'yes', '--cluster-port', String(await freePort())));
    }
    await nodes[0].cli('--cluster', 'create', ...nodes.map(({ port }) => `${HOST}:${port}`), '--cluster-yes');
    for (const node of nodes) {
      await eventually(async () => (await node.cli('cluster', 'info')).includes('cluster_state:ok'));
    }
    return nodes;
  }

  /** A primary, its replica, and a Sentinel that knows them as `main`. */
  static async startSentinel(): Promise<[sentinel: RedisServer, primary: RedisServer, replica: RedisServer]> {
    const primary = await RedisServer.start('--repl-diskless-sync-delay', '0');
    const replica = await RedisServer.start('--replicaof', HOST, String(primary.port));
    await eventually(async () => (await primary.cli('info', 'replication')).includes('state=online'));
    const sentinel = new RedisServer(await freePort(), ['--sentinel']);
    writeFileSync(
      sentinel.config,
      `sentinel monitor main ${HOST} ${primary.port} 1\nsentinel down-after-milliseconds main 1000\n`,
    );
    await sentinel.restart();
    await eventually(async () => /^master-link-status\nok$/m.test(await sentinel.cli('sentinel', 'replicas', 'main')));
    return [sentinel, primary, replica];
  }

  async cli(...args: string[]): Promise<string> {
    return (await promisify(execFile)('redis-cli', ['-h', HOST, '-p', String(this.port), ...args])).stdout;
  }

  async crash(): Promise<void> {
    if (this.child) await kill(this.child);
  }

  async restart(): Promise<void> {
    await this.crash();
    const args = [this.config, '--bind', HOST, '--port', String(this.port), '--dir', this.folder, ...this.settings];
    this.child = spawn('redis-server', args, { stdio: 'ignore' });
    await eventually(async () => (await this.cli('ping')).includes('PONG'));
  }

  async stop(): Promise<void> {
    await this.crash();
    rmSync(this.folder, { recursive: true, force: true });
  }
}

export interface PrometheusSample {
  readonly metric: Record<string, string>;
  readonly value: [time: number, value: string];
}

/** A Prometheus that scrapes these ports on loopback every second, once it has found them. */
export async function startPrometheus(
  ports: readonly number[],
  ...flags: string[]
): Promise<{
  ask(query: string, time?: number): Promise<PrometheusSample[]>;
  exemplars(query: string): Promise<object[]>;
  stop(): Promise<void>;
}> {
  const [folder, port] = [mkdtempSync(join(tmpdir(), 'ogive-prometheus-')), await freePort()];
  const job = {
    job_name: 'test',
    scrape_interval: '1s',
    static_configs: [{ targets: ports.map((at) => `${HOST}:${at}`) }],
  };
  writeFileSync(join(folder, 'config.yml'), JSON.stringify({ scrape_configs: [job] }));
  const args = [
    '--config.file=config.yml',
    '--storage.tsdb.path=data',
    `--web.listen-address=${HOST}:${port}`,
    ...flags,
  ];
  const child = spawn('prometheus', args, { cwd: folder, stdio: 'ignore' });
  async function get<T>(path: string, parameters: Record<string, string>): Promise<T> {
    const answer = await (
      await fetch(`http://${HOST}:${port}/api/v1/${path}?${new URLSearchParams(parameters)}`)
    ).json();
    if (answer.error) throw new Error(answer.error);
    return answer.data;
  }
  return {
    ask: async (query, time) =>
      (await get<{ result: PrometheusSample[] }>('query', { query, ...(time && { time: String(time) }) })).result,
    exemplars: async (query) =>
      (await get<{ exemplars: object[] }[]>('query_exemplars', { query })).flatMap(({ exemplars }) => exemplars),
    async stop() {
      await kill(child);
      rmSync(folder, { recursive: true });
    },
  };
}
