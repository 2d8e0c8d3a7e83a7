import type { Steps } from '@ogive/telemetry';

export interface TagUsage {
  readonly values: Set<string>;
  /** The number of series that have the tag. */
  series: number;
}

/** The most tag names that are counted, since names of tags can run away as values do. */
const MAX_NAMES = 2 ** 15;

/** The tags of a key that has been checked. */
export function tagsOf(key: string): [name: string, value: string][] {
  const parts: string[] = JSON.parse(key);
  const tags: [string, string][] = [];
  for (let place = 1; place < parts.length; place += 2) tags.push([parts[place], parts[place + 1]]);
  return tags;
}

/** How each tag is used among the series with these `keys`. */
export function* usageOfTags(keys: Iterable<string>): Steps<Map<string, TagUsage>> {
  const usages = new Map<string, TagUsage>();
  for (const key of keys) {
    for (const [tag, value] of tagsOf(key)) {
      const usage = usages.get(tag);
      usage?.values.add(value);
      if (usage) usage.series++;
      else if (usages.size < MAX_NAMES) usages.set(tag, { values: new Set([value]), series: 1 });
    }
    yield;
  }
  return usages;
}
