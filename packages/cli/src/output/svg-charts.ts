import type { Boxplot } from '@ogive/core';
import type { Distribution } from '../values/distribution.js';
import { type Bin, binsOf, ChartAxis } from './bins.js';
import { escaped } from './html-text.js';
import { chart, type Mark, PLOT_HEIGHT, path, percentOf, ticksOf } from './svg.js';
import { shown } from './terminal.js';

/** In pixels: a group's name, and its box below. */
const BOX_ROW = 42;
const MAX_NAME_LENGTH = 44;

/** The report's charts, on one axis. */
export class Charts {
  private readonly axis: ChartAxis;

  constructor(private readonly all: Distribution) {
    this.axis = new ChartAxis(all);
  }

  histogram(resolution: number | undefined): string {
    const bins = binsOf(this.all, this.axis, 60, resolution);
    // A first bin that has only the least value reaches as far to the left as the second does to the right.
    const leftOf = ({ from, to }: Bin): number =>
      from < to || bins.length < 2 ? this.x(from) : 2 * this.x(to) - this.x(bins[1].to);
    const heaviest = Math.max(...bins.map(({ weight }) => weight));
    const bars = bins.map((bin) => {
      const { from, to, weight } = bin;
      const left = Math.max(leftOf(bin), -1);
      const height = weight > 0 ? Math.max(1, (PLOT_HEIGHT * weight) / heaviest) : 0;
      const box = `x="${left}%" y="${PLOT_HEIGHT - height}" width="${Math.max(0.3, this.x(to) - left - 0.1).toFixed(2)}%" height="${height}"`;
      return `<rect class="fill" ${box}><title>${shown(from)} to ${shown(to)}: ${shown(weight, 3)}</title></rect>`;
    });
    return this.frame('Histogram', PLOT_HEIGHT, bars, levels(heaviest, ''));
  }

  cumulative(): string {
    const qs = Array.from({ length: 1001 }, (_, step) => step / 1000);
    const points = this.all
      .quantiles(qs)
      .map((value, index) => `${this.x(value)},${(PLOT_HEIGHT * (1 - qs[index])).toFixed(1)}`);
    return this.frame(
      'Share at or below each value',
      PLOT_HEIGHT,
      [path(`M${points.join(' ')}`, '#0b5cad')],
      levels(100, '%'),
    );
  }

  boxes(groups: readonly (readonly [string, Boxplot])[]): string {
    const rows = groups.map(([name, plot], row) => {
      const [min, low, q1, median, q3, high, max] = Object.values(plot).map((value) => this.x(value));
      const y = BOX_ROW * row + 28;
      const facts = Object.entries(plot).map(([key, value]) => `${key} ${shown(value)}`);
      return `<g><title>${escaped(name)}: ${facts.join(', ')}</title>
<text y="${y - 14}">${escaped(name.length > MAX_NAME_LENGTH ? `${name.slice(0, MAX_NAME_LENGTH - 1)}…` : name)}</text>
<line class="line" x1="${low}%" x2="${high}%" y1="${y}" y2="${y}"/><rect class="fill" x="${q1}%" y="${y - 8}" width="${(q3 - q1).toFixed(2)}%" height="16"/>
<line class="line" x1="${median}%" x2="${median}%" y1="${y - 8}" y2="${y + 8}"/>${[min, max].map((x) => `<circle class="dot" cx="${x}%" cy="${y}" r="2.5"/>`).join('')}</g>`;
    });
    const key =
      '<p>Boxes span the quartiles. Whiskers reach the last values within 1.5 interquartile ranges, and dots are the extremes.</p>';
    return this.frame('Box plots', BOX_ROW * groups.length, rows) + key;
  }

  private x(value: number): number {
    return percentOf(this.axis.share(value));
  }

  private frame(title: string, height: number, shapes: readonly string[], across?: readonly Mark[]): string {
    const ticks = ticksOf(this.axis).map((value): Mark => [this.x(value), shown(value, 12)]);
    return chart({ title, isLog: this.axis.isLog, height, ticks, levels: across, shapes });
  }
}

function levels(top: number, unit: string): Mark[] {
  return ticksOf({ low: 0, high: top, isLog: false }).map((value) => [
    PLOT_HEIGHT * (1 - value / top),
    shown(value) + unit,
  ]);
}
