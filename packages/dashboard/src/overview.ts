// Every metric at a glance, and what has changed in any of them.
import { type ChartPoint, type Compared, type QueryAnswer, Questions, Refused } from './api.js';
import { timesOf } from './chart.js';
import { byId, element, fill, keyed, link } from './dom.js';
import { figure, formatIn, groupLabel, percentile, unitOf } from './figures.js';
import {
  baselineInWords,
  caveatsOf,
  findingItem,
  halvesInWords,
  inShort,
  isFinding,
  remarksOn,
  severityOf,
} from './findings.js';
import { bulkOf } from './scales.js';
import { addressOfView, type ListedMetric, type State, usualTagOf, type View } from './state.js';

interface Check {
  readonly metric: ListedMetric;
  readonly tag: string | undefined;
  readonly comparison: Compared | undefined;
  /** It has too many groups, and was compared as a whole. */
  readonly isUngrouped: boolean;
}

interface MetricSummary {
  readonly metric: ListedMetric;
  readonly answer: QueryAnswer;
  readonly points: readonly ChartPoint[];
}

const MOST_CARDS = 24;
/** A browser opens six connections to a server. */
const AT_ONCE = 3;
const MOST_FINDINGS = 8;
const SVG = 'http://www.w3.org/2000/svg';

/** Every metric is checked for changes. Where there are too many for a card each, those that changed get one. */
export async function loadOverview(state: State, metrics: readonly ListedMetric[], signal: AbortSignal): Promise<View> {
  const checks = await inTurns(metrics, (metric) => checkOf(metric, metrics.length, state, signal));
  const changed = checks.filter(({ comparison }) => comparison?.groups.some(isFinding)).map(({ metric }) => metric);
  const chosen = new Set([...new Set([...changed, ...metrics])].slice(0, MOST_CARDS));
  const summaries = await inTurns(
    metrics.filter((metric) => chosen.has(metric)),
    (metric) => summaryOf(metric, state, signal),
  );
  const ungrouped = checks.filter(({ isUngrouped }) => isUngrouped).map(({ metric }) => metric.name);
  const rest = metrics.length - summaries.length;
  return {
    caveats: [
      ...caveatsOf(
        state,
        summaries.map(({ answer }) => answer),
      ),
      ...(rest > 0 ? [`${summaries.length} metrics have a card. The list of metrics has ${rest} more.`] : []),
      ...(ungrouped.length > 0
        ? [`These have too many groups, and were checked only as a whole: ${inShort(ungrouped)}.`]
        : []),
    ],
    draw() {
      showFindings(state, checks);
      fill('cards', ...summaries.map((summary) => cardOf(summary, state)));
    },
  };
}

async function inTurns<Result>(
  metrics: readonly ListedMetric[],
  load: (metric: ListedMetric) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (let first = 0; first < metrics.length; first += AT_ONCE)
    results.push(...(await Promise.all(metrics.slice(first, first + AT_ONCE).map(load))));
  return results;
}

async function checkOf(metric: ListedMetric, among: number, state: State, signal: AbortSignal): Promise<Check> {
  const [questions, tag] = [new Questions(metric.name, state, signal), usualTagOf(metric, state)];
  try {
    return { metric, tag, comparison: await questions.compare(tag, among), isUngrouped: false };
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    return { metric, tag: undefined, comparison: await questions.compare(undefined, among), isUngrouped: true };
  }
}

async function summaryOf(metric: ListedMetric, state: State, signal: AbortSignal): Promise<MetricSummary> {
  const questions = new Questions(metric.name, state, signal);
  const [answer, stepped] = await Promise.all([
    questions.query({ q: [0.5, state.q] }),
    questions.query({ q: state.q, step: state.step }),
  ]);
  return { metric, answer, points: stepped.series[0]?.points ?? [] };
}

function addressOf({ name }: ListedMetric, groupBy?: string): string {
  return addressOfView(Object.entries({ name, groupBy }));
}

