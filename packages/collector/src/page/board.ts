import type { Point, Results, Series } from './api.js';
import { drawDistribution, drawHeatMap, drawLines } from './charts.js';
import { byId, element, figure, percentile } from './dom.js';
import { QUANTILES, type State } from './state.js';

/** As many as there are colours. */
const MOST_LINES = 8;
const MOST_ROWS = 100;
const TITLES = ['Values', ...QUANTILES.filter((q) => q < 0.999).map(percentile), 'Max'];

function figuresOf({ count, quantiles, max }: Point): string[] {
  return [count, ...QUANTILES.filter((q) => q < 0.999).map((q) => quantiles[q]), max].map(figure);
}

export function showResults(state: State, results: Results | undefined): void {
  byId('quiet').hidden = Boolean(results);
  byId('results').hidden = !results;
  if (!results) return;
  const tiles = figuresOf(results.whole).map((text, index) =>
    element('div', element('dt', TITLES[index]), element('dd', text)),
  );
  byId('tiles').replaceChildren(...tiles);
  byId('groups').hidden = state.groupBy === undefined;
  if (state.groupBy === undefined) {
    byId('lines-title').textContent = 'Percentiles over time';
    drawLines(
      state,
      [0.5, 0.9, 0.99].map((q) => ({ label: percentile(q), points: results.points, q })),
    );
  } else {
    showGroups(state, state.groupBy, results.groups);
  }
  drawHeatMap(state, results);
  drawDistribution(results);
}

function showGroups(state: State, tag: string, [wholes, stepped]: Results['groups']): void {
  const { q } = state;
  const labelOf = ({ tags }: Series): string => (Object.hasOwn(tags, tag) ? tags[tag] || '(empty)' : '(none)');
  const ranked = [...wholes].sort((a, b) => (b.points[0].quantiles[q] ?? 0) - (a.points[0].quantiles[q] ?? 0));
  const drawn = ranked.slice(0, MOST_LINES).map(({ tags }) => JSON.stringify(tags));
  const lines = stepped.filter(({ tags }) => drawn.includes(JSON.stringify(tags))).slice(0, MOST_LINES);
  const cut = (most: number): string => (ranked.length > most ? `the ${most} highest of ${ranked.length}` : '');
  byId('lines-title').textContent = [`${percentile(q)} over time, by ${tag}`, cut(MOST_LINES)]
    .filter(Boolean)
    .join(': ');
  drawLines(
    state,
    lines.map((series) => ({ label: labelOf(series), points: series.points, q })),
  );

  const row = (cell: 'th' | 'td', texts: string[]): HTMLElement =>
    element('tr', ...texts.map((text) => element(cell, text)));
  byId('table').replaceChildren(
    element('caption', cut(MOST_ROWS)),
    row('th', [tag, ...TITLES]),
    ...ranked.slice(0, MOST_ROWS).map((series) => row('td', [labelOf(series), ...figuresOf(series.points[0])])),
  );
}
