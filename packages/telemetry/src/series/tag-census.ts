import { OVERFLOW, type Series } from './series.js';

/** How many active series one metric has, and how many values of each tag they have between them. */
export class TagCensus {
  /** The series with all of their tags, and those that have lost one at a limit. */
  whole = 0;
  reduced = 0;
  /** By tag and value, the number of series. */
  private readonly counts = new Map<string, Map<string, number>>();

  count(tags: Series['tags'], change: number): void {
    if (OVERFLOW in tags) this.reduced += change;
    else this.whole += change;
    for (const [tag, value] of Object.entries(tags)) {
      const values = this.counts.get(tag) ?? new Map<string, number>();
      const count = (values.get(value) ?? 0) + change;
      if (count > 0) values.set(value, count);
      else values.delete(value);
      if (values.size > 0) this.counts.set(tag, values);
      else this.counts.delete(tag);
    }
  }

  distinctValues(tag: string): number {
    return this.counts.get(tag)?.size ?? 0;
  }

  has(tag: string, value: string): boolean {
    return this.counts.get(tag)?.has(value) ?? false;
  }
}
