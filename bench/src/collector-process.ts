// A collector in a process of its own, so that its CPU time can be told from the load's. Its argument is a Redis URL, a
// folder, or nothing for memory. Any message is answered with the port and the microseconds of CPU so far.
import { serve } from '@ogive/testing';
import { DiskStore } from 'ogive/disk';
import { RedisStore } from 'ogive/redis';
import { Collector, MemoryStore, type Store } from 'ogive/telemetry';
import { createClient } from 'redis';

async function storeAt(place: string): Promise<Store> {
  if (place.startsWith('redis:'))
    return new RedisStore(await createClient({ url: place }).connect(), { prefix: 'load' });
  return place ? DiskStore.open(place) : new MemoryStore();
}

const store = await storeAt(process.argv[2] ?? '');
const { port } = await serve(new Collector({ store }).listener);

process.on('message', async () => {
  await store.compact();
  const { user, system } = process.cpuUsage();
  process.send?.({ port, cpu: user + system });
});
