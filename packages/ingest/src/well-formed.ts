import { parseKey, type SeriesRecord, seriesKey } from '@ogive/telemetry';

/** A key is JSON, which writes only half of a surrogate pair as an escape. */
const HALF_A_PAIR = /\\ud[89a-f]/;

/** `text` as a URL or UTF-8 carries it: with U+FFFD for each half of a surrogate pair that is alone. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Cs}/gu, '\uFFFD');
}

/** Text that was cut in the middle of an emoji could be stored, but no URL could ask for it. */
export function withWellFormedKey(record: SeriesRecord): SeriesRecord {
  if (!HALF_A_PAIR.test(record.key)) return record;
  const [name, { tags }] = [wellFormed(record.name), parseKey(record.key)];
  return {
    ...record,
    name,
    key: seriesKey(name, Object.fromEntries(Object.entries(tags).map((pair) => pair.map(wellFormed)))),
  };
}
