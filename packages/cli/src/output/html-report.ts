// One file with no scripts and no requests, so it is safe to open and to send on.
import type { Boxplot } from '@ogive/core';
import type { Distribution } from '../values/distribution.js';
import { escaped } from './html-text.js';
import { Charts } from './svg-charts.js';
import { type TimeSeries, timeCharts } from './time-charts.js';

const STYLE = `
body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem; font: 15px/1.5 system-ui, sans-serif; color: #1c2430; background: #fff }
h1, p, td:first-child { overflow-wrap: anywhere }
div { overflow: auto; max-height: 32rem }
table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums }
th, td { padding: .25rem .5rem; text-align: right; border-bottom: 1px solid #e3e7ec }
th:first-child, td:first-child { text-align: left }
figure { margin: 0; font-size: 12px }
svg { overflow: visible }
span { white-space: nowrap; margin-right: .5rem }
text { fill: #4a5565 } .tick { text-anchor: middle } .level { text-anchor: end }
.grid { stroke: #e3e7ec } .fill { fill: #a9c8ea } .line { fill: none; stroke: #0b5cad; stroke-width: 2; stroke-linecap: round; stroke-linejoin: round; vector-effect: non-scaling-stroke } .dot { fill: #0b5cad }
@media (max-width: 720px) {
  .wide, tr:first-child { display: none }
  tr { display: grid; grid-template-columns: repeat(auto-fill, minmax(5rem, 1fr)); padding: .5rem 0; border-bottom: 1px solid #e3e7ec }
  td { padding: 0 .25rem 0 0; border: 0; text-align: left; overflow-wrap: anywhere }
  td:first-child { grid-column: 1 / -1; font-weight: 600 }
  td:empty { display: none }
  td + td::before { display: block; color: #4a5565; font-size: 12px }
}`;

export interface HtmlReport {
  readonly title: string;
  readonly remarks: readonly string[];
  /** A header, then the rows. */
  readonly table: readonly (readonly string[])[];
  readonly all: Distribution;
  readonly resolution: number | undefined;
  readonly boxes: readonly (readonly [string, Boxplot])[];
  readonly timeSeries: TimeSeries | undefined;
}

export function htmlReport({
  title,
  remarks,
  table: [header, ...rows],
  all,
  resolution,
  boxes,
  timeSeries,
}: HtmlReport): string {
  const row = (cells: readonly string[], tag: string): string =>
    `<tr>${cells.map((cell) => `<${tag}>${escaped(cell)}</${tag}>`).join('')}</tr>`;
  // On a phone, each figure has its column's title over it. Only the first title can be the user's text.
  const titles = header.slice(1).map((title, place) => `td:nth-child(${place + 2})::before { content: "${title}" }`);
  const charts = new Charts(all);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escaped(title)}</title>
<style>${STYLE}
@media (max-width: 720px) { ${titles.join(' ')} }</style>
<h1>${escaped(title)}</h1>
${remarks.map((remark) => `<p>${escaped(remark)}</p>`).join('\n')}
<div><table>
${[row(header, 'th'), ...rows.map((cells) => row(cells, 'td'))].join('\n')}
</table></div>
${timeSeries ? timeCharts(timeSeries, all, resolution) : ''}
${charts.histogram(resolution)}
${charts.cumulative()}
${charts.boxes(boxes)}
</html>
`;
}
