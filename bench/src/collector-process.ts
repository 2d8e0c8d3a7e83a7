// A collector in a process of its own, so that its CPU time can be told from the load's. Any message is
// answered with the port and the microseconds of CPU so far.
import { serve } from '@ogive/testing';
import { RedisStore } from 'ogive/redis';
import { Collector, MemoryStore } from 'ogive/telemetry';
import { createClient } from 'redis';

const url = process.argv[2];
const store = url ? new RedisStore(await createClient({ url }).connect(), { prefix: 'load' }) : new MemoryStore();
const { port } = await serve(new Collector({ store }).listener);

process.on('message', async () => {
  await store.compact();
  const { user, system } = process.cpuUsage();
  process.send?.({ port, cpu: user + system });
});
