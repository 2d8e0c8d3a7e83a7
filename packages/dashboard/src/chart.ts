import uPlot from 'uplot';
import { byId } from './dom.js';
import type { NumberFormatter } from './figures.js';
import { redraw } from './holding.js';
import { type Bins, ticksOf } from './scales.js';
import { addressWith, go, type State } from './state.js';

type PlotOptions = Omit<uPlot.Options, 'width' | 'height'>;

const HEIGHT = 220;
/** A drag of fewer pixels is a click. */
const LEAST_DRAG = 8;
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
export function binAxis(bins: Bins, format: NumberFormatter, isUpright: boolean): uPlot.Axis {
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

/** The scale of a time chart. */
export function timeScale(times: readonly number[], step: number): uPlot.Scale {
  return { range: [times[0], times[times.length - 1] + step] };
}

/** The chart in one element, which fills its width. The arrow keys move its cursor, and a drag over time zooms. */
export class Chart {
  private readonly holder: HTMLElement;
  private plot: uPlot | undefined;

  constructor(
    id: string,
    private readonly isOverTime: boolean,
  ) {
    const ariaLabel = 'A chart. The arrow keys move through its values.';
    this.holder = Object.assign(byId(id), { tabIndex: 0, role: 'application', ariaLabel });
    new ResizeObserver(() => this.plot?.setSize(this.size())).observe(this.holder);
    this.holder.onkeydown = (event) => this.step(event);
    this.holder.onpointerdown = (event) => this.drag(event);
  }

  draw(options: PlotOptions, data: uPlot.AlignedData): void {
    redraw(this.holder, () => this.replacePlot(options, data));
  }

  /** Lines that the user has switched off stay off, and the cursor stays where it is. */
  private replacePlot(options: PlotOptions, data: uPlot.AlignedData): void {
    const { holder } = this;
    const hidden = this.plot?.series.filter(({ show }) => !show).map(({ label }) => label) ?? [];
    const { left = -1, top = -1 } = this.plot?.cursor ?? {};
    const series = options.series.map((each) => (hidden.includes(each.label) ? { ...each, show: false } : each));
    // A page that is shorter for a moment would lose its scroll position.
    holder.style.minHeight = `${holder.offsetHeight}px`;
    requestAnimationFrame(() => holder.style.removeProperty('min-height'));
    this.plot?.destroy();
    const cursor = { y: false, drag: { x: false }, left, top };
    this.plot = new uPlot({ ...options, ...this.size(), ms: 1, series, cursor }, data, holder);
  }

  private step(event: KeyboardEvent): void {
    const [{ plot }, direction] = [this, { ArrowLeft: -1, ArrowRight: 1 }[event.key]];
    if (!plot || !direction || event.altKey || event.metaKey) return;
    event.preventDefault();
    const [places] = plot.data;
    const index = Math.min(Math.max((plot.cursor.idx ?? places.length) + direction, 0), places.length - 1);
    plot.setCursor({ left: plot.valToPos(places[index], 'x'), top: HEIGHT / 2 });
  }

  /** uPlot's own drag knows only the mouse. No redraw comes while a pointer is down, so `plot` stays. */
  private drag(down: PointerEvent): void {
    const { plot } = this;
    if (!plot?.over.contains(down.target as Node) || down.button !== 0 || !down.isPrimary) return;
    const { over } = plot;
    const positionOf = ({ clientX }: PointerEvent): number =>
      Math.min(Math.max(clientX - over.getBoundingClientRect().left, 0), over.clientWidth);
    const start = positionOf(down);
    plot.setCursor({ left: start, top: HEIGHT / 2 });
    if (!this.isOverTime) return;
    const select = (end: number): void =>
      plot.setSelect({ left: Math.min(start, end), width: Math.abs(end - start), top: 0, height: over.clientHeight });
    over.setPointerCapture(down.pointerId);
    over.onpointermove = (event) => select(positionOf(event));
    over.onpointerup = over.onpointercancel = (event) => {
      over.onpointermove = over.onpointerup = over.onpointercancel = null;
      select(start);
      const end = positionOf(event);
      const [from, to] = [Math.min(start, end), Math.max(start, end)].map((position) =>
        Math.round(plot.posToVal(position, 'x')),
      );
      if (event.type === 'pointerup' && Math.abs(end - start) > LEAST_DRAG && from < to)
        go(addressWith(Object.entries({ from: String(from), to: String(to), range: undefined })));
    };
  }

  private size(): { width: number; height: number } {
    return { width: this.holder.clientWidth, height: HEIGHT };
  }
}
