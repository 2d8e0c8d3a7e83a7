import type { Distribution } from '../values/distribution.js';
import { binsOf, ChartAxis } from './bins.js';
import { shown, styled } from './terminal.js';

const BINS = 14;
const BAR_WIDTH = 40;
const EIGHTHS = ' ▏▎▍▌▋▊▉';

export function textHistogram(sketch: Distribution, resolution: number | undefined): string[] {
  const axis = new ChartAxis(sketch);
  const bins = binsOf(sketch, axis, BINS, resolution);
  const heaviest = Math.max(...bins.map(({ weight }) => weight));
  const digits = [6, 9, 12].find((each) => new Set(bins.map(({ to }) => shown(to, each))).size === bins.length) ?? 17;
  const labels = bins.map(({ to }) => `≤ ${shown(to, digits)}`);
  const counts = bins.map(({ weight }) => shown(sketch.count >= 100 ? Math.round(weight) : weight, 3));
  const [labelWidth, countWidth] = [labels, counts].map((texts) => Math.max(...texts.map(({ length }) => length)));

  const rows = bins.map(({ weight }, index) => {
    // A bin with anything in it shows, however small.
    const eighths = Math.ceil((8 * BAR_WIDTH * weight) / heaviest);
    const bar = '█'.repeat(eighths >> 3) + EIGHTHS[eighths % 8].trim();
    return `${labels[index].padEnd(labelWidth)}  ${counts[index].padStart(countWidth)}  ${styled('blue', bar)}`.trimEnd();
  });
  return [styled('bold', axis.isLog ? 'histogram, on a log axis' : 'histogram'), ...rows];
}
