import { type AnyQuantileSketch, OgiveError, show } from '@ogive/core';
import type { Series } from '@ogive/telemetry';
import { asFailure, Failure } from './failure.js';
import { BadRows } from './input/bad-rows.js';
import { nameOf } from './input/bytes.js';
import { normalized } from './input/columns.js';
import { testFor } from './input/conditions.js';
import type { UnitWitness } from './input/numbers.js';
import { type Input, inputPaths, openInput } from './input/open.js';
import type { Table } from './input/table.js';
import { TimeReader } from './input/times.js';
import { note } from './output/terminal.js';
import { hasSketchOption, type SketchChoice, sketchFactory } from './sketch-choice.js';
import { readTable, type SelectionOptions, type ValueSink } from './table-reading.js';
import { Groups, MAX_GROUPS } from './values/groups.js';
import { registryBytes } from './values/registry-bytes.js';

export interface DatasetOptions extends SelectionOptions, SketchChoice {
  readonly measureNoise?: boolean;
}

/** What the values are read for: to be shown, or to be stored. */
export type Purpose = 'show' | 'store';

const MAX_GROUP_LENGTH = 1000;
const MAX_NAMES_LENGTH = 2 ** 24;

/** The values of some files, by group and by interval of time. Without either, all are in the group named ''. */
export class Dataset {
  readonly groups: Groups;
  /** By the groups' numbers. */
  readonly names: string[] = [];
  readonly times: number[] = [];
  /** What the values are, what they are in, and what they are grouped by, if known. */
  column: string | undefined;
  unit: UnitWitness | undefined;
  by: string | undefined;
  /** The columns that were read, by name or number. A plain list of numbers and a plain sketch have none. */
  readonly columnsRead = new Set<string>();
  readonly counts = { missing: 0, invalid: 0, unmatched: 0, filtered: 0 };
  private firstInvalid = '';
  private readonly warnings: string[] = [];
  private readonly numbers = new Map<string, number>();
  private namesLength = 0;

  private constructor(
    private readonly options: DatasetOptions,
    purpose: Purpose,
  ) {
    const isExact = purpose === 'show' && !hasSketchOption(options);
    this.groups = new Groups(sketchFactory(options), isExact, options.measureNoise ?? false);
  }

  /**
   * Reads values and stored sketches alike, and tells the user what it left out. The values must be in `unit`, if
   * that is given.
   */
  static async read(
    paths: readonly string[],
    options: DatasetOptions,
    purpose: Purpose,
    unit?: UnitWitness,
  ): Promise<Dataset> {
    const dataset = Object.assign(new Dataset(options, purpose), { unit });
    for (const path of inputPaths(paths)) {
      try {
        const input = await openInput(path, options);
        if (input.kind === 'stored') dataset.addStored(nameOf(path), input);
        else if (input.kind !== 'empty') await dataset.addTable(await input.table());
      } catch (error) {
        throw asFailure(error, nameOf(path));
      }
    }
    dataset.groups.finish();
    for (const remark of dataset.remarks()) note(remark);
    return dataset;
  }

  /** Whether the figures are those of the values themselves, and not of a sketch or of buckets. */
  get isExact(): boolean {
    return this.groups.isExact && !this.groups.bottomOf;
  }

  /** What the values are in, if that is known. */
  get unitName(): string | undefined {
    return this.unit?.unit || this.unit?.declared;
  }

  remarks(): string[] {
    const { missing, invalid, unmatched } = this.counts;
    return [
      ...(missing > 0 ? [`Missing values left out: ${missing}.`] : []),
      ...(unmatched > 0 ? [`Lines that do not match the pattern: ${unmatched}.`] : []),
      ...(invalid > 0 ? [`Invalid rows skipped: ${invalid}. The first: ${this.firstInvalid}.`] : []),
      ...this.warnings,
    ];
  }

  /** The groups by time and then by name, with the numbers in names in their order. */
  inOrder(): number[] {
    const { names, times } = this;
    const { compare } = new Intl.Collator('en', { numeric: true });
    return [...names.keys()].sort((a, b) => (times[a] ?? 0) - (times[b] ?? 0) || compare(names[a], names[b]));
  }

  /** A sketch's bytes; with groups, a registry's. */
  toBytes(): Uint8Array {
    const sketchOf = (groups: readonly number[]): AnyQuantileSketch => this.groups.union(groups) as AnyQuantileSketch;
    if (this.by === undefined) return sketchOf([...this.names.keys()]).toBytes();
    const { by, column, names } = this;
    function* series(groups: readonly number[]): Iterable<Series> {
      for (const group of groups)
        yield { name: column || 'value', tags: { [by]: names[group] }, sketch: sketchOf([group]).clone() };
    }
    return registryBytes(series(this.inOrder()));
  }

