import type { ReceivedMetric } from '@ogive/ingest';
import { DAY, Mutex, type ServedStore } from '@ogive/store';
import type { Declaration } from '@ogive/telemetry';

/** The limits of the table of units, which is stored as one text. */
const [MAX_UNITS, MAX_CHARACTERS] = [10_000, 2 ** 20];
const MAX_UNIT_LENGTH = 63;

const VITALS = new Map<string, Declaration>([
  ['CLS', { range: [0.001, 2.5] }],
  ...['LCP', 'INP', 'FCP', 'TTFB', 'FID'].map((name): [string, Declaration] => [
    name,
    { unit: 'ms', range: [5, 63_000] },
  ]),
]);

/** `day` is the last on which a sender stated a unit for the metric, counted from 1970. */
type StoredUnit = [name: string, unit: string, day: number];

/**
 * What the server knows of its metrics: the web vitals' ranges, and the unit that the first OTLP sender stated for each.
 * The units are in the store, so they outlast a restart, and servers that share a store agree on them.
 */
export class Declarations {
  private text = '';
  private rows = new Map<string, StoredUnit>();
  private readonly changes = new Mutex();

  constructor(
    private readonly store: ServedStore,
    private readonly onFull: (name: string) => void,
  ) {}

  of(name: string): Declaration | undefined {
    const unit = this.rows.get(name)?.[1];
    return unit === undefined ? VITALS.get(name) : { unit };
  }

  /** Takes up what other servers have changed. */
  refresh(): Promise<void> {
    return this.change(() => false);
  }

  /** Gives each metric that has no unit yet the first that is stated for it. */
  async learn(metrics: readonly ReceivedMetric[]): Promise<void> {
    const today = Math.floor(this.store.settings.now() / DAY);
    const news = metrics.flatMap(({ name, unit }): StoredUnit[] => {
      const isKept =
        typeof name === 'string' && !VITALS.get(name)?.unit && unit !== '' && unit.length <= MAX_UNIT_LENGTH;
      return isKept && this.rows.get(name)?.[2] !== today ? [[name, unit, today]] : [];
    });
    if (news.length === 0) return;
    await this.change((rows) => {
      let isChanged = false;
      let characters = [...rows.keys()].reduce((sum, name) => sum + name.length, 0);
      // Only a metric that nobody has sent since before yesterday gives up its place, the longest silent first.
      const idle = [...rows.values()].filter(([, , day]) => day < today - 1).sort((a, b) => b[2] - a[2]);
      for (const [name, unit] of news) {
        const isFull = (): boolean =>
          !rows.has(name) && (rows.size >= MAX_UNITS || characters + name.length > MAX_CHARACTERS);
        for (let oldest = idle.at(-1); oldest && isFull(); oldest = idle.at(-1)) {
          if (rows.get(oldest[0]) === idle.pop() && rows.delete(oldest[0])) characters -= oldest[0].length;
        }
        if (isFull()) {
          this.onFull(name);
        } else if (rows.get(name)?.[2] !== today) {
          characters += rows.has(name) ? 0 : name.length;
          rows.set(name, [name, rows.get(name)?.[1] ?? unit, today]);
          isChanged = true;
        }
      }
      return isChanged;
    });
  }

  forget(name: string): Promise<void> {
    return this.change((rows) => rows.delete(name));
  }

  /** `edit` changes the stored rows, and says whether it did. It runs again if another server came first. */
  private change(edit: (rows: Map<string, StoredUnit>) => boolean): Promise<void> {
    return this.changes.run(async () => {
      for (;;) {
        const before = await this.store.readUnits();
        const rows = before === this.text ? new Map(this.rows) : rowsIn(before);
        const after = edit(rows) ? JSON.stringify([...rows.values()]) : before;
        if (after !== before && !(await this.store.replaceUnits(before, after))) continue;
        [this.text, this.rows] = [after, rows];
        return;
      }
    });
  }
}

/** A damaged table is taken for an empty one, which the senders fill again. */
function rowsIn(text: string): Map<string, StoredUnit> {
  try {
    const rows: StoredUnit[] = JSON.parse(text);
    return new Map(
      rows
        .filter((row) => row.map((cell) => typeof cell).join() === 'string,string,number')
        .map((row) => [row[0], row]),
    );
  } catch {
    return new Map();
  }
}
