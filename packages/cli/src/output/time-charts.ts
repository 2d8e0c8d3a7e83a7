import type { Zone } from '@ogive/aggs/zone';
import { shareOf } from '../figures.js';
import { inZone, startOfInterval } from '../input/zones.js';
import type { Distribution } from '../values/distribution.js';
import { binsOf, ChartAxis } from './bins.js';
import { chart, type Mark, PLOT_HEIGHT, path, percentOf, ticksOf } from './svg.js';
import { shown } from './terminal.js';

/** Values over time. */
export interface TimeSeries {
  readonly every: number;
  readonly zone: Zone | undefined;
  readonly percentiles: readonly number[];
  /** In order: the start of each interval that has values, and its groups. */
  readonly intervals: readonly (readonly [time: number, groups: readonly number[]])[];
  valuesOf(groups: readonly number[]): Distribution;
}

/** Past this many, neighbours are drawn together. */
const MAX_COLUMNS = 240;
const ROWS = 36;
const TICKS = 6;
const COLOURS = ['#0b5cad', '#17916b', '#b8860b', '#d9640d', '#c2264a', '#7a4bd0'];

/** Percentiles over time, and a heat map. */
export function timeCharts(timeSeries: TimeSeries, all: Distribution, resolution: number | undefined): string {
  const { every, zone, percentiles, intervals } = timeSeries;
  const [first] = intervals[0];
  // Where the clocks change, an interval is an hour longer or shorter.
  const placeOf = (time: number): number => Math.round((time - first) / every);
  const length = placeOf(intervals[intervals.length - 1][0]) + 1;
  const perColumn = Math.ceil(length / MAX_COLUMNS);
  const [step, count] = [every * perColumn, Math.ceil(length / perColumn)];
  const members: number[][] = Array.from({ length: count }, () => []);
  for (const [time, groups] of intervals)
    for (const group of groups) members[Math.floor(placeOf(time) / perColumn)].push(group);

  const axis = new ChartAxis(all);
  const bins = binsOf(all, axis, ROWS, resolution);
  const edges = bins.slice(0, -1).map(({ to }) => to);
  const columns = members.map((groups) => {
    const values = groups.length > 0 ? timeSeries.valuesOf(groups) : undefined;
    return values && { answers: values.quantiles(percentiles.map(shareOf)), weights: values.histogram(edges) };
  });

  const round = (position: number): number => Math.round(10 * position) / 10;
  const x = (column: number): number => percentOf(column / count);
  const y = (share: number): number => round(PLOT_HEIGHT * (1 - share));
  const timeOf = (column: number): string =>
    inZone(startOfInterval(first + column * step + Math.floor(every / 2), every, zone), zone);
  const [from, to] =
    step % 86_400_000 === 0
      ? [0, 10]
      : length * every > 86_400_000
        ? [5, 16]
        : [11, step % 1000 ? 23 : step % 60_000 ? 19 : 16];
  const stride = Math.ceil(count / TICKS);
  const ticks = [...members.keys()]
    .filter((column) => column % stride === 0)
    .map((column): Mark => [x(column), timeOf(column).slice(from, to).replace('T', ' ')]);

  const lines = percentiles.map((_, line) => {
    // An interval with no values breaks the line, and a round cap shows one that stands alone.
    const moves = columns.map((column, at) =>
      column ? `${columns[at - 1] ? 'L' : 'M'}${x(at + 0.5)} ${y(axis.share(column.answers[line]))}h0` : '',
    );
    return path(moves.join(''), COLOURS[line % COLOURS.length]);
  });
  const levels = ticksOf(axis).map((value): Mark => [y(axis.share(value)), shown(value, 12)]);
  const key = percentiles.map(
    (percent, line) => `<span style="color:${COLOURS[line % COLOURS.length]}">━ p${percent}</span>`,
  );

  const heaviest = Math.max(...columns.map((column) => Math.max(0, ...(column?.weights ?? []))));
  const cells = columns.flatMap((column, at) =>
    (column?.weights ?? []).flatMap((weight, row) => {
      const [top, bottom] = [row + 1, row].map((edge) => y(edge / bins.length));
      // A cell is shaded by the square root of its weight, or the tail would not show beside the peak.
      const box = `x="${x(at)}%" y="${top}" width="${percentOf(1 / count)}%" height="${round(bottom - top)}" opacity="${(0.08 + 0.92 * Math.sqrt(weight / heaviest)).toFixed(2)}"`;
      return weight > 0
        ? [
            `<rect class="dot" ${box}><title>${timeOf(at)}, up to ${shown(bins[row].to)}: ${shown(weight, 3)}</title></rect>`,
          ]
        : [];
    }),
  );
  const rows = bins.flatMap((bin, row): Mark[] =>
    (bins.length - 1 - row) % Math.ceil(bins.length / TICKS) ? [] : [[y((row + 1) / bins.length), shown(bin.to)]],
  );
  return [
    chart({ title: 'Percentiles over time', isLog: axis.isLog, height: PLOT_HEIGHT, ticks, levels, shapes: lines }),
    `<p>${key.join(' ')}</p>`,
    chart({ title: 'Heat map', isLog: axis.isLog, height: PLOT_HEIGHT, ticks, levels: rows, shapes: cells }),
    `<p>Times are in ${zone ? 'the zone that was asked for' : 'UTC'}, from ${timeOf(0)}, in steps of ${shown(step / 1000)} s.</p>`,
  ].join('\n');
}