  private async addTable(table: Table): Promise<void> {
    const { groups, counts } = this;
    const last = { name: '', time: undefined as number | undefined, group: -1 };
    const bad = new BadRows(table.name, this.options.skipInvalid);
    const sink: ValueSink = {
      unit: this.unit,
      add: (value, weight, name, time) => {
        if (name !== last.name || time !== last.time || last.group < 0) {
          last.group = this.groupOf(name, time);
          last.name = name;
          last.time = time;
        }
        groups.add(last.group, value, weight);
        bad.noteRow();
      },
      count(what) {
        counts[what]++;
        bad.noteRow();
      },
      refuse: bad.refuse,
    };
    const { column, by } = await bad.during(readTable(table, this.options, sink));
    counts.invalid += bad.count;
    this.firstInvalid ||= bad.first;
    if (bad.warning) this.warnings.push(bad.warning);
    this.column ??= /^\d+$/.test(column) ? undefined : column;
    if (table.sample.size > 1 || column !== '1') this.columnsRead.add(column);
    this.by ??= by;
    this.unit = sink.unit;
    const [before, own] = [groups.bottomOf, table.bottomOf];
    if (own) groups.bottomOf = before ? (value) => Math.min(before(value), own(value)) : own;
  }

  private addStored(file: string, { series }: Input & { kind: 'stored' }): void {
    const { column, by, where = [], every } = this.options;
    if (every !== undefined) throw new Failure('usage', `${file}: a stored sketch has no times.`);
    const chosen = series.filter(
      ({ name }) => name === undefined || column === undefined || name.toLowerCase() === column.toLowerCase(),
    );
    const names = [...new Set((chosen.length > 0 ? chosen : series).map(({ name }) => name))];
    if (names.length > 1 || (chosen.length === 0 && series.length > 0)) {
      throw new Failure(
        'usage',
        `${file}: it has the metrics ${names.slice(0, 50).map(show).join(', ')}. Choose one with --column.`,
      );
    }
    const tagNames = [...new Set(chosen.flatMap(({ tags = {} }) => Object.keys(tags)))].sort();
    const keys = tagNames.filter((tag) => by === undefined || tag.toLowerCase() === by.toLowerCase());
    if (by !== undefined && keys.length === 0 && chosen.length > 0) {
      throw new Failure('usage', `${file}: it was not stored by ${show(by)}.`);
    }
    this.column ??= names[0];
    if (names[0] !== undefined) this.columnsRead.add(names[0]);
    if (keys.length > 0) this.by ??= keys.join(', ');

    const tests = where.map((condition) => {
      const tag = tagNames.find((each) => each.toLowerCase() === condition.column.toLowerCase());
      if (tag === undefined) throw new Failure('usage', `${file}: it was not stored by ${show(condition.column)}.`);
      return { tag, passes: testFor(condition, new TimeReader(file, this.options)) };
    });

    for (const { tags = {}, sketch } of chosen) {
      if (sketch.kind === 'moments') {
        throw new Failure('data', `${file}: it holds only moments, which have no percentiles.`);
      }
      const valueOfTag = (key: string): string => (Object.hasOwn(tags, key) ? tags[key] : '');
      if (!tests.every(({ tag, passes }) => passes(valueOfTag(tag), 1, 'point'))) this.counts.filtered++;
      else this.groups.merge(this.groupOf(keys.map(valueOfTag).join(', '), undefined), sketch);
    }
  }

  private groupOf(name: string, time: number | undefined): number {
    return (
      this.numbers.get(time === undefined ? name : `${time} ${name}`) ??
      (normalized(name) === name ? this.addGroup(name, time) : this.groupOf(normalized(name), time))
    );
  }

  /** Any visitor can ask for a very long path, which must not stop a log. */
  private shortened(name: string): string {
    const warning = `Names of groups were cut at ${MAX_GROUP_LENGTH} characters, and those that are alike up to there are one group.`;
    if (!this.warnings.includes(warning)) this.warnings.push(warning);
    return `${name.slice(0, MAX_GROUP_LENGTH - 1).replace(/[\ud800-\udbff]$/, '')}…`;
  }

  private addGroup(name: string, time: number | undefined): number {
    if (name.length > MAX_GROUP_LENGTH) return this.groupOf(this.shortened(name), time);
    this.namesLength += name.length;
    if (this.names.length >= MAX_GROUPS || this.namesLength > MAX_NAMES_LENGTH) {
      const limits = `${MAX_GROUPS} groups, with names of ${MAX_NAMES_LENGTH} characters in all`;
      const remedy =
        time === undefined ? 'Use --by with a column of few values' : 'Each interval counts, so give a longer --every';
      throw new OgiveError('LIMIT_EXCEEDED', `The group ${show(name)} is past the limit of ${limits}. ${remedy}.`);
    }
    // A copy of the name, since a slice would keep the whole chunk of text that it came from.
    const own = structuredClone(name);
    this.names.push(own);
    if (time !== undefined) this.times.push(time);
    this.numbers.set(time === undefined ? own : `${time} ${own}`, this.names.length - 1);
    return this.groups.open();
  }
}
