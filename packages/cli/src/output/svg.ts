// What the report's charts share. Their classes are styled by the page.
import type { Axis } from './bins.js';

export const WIDTH = 960;
export const LEFT = 190;
export const RIGHT = 40;
export const TOP = 12;
const BOTTOM = 30;
export const PLOT_HEIGHT = 220;

/** Round values from `low` to `high`: 1, 2 and 5 times powers of ten on a log axis, and even steps otherwise. */
export function ticksOf({ low, high, isLog }: Pick<Axis, 'low' | 'high' | 'isLog'>): number[] {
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

/** A line across the plot, with its label at the left. */
export function level(y: number, label: string): string {
  return `<path class="grid" d="M${LEFT} ${y}H${WIDTH - RIGHT}"/><text x="${LEFT - 8}" y="${y + 4}" text-anchor="end">${label}</text>`;
}

/** A line down a plot of this `height`, with its label below. */
export function tick(x: number, height: number, label: string): string {
  return `<path class="grid" d="M${x} ${TOP}v${height}"/><text x="${x}" y="${TOP + height + 18}" text-anchor="middle">${label}</text>`;
}

export function chart(title: string, isLog: boolean, height: number, marks: readonly string[]): string {
  const heading = `<h2>${title}${isLog ? ', on a log axis' : ''}</h2>`;
  return `${heading}\n<svg role="img" aria-label="${title}" viewBox="0 0 ${WIDTH} ${TOP + height + BOTTOM}">\n${marks.join('\n')}\n</svg>`;
}
