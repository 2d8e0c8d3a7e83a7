// What cannot be read is copied to one hash and passed over, so that it stops nothing and answers can say that it is
// missing.
import { withChecksum } from '@ogive/core';
import { decodeRecords, type SeriesRecord } from '@ogive/telemetry';
import { checkRecord, damageIn } from '../damage.js';
import { damagedRow } from '../notices.js';
import type { Settings, Span } from '../settings.js';
import type { RedisConnection } from './connection.js';
import { type Keys, metricField, pendingRecords, type Slot } from './layout.js';

export class RedisQuarantine {
  private recording: Promise<unknown> = Promise.resolve();
  /** The fields that Redis has not taken yet, as when it is full. */
  private readonly unrecorded = new Set<string>();

  constructor(
    private readonly redis: RedisConnection,
    private readonly keys: Keys,
    private readonly settings: Settings,
  ) {}

  /**
   * The series in a metric's field. Each sketch has its own checksum, so of a damaged field those that pass are kept.
   */
  seriesIn(slot: Slot, name: string, bytes: Uint8Array): readonly SeriesRecord[] {
    let records: readonly SeriesRecord[] = [];
    const cause = damageIn(() => {
      records = decodeRecords(bytes);
    });
    if (!cause) return records;
    this.record(slot, name, bytes, cause);
    damageIn(() => {
      if (bytes.length > 4) records = decodeRecords(withChecksum(new Uint8Array(bytes)));
    });
    return records.filter((record) => !damageIn(() => checkRecord({ ...record, name })));
  }

  pendingIn(slot: Slot, entry: Uint8Array): readonly SeriesRecord[] {
    let records: readonly SeriesRecord[] = [];
    const cause = damageIn(() => {
      records = pendingRecords(entry);
    });
    if (cause) this.record(slot, undefined, entry, cause);
    return records;
  }

  /** Sets damaged bytes aside. without a `name`, the bytes may have held any metric. */
  record(slot: Slot, name: string | undefined, bytes: Uint8Array, cause: unknown): void {
    const [key, field] = [this.keys.damaged, `${slot.id} ${name === undefined ? '' : metricField(name)}`];
    const tell = (): void => this.settings.onError(damagedRow(slot, name, cause));
    this.unrecorded.add(field);
    const recorded = this.redis.send(key, ['HSETNX', key, field, bytes]).then((isNew) => {
      this.unrecorded.delete(field);
      if (isNew) tell();
    }, tell);
    this.recording = Promise.all([this.recording, recorded]).then(() => {});
  }

  /** Resolves when the damaged bytes have been copied aside, after which their field may be overwritten. */
  async recorded(): Promise<void> {
    await this.recording;
  }

  /** The windows that have lost, or may have lost, values of the metric. */
  async of(name: string): Promise<Span[]> {
    return (await this.entries()).filter(({ metric }) => metric === '' || metric === metricField(name));
  }

  async forget(isOver: (entry: Span & { metric: string }) => boolean): Promise<void> {
    for (const { field } of (await this.entries()).filter(isOver)) {
      await this.redis.send(this.keys.damaged, ['HDEL', this.keys.damaged, field]);
      this.unrecorded.delete(field);
    }
  }

  private async entries(): Promise<(Span & { field: string; metric: string })[]> {
    await this.recording;
    const stored = await this.redis.send<Buffer[]>(this.keys.damaged, ['HKEYS', this.keys.damaged]);
    return [...stored.map(String), ...this.unrecorded].map((field) => {
      const [id] = field.split(' ', 1);
      const { start, end } = this.keys.slot(id);
      return { start, end, field, metric: field.slice(id.length + 1) };
    });
  }
}
