// Usage: URL publish|compact. Runs until it is killed. A publisher prints each batch before it sends it
// twice, trying again while Redis is down, and "ok" once it is acknowledged.
import { writeSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { RedisStore } from 'ogive/redis';
import { Registry } from 'ogive/telemetry';
import { createClient } from 'redis';

const [url, role] = process.argv.slice(2);
const client = await createClient({ url, socket: { reconnectStrategy: 20 } })
  .on('error', () => {})
  .connect();
const store = new RedisStore(client, { windowMs: 2000, autoCompact: false });

async function persist(action) {
  for (;;) {
    try {
      return await action();
    } catch (error) {
      if (error.code !== 'UNAVAILABLE') throw error;
      await sleep(10);
    }
  }
}

const registry = new Registry();
while (role === 'publish') {
  for (const metric of ['a', 'b']) registry.sketch(metric, { source: registry.source }).insert(1);
  const batch = registry.drain();
  writeSync(1, `${Buffer.from(batch.toBytes()).toString('base64')}\n`);
  await persist(() => store.publish(batch));
  writeSync(1, 'ok\n');
  await persist(() => store.publish(batch));
}
for (;;) {
  await persist(() => store.compact());
  writeSync(1, 'ok\n');
}
