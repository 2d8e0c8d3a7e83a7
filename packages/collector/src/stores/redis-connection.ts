import { isRecord, OgiveError, show } from '@ogive/core';

/** What `createClient()` or `createCluster()` of the `redis` package gives. */
export interface RedisClient {
  sendCommand(...args: never[]): Promise<unknown>;
}

type Argument = string | Uint8Array;

interface Sender {
  sendCommand(...args: unknown[]): Promise<unknown>;
  isReady?: boolean;
}

const BLOB_STRING = 36;

/** Commands through the user's client, with replies as bytes, a time limit, and one kind of error. */
export class RedisConnection {
  private readonly client: Sender;
  private readonly timeoutMs: number;

  constructor(client: unknown, timeoutMs: number) {
    if (!isRecord(client) || typeof client.sendCommand !== 'function') {
      throw new OgiveError(
        'INVALID_VALUE',
        `RedisStore takes a client or cluster of the redis package, but got ${show(client)}.`,
      );
    }
    this.client = client as unknown as Sender;
    this.timeoutMs = timeoutMs;
  }

  /** `key` decides the node of a cluster. */
  async send<Reply>(key: string, args: readonly Argument[]): Promise<Reply> {
    const { client } = this;
    const command = args.map((arg) =>
      typeof arg === 'string' ? arg : Buffer.from(arg.buffer, arg.byteOffset, arg.length),
    );
    const options = { typeMapping: { [BLOB_STRING]: Buffer } };
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      // A client that is reconnecting would queue the command for as long as that takes.
      if (client.isReady === false) throw new Error('the client is not connected');
      const reply =
        'masters' in client ? client.sendCommand(key, false, command, options) : client.sendCommand(command, options);
      const late = new Promise((_, reject) => {
        timer = setTimeout(() => reject(new Error(`no answer in ${this.timeoutMs} ms`)), this.timeoutMs);
      });
      return (await Promise.race([reply, late])) as Reply;
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message || cause.constructor.name : String(cause);
      const remedy = 'Try again later. Publishing the same batch again is safe: it counts once';
      throw new OgiveError('UNAVAILABLE', `Redis failed (${reason}). ${remedy}.`, { cause });
    } finally {
      clearTimeout(timer);
    }
  }

  /** Runs a Lua script. Sending it whole each time is cheap, and needs nothing after a restart or failover. */
  script<Reply>(source: string, keys: readonly string[], args: readonly Argument[]): Promise<Reply> {
    return this.send(keys[0], ['EVAL', source, String(keys.length), ...keys, ...args]);
  }
}
