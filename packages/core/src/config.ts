import { checkChoice, checkInteger, checkOptions, checkRange, percentHint } from './checks.js';
import { errorOf, show } from './errors.js';
import type { SketchKind, Target } from './options.js';

/** A sketch's kind and checked options. Sketches with the same options share one. */
export interface Config {
  readonly kind: SketchKind;
  /** The checked options, frozen, with defaults filled in. */
  readonly options: Readonly<Record<string, unknown>>;
  /** The options as the engine takes them: a code, then numbers. `crates/ogive-wasm/src/config.rs` reads them. */
  readonly words: readonly number[];
  readonly skipsInvalid: boolean;
}

const CODES = { moments: 0, tdigest: 1, gk: 2, low: 3, high: 4, targeted: 5, histogram: 6 } as const;
const MAX_TARGETS = 64;
const MAX_SHARED_CONFIGS = 256;

type Given = Record<string, unknown>;
type Parsed = [options: Given, words: number[]];

interface KindRules {
  readonly className: string;
  readonly keys: readonly string[];
  parse(given: Given): Parsed;
}

const KINDS: Record<SketchKind, KindRules> = {
  moments: { className: 'Moments', keys: ['invalid'], parse: () => [{}, [CODES.moments]] },
  tdigest: {
    className: 'TDigest',
    keys: ['compression', 'invalid'],
    parse({ compression: given = 200 }) {
      const compression = checkRange('compression', given, 10, 100_000);
      return [{ compression }, [CODES.tdigest, compression]];
    },
  },
  gk: {
    className: 'GK',
    keys: ['epsilon', 'invalid'],
    parse({ epsilon: given = 0.01 }) {
      const epsilon = checkEpsilon('epsilon', given);
      return [{ epsilon }, [CODES.gk, epsilon]];
    },
  },
  ckms: { className: 'CKMS', keys: ['targets', 'bias', 'epsilon', 'invalid'], parse: parseCKMS },
  'exponential-histogram': {
    className: 'ExponentialHistogram',
    keys: ['relativeError', 'maxBuckets', 'invalid'],
    parse({ relativeError: error = 0.01, maxBuckets: buckets = 4096 }) {
      const relativeError = checkRange('relativeError', error, 4e-7, 0.5);
      const maxBuckets = checkInteger('maxBuckets', buckets, 8, 2 ** 20);
      return [{ relativeError, maxBuckets }, [CODES.histogram, relativeError, maxBuckets]];
    },
  },
};

const shared = new Map<string, Config>();

export function isKind(kind: unknown): kind is SketchKind {
  return typeof kind === 'string' && Object.hasOwn(KINDS, kind);
}

export function className(kind: SketchKind): string {
  return KINDS[kind].className;
}

/** Checks `given` as the options of a `kind` of sketch. */
export function configure(kind: SketchKind, given: unknown): Config {
  const rules = KINDS[kind];
  const checked = checkOptions(rules.className, given, rules.keys);
  const invalid = checkChoice('invalid', checked.invalid === undefined ? 'throw' : checked.invalid, ['throw', 'skip']);
  const [options, words] = rules.parse(checked);

  const key = `${words}${invalid}`;
  let config = shared.get(key);
  if (!config) {
    config = { kind, options: Object.freeze({ ...options, invalid }), words, skipsInvalid: invalid === 'skip' };
    if (shared.size >= MAX_SHARED_CONFIGS) shared.clear();
    shared.set(key, config);
  }
  return config;
}

/** The options as they are stored, where `invalid` is left out unless it is set. */
export function storedOptions({ options, skipsInvalid }: Config): Given {
  const { invalid, ...rest } = options;
  return skipsInvalid ? { ...rest, invalid } : rest;
}

