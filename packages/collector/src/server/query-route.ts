import { checkEdges, checkQuantile, invalidValue, OgiveError, show } from '@ogive/core';
import { paced, type Steps } from '@ogive/telemetry';
import { MAX_KINDS } from '../stores/parts.js';
import { Selection } from '../stores/selection.js';
import { HOUR } from '../stores/settings.js';
import type { QueryResult, ServedStore } from '../stores/store.js';
import { namesIn, numbersIn, stepIn, timeIn } from './parameters.js';

const SINGLE = ['name', 'from', 'to', 'step', 'token'];
const LISTS = ['groupBy', 'q', 'edges'];
const TAG = 'tag.';
const MAX_STEPS = 5000;
const MAX_GROUPS = 1000;
const MAX_POINTS = 50_000;
/** Quantiles and bins: of one point, and of all together. */
const MAX_LIST = 200;
const MAX_NUMBERS = 1e6;

interface Point {
  readonly tags: QueryResult['tags'];
  readonly kind: number;
  readonly json: string;
}

/** The JSON that answers `/api/query`. */
export async function answerQuery(store: ServedStore, parameters: URLSearchParams): Promise<string> {
  const now = store.settings.now();
  const { query, quantiles, edges } = questionIn(parameters, now);
  const selection = new Selection<Point>(query, store.settings, {
    maxKinds: MAX_KINDS,
    checkGroups: (groups) => checkSize(groups, steps, quantiles.length + edges.length),
    present: ({ tags, sketch, time = query.from }, kind) => {
      const { count, sum, min, max } = sketch;
      const ranked = sketch.kind === 'moments' ? undefined : sketch;
      const answers = ranked?.quantiles(quantiles);
      const byShare = Object.fromEntries(quantiles.map((q, index) => [q, answers?.[index] ?? null]));
      const bins = edges.length > 0 ? ranked?.histogram(edges) : undefined;
      return { tags, kind, json: JSON.stringify({ time, count, sum, min, max, quantiles: byShare, bins }) };
    },
  });
  const steps = query.step ? Math.ceil(Math.max(Math.min(selection.to, now) - selection.from, 1) / query.step) : 1;
  checkSize(1, steps, quantiles.length + edges.length);
  await store.scan(selection);
  return paced(jsonOf(selection));
}

function questionIn(parameters: URLSearchParams, now: number) {
  for (const key of parameters.keys()) {
    const isSingle = SINGLE.includes(key) || key.startsWith(TAG);
    if (!isSingle && !LISTS.includes(key)) {
      const known = [...SINGLE, ...LISTS, `${TAG}NAME`].join(', ');
      throw new OgiveError('INVALID_OPTION', `There is no parameter ${show(key)}. There are: ${known}.`);
    }
    if (isSingle && parameters.getAll(key).length > 1) throw invalidValue(key, 'given once', parameters.getAll(key));
  }
  const read = <T>(key: string, parse: (text: string) => T): T | undefined =>
    parameters.has(key) ? parse(parameters.get(key) as string) : undefined;
  const to = read('to', (text) => timeIn('to', text));
  const filter = [...parameters].filter(([key]) => key.startsWith(TAG));
  return {
    query: {
      name: parameters.get('name') ?? undefined,
      tags: Object.fromEntries(filter.map(([key, value]) => [key.slice(TAG.length), value])),
      groupBy: namesIn(parameters.getAll('groupBy')),
      from: read('from', (text) => timeIn('from', text)) ?? (to ?? now) - HOUR,
      to,
      step: read('step', stepIn),
    },
    quantiles: parameters.has('q')
      ? numbersIn('q', parameters.getAll('q'), MAX_LIST).map(checkQuantile)
      : [0.5, 0.9, 0.99],
    edges: checkEdges(numbersIn('edges', parameters.getAll('edges'), MAX_LIST)),
  };
}

function checkSize(groups: number, steps: number, numbersEach: number): void {
  const refuse = (excess: string, remedy: string): never => {
    throw new OgiveError('LIMIT_EXCEEDED', `The query has ${excess}. ${remedy}.`);
  };
  const points = `${groups} or more groups of ${steps} steps`;
  if (steps > MAX_STEPS)
    refuse(`${steps} steps, and the limit is ${MAX_STEPS}`, 'Take a longer step or a shorter range');
  if (groups > MAX_GROUPS) refuse(`more than ${MAX_GROUPS} groups`, 'Group by fewer tags, or filter');
  if (groups * steps > MAX_POINTS)
    refuse(`${points}, and the limit is ${MAX_POINTS} points`, 'Take a longer step, or filter');
  if (groups * steps * numbersEach > MAX_NUMBERS) {
    refuse(`${points}, and the limit is ${MAX_NUMBERS} quantiles and bins in all`, 'Ask for fewer');
  }
}

/** A group whose sketches cannot all merge has a series for each kind. */
function* jsonOf(selection: Selection<Point>): Steps<string> {
  const series: string[] = [];
  for (const points of yield* selection.results()) {
    const start = JSON.stringify({ name: selection.metric, tags: points[0].tags }).slice(0, -1);
    for (const kind of new Set(points.map((point) => point.kind))) {
      series.push(`${start},"points":[${points.filter((point) => point.kind === kind).map(({ json }) => json)}]}`);
      yield;
    }
  }
  return `{"series":[${series}]}`;
}
