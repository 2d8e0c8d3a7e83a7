// Core Web Vitals: each one's 75th percentile, and the shares of visits that were good, needed improvement and were
// poor.

import { type ChartPoint, groupingBy, type QueryAnswer, Questions } from './api.js';
import { CORE_VITALS } from './browser-metrics.js';
import { element, fill, link } from './dom.js';
import { figure, formatIn, groupLabel, share, unitOf } from './figures.js';
import { caveatsOf } from './findings.js';
import { addressOfView, addressWith, type State, TAG, type View } from './state.js';
import { showTable, type TableColumn } from './table.js';

type Vital = keyof typeof CORE_VITALS;
type VitalsRow = { readonly tags: Readonly<Record<string, string>> } & { [Name in Vital]?: ChartPoint };

const VITALS = Object.keys(CORE_VITALS) as Vital[];
const RATINGS = [
  ['good', 'good'],
  ['fair', 'need improvement'],
  ['poor', 'poor'],
];
const Q = 0.75;
const MOST_PAGES = 1000;

export async function loadVitals(state: State, signal: AbortSignal): Promise<View | undefined> {
  const tag = state.groupBy ?? 'page';
  const ask = (more: object) =>
    Promise.all(
      VITALS.map((name) => new Questions(name, state, signal).query({ q: Q, edges: CORE_VITALS[name], ...more })),
    );
  const [wholes, grouped] = await Promise.all([ask({}), ask({ groupBy: groupingBy(tag), top: MOST_PAGES })]);
  if (wholes.every(({ series }) => series.length === 0)) return undefined;
  return {
    caveats: caveatsOf(state, wholes),
    draw() {
      fill('vital-tiles', ...VITALS.map((name, place) => tileOf(name, wholes[place].series[0]?.points[0], state)));
      showPages(state, tag, grouped);
    },
  };
}

/** A page's worst vital, where 1 is the limit of "good" and 2 that of "needs improvement". */
function badnessOf(row: VitalsRow): number {
  return Math.max(
    ...VITALS.map((name) => {
      const [value, [good, fair]] = [row[name]?.quantiles[Q] ?? 0, CORE_VITALS[name]];
      return value <= good ? value / good : 1 + (value - good) / (fair - good);
    }),
  );
}

function showPages(state: State, tag: string, grouped: readonly QueryAnswer[]): void {
  const rows = new Map<string, VitalsRow>();
  for (const [place, name] of VITALS.entries()) {
    for (const { tags, points } of grouped[place].series)
      rows.set(JSON.stringify(tags), { tags, [name]: points[0], ...rows.get(JSON.stringify(tags)) });
  }
  const label = ({ tags }: VitalsRow): string => groupLabel(tags, tag);
  const visits = (row: VitalsRow): number => Math.max(...VITALS.map((name) => row[name]?.count ?? 0));
  showTable('vital-table', state, {
    columns: [
      { key: 'name', title: tag, cell: label, value: label },
      { key: 'count', title: 'Visits', cell: (row) => figure(visits(row)), value: visits },
      ...VITALS.map(
        (name): TableColumn<VitalsRow> => ({
          key: name,
          title: `${name} p75`,
          cell: (row) => element('div.vital', rated('span', name, row[name]), bar(row[name])),
          value: (row) => row[name]?.quantiles[Q],
        }),
      ),
    ],
    rows: [...rows.values()].sort((a, b) => badnessOf(b) - badnessOf(a) || visits(b) - visits(a)),
    keyOf: label,
    total: Math.max(rows.size, ...grouped.map(({ groupCount = 0 }) => groupCount)),
    addressOf: ({ tags }) => (Object.hasOwn(tags, tag) ? addressWith([[TAG + tag, tags[tag]]]) : undefined),
  });
}

function tileOf(name: Vital, point: ChartPoint | undefined, { filter }: State): HTMLElement {
  const tags = Array.from(filter, ([tag, value]) => [TAG + tag, value] as const);
  const address = addressOfView([['name', name], ['q', String(Q)], ...tags]);
  return element(
    'div',
    element('dt', link(address, `${name}, p75`)),
    rated('dd', name, point),
    element('dd', bar(point)),
    element('dd.before', sharesInWords(point)),
  );
}

function rated(tag: string, name: Vital, point: ChartPoint | undefined): HTMLElement {
  const value = point?.quantiles[Q] ?? undefined;
  const made = element(`${tag}.figure`, formatIn(unitOf({ name }))(value));
  if (value !== undefined) made.classList.add(RATINGS[CORE_VITALS[name].filter((limit) => value > limit).length][0]);
  return made;
}

function sharesInWords(point: ChartPoint | undefined): string {
  return (
    point?.bins?.map((count, place) => `${share(count / point.count)} ${RATINGS[place][1]}`).join(', ') ?? 'no values'
  );
}

function bar(point: ChartPoint | undefined): HTMLElement {
  const parts = (point?.bins ?? []).map((count, place) => {
    const part = element(`span.${RATINGS[place][0]}`);
    part.style.width = `${(100 * count) / (point?.count || 1)}%`;
    return part;
  });
  return Object.assign(element('span.bar', ...parts), { title: sharesInWords(point), role: 'img' });
}
