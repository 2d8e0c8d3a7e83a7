import type { AnySketch } from '@ogive/core';
import {
  type Declaration,
  familyOf,
  grouped,
  mergeCompatible,
  type Series,
  type Steps,
  standardUnit,
  unitInName,
  unitInWords,
} from '@ogive/telemetry';
import type { MetricFamily } from '../families.js';
import { Names, type Rules } from '../names.js';
import type { Labels } from './exposition.js';
import { SeriesHistory } from './series-history.js';
import { labelsOf } from './text.js';

/** Tells apart the sketches of one series that are of different kinds. */
const VARIANT_LABEL = 'ogive_variant';
/** Series and names that have gone are remembered, up to this many plus the number in use. */
const SPARE = 10_000;

/** One series of a metric, as Prometheus knows it. */
interface LabelledHistory {
  readonly labels: Labels;
  readonly history: SeriesHistory;
}

export interface ScrapedSeries extends LabelledHistory {
  readonly series: Omit<Series, 'name' | 'tags'>;
}

/** Other scripts are spelt by their code points. Were they all `_`, a name would depend on which others exist. */
function inAscii(name: string): string {
  return name.replace(/\P{ASCII}/gu, (character) => `u${character.codePointAt(0)?.toString(16).padStart(4, '0')}`);
}

function legalMetric(name: string): string {
  return inAscii(name)
    .replace(/[^\w:]/g, '_')
    .replace(/^\d/, '_$&');
}

/** Names that start with two underscores are Prometheus's own. */
export function legalLabel(name: string): string {
  return inAscii(name)
    .replace(/\W/g, '_')
    .replace(/^(?=\d|__|$)/, 'tag_');
}

/**
 * A declared name in OpenTelemetry's style gets its unit, as OpenTelemetry would export it: `http.duration` in `s`
 * ends in `_seconds`.
 */
function withUnit(name: string, declaration: Declaration | undefined): string {
  const unit = standardUnit(declaration?.unit);
  return unit && name.includes('.') && !unitInName(name) ? `${name}_${unitInWords(unit)}` : name;
}

/** What must stay the same from one scrape of a source to the next. */
export class ScrapeState {
  readonly names: Names;
  readonly isEndpoint: boolean;
  private readonly spare: number;
  private readonly metrics = new Map<string, ScrapedMetric>();
  private readonly labelRules: Rules;

  /**
   * Only an endpoint has buckets. Other callers may print a series and reset it, so they see its values at once. A source
   * whose series never come back with their totals needs no `spare`.
   */
  constructor({ isEndpoint, spare = SPARE }: { isEndpoint: boolean; spare?: number }) {
    const suffixes = ['', '_sum', '_count', ...(isEndpoint ? ['_bucket'] : [])];
    const reserved = ['quantile', VARIANT_LABEL, ...(isEndpoint ? ['le'] : [])];
    this.isEndpoint = isEndpoint;
    this.spare = spare;
    this.names = new Names({ legal: legalMetric, suffixes, reserved: [] });
    this.labelRules = { legal: legalLabel, suffixes: [''], reserved };
  }

  *learn(families: readonly MetricFamily[]): Steps {
    const wanted = new Map(families.map(([name, , declaration]) => [name, withUnit(name, declaration)]));
    yield* this.names.learn(wanted.keys(), wanted);
    for (const gone of yield* forgetGone(this.metrics, families, ([name]) => name, this.spare)) this.names.forget(gone);
  }

  metric(original: string): ScrapedMetric {
    const metric =
      this.metrics.get(original) ?? new ScrapedMetric(original, this.names.of(original), this.labelRules, this.spare);
    this.metrics.set(original, metric);
    return metric;
  }
}

export class ScrapedMetric {
  /** The last that was seen. It outlasts the workers that declared it. */
  declaration: Declaration | undefined = undefined;
  private labelNames: Names;
  /** Keyed by the tags object, which a registry keeps, so an entry lasts as long as its series. */
  private byTags = new WeakMap<object, LabelledHistory>();
  private readonly byLabels = new Map<string, LabelledHistory>();

  constructor(
    readonly original: string,
    readonly name: string,
    private readonly labelRules: Rules,
    private readonly spare: number,
  ) {
    this.labelNames = new Names(labelRules);
  }

  /** Series that Prometheus cannot tell apart are merged. */
  *rows(family: readonly Series[]): Steps<ScrapedSeries[]> {
    if (this.labelNames.size > SPARE + 64 * family.length) {
      this.labelNames = new Names(this.labelRules);
      this.byTags = new WeakMap();
    }
    const tagNames = new Set<string>();
    for (const { tags } of family) {
      if (!this.byTags.has(tags)) for (const name of Object.keys(tags)) tagNames.add(name);
      yield;
    }
    yield* this.labelNames.learn(tagNames);

    const rows: ScrapedSeries[] = [];
    for (const group of (yield* grouped(family, ({ tags }) => this.lineFor(tags).labels.text)).values()) {
      const { labels, history } = this.lineFor(group[0].tags);
      if (group.length === 1) rows.push({ labels, history, series: group[0] });
      else rows.push(...this.merged({ labels, history }, group));
      yield;
    }
    yield* forgetGone(this.byLabels, rows, ({ labels }) => labels.text, this.spare);
    return rows;
  }

  private lineFor(tags: Series['tags']): LabelledHistory {
    let line = this.byTags.get(tags);
    if (!line) {
      line = this.lineOf(Object.keys(tags).flatMap((name) => [this.labelNames.of(name), tags[name]]));
      this.byTags.set(tags, line);
    }
    return line;
  }

  private lineOf(pairs: readonly string[]): LabelledHistory {
    const labels = labelsOf(pairs);
    const line = this.byLabels.get(labels.text) ?? { labels, history: new SeriesHistory() };
    this.byLabels.set(labels.text, line);
    return line;
  }

  private merged(first: LabelledHistory, group: readonly Series[]): ScrapedSeries[] {
    const recentOf = ({ kind }: AnySketch): AnySketch | undefined =>
      mergeCompatible(group.flatMap(({ sketch, recent = sketch }) => (sketch.kind === kind ? recent : [])))[0];
    const all = mergeCompatible(group.map(({ sketch }) => sketch));
    const lineOfVariant = (sketch: AnySketch): LabelledHistory => {
      const place = first.history.placeOf(familyOf(sketch));
      return place > 0 ? this.lineOf([...first.labels.pairs, VARIANT_LABEL, String(place + 1)]) : first;
    };
    return all.map((sketch) => ({
      ...lineOfVariant(sketch),
      series: {
        sketch,
        startTime: group.flatMap(({ startTime }) => startTime ?? []).sort((a, b) => a - b)[0],
        exemplars: group.flatMap(({ exemplars }) => exemplars ?? []),
        get recent() {
          // Rank summaries with other targets are of one kind, and then each has only its own totals to go by.
          return all.filter(({ kind }) => kind === sketch.kind).length === 1 ? recentOf(sketch) : undefined;
        },
      },
    }));
  }
}

/** Once `known` has too many keys, deletes those of nothing that is `present`, and gives them. */
function* forgetGone<T>(
  known: Map<string, unknown>,
  present: readonly T[],
  keyOf: (item: T) => string,
  spare: number,
): Steps<string[]> {
  if (known.size <= (spare && spare + present.length) + present.length) return [];
  const kept = new Set(present.map(keyOf));
  const gone = [...known.keys()].filter((key) => !kept.has(key));
  for (const key of gone) yield void known.delete(key);
  return gone;
}
