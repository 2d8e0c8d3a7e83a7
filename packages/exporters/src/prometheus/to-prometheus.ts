import { checkOptions, isRecord } from '@ogive/core';
import { atOnce, Registry } from '@ogive/telemetry';
import { byMetric, type Exportables, inOrderOfNames, listsIn, TotalsReaders } from '../families.js';
import { ScrapeState } from './scrape-state.js';
import { TextEncoding } from './text.js';
import { PrometheusWriter } from './writer.js';

/** The options of {@link toPrometheus}. */
export interface PrometheusOptions {
  /** The quantiles of each summary: 0.5, 0.9, 0.99 and 0.999 by default. */
  readonly quantiles?: Iterable<number> | undefined;
  /** A description for each metric, by its name. */
  readonly help?: Readonly<Record<string, string>> | undefined;
}

/** All calls for one registry are one reader of it. */
const readers = new TotalsReaders();
const states = new WeakMap<object, ScrapeState>();

/** `series` as summaries in Prometheus's text format. */
export function toPrometheus(series: Exportables, options?: PrometheusOptions): string {
  const { quantiles, help } = checkOptions('toPrometheus', options, ['quantiles', 'help']);
  const state = states.get(series) ?? new ScrapeState({ isEndpoint: false });
  if (series instanceof Registry) states.set(series, state);
  const writer = new PrometheusWriter({ quantiles, help: isRecord(help) ? help : undefined, type: 'summary' }, state);
  const output = new TextEncoding(Number.POSITIVE_INFINITY);
  const families = inOrderOfNames(atOnce(byMetric(atOnce(readers.read(listsIn(series))))));
  atOnce(state.learn(families));
  atOnce(writer.write(families, output));
  return output.text;
}
