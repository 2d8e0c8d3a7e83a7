import { writeFileSync } from 'node:fs';
import { parse, View } from 'vega';
import { compile, type TopLevelSpec } from 'vega-lite';

/** Draws `spec` into docs/charts. */
export async function drawChart(name: string, spec: TopLevelSpec): Promise<void> {
  const config = {
    font: 'Helvetica, Arial, sans-serif',
    view: { stroke: null },
    title: { anchor: 'start', fontSize: 15, subtitleColor: '#555', offset: 12 },
    axis: { gridColor: '#e8e8e8', labelFontSize: 11, titleFontSize: 12, titleFontWeight: 'normal', labelLimit: 300 },
    legend: { labelFontSize: 11, labelLimit: 300, title: null },
  } as const;
  const svg = await new View(parse(compile({ ...spec, config, padding: 16 }).spec), { renderer: 'none' }).toSVG();
  writeFileSync(new URL(`../../docs/charts/${name}.svg`, import.meta.url), `${svg}\n`);
  console.log(`Drew docs/charts/${name}.svg`);
}
