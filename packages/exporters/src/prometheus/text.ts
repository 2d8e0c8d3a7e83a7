import { wellFormed } from '../families.js';
import {
  CHUNK_BYTES,
  type CountAndSum,
  type ExposedExemplar,
  type Exposition,
  type HistogramValues,
  type Labels,
  type MetricType,
  type SummaryValues,
} from './exposition.js';

/** The `Content-Type` of what {@link toPrometheus} gives. */
export const PROMETHEUS_CONTENT_TYPE = 'text/plain; version=0.0.4; charset=utf-8';

const MAY_NEED_ESCAPES = /[\\\n"\ud800-\udfff]/;

/** The text format, version 0.0.4. */
export class TextEncoding implements Exposition {
  readonly contentType: string = PROMETHEUS_CONTENT_TYPE;
  readonly hasNativeBuckets = false;
  readonly hasExemplars: boolean = false;
  /** What was written since the last chunk ended. */
  text = '';
  protected name = '';
  private points: readonly number[] | undefined;
  private pointLabels: string[] = [];
  private readonly chunks: Uint8Array[] = [];

  constructor(private readonly chunkLength = CHUNK_BYTES) {}

  begin(name: string, help: string, type: MetricType): void {
    this.name = name;
    this.write(`# HELP ${name} ${escaped(help, /[\\\n]/g)}\n# TYPE ${name} ${type}\n`);
  }

  value({ text }: Labels, value: number): void {
    this.write(`${this.name}${text && `{${text}}`} ${number(value)}\n`);
  }

  summary(labels: Labels, values: SummaryValues): void {
    const start = `${this.name}{${labels.text && `${labels.text},`}`;
    this.write(this.lines(start, 'quantile', values.quantiles, values.answers) + this.totals(labels, values));
  }

  histogram(labels: Labels, values: HistogramValues): void {
    const start = `${this.name}_bucket{${labels.text && `${labels.text},`}`;
    const { edges, upTo } = values;
    const exemplars = this.hasExemplars ? values.exemplars : undefined;
    const last = `${start}le="+Inf"} ${number(values.count)}${endOfLine(exemplars?.[edges.length])}`;
    this.write(this.lines(start, 'le', edges, upTo, exemplars) + last + this.totals(labels, values));
  }

  finish(): Iterable<Uint8Array> {
    this.write('', 1);
    return this.chunks;
  }

  protected write(lines: string, chunkLength = this.chunkLength): void {
    this.text += lines;
    if (this.text.length < chunkLength) return;
    this.chunks.push(new TextEncoder().encode(this.text));
    this.text = '';
  }

  private lines(
    start: string,
    label: string,
    points: readonly number[],
    values: readonly number[],
    exemplars?: HistogramValues['exemplars'],
  ): string {
    if (points !== this.points) {
      this.points = points;
      this.pointLabels = points.map((point) => `${label}="${point}"} `);
    }
    let lines = '';
    for (let index = 0; index < values.length; index++) {
      lines += `${start}${this.pointLabels[index]}${number(values[index])}${endOfLine(exemplars?.[index])}`;
    }
    return lines;
  }

  protected totals({ text }: Labels, { sum, count }: CountAndSum): string {
    const braced = text ? `{${text}} ` : ' ';
    return `${this.name}_sum${braced}${number(sum)}\n${this.name}_count${braced}${number(count)}\n`;
  }
}

/** Labels of legal names and any values, in turn. An empty value is left out: to Prometheus, it is no label. */
export function labelsOf(given: readonly string[]): Labels {
  const [pairs, parts]: string[][] = [[], []];
  for (let index = 0; index < given.length; index += 2) {
    const [name, value] = [given[index], given[index + 1]];
    if (value === '') continue;
    pairs.push(name, value);
    parts.push(`${name}="${escaped(value, /[\\\n"]/g)}"`);
  }
  // A copy has no spare room, and labels last as long as their series.
  return { text: parts.join(), pairs: pairs.slice() };
}

export function endOfLine(exemplar: ExposedExemplar | undefined): string {
  return exemplar ? ` # {${exemplar.labels.text}} ${number(exemplar.value)} ${exemplar.time}\n` : '\n';
}

export function escaped(text: string, special: RegExp): string {
  if (!MAY_NEED_ESCAPES.test(text)) return text;
  return wellFormed(text).replace(special, (character) => (character === '\n' ? '\\n' : `\\${character}`));
}

export function number(value: number): string {
  return Math.abs(value) === Number.POSITIVE_INFINITY ? `${value > 0 ? '+' : '-'}Inf` : String(value);
}
