// Real servers for tests, on loopback only.
import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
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
  private child: ChildProcess | undefined;

  private constructor(
    readonly port: number,
    private readonly settings: readonly string[],
  ) {
    this.url = `redis://${HOST}:${port}`;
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

  async cli(...args: string[]): Promise<string> {
    return (await promisify(execFile)('redis-cli', ['-h', HOST, '-p', String(this.port), ...args])).stdout;
  }

  async crash(): Promise<void> {
    if (this.child) await kill(this.child);
  }

  async restart(): Promise<void> {
    await this.crash();
    const args = ['--bind', HOST, '--port', String(this.port), '--dir', this.folder, '--save', '', ...this.settings];
    this.child = spawn('redis-server', args, { stdio: 'ignore' });
    await eventually(async () => (await this.cli('ping')).includes('PONG'));
  }

  async stop(): Promise<void> {
    await this.crash();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
