// Every metric at a glance, and what has changed in any of them.
import type { Comparison } from '@ogive/server/answers';
import { type Answer, type Point, Questions } from './api.js';
import { timesOf } from './chart.js';
import { byId, element, fill, link } from './dom.js';
import { figure, formatIn, groupLabel, percentile, unitOf } from './figures.js';
import { baselineInWords, caveatsOf, finding } from './findings.js';
import { bulkOf } from './scales.js';
import { addressOfView, type Metric, type State, usualTagOf } from './state.js';

interface Summary {
  readonly metric: Metric;
  readonly answer: Answer;
  readonly points: readonly Point[];
  readonly tag: string | undefined;
  readonly comparison: Comparison | undefined;
}

const MOST_METRICS = 24;
/** Metrics fetched at a time. Each takes three of the 32 concurrent reads that the server allows. */
const AT_ONCE = 2;
const MOST_FINDINGS = 8;
const SVG = 'http://www.w3.org/2000/svg';

/** Draws the overview, and returns the caveats to show. */
export async function showOverview(state: State, metrics: readonly Metric[], signal: AbortSignal): Promise<string[]> {
  const summaries: Summary[] = [];
  for (let first = 0; first < Math.min(metrics.length, MOST_METRICS); first += AT_ONCE) {
    summaries.push(
      ...(await Promise.all(metrics.slice(first, first + AT_ONCE).map((metric) => summaryOf(metric, state, signal)))),
    );
  }
  showFindings(state, summaries);
  fill('cards', ...summaries.map((summary) => cardOf(summary, state)));
  const rest = metrics.length - summaries.length;
  return [
    ...caveatsOf(
      state,
      summaries.map(({ answer }) => answer),
    ),
    ...(rest > 0 ? [`This shows ${summaries.length} metrics. The list above has ${rest} more.`] : []),
  ];
}

async function summaryOf(metric: Metric, state: State, signal: AbortSignal): Promise<Summary> {
  const [questions, tag] = [new Questions(metric.name, state, signal), usualTagOf(metric, state)];
  const [answer, stepped, comparison] = await Promise.all([
    questions.query({ q: [0.5, state.q] }),
    questions.query({ q: state.q, step: state.step }),
    // One metric with too many groups must not empty the overview.
    questions.compare(tag).catch(() => questions.compare(undefined)),
  ]);
  return { metric, answer, points: stepped.series[0]?.points ?? [], tag, comparison };
}

function addressOf({ metric, tag }: Summary, isGrouped: boolean): string {
  return addressOfView([
    ['name', metric.name],
    ['groupBy', isGrouped ? tag : undefined],
  ]);
}

function showFindings(state: State, summaries: readonly Summary[]): void {
  const changed = summaries
    .flatMap((summary) =>
      (summary.comparison?.groups ?? []).filter(({ significant }) => significant).map((found) => ({ summary, found })),
    )
    .sort((a, b) => (b.found.change ?? Number.MAX_VALUE) - (a.found.change ?? Number.MAX_VALUE));
  const items = changed.slice(0, MOST_FINDINGS).map(({ summary, found }) => {
    const { metric, tag = '' } = summary;
    const label = Object.hasOwn(found.tags, tag) ? `${metric.name}, ${groupLabel(found.tags, tag)}` : metric.name;
    return finding(label, addressOf(summary, true), found, state.q, formatIn(unitOf(metric)));
  });
  const hasBaseline = summaries.some(({ comparison }) =>
    comparison?.groups.some(({ baselineCount }) => baselineCount > 0),
  );
  const none = element('li.noise', `No change in ${percentile(state.q)} is beyond noise.`);
  byId('all-changes').hidden = !hasBaseline;
  fill(
    'all-changes',
    element('h2', `What changed against ${baselineInWords(state)}`),
    element('ul.findings', ...(items.length > 0 ? items : [none])),
  );
}

function cardOf(summary: Summary, state: State): HTMLElement {
  const { metric, answer, points } = summary;
  const [whole, format] = [answer.series[0]?.points[0], formatIn(unitOf(metric))];
  const figures = [
    ['Values', figure(whole?.count ?? 0)],
    ...[...new Set([0.5, state.q])].map((q) => [percentile(q), format(whole?.quantiles[q])]),
  ].map(([title, text]) => element('div', element('dt', title), element('dd', text)));
  const card = link(
    addressOf(summary, false),
    element('h2', metric.name),
    element('dl', ...figures),
    sparkline(points, state),
  );
  card.className = 'card';
  return card;
}

/** The percentile over time, from zero up. */
function sparkline(points: readonly Point[], state: State): Element {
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
