import uPlot from 'uplot';
import { AXIS_WIDTH, axis, binAxis, Chart, colours } from './chart.js';
import { fill } from './dom.js';
import { type NumberFormatter, share } from './figures.js';
import type { Bins } from './scales.js';

export interface LabelledCounts {
  readonly label: string;
  readonly counts: readonly number[];
}

const chart = new Chart('bars', false);

/** As shares of each one's values, so that the baseline lies over the current one whatever their traffic. */
export function drawDistributions(
  bins: Bins,
  format: NumberFormatter,
  current: LabelledCounts,
  baseline?: LabelledCounts,
): void {
  const { edges } = bins;
  const columns = [current, ...(baseline ? [baseline] : [])].map(({ counts }) => {
    const total = counts.reduce((sum, count) => sum + count, 0) || 1;
    return counts.map((count) => count / total);
  });
  // Zeros are often most of the values, as of CLS. Their bar is then cut off, and the title has their share.
  const hasZeros = bins.isLog && edges[0] === 0;
  const highest = Math.max(...columns.flatMap((column) => column.slice(hasZeros ? 1 : 0)), 0.001);
  fill('bars-title', hasZeros ? `Distribution: ${share(columns[0][0])} are 0 or less` : 'Distribution');
  const [first, second] = colours('series');
  const limitOf = (bin: number): string =>
    bin < edges.length ? `≤ ${format(edges[bin])}` : `> ${format(edges[bin - 1])}`;
  const shared = { value: (_: uPlot, value: number | null): string => share(value), points: { show: false } };
  chart.draw(
    {
      scales: {
        x: { time: false, range: [0, edges.length + 1] },
        y: { range: [0, 1.1 * highest] },
      },
      axes: [binAxis(bins, format, false), axis({ size: AXIS_WIDTH, values: (_, splits) => splits.map(share) })],
      series: [
        { label: 'Bin', value: (_, middle) => (middle === null ? '–' : limitOf(Math.floor(middle))) },
        { ...shared, label: current.label, fill: first, width: 0, paths: uPlot.paths.bars?.({ size: [0.9] }) },
        ...(baseline ? [{ ...shared, label: baseline.label, stroke: second, width: 2 }] : []),
      ],
    },
    [current.counts.map((_, bin) => bin + 0.5), ...columns],
  );
}