/** Refuses a merge of `other` into `receiver` that would weaken the receiver's guarantee. */
export function checkMergeable(receiver: Config, other: Config): void {
  if (receiver === other || isAtLeastAsTight(other.words, receiver.words)) return;
  const remedy =
    receiver.kind === other.kind
      ? 'It must have the same bias or target quantiles, and no larger epsilon'
      : 'Only sketches of one kind merge';
  throw errorOf('INCOMPATIBLE', `Cannot merge ${describe(other)} into ${describe(receiver)}. ${remedy}`);
}

/** `config` with the finer resolution of the two, for a t-digest or a histogram. Either's state is valid under it. */
export function sharperOf(config: Config, other: Config): Config {
  const [[code, ...ours], [otherCode, ...theirs]] = [config.words, other.words];
  const { invalid } = config.options;
  if (code !== otherCode) return config;
  if (code === CODES.tdigest) return configure(config.kind, { compression: Math.max(ours[0], theirs[0]), invalid });
  if (code !== CODES.histogram) return config;
  const [relativeError, maxBuckets] = [Math.min(ours[0], theirs[0]), Math.max(ours[1], theirs[1])];
  return configure(config.kind, { relativeError, maxBuckets, invalid });
}

function isAtLeastAsTight(words: readonly number[], wanted: readonly number[]): boolean {
  const code = words[0];
  if (code !== wanted[0] || words.length !== wanted.length) return false;
  // T-digests and histograms merge at any resolution, and then report the error that they have.
  if (code === CODES.tdigest || code === CODES.histogram) return true;
  // After the code comes one epsilon, or a quantile and an epsilon for each target.
  const isQuantile = (index: number): boolean => code === CODES.targeted && index % 2 === 1;
  return words.every((word, index) => (isQuantile(index) ? word === wanted[index] : word <= wanted[index]));
}

function describe(config: Config): string {
  return `${className(config.kind)} ${JSON.stringify(storedOptions(config))}`;
}

function checkEpsilon(name: string, epsilon: unknown): number {
  return checkRange(name, epsilon, 1e-6, 0.5);
}

function parseCKMS(given: Given): Parsed {
  if ((given.bias === undefined) === (given.targets === undefined)) {
    const ways = 'Use CKMS.lowBiased(), CKMS.highBiased() or CKMS.targeted({ targets })';
    throw errorOf('INVALID_OPTION', `CKMS needs either targets or a bias. ${ways}`);
  }
  if (given.bias !== undefined) {
    const bias = checkChoice('bias', given.bias, ['low', 'high']);
    const epsilon = checkEpsilon('epsilon', given.epsilon === undefined ? 0.01 : given.epsilon);
    return [{ bias, epsilon }, [CODES[bias], epsilon]];
  }
  checkOptions('A targeted CKMS', given, ['targets', 'invalid']);
  const targets = parseTargets(given.targets);
  return [{ targets }, [CODES.targeted, ...targets.flatMap(({ quantile, epsilon }) => [quantile, epsilon])]];
}

/** In ascending order. Of two targets for one quantile the tighter stays, as it implies the other. */
function parseTargets(given: unknown): readonly Target[] {
  if (!Array.isArray(given) || given.length < 1 || given.length > MAX_TARGETS) {
    const got = Array.isArray(given) ? `has ${given.length}` : `is ${show(given)}`;
    throw errorOf('INVALID_OPTION', `targets must be 1 to ${MAX_TARGETS} of { quantile, epsilon }, but ${got}`);
  }
  const targets = Array.from(given, (item: unknown, index): Target => {
    const name = `targets[${index}]`;
    const { quantile, epsilon } = checkOptions(name, item ?? null, ['quantile', 'epsilon']);
    return Object.freeze({
      quantile: checkRange(`${name}.quantile`, quantile, 0, 1, percentHint(quantile)) + 0,
      epsilon: checkEpsilon(`${name}.epsilon`, epsilon),
    });
  }).sort((a, b) => a.quantile - b.quantile || a.epsilon - b.epsilon);
  return Object.freeze(targets.filter((target, index) => target.quantile !== targets[index - 1]?.quantile));
}
