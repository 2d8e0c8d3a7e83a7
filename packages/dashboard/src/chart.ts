import uPlot from 'uplot';
import { byId } from './dom.js';
import type { Format } from './figures.js';
import { type Bins, ticksOf } from './scales.js';
import { addressWith, go, type State } from './state.js';

type Options = Omit<uPlot.Options, 'width' | 'height'>;

const HEIGHT = 220;
/** The width of a y axis, in pixels. */
export const AXIS_WIDTH = 62;

/** The colours in a property of the style sheet, which follow the device's scheme. */
export function colours(name: string): string[] {
  return getComputedStyle(document.body)
    .getPropertyValue(`--${name}`)
    .split(',')
    .map((colour) => colour.trim());
}

export function axis(more: uPlot.Axis = {}): uPlot.Axis {
  const rule = { stroke: colours('line')[0], width: 1 };
  return {
    stroke: colours('faint')[0],
    grid: rule,
    ticks: { ...rule, size: 4 },
    font: '12px system-ui, sans-serif',
    ...more,
  };
}

/** An axis whose unit is one bin. */
export function binAxis(bins: Bins, format: Format, isUpright: boolean): uPlot.Axis {
  const room = (chart: uPlot): number => (isUpright ? HEIGHT / 28 : Math.max(chart.width / 80, 2));
  return axis({
    ...(isUpright && { size: AXIS_WIDTH, grid: { show: false } }),
    splits: (chart) => ticksOf(bins, room(chart)),
    values: (_, places) => places.map((place) => format(bins.edges[place - 1])),
  });
}

/** The start of each step, in milliseconds. */
export function timesOf({ from, to, step }: State): number[] {
  const first = Math.floor(from / step);
  return Array.from({ length: Math.ceil(to / step) - first }, (_, index) => (first + index) * step);
}

/** The options common to all time charts. Dragging across a chart selects that time range. */
export function overTime(
  times: readonly number[],
  step: number,
): Pick<Options, 'ms' | 'cursor' | 'hooks'> & { x: uPlot.Scale } {
  const choose = (chart: uPlot): void => {
    const { left, width } = chart.select;
    const [from, to] = [left, left + width].map((position) => String(Math.round(chart.posToVal(position, 'x'))));
    if (width > 8) go(addressWith(Object.entries({ from, to, range: undefined })));
  };
  return {
    ms: 1,
    x: { range: [times[0], times[times.length - 1] + step] },
    cursor: { y: false, drag: { x: true, setScale: false } },
    hooks: { setSelect: [choose] },
  };
}

/** The chart in one element, which fills its width. */
export class Chart {
  private readonly holder: HTMLElement;
  private plot: uPlot | undefined;

  constructor(id: string) {
    this.holder = byId(id);
    new ResizeObserver(() => this.plot?.setSize(this.size())).observe(this.holder);
  }

  /** Lines that the user has switched off stay off, and the cursor stays where it is. */
  draw(options: Options, data: uPlot.AlignedData): void {
    const hidden = this.plot?.series.filter(({ show }) => !show).map(({ label }) => label) ?? [];
    const { left = -1, top = -1 } = this.plot?.cursor ?? {};
    const series = options.series.map((each) => (hidden.includes(each.label) ? { ...each, show: false } : each));
    this.plot?.destroy();
    this.plot = new uPlot(
      { ...options, ...this.size(), series, cursor: { ...options.cursor, left, top } },
      data,
      this.holder,
    );
  }

  private size(): { width: number; height: number } {
    return { width: this.holder.clientWidth, height: HEIGHT };
  }
}
