// Finds a series from a name and tags as the caller has them, without sorting them or building a key.
import { isPlain, type Tags } from './series.js';

const NO_TAGS = {};
const isOwn = Object.prototype.hasOwnProperty;

/** Each series may be reached by about this many steps before the index starts afresh. */
const STEPS_PER_SERIES = 32;
const SPARE_STEPS = 1024;

/** Where a name and some tags lead, in the order given. */
class Step<T> {
  found: T | undefined = undefined;
  /** A copy of the tags that lead here, once a timer has needed one. */
  tags: Tags | undefined = undefined;
  /** Another node of the tree that leads to the same series. */
  alike: Step<T> | undefined = undefined;
  /** The first tag that was seen to come next, and where each of its values leads. */
  tag: string | undefined = undefined;
  byValue: Map<unknown, Step<T>> | undefined = undefined;
  /** Where each value of every other tag leads. */
  byTag: Map<string, Map<unknown, Step<T>>> | undefined = undefined;
}

/**
 * A cache of what names and tags have led to. Only valid ones are added, so a hit needs no checks. There can
 * be any number of ways to one series, since tags have no order and may be undefined; so its size is capped.
 */
export class SeriesIndex<T> {
  private readonly byName = new Map<unknown, Step<T>>();
  /** For each series, the latest node that leads to it. */
  private readonly finders = new Map<T, Step<T>>();
  private steps = 0;

  /** What `name` leads to, with `tags` and then `moreTags`. */
  find(name: unknown, tags: unknown, moreTags?: unknown): T | undefined {
    const step = walk(this.byName.get(name), tags);
    return (moreTags === undefined ? step : walk(step, moreTags))?.found;
  }

  /** Like `find`, for tags that were always added in the order of `names`. Any others are not looked at. */
  findByValues(name: unknown, names: readonly string[], tags: unknown): T | undefined {
    const values = (tags ?? NO_TAGS) as Record<string, unknown>;
    let step = this.byName.get(name);
    for (let place = 0; place < names.length && step !== undefined; place++)
      step = step.byValue?.get(values[names[place]]);
    return step?.found;
  }

  /**
   * Where `name` and `tags` lead, to go on from later. It has the tags as they are now, whatever becomes of the
   * object.
   */
  bookmark(name: unknown, tags: unknown): Step<T> | undefined {
    const step = walk(this.byName.get(name), tags);
    if (step) step.tags ??= { ...(tags as Tags) };
    return step;
  }

  findFrom(bookmark: Step<T> | undefined, moreTags: unknown): T | undefined {
    return walk(bookmark, moreTags)?.found;
  }

  /** Caches `found` under `name` and `tags`. The number of `series` sets the cache's limit. */
  add(name: unknown, tags: readonly (readonly [string, unknown])[], found: T, series: number): void {
    if (tags.length > SPARE_STEPS) return;
    if (this.steps > SPARE_STEPS + STEPS_PER_SERIES * series) {
      this.byName.clear();
      // A bookmark may still lead into the old tree.
      for (const stale of this.finders.keys()) this.forget(stale);
      this.steps = 0;
    }
    let step = this.stepIn(this.byName, name);
    for (const [tag, value] of tags) step = this.stepIn(valuesOf(step, tag), value);
    if (step.found === found) return;
    step.found = found;
    step.alike = this.finders.get(found);
    this.finders.set(found, step);
  }

  /** Removes every cached path to `found`. */
  forget(found: T): void {
    for (let step = this.finders.get(found); step; step = step.alike) step.found = undefined;
    this.finders.delete(found);
  }

  private stepIn(steps: Map<unknown, Step<T>>, value: unknown): Step<T> {
    let step = steps.get(value);
    if (!step) {
      step = new Step();
      steps.set(value, step);
      this.steps++;
    }
    return step;
  }
}

function walk<T>(start: Step<T> | undefined, tags: unknown): Step<T> | undefined {
  if (tags === undefined) return start;
  if (!isPlain(tags)) return undefined;
  let step = start;
  for (const tag in tags) {
    if (step === undefined) break;
    // Node 20's V8 drops this form of the check inside `for…in`, and not `Object.hasOwn`.
    if (isOwn.call(tags, tag)) step = (tag === step.tag ? step.byValue : step.byTag?.get(tag))?.get(tags[tag]);
  }
  return step;
}

function valuesOf<T>(step: Step<T>, tag: string): Map<unknown, Step<T>> {
  step.tag ??= tag;
  step.byValue ??= new Map();
  if (tag === step.tag) return step.byValue;
  step.byTag ??= new Map();
  const values = step.byTag.get(tag) ?? new Map();
  step.byTag.set(tag, values);
  return values;
}
