// One way to send a command, for each client library.
import { isRecord, OgiveError, show } from '@ogive/core';

/** A client, pool, cluster or Sentinel of `redis` 5 or later, or a client or cluster of `ioredis`. */
export interface RedisClient {
  /** Both libraries have this method. The store finds out which library it was given. */
  sendCommand(...args: never[]): unknown;
}

export type RedisCommand = readonly [name: string, ...args: (string | Buffer)[]];

export interface CommandSender {
  /** Whether the client has lost its connection, and would queue a command for as long as that lasts. */
  isDown(): boolean;
  /** Sends to the primary that has `key`. Text in the reply comes as bytes. */
  send(key: string, command: RedisCommand): Promise<unknown>;
}

interface NodeRedis {
  sendCommand(...args: unknown[]): Promise<unknown>;
  readonly isReady?: boolean;
}

interface IoRedis {
  callBuffer(...command: unknown[]): Promise<unknown>;
  readonly status: string;
  readonly options?: { readonly scaleReads?: unknown; readonly sentinels?: unknown; readonly role?: string };
}

const BLOB_STRING = 36;

export function senderFor(client: unknown): CommandSender {
  if (isRecord(client) && typeof client.sendCommand === 'function') {
    if (typeof client.withTypeMapping === 'function') return nodeRedisSender(client as unknown as NodeRedis);
    // A pipeline has the same methods, and no status.
    if (typeof client.callBuffer === 'function' && typeof client.status === 'string') {
      return ioRedisSender(client as unknown as IoRedis);
    }
  }
  const advice = isRecord(client) && typeof client.then === 'function' ? ' Await its connect() first.' : '';
  const wanted = 'a client, cluster or Sentinel of redis 5 or later, or of ioredis';
  throw new OgiveError('INVALID_VALUE', `RedisStore takes ${wanted}, but got ${show(client)}.${advice}`);
}

function nodeRedisSender(client: NodeRedis): CommandSender {
  const options = { typeMapping: { [BLOB_STRING]: Buffer } };
  const [isCluster, isSentinel] = ['masters' in client, 'getSentinelNode' in client || 'release' in client];
  // Nothing is marked as read-only, since a compaction must not read from a replica that lags.
  const route = (key: string): unknown[] => (isCluster ? [key, false] : isSentinel ? [false] : []);
  return {
    isDown: () => client.isReady === false,
    send: (key, command) => client.sendCommand(...route(key), command, options),
  };
}

function ioRedisSender(client: IoRedis): CommandSender {
  const { scaleReads = 'master', sentinels, role } = client.options ?? {};
  if (scaleReads !== 'master' || (sentinels && role === 'slave')) {
    const reason = 'a compaction that read from a replica could count values twice';
    throw new OgiveError('INVALID_VALUE', `RedisStore needs a client that reads from primaries: ${reason}.`);
  }
  return {
    // ioredis connects by itself, so commands may come before it is ready.
    isDown: () => ['reconnecting', 'close', 'end'].includes(client.status),
    // ioredis finds a command's keys, to route and to prefix them, by the name in lower case.
    send: (_, [name, ...args]) => client.callBuffer(name.toLowerCase(), args).then(withNumbers),
  };
}

/** With `stringNumbers`, ioredis gives integers as strings. Text comes as bytes, so no other string can occur. */
function withNumbers(reply: unknown): unknown {
  return typeof reply === 'string' ? Number(reply) : Array.isArray(reply) ? reply.map(withNumbers) : reply;
}
