import { TDigest } from 'ogive';
import { Reporter } from 'ogive/browser';
import uPlot from 'uplot';
import { onCLS, onINP, onLCP } from 'web-vitals';

const BINS = 48;
/** @param {string} id */
const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

const reporter = new Reporter({ url: '/collect', intervalMs: 1000 }).observe(['navigation', 'paint']);
for (const onVital of [onCLS, onINP, onLCP]) onVital(reporter.webVital);

const chart = new uPlot(
  {
    width: element('chart').clientWidth,
    height: 360,
    scales: { x: { time: false }, share: { range: [0, 100] } },
    series: [
      { label: 'Milliseconds', value: (_, ms) => ms?.toFixed(1) ?? '–' },
      {
        label: 'Requests',
        fill: '#a9c8ea',
        paths: uPlot.paths.bars?.({ size: [0.9] }),
        points: { show: false },
        value: (_, count) => count?.toFixed(0) ?? '–',
      },
      {
        label: '% as fast or faster',
        scale: 'share',
        stroke: '#0b5cad',
        width: 2,
        points: { show: false },
        value: (_, share) => share?.toFixed(1) ?? '–',
      },
    ],
    axes: [
      { label: 'Milliseconds' },
      { label: 'Requests' },
      { label: '%', scale: 'share', side: 1, grid: { show: false } },
    ],
  },
  [[], [], []],
  element('chart'),
);

async function redraw() {
  const fleet = TDigest.fromBytes(await (await fetch('/fleet')).arrayBuffer());
  if (fleet.count === 0) return;
  const width = fleet.quantile(0.999) / BINS;
  const edges = Array.from({ length: BINS }, (_, bin) => (bin + 1) * width);
  const middles = edges.map((edge) => edge - width / 2);
  chart.setData([middles, fleet.histogram(edges).slice(0, BINS), middles.map((ms) => 100 * fleet.cdf(ms))]);
  element('count').textContent = String(fleet.count);
  for (const percent of [50, 90, 99]) {
    element(`p${percent}`).textContent = `${fleet.quantile(percent / 100).toFixed(1)} ms`;
  }
}

/**
 * @param {number} pauseMs
 * @param {() => Promise<unknown>} step
 */
async function repeat(pauseMs, step) {
  element('status').textContent = await step().then(
    () => '',
    () => 'The server is not answering.',
  );
  setTimeout(repeat, pauseMs, pauseMs, step);
}

repeat(10, () => reporter.registry.time('api', async () => (await fetch('/api')).text()));
repeat(1000, redraw);
