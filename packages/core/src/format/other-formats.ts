// Bytes in one of our formats that were given to the reader of another.
import { corrupt, OgiveError } from '../errors.js';

/** What reads each format, by what follows `ogive` in its name. */
const READERS: Record<string, string | undefined> = {
  '': 'fromBytes or mergeAll',
  '-registry': 'Registry.merge',
  '-batch': 'Registry.merge or Batch.fromBytes',
  '-store': 'MemoryStore.fromBytes',
  '-aggs': 'Aggregator.merge',
  '-beacon': 'a Collector',
};

/** The start of a frame, where the version ends the name, or of a beacon's JSON. */
const NAME = /^(?:[\x90-\x9f].|\[")ogive([-a-z]*)[^-a-z]/s;

/** The error for `bytes` that do not start as a format does. Bytes of ours get one that names their reader. */
export function notThisFormat({ name, contents }: { name: string; contents: string }, bytes: Uint8Array): OgiveError {
  const cause = corrupt(`these ${bytes.length} bytes do not start as ${contents} does`);
  const suffix = NAME.exec(String.fromCharCode(...bytes.subarray(0, 20)))?.[1];
  const reader = suffix !== undefined && `ogive${suffix}` !== name && READERS[suffix];
  if (!reader) return cause;
  const message = `These bytes are in the format ogive${suffix}, not ${contents}. Give them to ${reader}.`;
  return new OgiveError('INCOMPATIBLE', message, { cause });
}
