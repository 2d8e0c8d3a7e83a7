import { deflateRawSync } from 'node:zlib';
import { type Exact, sample, shuffled } from '@ogive/testing';
import { TDigest } from 'ogive';
import { type Contender, type Instance, OURS } from './contenders.js';

export const PROBES = [0.001, 0.01, 0.1, 0.5, 0.9, 0.99, 0.999];

/** The rank errors at the probes added up, in parts per million. */
export function summedError(exact: Exact, quantile: (q: number) => number): number {
  return 1e6 * PROBES.reduce((sum, q) => sum + exact.rankError(q, quantile(q)), 0);
}

/** Lognormal with σ = 1, like latencies in microseconds around a median of 20 ms. */
export function latencies(length: number, seed = 1): Float64Array {
  return sample('lognormal', length, seed).map((value) => value * 20_000);
}

/**
 * `calls` indexes below `count`, each equally often, in random order as requests come. In a fixed cycle, the processor
 * would learn which series is next.
 */
export function visits(count: number, calls: number, seed = 1): Uint32Array {
  return Uint32Array.from(
    shuffled(
      new Float64Array(calls).map((_, call) => call % count),
      seed,
    ),
  );
}

/** The same, as the `items` visited. */
export function inRandomOrder<Item>(items: readonly Item[], calls: number, seed = 1): Item[] {
  return Array.from(visits(items.length, calls, seed), (index) => items[index]);
}

/** The length of `payload`, deflated where that is less, so that no contender loses by a loose encoding. */
export function smallestSize(payload: Uint8Array | undefined): number | undefined {
  return payload && Math.min(payload.length, deflateRawSync(payload, { level: 9 }).length);
}

export function digestOf(values: Float64Array): TDigest {
  const digest = new TDigest();
  digest.insertMany(values);
  return digest;
}

/** `values` as `contender` can take them. */
export function inputFor(contender: Contender, values: Float64Array): Float64Array {
  return contender.integersOnly ? values.map(Math.ceil) : values;
}

export function filled(contender: Contender, values: Float64Array): Instance {
  const instance = contender.create(values.length);
  instance.insertEach(inputFor(contender, values));
  return instance;
}

/** The last step of timed work: a query, so that nothing stays unprocessed in a buffer. */
export function finish(instance: Instance): number {
  const answer = instance.quantile(0.99);
  instance.free?.();
  return answer;
}

/** Runs each kind of sketch, so that no figure rests on V8 having seen only one. */
export function useEveryClass(): void {
  const values = latencies(1e5);
  for (const contender of OURS) finish(filled(contender, values));
}
