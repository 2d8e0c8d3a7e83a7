import { type AnySketch, OgiveError, show } from '@ogive/core';
import { isPlain, keyIfShort, OVERFLOW } from '../series/series.js';
import type { SeriesTable } from '../series/series-table.js';
import { TagCensus } from '../series/tag-census.js';
import type { MetricSettings } from './declaration.js';

/**
 * A metric may have this many series for each one that the registry still has room for, which leaves a tenth to
 * others.
 */
const SERIES_PER_FREE_PLACE = 9;
const MAX_REPORTS = 100;

type Pairs = readonly (readonly [tag: string, text: string])[];

/** Any value as a tag's text. */
export function textOf(value: unknown): string {
  try {
    return String(value);
  } catch {
    return '[object Object]';
  }
}

/** Finds the series of one declared metric by its tags. At a limit, it drops the runaway tag and keeps the others. */
export class DeclaredSeries<S extends AnySketch> {
  readonly census = new TagCensus();
  private readonly reported = new Set<string>();

  constructor(
    private readonly name: string,
    public settings: MetricSettings<S>,
    private readonly table: SeriesTable<S>,
  ) {}

  find(tags: unknown): S {
    const { index } = this.table;
    const names = this.settings.tags;
    return (names ? index.findByValues(this, names, tags) : index.find(this, tags)) ?? this.findByKey(tags);
  }

  reportOnce(topic: string, error: () => OgiveError): void {
    if (this.reported.has(topic) || this.reported.size >= MAX_REPORTS) return;
    this.reported.add(topic);
    this.table.settings.onError(error());
  }

  private findByKey(tags: unknown): S {
    const { table } = this;
    const given = this.entriesOf(isPlain(tags) ? tags : {});
    const all: Pairs = given.flatMap(([tag, value]) => (value == null ? [] : [[tag, textOf(value)] as const]));
    let kept = all;
    let key = this.keyOf(kept, false);
    while (key === undefined || !(table.active.has(key) || kept.length === 0)) {
      const culprit = key === undefined ? this.longest(kept) : this.culpritAmong(kept, kept !== all);
      if (culprit === undefined) break;
      kept = kept.filter(([tag]) => tag !== culprit);
      key = this.keyOf(kept, true);
    }
    const sketch = table.sketchOf(key as string, this.name);
    // What overflows now may find room later, and an object's text can change while it stays the same object.
    const isLasting = kept === all && given.every(([, value]) => Object(value) !== value);
    if (isLasting) table.index.add(this, given, sketch, table.active.size);
    return sketch;
  }

  private entriesOf(tags: Record<string, unknown>): [string, unknown][] {
    const names = this.settings.tags;
    if (!names) return Object.entries(tags);
    const stray = Object.keys(tags).find((tag) => !names.includes(tag));
    if (stray !== undefined) {
      const problem = `${show(this.name)} has no tag ${show(stray)}, so that is left out`;
      this.reportOnce(
        'stray',
        () => new OgiveError('INVALID_VALUE', `${problem}. It has: ${names.join(', ') || 'none'}.`),
      );
    }
    return names.map((tag) => [tag, tags[tag]]);
  }

  private keyOf(pairs: Pairs, isReduced: boolean): string | undefined {
    return keyIfShort(this.name, Object.fromEntries(isReduced ? [...pairs, [OVERFLOW, true]] : pairs));
  }

  private longest(pairs: Pairs): string {
    const [tag] = pairs.reduce((most, pair) => (pair.join('').length > most.join('').length ? pair : most));
    return this.blame(tag, 'makes a series too long');
  }

  /** The tag without which a new series of `pairs` might be within the limits. Nothing if it is within them. */
  private culpritAmong(pairs: Pairs, isReduced: boolean): string | undefined {
    const { census, table } = this;
    const { maxTagValues } = this.settings;
    const runaway = (): string | undefined =>
      pairs.find(([tag, text]) => census.distinctValues(tag) >= maxTagValues && !census.has(tag, text))?.[0];
    const hasRoom = (): boolean =>
      (isReduced ? census.reduced : census.whole) <
      SERIES_PER_FREE_PLACE * (table.settings.maxSeries - table.active.size);
    table.evictIdleUntil(() => runaway() === undefined && hasRoom());

    const tag = runaway();
    if (tag !== undefined) return this.blame(tag, `has more than maxTagValues (${maxTagValues}) values`);
    if (hasRoom()) return undefined;
    const [widest] = pairs.reduce((most, pair) =>
      census.distinctValues(pair[0]) > census.distinctValues(most[0]) ? pair : most,
    );
    return this.blame(widest, `makes too many series for maxSeries (${table.settings.maxSeries})`);
  }

  private blame(tag: string, problem: string): string {
    this.reportOnce(`tag ${tag}`, () => {
      const outcome = `Such values are recorded without it, and with the tag ${OVERFLOW}`;
      return new OgiveError('LIMIT_EXCEEDED', `The tag ${show(tag)} of ${show(this.name)} ${problem}. ${outcome}.`);
    });
    return tag;
  }
}
