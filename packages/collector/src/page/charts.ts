import uPlot from 'uplot';
import type { Point, Results } from './api.js';
import { axis, binAxis, Chart, colours, overTime, timesOf } from './chart.js';
import { figure } from './dom.js';
import type { State } from './state.js';

export interface Line {
  readonly label: string;
  readonly points: readonly Point[];
  readonly q: number;
}

const [lines, heat, bars] = ['lines', 'heat', 'bars'].map((id) => new Chart(id));
const value = (_: uPlot, number: number | null): string => figure(number);

export function drawLines(state: State, given: readonly Line[]): void {
  const times = timesOf(state);
  const columns = given.map(({ points, q }) => {
    const byTime = new Map(points.map(({ time, quantiles }) => [time, quantiles[q]]));
    return times.map((time) => byTime.get(time) ?? null);
  });
  const values = columns.flat().filter((each) => each !== null);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const isLog = least > 0 && most > 20 * least;
  const { x, ...shared } = overTime(times, state.step);
  const palette = colours('series');
  const series = given.map(({ label }, index): uPlot.Series => {
    const column = columns[index];
    // A step with no neighbour has no line through it.
    const alone = [...column.keys()].filter(
      (at) => column[at] !== null && [at - 1, at + 1].every((by) => (column[by] ?? null) === null),
    );
    return {
      label,
      value,
      stroke: palette[index],
      width: 2,
      points: { show: false, filter: alone, size: 6, fill: palette[index] },
    };
  });
  const isLabelled = (split: number): boolean =>
    !isLog || (most > 1000 * least ? /^1/ : /^[125]/).test(split.toExponential());
  const y: uPlot.Scale = isLog ? { distr: 3 } : { range: [Math.min(0, 1.1 * least), Math.max(0, 1.1 * most) || 1] };
  const yAxis = axis({
    size: 52,
    filter: (_, splits) => splits,
    values: (_, splits) => splits.map((split) => (isLabelled(split) ? figure(split) : '')),
  });
  lines.draw({ ...shared, scales: { x, y }, axes: [axis(), yAxis], series: [{}, ...series] }, [times, ...columns]);
}

export function drawHeatMap(state: State, { edges, points }: Results): void {
  const times = timesOf(state);
  const { x, hooks, ...shared } = overTime(times, state.step);
  const most = Math.max(...points.map(({ bins = [] }) => Math.max(...bins)));
  const [cold, hot] = colours('heat').map((hex) => [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16)));
  const draw = (chart: uPlot): void => {
    const at = (place: number, scale: string): number => Math.round(chart.valToPos(place, scale, true));
    for (const { time, bins = [] } of points.filter((point) => point.time >= times[0])) {
      const [left, right] = [time, time + state.step].map((edge) => at(edge, 'x'));
      for (const [bin, count] of bins.entries()) {
        if (count <= 0) continue;
        // By its root, or the tail would not show beside the peak.
        const share = Math.sqrt(count / most);
        chart.ctx.fillStyle = `rgb(${cold.map((channel, index) => channel + share * (hot[index] - channel))})`;
        chart.ctx.fillRect(left, at(bin + 1, 'y'), right - left, at(bin, 'y') - at(bin + 1, 'y'));
      }
    }
  };
  const counts = new Map(points.map(({ time, count }) => [time, count]));
  heat.draw(
    {
      ...shared,
      hooks: { ...hooks, draw: [draw] },
      scales: { x, y: { range: [0, edges.length - 1] } },
      axes: [axis({ grid: { show: false } }), binAxis(edges, { size: 52, grid: { show: false } })],
      series: [{}, { label: 'Values', value, scale: 'count', paths: () => null, points: { show: false } }],
    },
    [times, times.map((time) => counts.get(time) ?? null)],
  );
}

export function drawDistribution({ edges, points }: Results): void {
  const counts = edges.slice(1).map((_, bin) => points.reduce((sum, { bins }) => sum + (bins?.[bin] ?? 0), 0));
  const total = counts.reduce((sum, count) => sum + count, 0) || 1;
  const upTo = counts.map((_, bin) => counts.slice(0, bin + 1).reduce((sum, count) => sum + count, 0));
  const [first, second] = colours('series');
  const limitOf = (bin: number): string =>
    bin < counts.length - 1 ? `≤ ${figure(edges[bin + 1])}` : `> ${figure(edges[bin])}`;
  bars.draw(
    {
      cursor: { y: false, drag: { x: false } },
      scales: {
        x: { time: false, range: [0, counts.length] },
        y: { range: [0, 1.05 * Math.max(...counts, 1)] },
        share: { range: [0, 105] },
      },
      axes: [
        binAxis(edges, { space: 56 }),
        axis({ size: 52, values: (_, splits) => splits.map(figure) }),
        axis({
          scale: 'share',
          side: 1,
          size: 46,
          grid: { show: false },
          values: (_, splits) => splits.map((split) => `${split}%`),
        }),
      ],
      series: [
        { label: 'Bin', value: (_, middle) => (middle === null ? '–' : limitOf(Math.floor(middle))) },
        {
          label: 'Values',
          value,
          fill: first,
          width: 0,
          paths: uPlot.paths.bars?.({ size: [0.9] }),
          points: { show: false },
        },
        { label: '% up to here', value, scale: 'share', stroke: second, width: 2, points: { show: false } },
      ],
    },
    [counts.map((_, bin) => bin + 0.5), counts, upTo.map((count) => (100 * count) / total)],
  );
}
