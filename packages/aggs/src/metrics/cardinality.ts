import { call, corrupt, resultBytes } from '@ogive/core';
import type { Agg } from '../agg.js';
import { TERM } from '../fields/kinds.js';
import { sourceOf } from '../fields/source.js';
import type { Term } from '../fields/terms.js';
import type { Params } from '../params.js';
import { storedList, storedNumbers } from '../stored.js';

interface DistinctCounter {
  hashes: number[];
  registers: Uint8Array;
  /** Terms that the engine has not seen yet. */
  readonly pending: Set<Term>;
}

const MAX_THRESHOLD = 40_000;
const PENDING_TERMS = 2048;
const HASH_LIMIT = 2 ** 52;

/** Encodes a term as numbers to hash, so that the number 1, `true` and "1" all differ. */
function spelling(term: Term): number[] {
  if (typeof term === 'bigint') return spelling(String(term));
  if (typeof term !== 'string') return [typeof term === 'number' ? -1 : -2, Number(term)];
  const units = [term.length];
  for (let index = 0; index < term.length; index++) units.push(term.charCodeAt(index));
  return units;
}

export function cardinality(params: Params): Agg<DistinctCounter> {
  const { path } = params;
  const field = sourceOf(params, TERM);
  // Elasticsearch takes a larger threshold as the largest.
  const threshold = Math.min(params.integer('precision_threshold', 0, Number.MAX_SAFE_INTEGER, 3000), MAX_THRESHOLD);
  const create = (): DistinctCounter => ({ hashes: [], registers: new Uint8Array(0), pending: new Set() });

  /** Takes in the pending terms and `other`, and gives the count. */
  const settle = (counter: DistinctCounter, other = create()): number => {
    const registers = new Uint8Array(counter.registers.length + other.registers.length);
    registers.set(counter.registers);
    registers.set(other.registers, counter.registers.length);
    const items = [...counter.pending, ...other.pending].map(spelling);
    counter.hashes = Array.from(
      call('count_distinct', [[threshold], counter.hashes.concat(other.hashes), ...items], registers),
    );
    counter.registers = resultBytes().slice();
    counter.pending.clear();
    return Math.round(counter.hashes.pop() ?? 0);
  };

  return {
    read(doc) {
      field.read(doc);
      return 0;
    },
    collect(counter) {
      for (let index = 0; index < field.length; index++) counter.pending.add(field.values[index]);
      if (counter.pending.size >= PENDING_TERMS) settle(counter);
    },
    create,
    merge: settle,
    save(counter) {
      settle(counter);
      return [counter.hashes, counter.registers];
    },
    load(data) {
      const [list, bytes] = storedList(path, data, 2);
      const hashes = storedNumbers(
        path,
        list,
        undefined,
        (hash) => Number.isInteger(hash) && Number(hash) >= 0 && Number(hash) < HASH_LIMIT,
      );
      if (!ArrayBuffer.isView(bytes)) throw corrupt(`the state of ${path} has no registers`);
      const counter = create();
      const registers = bytes as Uint8Array;
      settle(counter, { ...create(), hashes, registers });
      if (counter.registers.length !== registers.length || registers.some((rank) => rank > 53)) {
        throw corrupt(`the state of ${path} has registers that do not suit its precision_threshold`);
      }
      return counter;
    },
    result: (counter) => ({ value: settle(counter) }),
  };
}
