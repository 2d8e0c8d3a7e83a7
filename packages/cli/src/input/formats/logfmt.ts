import { show } from '@ogive/core';
import type { Table } from '../table.js';
import { forEachLine, linesOf } from '../text.js';

/** A key with a quoted or a bare value; or else quoted text, which hides what looks like pairs in it. */
const PAIR = /(?<!\S)(?:([^\s="]+)=(?:"([^"\\]*(?:\\.[^"\\]*)*)"?|(\S*))|"[^"\\]*(?:\\.[^"\\]*)*"?)/g;
const MAX_SAMPLED_KEYS = 1000;

/** Words that are no pairs, such as the prefix that a platform adds, are passed over. */
function pairsIn(line: string): Map<string, string> {
  const pairs = new Map<string, string>();
  for (const [, key, quoted, bare] of line.matchAll(PAIR)) if (key) pairs.set(key, bare ?? unescaped(quoted));
  return pairs;
}

function unescaped(text: string): string {
  return text.replace(/\\(u[\da-f]{4}|.)/gi, (whole, code: string) => {
    if (code.length > 1) return String.fromCharCode(Number.parseInt(code.slice(1), 16));
    return { n: '\n', t: '\t', r: '\r', '"': '"', '\\': '\\' }[code] ?? whole;
  });
}

/** A table whose cells happen to hold pairs starts with a header, or has a delimiter before its first pair or in place of spaces. */
export function isLogfmt(sample: string): boolean {
  const lines = linesOf(sample);
  const isPairs = (line: string): boolean => {
    const unquoted = line.replace(/"[^"]*"/g, '""');
    const keys = unquoted.match(/(?<!\S)[\w.@#/-]+=/g) ?? [];
    return (
      keys.length > 0 &&
      (keys.length > 1 || /^[\w.-]+=[^\s,;|]*$/.test(unquoted.trim())) &&
      !/^[^=]*[,;|\t]/.test(unquoted)
    );
  };
  return lines.filter(isPairs).length > lines.length / 2;
}

export function logfmtTable(name: string, start: string, text: AsyncIterable<string>): Table {
  const sample = new Map<string, string[]>();
  for (const [key, value] of linesOf(start).flatMap((line) => [...pairsIn(line)])) {
    if (!sample.get(key)?.push(value) && sample.size < MAX_SAMPLED_KEYS) sample.set(key, [value]);
  }
  return {
    name,
    sample,
    isOpenEnded: true,
    defaults: { decimal: 'point' },
    read: (wanted, { take, refuse }) =>
      forEachLine(text, (line, number) => {
        const pairs = pairsIn(line);
        if (pairs.size > 0)
          take(
            wanted.map((key) => pairs.get(key)),
            number,
          );
        else if (line.trim() !== '') refuse(`${show(line)} has no key=value`, number);
      }),
  };
}
