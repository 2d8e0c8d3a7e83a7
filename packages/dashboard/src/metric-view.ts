import type { Point, Series } from './api.js';
import { drawDistributions } from './distribution-chart.js';
import { byId, element, fill } from './dom.js';
import { type Format, figure, formatIn, groupLabel, percentChange, percentile, share, unitOf } from './figures.js';
import { baselineInWords, caveatsOf, changeMark, finding, PARTIAL } from './findings.js';
import { fetchMetric, type Group, type MetricData, MOST_LINES } from './metric-data.js';
import { addressWith, type Metric, type State, TAG, usualTagOf } from './state.js';
import { type Column, showTable } from './table.js';
import { drawHeatMap, drawPercentiles, drawShares, drawTraffic, shareWithin } from './time-charts.js';

const MOST_FINDINGS = 5;

/** A statistic, such as p99, which is shown as a tile and as a table column. */
interface Figure {
  readonly key: string;
  readonly title: string;
  readonly of: (point: Point) => number | null | undefined;
  readonly format: Format;
}

/** Draws one metric's view. Returns the caveats to show, or undefined if there are no values. */
export async function showMetric(
  state: State,
  metric: Metric | undefined,
  signal: AbortSignal,
): Promise<string[] | undefined> {
  const isCompared = (tag: string | undefined): boolean =>
    typeof state.baseline === 'object' && state.baseline[0] === tag;
  const changeTag = isCompared(state.groupBy) ? undefined : (state.groupBy ?? usualTagOf(metric, state));
  const data = await fetchMetric(state, changeTag, signal);
  byId('results').hidden = !data;
  if (!data) return undefined;
  const format = formatIn(unitOf(metric ?? state));
  const figures = figuresFor(state, format);
  showTiles(figures, data);
  showChanges(state, changeTag, data, format);
  showCharts(state, data, format);
  byId('groups').hidden = state.groupBy === undefined;
  if (state.groupBy !== undefined) showGroups(state, state.groupBy, figures, data);
  return [...new Set([...caveatsOf(state, [data.answer, data.comparison]), ...(data.hasOtherKinds ? [PARTIAL] : [])])];
}

function figuresFor({ threshold }: State, format: Format): Figure[] {
  const atQuantile = (q: number): Figure => ({
    key: percentile(q),
    title: percentile(q),
    of: ({ quantiles }) => quantiles[q],
    format,
  });
  return [
    { key: 'count', title: 'Values', of: ({ count }) => count, format: figure },
    ...[0.5, 0.75, 0.9, 0.99].map(atQuantile),
    { key: 'max', title: 'Max', of: ({ max }) => max, format },
    ...(threshold === undefined
      ? []
      : [{ key: 'within', title: `Within ${format(threshold)}`, of: shareWithin, format: share }]),
  ];
}

function showTiles(figures: readonly Figure[], { whole, baseline }: MetricData): void {
  const tiles = figures.map(({ key, title, of, format }) => {
    const before = baseline && key !== 'within' ? [element('dd.before', `against ${format(of(baseline))}`)] : [];
    return element('div', element('dt', title), element('dd.figure', format(of(whole))), ...before);
  });
  fill('tiles', ...tiles);
}

function filterTo(tags: Series['tags'], tag: string | undefined): string | undefined {
  if (tag === undefined || !Object.hasOwn(tags, tag)) return undefined;
  return addressWith([
    [TAG + tag, tags[tag]],
    ['groupBy', undefined],
    ['sort', undefined],
  ]);
}

