// A *fold* merges pending batches into their window's series, within the limits. Every store does it through this.
import { encodeBatch, OVERFLOW, overflowSeries, paced, type SeriesRecord } from '@ogive/telemetry';
import { losingMetrics, presenceIn } from './losing-metrics.js';
import { MergedSeries } from './merged-series.js';
import { type Presence, Room, type WindowLimits } from './overflow.js';
import { eachOf, type StoredWindow, windowOf } from './stored-window.js';

/** A metric is established by being in any of this many windows before; a series, in the last few of them. */
export const EARLIER_WINDOWS = 10;
const EARLIER_WINDOWS_FOR_SERIES = 2;
/** Once this much waits to be committed, the other metrics are left to the next fold. */
const COMMIT_BYTES = 2 ** 24;

/** A store's side of one fold: a window's oldest pending batches, and the transaction that replaces them. */
export interface Fold {
  readonly batchCount: number;
  readonly batches: Iterable<readonly SeriesRecord[]>;
  readonly stored: StoredWindow;
  /** The windows before this one, the latest first. */
  earlier(): Promise<StoredWindow[]>;
  /** Adds a metric's new series to the transaction, and gives the bytes that this holds. */
  write(series: MergedSeries): Promise<number>;
  /** Adds the removal of a metric to the transaction. */
  remove(name: string): void;
  /**
   * Commits the transaction. `rest` is a batch of the series that were not merged. It becomes the oldest pending one.
   */
  commit(rest: Uint8Array | undefined): Promise<unknown>;
}

/**
 * Runs one fold, and resolves to whether all of the batches' series were merged. Only one metric's stored series are in
 * memory at a time.
 */
export async function runFold(fold: Fold, limits: WindowLimits): Promise<boolean> {
  const pending = new Map<string, SeriesRecord[]>();
  await paced(
    eachOf(fold.batches, (batch) => {
      for (const record of batch) if (!pending.get(record.name)?.push(record)) pending.set(record.name, [record]);
    }),
  );
  const { stored } = fold;
  const losers = await losingMetrics([stored, windowOf(pending)], async () => presenceIn(await fold.earlier()), limits);
  if (losers.size > 0) await writeOverflow(fold, pending, new Set([OVERFLOW, ...losers]), limits);

  const known = new Set(stored.names);
  const names = [...pending.keys()];
  async function* withStoredSeries(): ReturnType<StoredWindow['read']> {
    for (const name of names) if (!known.has(name)) yield [name, []];
    yield* stored.read(names.filter((name) => known.has(name)));
  }
  let held = 0;
  for await (const [name, records] of withStoredSeries()) {
    const series = new MergedSeries(name);
    await paced(eachOf(records, (record) => series.restore(record)));
    await paced(eachOf(pending.get(name) ?? [], (record) => series.add(record)));
    pending.delete(name);
    held += await writeWithinLimits(fold, series, limits);
    if (held >= COMMIT_BYTES) break;
  }
  const records = [...pending.values()].flat();
  const rest = { source: 'rest', sequence: 0, startTime: 0, time: 0, first: 0, records };
  await fold.commit(records.length > 0 ? encodeBatch(rest) : undefined);
  return records.length === 0;
}

/** Writes the overflow metric, with the values of all `sources`, and takes those out of `pending`. */
async function writeOverflow(
  fold: Fold,
  pending: Map<string, SeriesRecord[]>,
  sources: ReadonlySet<string>,
  limits: WindowLimits,
): Promise<void> {
  const [series, { key }] = [new MergedSeries(OVERFLOW), overflowSeries()];
  const add = (record: SeriesRecord): void => series.add(record.name === OVERFLOW ? record : { ...record, key });
  for await (const [name, records] of fold.stored.read(fold.stored.names.filter((each) => sources.has(each)))) {
    await paced(eachOf(records, name === OVERFLOW ? (record) => series.restore(record) : add));
    if (name !== OVERFLOW) fold.remove(name);
  }
  await paced(
    eachOf(
      [...sources].flatMap((name) => pending.get(name) ?? []),
      add,
    ),
  );
  for (const name of sources) pending.delete(name);
  await writeWithinLimits(fold, series, limits);
}

async function writeWithinLimits(fold: Fold, series: MergedSeries, limits: WindowLimits): Promise<number> {
  if (!series.fits(Room.forSeries(limits))) await paced(series.limit(limits, await presenceOf(series, fold)));
  return fold.write(series);
}

async function presenceOf(series: MergedSeries, fold: Fold): Promise<Presence> {
  const counts = new Map<string, number>();
  for (const window of (await fold.earlier()).slice(0, EARLIER_WINDOWS_FOR_SERIES)) {
    for await (const [, records] of window.read([series.name])) {
      const keys = new Set(records.map(({ key }) => key).filter((key) => series.has(key)));
      for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
    }
  }
  return (key) => counts.get(key) ?? 0;
}
