import { type AnySketch, checkIterable, checkOptions, checkQuantile } from '@ogive/core';
import { mergeCompatible, type Series } from '@ogive/telemetry';
import { byMetric, type Exportable, textFor } from './families.js';

export const PROMETHEUS_CONTENT_TYPE = 'text/plain; version=0.0.4; charset=utf-8';

export interface PrometheusOptions {
  /** 0.5, 0.9, 0.99 and 0.999 by default. */
  readonly quantiles?: Iterable<number>;
  /** A description for each metric, by its name. */
  readonly help?: Readonly<Record<string, string>>;
}

/** Tells apart the sketches of one series that are of different kinds. */
const VARIANT_LABEL = 'ogive_variant';
const SPECIAL_IN_LABEL = /[\\\n"]/g;
const MAY_NEED_ESCAPES = /[\\\n"\ud800-\udfff]/;

/** `series` as summaries in Prometheus's text format. */
export function toPrometheus(series: Exportable, options?: PrometheusOptions): string {
  const { quantiles = [0.5, 0.9, 0.99, 0.999], help } = checkOptions('toPrometheus', options, ['quantiles', 'help']);
  checkIterable('quantiles', quantiles);
  const qs = [...new Set(Array.from(quantiles, checkQuantile))].sort((a, b) => a - b);
  const families = byMetric(series);
  const legalName = (name: string): string => name.replace(/[^\w:]/gu, '_').replace(/^\d/, '_$&');
  const names = assignNames(
    families.map(([name]) => name),
    legalName,
    ['', '_sum', '_count'],
    [],
  );

  const quantileLabels = qs.map((q) => `quantile="${q}"} `);
  let text = '';
  for (const [original, family] of families) {
    const name = names.get(original);
    text += `# HELP ${name} ${escaped(textFor(help, original) ?? original, /[\\\n]/g)}\n# TYPE ${name} summary\n`;
    const [opening, sum, count] = [`${name}{`, `${name}_sum`, `${name}_count`];
    for (const [labels, sketch] of labelled(family)) {
      const start = labels ? `${opening}${labels},` : opening;
      const answers = sketch.kind === 'moments' ? [] : sketch.quantiles(qs);
      for (let index = 0; index < answers.length; index++) {
        text += `${start}${quantileLabels[index]}${number(answers[index])}\n`;
      }
      const braced = labels ? `{${labels}} ` : ' ';
      text += `${sum}${braced}${number(sketch.sum)}\n${count}${braced}${number(sketch.count)}\n`;
    }
  }
  return text;
}

/** Each sketch with its labels. Series that Prometheus cannot tell apart are merged: to it, an empty label is none. */
function labelled(family: readonly Series[]): [string, AnySketch][] {
  const tagNames = new Set<string>();
  for (const { tags } of family) for (const name of Object.keys(tags)) tagNames.add(name);
  // Names that start with two underscores are Prometheus's own.
  const legalLabel = (name: string): string => name.replace(/\W/gu, '_').replace(/^(?=\d|__|$)/, 'tag_');
  const names = assignNames([...tagNames], legalLabel, [''], ['quantile', VARIANT_LABEL]);

  const groups = new Map<string, AnySketch[]>();
  for (const { tags, sketch } of family) {
    let labels = '';
    for (const name of Object.keys(tags)) {
      if (tags[name] !== '') labels += `${labels && ','}${names.get(name)}="${escaped(tags[name], SPECIAL_IN_LABEL)}"`;
    }
    if (!groups.get(labels)?.push(sketch)) groups.set(labels, [sketch]);
  }
  const rows: [string, AnySketch][] = [];
  for (const [labels, sketches] of groups) {
    for (const [index, sketch] of (sketches.length > 1 ? mergeCompatible(sketches) : sketches).entries()) {
      rows.push([index > 0 ? `${labels && `${labels},`}${VARIANT_LABEL}="${index + 1}"` : labels, sketch]);
    }
  }
  return rows;
}

/** A legal name for each of `names`, distinct with any of `suffixes`. A name that is legal as it is has first choice. */
function assignNames(
  names: string[],
  legal: (name: string) => string,
  suffixes: string[],
  reserved: string[],
): Map<string, string> {
  const taken = new Set(reserved);
  const assigned = new Map<string, string>();
  for (const name of names.sort().sort((a, b) => Number(legal(a) !== a) - Number(legal(b) !== b))) {
    let candidate = legal(name);
    for (let count = 2; suffixes.some((suffix) => taken.has(candidate + suffix)); count++) {
      candidate = `${legal(name)}_${count}`;
    }
    for (const suffix of suffixes) taken.add(candidate + suffix);
    assigned.set(name, candidate);
  }
  return assigned;
}

function escaped(text: string, special: RegExp): string {
  if (!MAY_NEED_ESCAPES.test(text)) return text;
  return text
    .replace(/\p{Cs}/gu, '\uFFFD')
    .replace(special, (character) => (character === '\n' ? '\\n' : `\\${character}`));
}

function number(value: number): string {
  return Math.abs(value) === Number.POSITIVE_INFINITY ? `${value > 0 ? '+' : '-'}Inf` : String(value);
}
