// Labeled tab-separated values: `label:value`, with tabs between.
import type { Table } from '../table.js';
import { linesOf } from '../text.js';
import { pairsTable } from './logfmt.js';

/** The units of the labels that the format recommends for access logs. */
const UNITS = new Map(Object.entries({ reqtime: 's', apptime: 's', reqtime_microsec: 'µs' }));

export function isLtsvLine(line: string): boolean {
  const cells = line.trimEnd().split('\t');
  return cells.length > 1 && cells.every((cell) => /^[a-z_][\w.-]*:/i.test(cell));
}

export function isLtsv(sample: string): boolean {
  const lines = linesOf(sample);
  return lines.filter(isLtsvLine).length > lines.length / 2;
}

function fieldsIn(line: string): Map<string, string> {
  const fields = new Map<string, string>();
  for (const cell of line.split('\t')) {
    const colon = cell.indexOf(':');
    if (colon > 0) fields.set(cell.slice(0, colon), cell.slice(colon + 1));
  }
  return fields;
}

export function ltsvTable(name: string, start: string, text: AsyncIterable<string>): Table {
  const table = pairsTable(name, start, text, fieldsIn, 'label:value');
  return {
    ...table,
    units: UNITS,
    candidates: [...UNITS.keys()].filter((label) => table.sample.has(label)).slice(0, 1),
  };
}
