/** Uniform numbers strictly between 0 and 1. */
export type Random = () => number;

/** A counter passed through MurmurHash3's finalizer, twice for each number so that it has 53 random bits. */
export function seeded(seed: number): Random {
  let counter = mix(seed);
  const next = (): number => {
    counter = (counter + 0x9e3779b9) | 0;
    return mix(counter);
  };
  return () => ((next() >>> 6) * 2 ** 26 + (next() >>> 6) + 0.5) / 2 ** 52;
}

function mix(input: number): number {
  const first = Math.imul(input ^ (input >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

export function normal(random: Random): number {
  return Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
}

export const DISTRIBUTIONS = {
  uniform: (random) => random(),
  lognormal: (random) => Math.exp(normal(random)),
  bimodal: (random) => (random() < 0.7 ? 10 + normal(random) : 500 + 40 * normal(random)),
  'heavy ties': (random) => Math.round(40 * Math.exp(normal(random))),
  constant: () => 28.5,
  negative: (random) => -Math.exp(2 * normal(random)),
  'around zero': (random) => normal(random),
  '1e-300 to 1e300': (random) => 10 ** (600 * random() - 300),
  'hard for t-digests': (random) => (random() < 0.5 ? -1 : 1) * 10 ** ((2 * random() ** 2 - 1) * 300),
  'cluster with outliers': (random) => (random() < 0.001 ? 10 ** (30 * random()) : 1e9 + random()),
} satisfies Record<string, (random: Random) => number>;

export type DistributionName = keyof typeof DISTRIBUTIONS;

export function sample(draw: DistributionName | ((random: Random) => number), length: number, seed = 1): Float64Array {
  const random = seeded(seed);
  const next = typeof draw === 'string' ? DISTRIBUTIONS[draw] : draw;
  const values = new Float64Array(length);
  for (let index = 0; index < length; index++) values[index] = next(random);
  return values;
}

/** The integers from `first` to `last`. */
export function range(first: number, last: number): Float64Array {
  return Float64Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

export function shuffled(values: Float64Array, seed = 1): Float64Array {
  const random = seeded(seed);
  const result = values.slice();
  for (let index = result.length - 1; index > 0; index--) {
    const other = Math.floor(random() * (index + 1));
    [result[index], result[other]] = [result[other], result[index]];
  }
  return result;
}

function bySortedIndex(values: Float64Array, pick: (index: number, length: number) => number): Float64Array {
  const sorted = values.slice().sort();
  return sorted.map((_, index) => sorted[pick(index, sorted.length)]);
}

const TEETH = 20;

/** Each gives the same values in another order. */
export const ORDERS = {
  random: (values) => values,
  sorted: (values) => values.slice().sort(),
  reversed: (values) => values.slice().sort().reverse(),
  'zooming in': (values) =>
    bySortedIndex(values, (index, length) => (index % 2 ? length - 1 - (index >> 1) : index >> 1)),
  sawtooth(values) {
    const sorted = values.slice().sort();
    const result = new Float64Array(sorted.length);
    let next = 0;
    for (let tooth = 0; tooth < TEETH; tooth++) {
      for (let index = tooth; index < sorted.length; index += TEETH) result[next++] = sorted[index];
    }
    return result;
  },
} satisfies Record<string, (values: Float64Array) => Float64Array>;

/** `values` cut into `count` consecutive parts of about equal length. */
export function split(values: Float64Array, count: number): Float64Array[] {
  const edge = (part: number): number => Math.round((part * values.length) / count);
  return Array.from({ length: count }, (_, part) => values.subarray(edge(part), edge(part + 1)));
}
