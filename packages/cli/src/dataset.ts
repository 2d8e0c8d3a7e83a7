import { type AnyQuantileSketch, mergeAll, OgiveError, show } from '@ogive/core';
import { Registry } from '@ogive/telemetry';
import { asFailure, BadRow, Failure } from './failure.js';
import { nameOf } from './input/bytes.js';
import { NumberReader, type Row } from './input/numbers.js';
import { type Input, inputPaths, openInput, refusal } from './input/open.js';
import { findColumn, type InputOptions, noSuchColumn, onlyNumericColumn, type Table } from './input/table.js';
import { note } from './output/terminal.js';
import { type SketchChoice, sketchFactory } from './sketch-choice.js';

export interface DatasetOptions extends InputOptions, SketchChoice {
  readonly by?: string;
  readonly weight?: string;
}

const MAX_GROUPS = 2000;
const MAX_GROUP_LENGTH = 1000;

/** The values of some files, as a sketch for each group. Without groups, all are in the one named ''. */
export class Dataset {
  readonly groups = new Map<string, AnyQuantileSketch>();
  /** What the values are, and what they are grouped by, if known. */
  column: string | undefined;
  by: string | undefined;
  missing = 0;
  invalid = 0;
  private firstInvalid = '';
  private readonly create: () => AnyQuantileSketch;

  private constructor(private readonly options: DatasetOptions) {
    this.create = sketchFactory(options);
  }

  /** Reads values and stored sketches alike, and tells the user what it left out. */
  static async read(paths: readonly string[], options: DatasetOptions, onlyStored = false): Promise<Dataset> {
    const dataset = new Dataset(options);
    for (const path of inputPaths(paths)) {
      try {
        const input = await openInput(path, options);
        if (input.kind === 'stored') dataset.addStored(nameOf(path), input);
        else if (onlyStored) {
          throw new Failure('data', `${nameOf(path)}: it is not a stored sketch. Make one with "ogive sketch".`);
        } else if (input.kind !== 'empty') await dataset.addTable(await input.table());
      } catch (error) {
        throw asFailure(error, nameOf(path));
      }
    }
    for (const remark of dataset.remarks()) note(remark);
    return dataset;
  }

  remarks(): string[] {
    return [
      ...(this.missing > 0 ? [`Missing values left out: ${this.missing}.`] : []),
      ...(this.invalid > 0 ? [`Invalid rows skipped: ${this.invalid}. The first: ${this.firstInvalid}.`] : []),
    ];
  }

  /** Every group together. */
  all(): AnyQuantileSketch {
    return this.groups.size > 0 ? mergeAll(this.groups.values()) : this.create();
  }

  /** The groups by name, with the numbers in names in their order. */
  sorted(): [string, AnyQuantileSketch][] {
    const { compare } = new Intl.Collator('en', { numeric: true });
    return [...this.groups].sort(([a], [b]) => compare(a, b));
  }

  /** A sketch's bytes; with groups, a registry's. */
  toBytes(): Uint8Array {
    if (this.by === undefined) return this.all().toBytes();
    let next: AnyQuantileSketch;
    const registry = new Registry({ create: () => next });
    for (const [group, sketch] of this.sorted()) {
      next = sketch.clone();
      registry.sketch(this.column || 'value', { [this.by]: group });
    }
    return registry.toBytes();
  }

  private async addTable(table: Table): Promise<void> {
    const { options } = this;
    const find = (flag: 'column' | 'weight' | 'by'): string | undefined => {
      const wanted = options[flag];
      return wanted === undefined ? undefined : findColumn(table, `--${flag}`, wanted);
    };
    const [weight, by] = [find('weight'), find('by')];
    const column = find('column') ?? onlyNumericColumn(table, [weight, by]);
    this.column ??= /^\d+$/.test(column) ? undefined : column;
    this.by ??= by;

    const numeric = weight === undefined ? [column] : [column, weight];
    const wanted = by === undefined ? numeric : [...numeric, by];
    const unseen = new Set(wanted.filter((name) => !table.columns.includes(name)));
    const take = (row: Row): void =>
      this.addRow(
        row[0] as number,
        weight === undefined ? 1 : (row[1] as number),
        by === undefined ? '' : row[numeric.length],
      );
    const refuse = refusal(table.name, options, (problem) => {
      if (this.invalid++ === 0) this.firstInvalid = problem;
    });
    const numbers = new NumberReader(table, numeric.length, options.decimal, { take, refuse });
    const push = (row: Row, line: number): void => {
      if (unseen.size > 0) {
        for (const [index, name] of wanted.entries()) if (row[index] !== undefined) unseen.delete(name);
      }
      numbers.push(row, line);
    };
    await table.read(wanted, push, refuse);
    numbers.finish();
    for (const name of unseen) {
      throw noSuchColumn(table, name === column ? '--column' : name === by ? '--by' : '--weight', name);
    }
  }

  private addRow(value: number | undefined, weight: number | undefined, group: unknown): void {
    if (value === undefined || weight === undefined) {
      this.missing++;
      return;
    }
    if (weight < 0) throw new BadRow(`the weight ${weight} is negative`);
    if (weight === 0) return;
    const name =
      typeof group === 'string' ? group.trim() : group === undefined || group === null ? '' : JSON.stringify(group);
    const sketch = this.groups.get(name) ?? this.addGroup(name, this.create());
    sketch.insert(value, weight === 1 ? undefined : weight);
  }

  private addStored(file: string, { series }: Input & { kind: 'stored' }): void {
    const { column, by } = this.options;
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
    const tagNames = [...new Set(chosen.flatMap(({ tags = {} }) => Object.keys(tags)))];
    const keys = tagNames.filter((tag) => by === undefined || tag.toLowerCase() === by.toLowerCase());
    if (by !== undefined && keys.length === 0 && chosen.length > 0) {
      throw new Failure('usage', `${file}: it was not stored by ${show(by)}.`);
    }
    this.column ??= names[0];
    if (keys.length > 0) this.by ??= keys.join(', ');

    for (const { tags = {}, sketch } of chosen) {
      if (sketch.kind === 'moments') {
        throw new Failure('data', `${file}: it holds only moments, which have no percentiles.`);
      }
      const group = keys.map((key) => (Object.hasOwn(tags, key) ? tags[key] : '')).join(', ');
      const known = this.groups.get(group);
      if (known) known.merge(sketch);
      else this.addGroup(group, sketch);
    }
  }

  private addGroup(name: string, sketch: AnyQuantileSketch): AnyQuantileSketch {
    if (this.groups.size >= MAX_GROUPS || name.length > MAX_GROUP_LENGTH) {
      const limits = `${MAX_GROUPS} groups, with names of ${MAX_GROUP_LENGTH} characters`;
      throw new OgiveError(
        'LIMIT_EXCEEDED',
        `The group ${show(name)} is past the limit of ${limits}. Use --by with a column of few values.`,
      );
    }
    // A copy of the name, since a slice would keep the whole chunk of text that it came from.
    this.groups.set(structuredClone(name), sketch);
    return sketch;
  }
}
