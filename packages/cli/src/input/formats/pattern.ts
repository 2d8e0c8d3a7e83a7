import { InvalidArgumentError } from 'commander';
import { sampleOf, type Table } from '../table.js';
import { forEachLine, linesOf } from '../text.js';

/** Its named groups; or if it has none, its groups by number. An alternative that matches anything shows them. */
function groupsOf(pattern: RegExp): string[] {
  const { groups, length } = new RegExp(`${pattern.source}|`).exec('') as RegExpExecArray;
  return groups ? Object.keys(groups) : Array.from({ length: length - 1 }, (_, index) => String(index + 1));
}

export function parseRegExp(text: string): RegExp {
  try {
    // As Python, Go and PCRE name a group.
    return new RegExp(text.replace(/(?<!\\)\(\?P</g, '(?<'));
  } catch (error) {
    throw new InvalidArgumentError(`${(error as Error).message}.`);
  }
}

export function parsePattern(text: string): RegExp {
  const pattern = parseRegExp(text);
  if (groupsOf(pattern).length > 0) return pattern;
  throw new InvalidArgumentError("It needs a group for the value, as in 'took (?<ms>[\\d.]+)'.");
}

export function patternTable(name: string, sample: string, text: AsyncIterable<string>, pattern: RegExp): Table {
  const columns = groupsOf(pattern);
  const cellsIn = (line: string, wanted: readonly string[]): unknown[] | undefined => {
    const match = pattern.exec(line);
    return match ? wanted.map((column) => (match.groups ? match.groups[column] : match[Number(column)])) : undefined;
  };
  return {
    name,
    sample: sampleOf(
      columns,
      linesOf(sample).map((line) => cellsIn(line, columns) ?? []),
    ),
    isOpenEnded: false,
    read: (wanted, { take, pass }) =>
      forEachLine(text, (line, number) => {
        const cells = cellsIn(line, wanted);
        if (cells) take(cells, number);
        else if (line.trim() !== '') pass?.();
      }),
  };
}
