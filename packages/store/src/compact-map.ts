const SEED = Math.floor(Math.random() * 2 ** 32);

/**
 * A map that keeps its keys in typed arrays, outside the JavaScript heap. A million batch ids in a `Map` take 100 MB of
 * that heap, and long ones 600 MB. Entries cannot be deleted: drop the whole map.
 */
export class CompactMap<Value> {
  /** The UTF-16 units of all keys. Entry `i` has those from `starts[i]` up to `starts[i + 1]`. */
  private units = new Uint16Array(256);
  private starts = new Uint32Array(16);
  /** An open-addressing table, at most half full, of pairs: a key's hash, and its entry's number plus one. */
  private table = new Int32Array(32);
  private readonly values: Value[] = [];

  /** The value of `key` in the first of `maps` that has it. */
  static find<Value>(maps: Iterable<CompactMap<Value>>, key: string): Value | undefined {
    const hash = hashOf(key);
    for (const map of maps) {
      const entry = map.table[map.slotOf(key, hash) + 1];
      if (entry > 0) return map.values[entry - 1];
    }
    return undefined;
  }

  get size(): number {
    return this.values.length;
  }

  /** The length of all keys together. */
  get characters(): number {
    return this.starts[this.size];
  }

  get(key: string): Value | undefined {
    return CompactMap.find([this], key);
  }

  set(key: string, given: Value): void {
    const { values, size, characters } = this;
    // Most entries repeat the text of the one before, and can share its string.
    const value = given === values[size - 1] ? values[size - 1] : given;
    const hash = hashOf(key);
    const slot = this.slotOf(key, hash);
    if (this.table[slot + 1] > 0) {
      values[this.table[slot + 1] - 1] = value;
      return;
    }
    const end = characters + key.length;
    if (end > this.units.length) this.units = copied(this.units, new Uint16Array(Math.ceil(1.5 * end)));
    if (size + 2 > this.starts.length) this.starts = copied(this.starts, new Uint32Array(2 * size));
    for (let index = 0; index < key.length; index++) this.units[characters + index] = key.charCodeAt(index);
    this.starts[size + 1] = end;
    this.table[slot] = hash;
    this.table[slot + 1] = values.push(value);
    if (4 * values.length > this.table.length) this.growTable();
  }

  /** The entries, in the order in which their keys were first set. */
  entries(): [string, Value][] {
    const { units, starts } = this;
    return this.values.map((value, entry) => [
      Reflect.apply(String.fromCharCode, null, units.subarray(starts[entry], starts[entry + 1])),
      value,
    ]);
  }

  /** The place in `table` of the key's pair, or of the empty pair where it belongs. */
  private slotOf(key: string, hash: number): number {
    const { table } = this;
    const mask = table.length - 2;
    let slot = hash & mask;
    while (table[slot + 1] > 0 && !(table[slot] === hash && this.isKeyOf(table[slot + 1] - 1, key))) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  private isKeyOf(entry: number, key: string): boolean {
    const start = this.starts[entry];
    if (this.starts[entry + 1] - start !== key.length) return false;
    for (let index = 0; index < key.length; index++)
      if (this.units[start + index] !== key.charCodeAt(index)) return false;
    return true;
  }

  private growTable(): void {
    const [old, table] = [this.table, new Int32Array(2 * this.table.length)];
    const mask = table.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] & mask;
      while (table[slot + 1] > 0) slot = (slot + 2) & mask;
      table[slot] = old[from];
      table[slot + 1] = old[from + 1];
    }
    this.table = table;
  }
}

/** The seed is random, so that senders cannot choose keys that collide. */
function hashOf(key: string): number {
  let hash = SEED;
  for (let index = 0; index < key.length; index++) {
    hash = Math.imul(hash ^ key.charCodeAt(index), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash | 0;
}

function copied<Numbers extends Uint16Array | Uint32Array>(from: Numbers, to: Numbers): Numbers {
  to.set(from);
  return to;
}
