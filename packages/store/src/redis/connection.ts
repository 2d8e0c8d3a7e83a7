import { OgiveError } from '@ogive/core';
import { type CommandSender, senderFor } from './clients.js';

type Argument = string | Uint8Array;

/** Commands through the user's client, with replies as bytes, a time limit, and one kind of error. */
export class RedisConnection {
  private readonly sender: CommandSender;
  private readonly timeoutMs: number;

  constructor(client: unknown, timeoutMs: number) {
    this.sender = senderFor(client);
    this.timeoutMs = timeoutMs;
  }

  /** Sends one command. In a cluster, `key` decides the node. */
  async send<Reply>(key: string, [name, ...given]: readonly [string, ...Argument[]]): Promise<Reply> {
    const args = given.map((arg) =>
      typeof arg === 'string' ? arg : Buffer.from(arg.buffer, arg.byteOffset, arg.length),
    );
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      if (this.sender.isDown()) throw new Error('the client is not connected');
      const reply = this.sender.send(key, [name, ...args]);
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