function showFindings(state: State, checks: readonly Check[]): void {
  byId('all-changes').hidden = state.baseline === 'none';
  const groups = checks.flatMap((check) =>
    (check.comparison?.groups ?? []).map((found) => {
      const { metric, tag = '' } = check;
      const label = Object.hasOwn(found.tags, tag) ? `${metric.name}, ${groupLabel(found.tags, tag)}` : metric.name;
      return { ...check, label, found };
    }),
  );
  const findings = groups
    .filter(({ found }) => isFinding(found))
    .sort((a, b) => severityOf(b.found) - severityOf(a.found))
    .slice(0, MOST_FINDINGS)
    .map(({ metric, tag, comparison, ...group }) => {
      const halves = comparison?.isSplit ? `, ${halvesInWords(comparison)}` : '';
      return findingItem(group, addressOf(metric, tag), state.q, formatIn(unitOf(metric)), halves);
    });
  const namesWhere = (holds: (comparison: Compared) => boolean): string[] =>
    checks.filter(({ comparison }) => comparison && holds(comparison)).map(({ metric }) => metric.name);
  const young = namesWhere(({ isSplit }) => isSplit === true);
  const alone = namesWhere(
    ({ groups: own }) =>
      own.some(({ currentCount }) => currentCount > 0) &&
      own.every(({ baselineCount, currentCount }) => baselineCount * currentCount === 0),
  );
  const notes = [
    young.length > 0 &&
      `With too little in the range before, the second half of the values was compared with the first: ${inShort(young)}.`,
    alone.length > 0 && `There is nothing to compare with in ${baselineInWords(state)}: ${inShort(alone)}.`,
    groups.every(({ found }) => found.currentCount === 0) && 'There are no values in this range.',
  ].flatMap((text) => (text ? element('li.noise', text) : []));
  fill(
    'all-changes',
    element('h2', `What changed against ${baselineInWords(state)}`),
    element('ul.findings', ...findings, ...remarksOn(groups, findings.length), ...notes),
  );
}

function cardOf(summary: MetricSummary, state: State): HTMLElement {
  const { metric, answer, points } = summary;
  const [whole, format] = [answer.series[0]?.points[0], formatIn(unitOf(metric))];
  const figures = [
    ['Values', figure(whole?.count ?? 0)],
    ...[...new Set([0.5, state.q])].map((q) => [percentile(q), format(whole?.quantiles[q])]),
  ].map(([title, text]) => element('div', element('dt', title), element('dd', text)));
  const card = link(addressOf(metric), element('h2', metric.name), element('dl', ...figures), sparkline(points, state));
  card.className = 'card';
  return keyed(metric.name, card);
}

/** The percentile over time, from zero up. */
function sparkline(points: readonly ChartPoint[], state: State): Element {
  const times = timesOf(state);
  const values = points.map(({ quantiles }) => quantiles[state.q] ?? 0);
  const [least, most] = values.length > 0 ? bulkOf(values) : [0, 0];
  const [low, high] = [Math.min(least, 0), Math.max(most, 0)];
  const path = points.map(({ time }, place) => {
    const x = (100 * (time - times[0])) / (state.step * Math.max(times.length - 1, 1));
    const y = 100 - 100 * Math.min(Math.max((values[place] - low) / (high - low) || 0, 0), 1);
    return `${time - points[place - 1]?.time === state.step ? 'L' : 'M'}${x.toFixed(1)} ${y.toFixed(1)}h0`;
  });
  const [svg, line] = ['svg', 'path'].map((name) => document.createElementNS(SVG, name));
  for (const [name, value] of Object.entries({
    viewBox: '-1 -4 102 108',
    preserveAspectRatio: 'none',
    'aria-hidden': 'true',
  }))
    svg.setAttribute(name, value);
  line.setAttribute('d', path.join(''));
  svg.append(line);
  return svg;
}
