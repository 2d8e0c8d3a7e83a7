// What the processes of one store keep in Redis beside the data: its options, the state of the clock, and its layouts.
import { isRecord } from '@ogive/core';
import { damageIn } from '../damage.js';
import { checkSettings, DAY, MINUTE } from '../settings.js';
import { readOptions, type StoredOptions, withStored } from '../stored-options.js';
import type { Slots } from './slots.js';

/** The options that decide which slot a batch goes to, and so where a repeat is known. */
export interface SlotLayout {
  readonly windowMs: number;
  readonly shards: number;
}

export class SharedState {
  shards: number;
  private options: StoredOptions;
  /** Other layouts, each with the latest time that a batch in it can have. */
  private others: (SlotLayout & { until: number })[] = [];
  private loading: Promise<void> | undefined;
  private announcing: Promise<void> | undefined;

  constructor(
    private readonly slots: Slots,
    private readonly given: StoredOptions,
  ) {
    this.options = given;
    this.shards = Number(given.shards ?? 1);
  }

  /**
   * Completes the settings with what is stored, once. `usual` is the retention of a store for which none was ever
   * chosen.
   */
  loaded(usual: StoredOptions = {}): Promise<void> {
    this.loading ??= this.load(usual).catch((error: unknown) => {
      this.loading = undefined;
      throw error;
    });
    return this.loading;
  }

  /** Like `loaded`, and also stores this process's layout, so that others know where it puts its batches. */
  announced(): Promise<void> {
    this.announcing ??= this.save().catch((error: unknown) => {
      this.announcing = undefined;
      throw error;
    });
    return this.announcing;
  }

  async save(): Promise<void> {
    await this.loaded();
    const { slots, shards } = this;
    const { keys, settings, grace } = slots;
    const { options, state } = grace.toStored(this.options);
    const own = `${settings.windowMs}:${shards}`;
    // An earlier release noted no layout, and most likely had the default.
    if (!(await slots.command('EXISTS', keys.layouts)) && (await slots.command('EXISTS', keys.index))) {
      await slots.command('ZADD', keys.layouts, String(settings.now()), `${MINUTE}:1`);
    }
    const [listed] = await Promise.all([
      slots.command<Buffer[]>('ZRANGE', keys.layouts, '0', '-1'),
      slots.command('ZADD', keys.layouts, String(grace.latest), own),
      slots.command('SET', keys.state, JSON.stringify({ options, shards, state })),
    ]);
    const others = listed.map(String).filter((layout) => layout !== own);
    this.others = await Promise.all(
      others.map(async (layout) => {
        const [windowMs, count] = layout.split(':').map(Number);
        return {
          windowMs,
          shards: count,
          until: Number(String(await slots.command('ZSCORE', keys.layouts, layout))) + DAY,
        };
      }),
    );
  }

  /** The other layouts in which a batch of this `time` may have been counted. */
  othersAt(time: number): SlotLayout[] {
    return this.others.filter(({ until }) => time <= until);
  }

  private async load(usual: StoredOptions): Promise<void> {
    const { slots, given } = this;
    const [text, [newest]] = await Promise.all([
      slots.command<Buffer | null>('GET', slots.keys.state),
      slots.command<Buffer[]>('ZRANGE', slots.keys.index, '-1', '-1'),
    ]);
    const { options, shards, state } = recordIn(text);
    const stored = options === undefined || damageIn(() => readOptions(options)) ? undefined : readOptions(options);
    this.options = withStored(given, stored, usual);
    Object.assign(slots.settings, checkSettings(this.options));
    if (given.shards === undefined && Number.isInteger(shards)) this.shards = Number(shards);
    slots.grace.restore(stored, isRecord(state) ? state : {}, newest && slots.keys.slot(String(newest)).start);
  }
}

function recordIn(text: Buffer | null): Record<string, unknown> {
  try {
    return { ...JSON.parse(String(text)) };
  } catch {
    return {};
  }
}
