import { type ChartPoint, type ChartSeries, type Compared, lengthOfData } from './api.js';
import { drawDistributions } from './distribution-chart.js';
import { byId, element, fill } from './dom.js';
import { figure, formatIn, groupLabel, type NumberFormatter, percentChange, percentile, share } from './figures.js';
import {
  baselineInWords,
  caveatsOf,
  changeCell,
  findingItem,
  halvesInWords,
  inShort,
  isFinding,
  PARTIAL,
  remarksOn,
} from './findings.js';
import { type ComparedGroup, fetchMetric, type MetricData, MOST_LINES } from './metric-data.js';
import { addressWith, filtering, type ListedMetric, type State, usualTagOf, type View } from './state.js';
import { showTable, type TableColumn } from './table.js';
import { drawHeatMap, drawPercentiles, drawShares, drawTraffic, shareWithin } from './time-charts.js';

const MOST_FINDINGS = 5;

/** A statistic, such as p99, which is shown as a tile and as a table column. */
interface Figure {
  readonly key: string;
  readonly title: string;
  readonly of: (point: ChartPoint) => number | null | undefined;
  readonly format: NumberFormatter;
}

export async function loadMetric(
  state: State,
  metric: ListedMetric | undefined,
  signal: AbortSignal,
): Promise<View | undefined> {
  const isCompared = (tag: string | undefined): boolean =>
    typeof state.baseline === 'object' && state.baseline[0] === tag;
  const changeTag = isCompared(state.groupBy) ? undefined : (state.groupBy ?? usualTagOf(metric, state));
  const data = await fetchMetric(state, changeTag, signal);
  if (!data) return undefined;
  const format = formatIn(state.unit);
  const figures = figuresFor(state, format);
  const coverage = [data.answer, data.comparison?.isSplit ? undefined : data.comparison];
  return {
    caveats: [...new Set([...caveatsOf(state, coverage), ...(data.hasOtherKinds ? [PARTIAL] : [])])],
    draw() {
      showTiles(figures, data);
      showChanges(state, changeTag, data, format);
      showCharts(state, data, format);
      byId('groups').hidden = state.groupBy === undefined;
      if (state.groupBy !== undefined) showGroups(state, state.groupBy, figures, data);
    },
  };
}

/** Values a minute, over the span in which a comparison's side has any. The sides' spans may differ. */
function rateOf(count: number, side: Compared['baseline']): number {
  return (60_000 * count) / lengthOfData(side);
}

function figuresFor({ threshold }: State, format: NumberFormatter): Figure[] {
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

function showTiles(figures: readonly Figure[], { whole, baseline, comparison }: MetricData): void {
  const against = ({ key, of, format }: Figure): string | undefined => {
    if (!baseline || !comparison || key === 'within') return undefined;
    if (key !== 'count') return `against ${format(of(baseline))}`;
    return `${figure(rateOf(whole.count, comparison))} a minute, against ${figure(rateOf(baseline.count, comparison.baseline))}`;
  };
  const tiles = figures.map((each) => {
    const before = against(each);
    return element(
      'div',
      element('dt', each.title),
      element('dd.figure', each.format(each.of(whole))),
      ...(before ? [element('dd.before', before)] : []),
    );
  });
  fill('tiles', ...tiles);
}

function filterTo(state: State, tags: ChartSeries['tags'], tag: string | undefined): string | undefined {
  if (tag === undefined || !Object.hasOwn(tags, tag)) return undefined;
  return addressWith([...filtering(state, tag, tags[tag]), ['groupBy', undefined], ['sort', undefined]]);
}

function showChanges(state: State, tag: string | undefined, { comparison }: MetricData, format: NumberFormatter): void {
  byId('changes').hidden = !comparison;
  if (!comparison) return;
  const groups = comparison.groups.map((found) => ({
    found,
    label: tag === undefined ? 'All values' : groupLabel(found.tags, tag),
  }));
  const findings = groups
    .filter(({ found }) => isFinding(found))
    .slice(0, MOST_FINDINGS)
    .map((group) => findingItem(group, filterTo(state, group.found.tags, tag), state.q, format));
  const [gone, fresh] = (['currentCount', 'baselineCount'] as const).map((count) =>
    groups.filter(({ found }) => found[count] === 0).map(({ label }) => label),
  );
  const absences =
    comparison.baseline.dataFrom === null
      ? [`There are no values in ${baselineInWords(state)}, so there is nothing to compare with.`]
      : [
          gone.length > 0 && `No values any more: ${inShort(gone)}.`,
          fresh.length > 0 && `New, with nothing to compare with: ${inShort(fresh)}.`,
        ];
  const items = [
    ...findings,
    ...remarksOn(groups, findings.length),
    ...absences.flatMap((text) => (text ? element('li.noise', text) : [])),
  ];
  const sides = comparison.isSplit ? halvesInWords(comparison) : `against ${baselineInWords(state)}`;
  fill(
    'changes',
    element('h2', `What changed ${sides}${tag === undefined ? '' : `, by ${tag}`}`),
    element('ul.findings', ...items),
  );
}

function showCharts(state: State, data: MetricData, format: NumberFormatter): void {
  const { groupBy, q, threshold } = state;
  const { points, bins, baseline, groups, groupCount } = data;
  const changed = groups.filter(({ change }) => isFinding(change)).length;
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

function showGroups(
  state: State,
  tag: string,
  figures: readonly Figure[],
  { groups, groupCount, comparison }: MetricData,
): void {
  const label = ({ tags }: ComparedGroup): string => groupLabel(tags, tag);
  const traffic = ({ change }: ComparedGroup): number | undefined =>
    comparison && change?.baselineCount
      ? rateOf(change.currentCount, comparison) / rateOf(change.baselineCount, comparison.baseline) - 1
      : undefined;
  const halves = comparison?.isSplit ? ', by halves' : '';
  const changes: TableColumn<ComparedGroup>[] = [
    {
      key: 'change',
      title: `${percentile(state.q)} change${halves}`,
      cell: ({ change }) => changeCell(change),
      value: ({ change }) => change?.change,
    },
    {
      key: 'traffic',
      title: `Traffic change${halves}`,
      cell: (group) => percentChange(traffic(group)),
      value: traffic,
    },
  ];
  const columns: TableColumn<ComparedGroup>[] = [
    { key: 'name', title: tag, cell: label, value: label },
    ...figures.map(
      ({ key, title, of, format }): TableColumn<ComparedGroup> => ({
        key,
        title,
        cell: ({ points }) => format(of(points[0])),
        value: ({ points }) => of(points[0]),
      }),
    ),
  ];
  if (groups.some(({ change }) => change?.baselineCount)) columns.splice(1, 0, ...changes);
  showTable('table', state, {
    columns,
    rows: groups,
    total: groupCount,
    keyOf: label,
    addressOf: ({ tags }) => filterTo(state, tags, tag),
  });
}
