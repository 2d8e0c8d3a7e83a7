import type { Boxplot } from '@ogive/core';
import type { Distribution } from '../values/distribution.js';
import { Axis, type Bin, binsOf } from './bins.js';
import { escaped } from './html-text.js';
import { chart, LEFT, level, PLOT_HEIGHT, RIGHT, TOP, tick, ticksOf, WIDTH } from './svg.js';
import { shown } from './terminal.js';

const BOX_ROW = 26;

/** The report's charts, on one axis. */
export class Charts {
  private readonly axis: Axis;

  constructor(private readonly all: Distribution) {
    this.axis = new Axis(all);
  }

  histogram(resolution: number | undefined): string {
    const bins = binsOf(this.all, this.axis, 60, resolution);
    // A first bin that has only the least value reaches as far to the left as the second does to the right.
    const leftOf = ({ from, to }: Bin): number =>
      from < to || bins.length < 2 ? this.x(from) : 2 * this.x(to) - this.x(bins[1].to);
    const heaviest = Math.max(...bins.map(({ weight }) => weight));
    const bars = bins.map((bin) => {
      const { from, to, weight } = bin;
      const left = Math.max(leftOf(bin), LEFT - 6);
      const height = weight > 0 ? Math.max(1, (PLOT_HEIGHT * weight) / heaviest) : 0;
      const box = `x="${left}" y="${TOP + PLOT_HEIGHT - height}" width="${Math.max(2, this.x(to) - left - 1)}" height="${height}"`;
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

  boxes(groups: readonly (readonly [string, Boxplot])[]): string {
    const rows = groups.map(([name, plot], row) => {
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
    const ticks = ticksOf(this.axis).map((value) => tick(this.x(value), height, shown(value, 12)));
    return chart(title, this.axis.isLog, height, [...ticks, ...marks]);
  }
}

function levels(top: number, unit: string): string[] {
  return ticksOf({ low: 0, high: top, isLog: false }).map((value) =>
    level(TOP + PLOT_HEIGHT * (1 - value / top), shown(value) + unit),
  );
}
