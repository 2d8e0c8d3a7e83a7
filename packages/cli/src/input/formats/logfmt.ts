import { show } from '@ogive/core';
import { note } from '../../output/terminal.js';
import type { Table } from '../table.js';
import { forEachLine, linesOf } from '../text.js';
import { measureIn } from '../units.js';

/**
 * A key with a quoted or a bare value, which may be a list of upstreams' times or have a word after it; or else quoted
 * text, which hides what looks like pairs in it.
 */
const PAIR =
  /(?<!\S)(?:([^\s="]+)=(?:"([^"\\]*(?:\\.[^"\\]*)*)"?|(\S*(?:(?:(?<=\d,|-,) | : )(?:\d[\d.]*|-),?(?!\S))*)(?: ([a-zA-Zµμ]+)(?!\S))?)|"[^"\\]*(?:\\.[^"\\]*)*"?)/g;
const LEADING_TIME = /^\[?(\d{4}[-/]\d\d[-/]\d\d[T ]\d\d:\d\d:\d\d(?:[.,]\d+)?(?:Z| ?[-+]\d\d:?\d\d)?)\]?\s/;
const MAX_SAMPLED_KEYS = 1000;
const MAX_CLOSING_LINES = 10;
/** In a short run of `ping`, the lines before and after its replies are the most. */
const PING = /^\d+ bytes from .*: (icmp_)?seq=\d+ /m;

/** Words that are no pairs are passed over, but for a unit after a number, and a time at the start. */
function pairsIn(line: string): Map<string, string> {
  const pairs = new Map<string, string>();
  for (const [, key, quoted, bare, word] of line.matchAll(PAIR)) {
    if (!key) continue;
    const value = bare ?? unescaped(quoted);
    pairs.set(key, word && measureIn(`${bare} ${word}`) ? `${bare} ${word}` : value);
  }
  const time = pairs.size > 0 && !pairs.has('time') ? LEADING_TIME.exec(line)?.[1] : undefined;
  return time ? pairs.set('time', time) : pairs;
}

function unescaped(text: string): string {
  return text.replace(/\\(u[\da-f]{4}|.)/gi, (whole, code: string) => {
    if (code.length > 1) return String.fromCharCode(Number.parseInt(code.slice(1), 16));
    return { n: '\n', t: '\t', r: '\r', '"': '"', '\\': '\\' }[code] ?? whole;
  });
}

/** A row of a table whose cells happen to hold pairs has a delimiter before its first pair, or in place of spaces. */
export function isLogfmtLine(line: string): boolean {
  const unquoted = line.replace(LEADING_TIME, '').replace(/"[^"]*"/g, '""');
  const keys = unquoted.match(/(?<!\S)[\w.@#/-]+=/g) ?? [];
  const isOnePair = /^[\w.-]+=[^\s,;|]*( [a-zA-Zµμ]+|(,? (: )?[\d.-]+)+)?$/.test(unquoted.trim());
  return keys.length > 0 && (keys.length > 1 || isOnePair) && !/^[^=]*[,;|\t]/.test(unquoted);
}

export function isLogfmt(sample: string): boolean {
  const lines = linesOf(sample);
  return lines.filter(isLogfmtLine).length > lines.length / 2 || PING.test(sample);
}

export function logfmtTable(name: string, start: string, text: AsyncIterable<string>): Table {
  if (!PING.test(start)) return pairsTable(name, start, text, pairsIn, 'key=value');
  // A request that got no reply counts as a missing value.
  const replyIn = (line: string) =>
    /^Request timeout/.test(line) ? new Map([['time', '']]) : /seq=/.test(line) ? pairsIn(line) : undefined;
  return { ...pairsTable(name, start, text, replyIn, 'key=value'), candidates: ['time'] };
}

/** A log whose lines name their own fields, as `form` shows. `fieldsIn` gives nothing for a line that is no record. */
export function pairsTable(
  name: string,
  start: string,
  text: AsyncIterable<string>,
  fieldsIn: (line: string) => Map<string, string> | undefined,
  form: string,
): Table {
  const sample = new Map<string, string[]>();
  for (const [key, value] of linesOf(start).flatMap((line) => [...(fieldsIn(line) ?? [])])) {
    if (!sample.get(key)?.push(value) && sample.size < MAX_SAMPLED_KEYS) sample.set(key, [value]);
  }
  return {
    name,
    sample,
    isOpenEnded: true,
    defaults: { decimal: 'point' },
    async read(wanted, { take, refuse }) {
      // Lines with no fields are bad rows, unless they turn out to be a program's closing words.
      const odd: [line: string, number: number][] = [];
      const refuseOdd = (): void => {
        for (const [line, number] of odd.splice(0)) refuse(`${show(line)} has no ${form}`, number);
      };
      await forEachLine(text, (line, number) => {
        const pairs = fieldsIn(line);
        if (pairs?.size === 0 && line.trim() !== '') odd.push([line, number]);
        if (odd.length > (pairs?.size ? 0 : MAX_CLOSING_LINES)) refuseOdd();
        if (pairs?.size)
          take(
            wanted.map((key) => pairs.get(key)),
            number,
          );
      });
      if (odd.length > 0) note(`${name}: lines after the last record were passed over: ${odd.length}.`);
    },
  };
}