function showChanges(
  state: State,
  tag: string | undefined,
  { comparison, baseline }: MetricData,
  format: Format,
): void {
  byId('changes').hidden = !comparison;
  if (!comparison) return;
  const changed = comparison.groups.filter(({ significant }) => significant);
  const items = changed
    .slice(0, MOST_FINDINGS)
    .map((found) =>
      finding(
        tag === undefined ? 'All values' : groupLabel(found.tags, tag),
        filterTo(found.tags, tag),
        found,
        state.q,
        format,
      ),
    );
  const rest = !baseline
    ? `There are no values in ${baselineInWords(state)}.`
    : changed.length === 0
      ? `No change in ${percentile(state.q)} is beyond noise.`
      : changed.length > items.length && `${changed.length - items.length} more are beyond noise.`;
  const gone = comparison.groups
    .filter(({ current }) => current === null)
    .map(({ tags }) => groupLabel(tags, tag ?? ''));
  const more = gone.length > MOST_FINDINGS ? `, and ${gone.length - MOST_FINDINGS} more` : '';
  if (gone.length > 0)
    items.push(element('li', `No values any more: ${gone.slice(0, MOST_FINDINGS).join(', ')}${more}.`));
  const title = `What changed against ${baselineInWords(state)}${tag === undefined ? '' : `, by ${tag}`}`;
  fill('changes', element('h2', title), element('ul.findings', ...items, ...(rest ? [element('li.noise', rest)] : [])));
}

function showCharts(state: State, data: MetricData, format: Format): void {
  const { groupBy, q, threshold } = state;
  const { points, bins, baseline, groups, groupCount } = data;
  const changed = groups.filter(({ change }) => change?.significant).length;
  const lines = data.lines.map(({ tags, points: own }, place) => ({
    isFaint: changed > 0 && place >= changed,
    label: groupBy === undefined ? 'All values' : groupLabel(tags, groupBy),
    points: own,
    q,
  }));
  const chosen = changed > 0 ? 'most changed or highest' : 'highest';
  const cut = groupCount > MOST_LINES ? `: the ${MOST_LINES} ${chosen} of ${groupCount}` : '';
  fill('lines-title', groupBy === undefined ? 'Percentiles' : `${percentile(q)} by ${groupBy}${cut}`);
  const overall = [0.5, 0.9, 0.99].map((each) => ({ label: percentile(each), points, q: each }));
  drawPercentiles(state, groupBy === undefined ? overall : lines, format);
  drawTraffic(state, lines, data.answer);
  byId('within').hidden = threshold === undefined;
  fill('shares-title', `Share within ${format(threshold)}`);
  if (threshold !== undefined) drawShares(state, lines);
  drawHeatMap(state, points, bins, format);
  const counts = [...bins.edges, 0].map((_, bin) => points.reduce((sum, point) => sum + (point.bins?.[bin] ?? 0), 0));
  const label =
    typeof state.baseline === 'object' ? `${state.baseline[0]} ${state.filter.get(state.baseline[0])}` : 'this range';
  drawDistributions(
    bins,
    format,
    { label, counts },
    baseline?.bins && { label: baselineInWords(state), counts: baseline.bins },
  );
}

function showGroups(state: State, tag: string, figures: readonly Figure[], { groups, groupCount }: MetricData): void {
  const label = ({ tags }: Group): string => groupLabel(tags, tag);
  const traffic = ({ change }: Group): number | undefined =>
    change?.baselineCount ? change.currentCount / change.baselineCount - 1 : undefined;
  const changes: Column<Group>[] = [
    {
      key: 'change',
      title: `${percentile(state.q)} change`,
      cell: ({ change }) => changeMark(change),
      value: ({ change }) => change?.change,
    },
    { key: 'traffic', title: 'Traffic change', cell: (group) => percentChange(traffic(group)), value: traffic },
  ];
  const columns: Column<Group>[] = [
    { key: 'name', title: tag, cell: label, value: label },
    ...figures.map(
      ({ key, title, of, format }): Column<Group> => ({
        key,
        title,
        cell: ({ points }) => format(of(points[0])),
        value: ({ points }) => of(points[0]),
      }),
    ),
  ];
  // The change columns go next to the name, so that they are visible on a phone.
  if (groups.some(({ change }) => change?.baselineCount)) columns.splice(1, 0, ...changes);
  showTable('table', state, { columns, rows: groups, total: groupCount, addressOf: ({ tags }) => filterTo(tags, tag) });
}
