import type { CountAndSum, ExposedExemplar, HistogramValues, Labels, MetricType, SummaryValues } from './exposition.js';
import { endOfLine, escaped, number, TextEncoding } from './text.js';
import { withoutTypes } from './untyped.js';

/**
 * OpenMetrics 1.0. Its samples have the names and labels that they have in the older text format, so that no series
 * changes when Prometheus asks for this one.
 */
export class OpenMetricsEncoding extends TextEncoding {
  override readonly contentType = 'application/openmetrics-text; version=1.0.0; charset=utf-8';
  override readonly hasExemplars = true;
  private isCounter = false;
  /** The name of the current metric's created timestamps, unless it can have none. */
  private createdName: string | undefined;
  /** All that is written of counters. Their families' names are not among the metrics'. */
  private readonly counterNames = new Set<string>();
  /** The summaries and histograms with values that OpenMetrics forbids in those types: negative ones, and fractions. */
  private readonly untyped = new Set<string>();

  /** `isTaken` tells whether some metric has samples of a name. */
  constructor(private readonly isTaken: (name: string) => boolean) {
    super();
  }

  override begin(name: string, help: string, type: MetricType, unit?: string): void {
    const isFree = (other: string): boolean => !this.isTaken(other) && !this.counterNames.has(other);
    // A counter's samples must end in `_total`, and its family has the name without. Any other goes out with no type.
    const stem = name.replace(/(?<=.)_total$/, '');
    this.isCounter = type === 'counter' && stem !== name && isFree(stem);
    const family = this.isCounter ? stem : name;
    const written = type === 'untyped' || (type === 'counter' && !this.isCounter) ? 'unknown' : type;
    const hasStart = written !== 'unknown' && written !== 'gauge' && isFree(`${family}_created`);
    this.name = name;
    this.createdName = hasStart ? `${family}_created` : undefined;
    if (this.isCounter) this.counterNames.add(family).add(`${family}_created`);
    const unitLine = unit ? `# UNIT ${family} ${unit}\n` : '';
    this.write(`# HELP ${family} ${escaped(help, /[\\\n"]/g)}\n# TYPE ${family} ${written}\n${unitLine}`);
  }

  override value({ text }: Labels, value: number, exemplar?: ExposedExemplar, created?: number): void {
    const sample = `${this.name}${text && `{${text}}`} ${number(value)}`;
    this.write(sample + endOfLine(this.isCounter ? exemplar : undefined) + this.created(text, created));
  }

  override summary(labels: Labels, values: SummaryValues): void {
    if (values.answers.some((answer) => answer < 0)) this.untyped.add(this.name);
    super.summary(labels, values);
  }

  override histogram(labels: Labels, values: HistogramValues): void {
    if (values.edges[0] < 0 || !values.upTo.every(Number.isInteger)) this.untyped.add(this.name);
    super.histogram(labels, values);
  }

  override finish(): Iterable<Uint8Array> {
    this.write('# EOF\n');
    return this.untyped.size > 0 ? withoutTypes(super.finish(), this.untyped) : super.finish();
  }

  protected override totals(labels: Labels, totals: CountAndSum): string {
    if (!(totals.sum >= 0 && Number.isInteger(totals.count))) this.untyped.add(this.name);
    return super.totals(labels, totals) + this.created(labels.text, totals.created);
  }

  private created(labels: string, time: number | undefined): string {
    return this.createdName && time !== undefined ? `${this.createdName}${labels && `{${labels}}`} ${time}\n` : '';
  }
}
