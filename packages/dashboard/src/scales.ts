// Ranges and bins that show the bulk of the values, whatever else is among them.

/** A value this many times further from zero than the next lower one is left off the scale. */
const ABSURD_JUMP = 1000;
const MOST_BINS = 60;
/** Steps of equal ratio through a decade, from the finest. They include 2 and 5, for the ticks. */
const DECADES = [
  [1, 1.12, 1.26, 1.41, 1.58, 1.78, 2, 2.24, 2.51, 2.82, 3.16, 3.55, 3.98, 4.47, 5, 5.62, 6.31, 7.08, 7.94, 8.91],
  [1, 1.26, 1.58, 2, 2.51, 3.16, 3.98, 5, 6.31, 7.94],
  [1, 2, 5],
  [1],
];

/** The quantiles from which `binsFor` works. */
export const PROFILE = [0.001, ...Array.from({ length: 99 }, (_, index) => (index + 1) / 100), 0.999];

/** There is one more bin than edges: the outer two are open. */
export interface Bins {
  readonly edges: readonly number[];
  readonly isLog: boolean;
}

/** The least and the greatest of `values`, leaving out those that lie beyond an absurd jump from the middle. */
export function bulkOf(values: readonly number[]): [low: number, high: number] {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = (sorted.length - 1) >> 1;
  const furthest = (side: readonly number[], otherEnd: number): number => {
    const isAbsurd = (value: number, place: number): boolean => {
      const scale = Math.max(Math.abs(side[place - 1]), Math.abs(otherEnd));
      return scale > 0 && Math.abs(value) > ABSURD_JUMP * scale;
    };
    const first = side.findIndex(isAbsurd);
    return side[(first < 0 ? side.length : first) - 1];
  };
  const high = furthest(sorted.slice(middle), 0);
  return [furthest(sorted.slice(0, middle + 1).reverse(), high), high];
}

/**
 * Bins with round edges for values with these `quantiles`: equal ratios where they span a decade, and otherwise equal
 * widths.
 */
export function binsFor(quantiles: readonly number[]): Bins {
  const [low, high] = bulkOf(quantiles);
  const least = Math.min(...quantiles.filter((value) => value > 0));
  const isRarelyNegative = quantiles.filter((value) => value < 0).length <= 0.02 * quantiles.length;
  if (isRarelyNegative && high > 10 * least) {
    const edges = logEdges(Math.max(least, high / 1e12), high);
    // Zeros get a bin of their own, and do not pass as the least positive value.
    return { edges: low <= 0 ? [0, ...edges] : edges, isLog: true };
  }
  const pad = high - low > 1e-6 * Math.abs(high) ? 0 : Math.abs(high) / 2 || 1;
  const width = roundStep((high + pad) / MOST_BINS - (low - pad) / MOST_BINS);
  const [first, last] = [Math.floor((low - pad) / width), Math.ceil((high + pad) / width)];
  return {
    edges: Array.from({ length: last - first + 1 }, (_, place) =>
      Number(((first + place) * width).toPrecision(12)),
    ).filter(Number.isFinite),
    isLog: false,
  };
}

function logEdges(low: number, high: number): number[] {
  const steps = DECADES.find(({ length }) => length * Math.log10(high / low) <= MOST_BINS) ?? [1];
  const edges: number[] = [];
  for (let power = Math.floor(Math.log10(low)) - 1; power <= Math.log10(high) + 1; power++) {
    edges.push(...steps.map((step) => Number(`${step}e${power}`)));
  }
  const wanted = edges.filter((_, place) => !(edges[place + 1] < low || edges[place - 1] >= high));
  return [...new Set(wanted)].filter((edge) => edge > 0 && Number.isFinite(edge));
}

/** The least of 1, 2 and 5 times a power of ten that is at least `size`. */
function roundStep(size: number): number {
  const power = Math.max(Math.floor(Math.log10(size)), -300);
  return [1, 2, 5, 10].map((step) => Number(`${step}e${power}`)).find((step) => step >= size) ?? size;
}

/** The places of at most about `most` edges that are round enough to label. Edge i is at the place i + 1. */
export function ticksOf({ edges, isLog }: Bins, most: number): number[] {
  const spacing = roundStep(edges[edges.length - 1] / most - edges[0] / most || 1);
  const isMultiple = (edge: number): boolean => Math.abs(edge / spacing - Math.round(edge / spacing)) < 1e-6;
  const placesOf = (isRound: (edge: number) => boolean): number[] =>
    edges.flatMap((edge, place) => (isRound(edge) ? place + 1 : []));
  if (!isLog) return placesOf(isMultiple);
  const [fine, decades] = [/^[0125]e/, /^[01]e/].map((form) => placesOf((edge) => form.test(edge.toExponential())));
  const places =
    fine.length <= most ? fine : decades.filter((_, index) => index % Math.ceil(decades.length / most) === 0);
  // The edge after zero is only one bin away, and their labels would meet.
  return edges[0] === 0 ? places.filter((place) => place === 1 || place > 1 + edges.length / most / 2) : places;
}
