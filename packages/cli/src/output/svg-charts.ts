import type { AnyQuantileSketch } from '@ogive/core';
import { Axis, binsOf } from './bins.js';
import { escaped } from './html-text.js';
import { shown } from './terminal.js';

const WIDTH = 960;
const LEFT = 190;
const RIGHT = 40;
const TOP = 12;
const BOTTOM = 30;
const PLOT_HEIGHT = 220;
const BOX_ROW = 26;

/** Round values from `low` to `high`: 1, 2 and 5 times powers of ten on a log axis, and even steps otherwise. */
function ticksOf({ low, high, isLog }: Pick<Axis, 'low' | 'high' | 'isLog'>): number[] {
  const rough = high / 6 - low / 6;
  if (!(rough > 0)) return [low];
  let ticks: number[];
  if (isLog) {
    const first = Math.floor(Math.log10(low));
    const decades = Math.log10(high) - Math.log10(low);
    const powers = Array.from({ length: 12 }, (_, index) => first + index * Math.ceil(decades / 10));
    ticks = powers.flatMap((power) => (decades < 4 ? [1, 2, 5] : [1]).map((digit) => Number(`${digit}e${power}`)));
  } else {
    const step =
      [1, 2, 5, 10].map((digit) => digit * 10 ** Math.floor(Math.log10(rough))).find((each) => each >= rough) ?? rough;
    ticks = Array.from({ length: 8 }, (_, index) => (Math.ceil(low / step) + index) * step);
  }
  return ticks.filter((tick) => tick >= low && tick <= high);
}

/** The report's charts, on one axis. Their classes are styled by the page. */
export class Charts {
  private readonly axis: Axis;

  constructor(private readonly all: AnyQuantileSketch) {
    this.axis = new Axis(all);
  }

  histogram(): string {
    const bins = binsOf(this.all, this.axis, 60);
    const heaviest = Math.max(...bins.map(({ weight }) => weight));
    const bars = bins.map(({ from, to, weight }) => {
      const height = weight > 0 ? Math.max(1, (PLOT_HEIGHT * weight) / heaviest) : 0;
      const box = `x="${this.x(from)}" y="${TOP + PLOT_HEIGHT - height}" width="${Math.max(2, this.x(to) - this.x(from) - 1)}" height="${height}"`;
      return `<rect class="fill" ${box}><title>${shown(from)} to ${shown(to)}: ${shown(weight, 3)}</title></rect>`;
    });
    return this.frame('Histogram', PLOT_HEIGHT, [...levels(heaviest, ''), ...bars]);
  }

  cumulative(): string {
    const qs = Array.from({ length: 1001 }, (_, step) => step / 1000);
    const points = this.all
      .quantiles(qs)
      .map((value, index) => `${this.x(value)},${(TOP + PLOT_HEIGHT * (1 - qs[index])).toFixed(1)}`);
    return this.frame('Share at or below each value', PLOT_HEIGHT, [
      ...levels(100, '%'),
      `<polyline class="line" points="${points.join(' ')}"/>`,
    ]);
  }

  boxes(groups: readonly (readonly [string, AnyQuantileSketch])[]): string {
    const rows = groups.map(([name, sketch], row) => {
      const plot = sketch.boxplot();
      const [min, low, q1, median, q3, high, max] = Object.values(plot).map((value) => this.x(value));
      const y = TOP + BOX_ROW * (row + 0.5);
      const facts = Object.entries(plot).map(([key, value]) => `${key} ${shown(value)}`);
      return `<g><title>${escaped(name)}: ${facts.join(', ')}</title>
<text x="${LEFT - 8}" y="${y + 4}" text-anchor="end">${escaped(name.length > 26 ? `${name.slice(0, 25)}…` : name)}</text>
<path class="line" d="M${low} ${y}H${high}"/><rect class="fill" x="${q1}" y="${y - 8}" width="${q3 - q1}" height="16"/>
<path class="line" d="M${median} ${y - 8}v16"/>${[min, max].map((x) => `<circle class="dot" cx="${x}" cy="${y}" r="2.5"/>`).join('')}</g>`;
    });
    const key =
      '<p>Boxes span the quartiles. Whiskers reach the last values within 1.5 interquartile ranges, and dots are the extremes.</p>';
    return this.frame('Box plots', BOX_ROW * groups.length, rows) + key;
  }

  private x(value: number): number {
    return Math.round(10 * (LEFT + (WIDTH - LEFT - RIGHT) * this.axis.share(value))) / 10;
  }

  private frame(title: string, height: number, marks: readonly string[]): string {
    const ticks = ticksOf(this.axis).map(
      (tick) =>
        `<path class="grid" d="M${this.x(tick)} ${TOP}v${height}"/><text x="${this.x(tick)}" y="${TOP + height + 18}" text-anchor="middle">${shown(tick, 12)}</text>`,
    );
    const heading = `<h2>${title}${this.axis.isLog ? ', on a log axis' : ''}</h2>`;
    return `${heading}\n<svg role="img" aria-label="${title}" viewBox="0 0 ${WIDTH} ${TOP + height + BOTTOM}">\n${[...ticks, ...marks].join('\n')}\n</svg>`;
  }
}

function levels(top: number, unit: string): string[] {
  return ticksOf({ low: 0, high: top, isLog: false }).map((level) => {
    const y = TOP + PLOT_HEIGHT * (1 - level / top);
    return `<path class="grid" d="M${LEFT} ${y}H${WIDTH - RIGHT}"/><text x="${LEFT - 8}" y="${y + 4}" text-anchor="end">${shown(level)}${unit}</text>`;
  });
}
