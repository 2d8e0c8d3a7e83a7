import type { SeriesRecord } from '@ogive/telemetry';
import { Sightings } from '../sightings.js';
import { pendingRecords, type Slot } from './layout.js';
import { SIGHT } from './scripts.js';
import type { Slots } from './slots.js';

/** The keys of a store's series, so that nobody has to read every window to find them. */
export class SeriesList {
  private readonly sightings = new Sightings();

  constructor(private readonly slots: Slots) {}

  async add(records: readonly SeriesRecord[], { end }: Slot): Promise<void> {
    const { redis, keys, settings } = this.slots;
    const missing = this.sightings.missing(records, end - 1);
    if (missing.keys.length === 0) return;
    const times = [settings.now(), missing.until + settings.horizonMs].map(String);
    await redis.script(SIGHT, keys.series, [...times, ...missing.keys]);
    this.sightings.listed(missing);
  }

  async read(): Promise<string[]> {
    const { slots } = this;
    const [list, isWhole] = slots.keys.series;
    if (!(await slots.command('EXISTS', isWhole))) {
      await this.addUnlisted();
      await slots.command('SET', isWhole, '1');
    }
    return (await slots.command<Buffer[]>('ZRANGEBYSCORE', list, `(${slots.settings.now()}`, '+inf')).map(String);
  }

  /** An earlier release kept no list. */
  private async addUnlisted(): Promise<void> {
    const { slots } = this;
    for (const slot of (await slots.after(slots.settings.now() - slots.settings.horizonMs)).reverse()) {
      for (const entry of await slots.command<Buffer[]>('LRANGE', slot.keys[0], '0', '-1')) {
        await this.add(pendingRecords(entry), slot);
      }
      const merged = await slots.merged(slot);
      for (const name of merged.names) await this.add([...(await merged.read([name]))], slot);
    }
  }
}
