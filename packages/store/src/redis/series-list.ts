import { paced, type SeriesRecord } from '@ogive/telemetry';
import { SeriesCache } from '../series-cache.js';
import { eachOf } from '../stored-window.js';
import type { Slot } from './layout.js';
import { SIGHT } from './scripts.js';
import type { Slots } from './slots.js';

const KEYS_AT_ONCE = 1000;

/** The keys of a store's series, so that nobody has to read every window to find them. */
export class SeriesList {
  private readonly seriesCache = new SeriesCache();

  constructor(private readonly slots: Slots) {}

  async add(records: readonly SeriesRecord[], { end }: Slot): Promise<void> {
    const { redis, keys, grace } = this.slots;
    const missing = this.seriesCache.missing(records, end - 1);
    for (let first = 0; first < missing.length; first += KEYS_AT_ONCE) {
      const rows = missing
        .slice(first, first + KEYS_AT_ONCE)
        .flatMap(({ key, until, rank }) => [key, until + grace.horizonMs, rank]);
      await redis.script(SIGHT, keys.series, [grace.safeNow(), ...rows].map(String));
    }
    this.seriesCache.listed(missing);
  }

  async read(): Promise<string[]> {
    const { slots } = this;
    const [list, isWhole] = slots.keys.series;
    if (!(await slots.command('EXISTS', isWhole))) {
      await this.addUnlisted();
      await slots.command('SET', isWhole, '1');
    }
    // An earlier release bounded the list only in series. A Redis that takes no writes can still be read.
    await slots.redis.script(SIGHT, slots.keys.series, ['-inf']).catch(() => {});
    return (await slots.command<Buffer[]>('ZRANGEBYSCORE', list, `(${slots.settings.now()}`, '+inf')).map(String);
  }

  async remove(matches: (key: string) => boolean): Promise<void> {
    const [list, , ranks, characters] = this.slots.keys.series;
    const keys: string[] = [];
    const listed = await this.slots.command<Buffer[]>('ZRANGE', list, '0', '-1');
    await paced(eachOf(listed, (key) => matches(String(key)) && keys.push(String(key))));
    this.seriesCache.clear();
    for (let first = 0; first < keys.length; first += KEYS_AT_ONCE) {
      for (const set of [list, ranks])
        await this.slots.command('ZREM', set, ...keys.slice(first, first + KEYS_AT_ONCE));
    }
    await this.slots.command('DEL', characters);
  }

  /** Lists the series that an earlier release stored, since that kept no list. */
  private async addUnlisted(): Promise<void> {
    const { slots } = this;
    for (const slot of (await slots.after(slots.settings.now() - slots.settings.horizonMs)).reverse()) {
      for (const entry of await slots.command<Buffer[]>('LRANGE', slot.keys[0], '0', '-1')) {
        await this.add(slots.quarantine.pendingIn(slot, entry), slot);
      }
      const merged = await slots.merged(slot);
      for await (const [, records] of merged.read(merged.names)) await this.add(records, slot);
    }
  }
}
