import { type AnySketch, checkIterable, checkOptions, checkQuantile } from '@ogive/core';
import { mergeCompatible } from '../merge-compatible.js';
import type { Series } from '../series.js';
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

  const lines = families.flatMap(([original, family]) => {
    const name = names.get(original);
    return [
      `# HELP ${name} ${escaped(textFor(help, original) ?? original, /[\\\n]/g)}`,
      `# TYPE ${name} summary`,
      ...labelled(family).flatMap(([labels, sketch]) => {
        const braced = (all: string[]): string => (all.length > 0 ? `{${all.join(',')}}` : '');
        const answers = sketch.kind === 'moments' ? [] : sketch.quantiles(qs);
        return [
          ...answers.map(
            (answer, index) => `${name}${braced([...labels, `quantile="${qs[index]}"`])} ${number(answer)}`,
          ),
          `${name}_sum${braced(labels)} ${number(sketch.sum)}`,
          `${name}_count${braced(labels)} ${number(sketch.count)}`,
        ];
      }),
    ];
  });
  return lines.map((line) => `${line}\n`).join('');
}

/** Each sketch with its labels. Series that Prometheus cannot tell apart are merged: to it, an empty label is none. */
function labelled(family: readonly Series[]): [string[], AnySketch][] {
  // Names that start with two underscores are Prometheus's own.
  const legalLabel = (name: string): string => name.replace(/\W/gu, '_').replace(/^(?=\d|__|$)/, 'tag_');
  const names = assignNames(
    [...new Set(family.flatMap(({ tags }) => Object.keys(tags)))],
    legalLabel,
    [''],
    ['quantile', VARIANT_LABEL],
  );
  const groups = new Map<string, { labels: string[]; sketches: AnySketch[] }>();
  for (const { tags, sketch } of family) {
    const present = Object.entries(tags).filter(([, value]) => value !== '');
    const labels = present.map(([name, value]) => `${names.get(name)}="${escaped(value, /[\\\n"]/g)}"`);
    const group = groups.get(labels.join()) ?? { labels, sketches: [] };
    groups.set(labels.join(), group);
    group.sketches.push(sketch);
  }
  return [...groups.values()].flatMap(({ labels, sketches }) =>
    (sketches.length > 1 ? mergeCompatible(sketches) : sketches).map((sketch, index): [string[], AnySketch] => [
      index > 0 ? [...labels, `${VARIANT_LABEL}="${index + 1}"`] : labels,
      sketch,
    ]),
  );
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
  return text
    .replace(/\p{Cs}/gu, '\uFFFD')
    .replace(special, (character) => (character === '\n' ? '\\n' : `\\${character}`));
}

function number(value: number): string {
  return Math.abs(value) === Number.POSITIVE_INFINITY ? `${value > 0 ? '+' : '-'}Inf` : String(value);
}
