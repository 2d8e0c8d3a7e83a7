// Workers' parts, added up in a registry.
import { type AnySketch, OgiveError } from '@ogive/core/parts';
import { variantKey } from '../merge-compatible.js';
import type { Steps } from '../pacing.js';
import { sketchOf } from '../records.js';
import { isCurrent, Registry } from '../registry.js';
import { type Contents, encodeContents } from '../registry-format.js';
import { type PackedPart, unpacked, type WorkerPart } from './protocol.js';

export function* decoded(replies: readonly PackedPart[]): Steps<WorkerPart[]> {
  const parts: WorkerPart[] = [];
  for (const reply of replies) yield void parts.push(unpacked(reply));
  return parts;
}

/** An empty registry with the workers' window. */
export function registryFor<S extends AnySketch>(all: readonly Contents[]): Registry<S> {
  return Registry.like<S>({ window: all.find(({ window }) => window)?.window, startTime: all[0]?.startTime });
}

export function* sumOfTotals<S extends AnySketch>(parts: readonly WorkerPart[]): Steps<Registry<S>> {
  const registry = registryFor<S>(parts.map(({ contents }) => contents));
  const active = new Set<string>();
  for (const { contents, resting } of [...parts].sort((a, b) => Number(!!a.resting) - Number(!!b.resting))) {
    // A series that is evicted in one worker and active in another needs the totals of both, or its count would fall.
    const records = contents.records.filter(({ key }) => (resting ? active.has(key) : active.add(key)));
    yield void registry.absorb({ ...contents, records }, 0);
  }
  return registry;
}

/** Drained values exist nowhere else. So a sketch that its series cannot take gets a series beside it. */
export function addDrained(into: Registry<AnySketch>, contents: Contents, lagMs = 0): void {
  const isAdded = (records: Contents['records']): boolean => {
    try {
      if (isCurrent(into)) into.absorb({ ...contents, records }, lagMs);
      else into.merge(Registry.fromBytes(encodeContents({ time: 0, startTime: into.startTime, ...contents, records })));
      return true;
    } catch (error) {
      if (error instanceof OgiveError && error.code === 'INCOMPATIBLE') return false;
      throw error;
    }
  };
  if (isAdded(contents.records)) return;
  const refused = contents.records.filter(
    (record) => !isAdded([record]) && !isAdded([{ ...record, key: variantKey(record.key, sketchOf(record)) }]),
  );
  // This call throws the reason: the registry is full, and its overflow series is of another kind.
  into.absorb({ ...contents, records: refused }, lagMs);
}
