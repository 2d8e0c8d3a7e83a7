import type uPlot from 'uplot';
import type { ChartPoint } from './api.js';
import { AXIS_WIDTH, axis, binAxis, Chart, colours, timeScale, timesOf } from './chart.js';
import { figure, type NumberFormatter, share } from './figures.js';
import { type Bins, bulkOf } from './scales.js';
import type { State } from './state.js';

export interface ChartLine {
  readonly label: string;
  readonly points: readonly ChartPoint[];
  /** Beside lines that have changed, the others are thinner. */
  readonly isFaint?: boolean;
}

type PlotValues = (number | null)[];

/** In pixels between labels, which would touch on a phone. */
const TIME_AXIS = { space: 70 };

const [percentiles, traffic, shares, heat] = ['lines', 'traffic', 'shares', 'heat'].map((id) => new Chart(id, true));

function columnOf(
  state: State,
  points: readonly ChartPoint[],
  read: (point: ChartPoint) => number | null | undefined,
): PlotValues {
  const byTime = new Map(points.map((point) => [point.time, read(point)]));
  return timesOf(state).map((time) => byTime.get(time) ?? null);
}

export function drawPercentiles(
  state: State,
  lines: readonly (ChartLine & { readonly q: number })[],
  format: NumberFormatter,
): void {
  const columns = lines.map(({ points, q }) => columnOf(state, points, ({ quantiles }) => quantiles[q]));
  const values = columns.flat().filter((each) => each !== null);
  const [least, most] = values.length > 0 ? bulkOf(values) : [0, 1];
  const isLog = least > 1e-100 && most > 20 * least && most < 1e100;
  const [low, high] = isLog
    ? [least / 1.3, 1.3 * most]
    : [Math.min(0, 1.1 * least), Math.max(0, 1.1 * most) || (least < 0 ? 0 : 1)];
  const isLabelled = (split: number): boolean =>
    !isLog || (most > 300 * least ? /^1e/ : /^[125]e/).test(split.toExponential());
  drawLines(percentiles, state, lines, columns, format, { distr: isLog ? 3 : 1, range: [low, high] }, isLabelled);
}

/**
 * In values a minute. A step counts by the part of it that the answer covers, so that neither end of the range looks
 * like a drop.
 */
export function drawTraffic(state: State, lines: readonly ChartLine[], covered: { from: number; to: number }): void {
  const { step, now, windowMs } = state;
  const times = timesOf(state);
  const minutesOf = (time: number): number =>
    (Math.min(time + step, now, covered.to) - Math.max(time, Math.floor(covered.from / windowMs) * windowMs)) / 60_000;
  // Senders report late, so the last minute is never whole. It is shown only while there is nothing else.
  const isShown = (time: number): boolean =>
    time + windowMs <= now || lines.every(({ points }) => points[0]?.time >= time);
  const columns = lines.map(({ points }) =>
    columnOf(state, points, ({ count }) => count).map((count, place) =>
      isShown(times[place]) ? (count ?? 0) / Math.max(minutesOf(times[place]), windowMs / 60_000) : null,
    ),
  );
  const most = Math.max(...columns.flat().map((rate) => rate ?? 0));
  drawLines(traffic, state, lines, columns, figure, { range: [0, 1.1 * most || 1] });
}

/** Each point's first bin holds the values within the threshold. */
export function drawShares(state: State, lines: readonly ChartLine[]): void {
  const columns = lines.map(({ points }) => columnOf(state, points, shareWithin));
  const least = Math.min(...columns.flat().map((each) => each ?? 1));
  const span = Math.max(1.1 * (1 - least), 0.01);
  drawLines(shares, state, lines, columns, share, { range: [Math.max(1 - span, 0), 1 + span / 50] });
}

export function shareWithin({ bins, count }: ChartPoint): number | undefined {
  return bins && count > 0 ? bins[0] / count : undefined;
}

/** A value that is off the scale is drawn at its end, and the legend has the true one. */
function drawLines(
  chart: Chart,
  state: State,
  lines: readonly ChartLine[],
  columns: readonly PlotValues[],
  format: NumberFormatter,
  y: uPlot.Scale & { range: [number, number] },
  isLabelled = (_: number): boolean => true,
): void {
  const times = timesOf(state);
  const x = timeScale(times, state.step);
  const palette = colours('series');
  const series = lines.map(({ label, isFaint }, index): uPlot.Series => {
    const column = columns[index];
    // A step with no neighbour has no line through it.
    const alone = [...column.keys()].filter(
      (at) => column[at] !== null && [at - 1, at + 1].every((by) => (column[by] ?? null) === null),
    );
    return {
      label,
      value: (_, __, ___, place) => (place === null ? '' : format(column[place])),
      stroke: palette[index],
      width: isFaint ? 1 : 2.5,
      points: { show: false, filter: alone, size: 6, fill: palette[index] },
    };
  });
  const [low, high] = y.range;
  const drawn = columns.map((column) =>
    column.map((value) => (value === null ? null : Math.min(Math.max(value, low), high))),
  );
  const yAxis = axis({
    size: AXIS_WIDTH,
    filter: (_, splits) => splits.map((split) => (isLabelled(split) ? split : null)),
    values: (_, splits) => splits.map((split) => (split === null ? '' : format(split))),
  });
  chart.draw({ scales: { x, y }, axes: [axis(TIME_AXIS), yAxis], series: [{}, ...series] }, [times, ...drawn]);
}

export function drawHeatMap(state: State, points: readonly ChartPoint[], bins: Bins, format: NumberFormatter): void {
  const times = timesOf(state);
  const x = timeScale(times, state.step);
  const most = Math.max(...points.map(({ bins: counts = [] }) => Math.max(...counts)));
  const [cold, hot] = colours('heat').map((hex) => [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16)));
  const draw = (chart: uPlot): void => {
    const at = (place: number, scale: string): number => Math.round(chart.valToPos(place, scale, true));
    for (const { time, bins: counts = [] } of points.filter((point) => point.time >= times[0])) {
      const [left, right] = [time, time + state.step].map((edge) => at(edge, 'x'));
      for (const [bin, count] of counts.entries()) {
        if (count <= 0) continue;
        // A cell is shaded by the square root of its weight, or the tail would not show beside the peak.
        const warmth = Math.sqrt(count / most);
        chart.ctx.fillStyle = `rgb(${cold.map((channel, index) => channel + warmth * (hot[index] - channel))})`;
        chart.ctx.fillRect(left, at(bin + 1, 'y'), right - left, at(bin, 'y') - at(bin + 1, 'y'));
      }
    }
  };
  const value = (_: uPlot, count: number | null): string => figure(count);
  heat.draw(
    {
      hooks: { draw: [draw] },
      scales: { x, y: { range: [0, bins.edges.length + 1] } },
      axes: [axis({ ...TIME_AXIS, grid: { show: false } }), binAxis(bins, format, true)],
      series: [{}, { label: 'Values', value, scale: 'count', paths: () => null, points: { show: false } }],
    },
    [times, columnOf(state, points, ({ count }) => count)],
  );
}
