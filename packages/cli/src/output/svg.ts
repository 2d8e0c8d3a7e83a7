// What the report's charts share. Their classes are styled by the page. Across, everything is placed in percent, and
// down in pixels, so a chart fits any screen while its text keeps its size.
import type { ChartAxis } from './bins.js';

export const PLOT_HEIGHT = 220;
const BOTTOM = 24;
/** The characters that fit across a chart on a phone. */
const PHONE_CHARACTERS = 36;

/** A line across or down a plot, at a number of pixels or of percent, and its label. */
export type Mark = readonly [position: number, label: string];

export interface SvgChart {
  readonly title: string;
  readonly isLog: boolean;
  readonly height: number;
  readonly ticks: readonly Mark[];
  readonly levels?: readonly Mark[];
  readonly shapes: readonly string[];
}

export function percentOf(share: number): number {
  return Math.round(1e4 * share) / 100;
}

/** Round values from `low` to `high`: 1, 2 and 5 times powers of ten on a log axis, and even steps otherwise. */
export function ticksOf({ low, high, isLog }: Pick<ChartAxis, 'low' | 'high' | 'isLog'>): number[] {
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

/** A path cannot be in percent, so it gets a drawing of its own that is 100 wide, and is stretched. */
export function path(moves: string, colour: string): string {
  const line = `<path class="line" style="stroke:${colour}" d="${moves}"/>`;
  return `<svg width="100%" height="${PLOT_HEIGHT}" viewBox="0 0 100 ${PLOT_HEIGHT}" preserveAspectRatio="none">${line}</svg>`;
}

export function chart({ title, isLog, height, ticks, levels = [], shapes }: SvgChart): string {
  const longest = (marks: readonly Mark[]): number => Math.max(0, ...marks.map(([, label]) => label.length));
  const [left, right] = [Math.max(longest(levels) + 1, longest(ticks) / 2), longest(ticks) / 2];
  const leastGap = (100 * (longest(ticks) + 1)) / Math.max(PHONE_CHARACTERS - left - right, 1);
  let lastOnPhone = Number.NEGATIVE_INFINITY;
  const down = ticks.map(([x, label]) => {
    if (x - lastOnPhone >= leastGap) lastOnPhone = x;
    const text = `<text class="${x === lastOnPhone ? 'tick' : 'tick wide'}" x="${x}%" y="${height + 18}">${label}</text>`;
    return `<line class="grid" x1="${x}%" x2="${x}%" y2="${height}"/>${text}`;
  });
  const across = levels.map(
    ([y, label]) =>
      `<line class="grid" x2="100%" y1="${y}" y2="${y}"/><text class="level" x="-6" y="${y + 4}">${label}</text>`,
  );
  return `<h2>${title}${isLog ? ', on a log axis' : ''}</h2>
<figure style="padding: 8px ${right}ch 0 ${left}ch"><svg role="img" aria-label="${title}" width="100%" height="${height + BOTTOM}">
${[...down, ...across, ...shapes].join('\n')}
</svg></figure>`;
}
