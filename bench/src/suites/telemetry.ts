import { fork } from 'node:child_process';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { kill, RedisServer, split } from '@ogive/testing';
import { RedisStore } from 'ogive/redis';
import { type Batch, MemoryStore, Registry, type Store } from 'ogive/telemetry';
import { createClient } from 'redis';
import { table, target } from '../report.js';
import { median } from '../timing.js';
import { latencies } from '../workload.js';

const SERIES = 10;
const VALUES_EACH = 100;
const ROUNDS = 7;
const BATCHES = 5000;
const CONNECTIONS = 32;
const MINUTE = 60_000;

const pool = split(latencies(1e6), 1e6 / VALUES_EACH);
let used = 0;

function batchAt(time: number): Batch {
  const registry = new Registry({ now: () => time });
  for (let route = 0; route < SERIES; route++) registry.sketch('ms', { route }).insertMany(pool[used++ % pool.length]);
  return registry.drain();
}

async function post(port: number, payloads: Uint8Array[]): Promise<void> {
  const agent = new Agent({ keepAlive: true });
  const connections = Array.from({ length: CONNECTIONS }, async () => {
    for (let payload = payloads.pop(); payload; payload = payloads.pop()) {
      const [response] = await once(
        request({ host: '127.0.0.1', port, method: 'POST', agent }).end(payload),
        'response',
      );
      if (response.statusCode !== 200) throw new Error(`the collector answered ${response.statusCode}`);
      await once(response.resume(), 'end');
    }
  });
  await Promise.all(connections).finally(() => agent.destroy());
}

/**
 * Batches a second by the clock, and by the CPU time of the collector and Redis together: the medians of
 * the rounds after a first that warms up. Compaction is included.
 */
async function throughput(redis?: RedisServer): Promise<[number, number]> {
  const child = fork(new URL('../collector-process.ts', import.meta.url), redis ? [redis.url] : []);
  const status = async (): Promise<{ port: number; cpuSeconds: number }> => {
    child.send('status');
    const [{ port, cpu }] = await once(child, 'message');
    const redisTimes = [...((await redis?.cli('info', 'cpu')) ?? '').matchAll(/^used_cpu_(?:sys|user):([\d.]+)/gm)];
    return { port, cpuSeconds: redisTimes.reduce((sum, [, seconds]) => sum + Number(seconds), cpu / 1e6) };
  };
  try {
    const byClock: number[] = [];
    const byCpu: number[] = [];
    for (let round = 0; round <= ROUNDS; round++) {
      const payloads = Array.from({ length: BATCHES }, () => batchAt(Date.now()).toBytes());
      const before = await status();
      const start = performance.now();
      await post(before.port, payloads);
      const after = await status();
      byClock.push((1000 * BATCHES) / (performance.now() - start));
      byCpu.push(BATCHES / (after.cpuSeconds - before.cpuSeconds));
    }
    return [median(byClock.slice(1)), median(byCpu.slice(1))];
  } finally {
    await kill(child);
  }
}

/** The milliseconds of a query over an hour in which each of `publishers` sent a batch a minute. */
async function queryTime(store: Store, publishers: number): Promise<number> {
  const now = Date.now();
  for (let minute = 59; minute >= 0; minute--) {
    await Promise.all(Array.from({ length: publishers }, () => store.publish(batchAt(now - minute * MINUTE))));
  }
  await store.compact();
  const times: number[] = [];
  for (let round = 0; round < 21; round++) {
    const start = performance.now();
    const [{ sketch }] = await store.query({ name: 'ms', from: now - 59 * MINUTE });
    sketch.quantile(0.99);
    times.push(performance.now() - start);
    if (sketch.count !== 60 * publishers * SERIES * VALUES_EACH) {
      throw new Error(`the store holds ${sketch.count} values`);
    }
  }
  return median(times);
}

export async function telemetrySuite(): Promise<void> {
  const server = await RedisServer.start();
  const client = await createClient({ url: server.url }).connect();
  try {
    const rows: [string, ...number[]][] = [];
    for (const redis of [undefined, server]) {
      const create = (prefix: string): Store => (redis ? new RedisStore(client, { prefix }) : new MemoryStore());
      const [byClock, byCpu] = await throughput(redis);
      const queries = [await queryTime(create('few'), 10), await queryTime(create('many'), 1000)];
      rows.push([redis ? 'Redis' : 'memory', byClock, byClock * SERIES * VALUES_EACH, byCpu, ...queries]);
    }
    table(
      `Collecting batches of ${SERIES} series of ${VALUES_EACH} values (${batchAt(0).toBytes().length} bytes) over HTTP`,
      [
        'store',
        'batches a second',
        'values a second',
        'batches a CPU second',
        'ms to query an hour of 10 publishers',
        'of 1,000',
      ],
      rows,
    );
    target('batches a second on one core, collector and Redis together', rows[1][3], 'at least', 2000, '');
    target('an hour of 1,000 publishers from Redis', rows[1][5], 'at most', 50, ' ms');
  } finally {
    client.destroy();
    await server.stop();
  }
}
