// The access logs of servers and proxies, by a format that is given or known.
import { show } from '@ogive/core';
import { Failure } from '../../failure.js';
import { note } from '../../output/terminal.js';
import { type InputOptions, type RowTaker, sampleOf, type Table } from '../table.js';
import { forEachSpan, linesOf } from '../text.js';
import { candidatesAmong, isFirstTheTime, isSeconds } from './extra-fields.js';
import { DISTINCT, KNOWN, type KnownFormat, PLAIN, TIMED } from './known-formats.js';
import { LogLines, layoutOf } from './log-lines.js';

const REQUEST_PARTS = ['method', 'path', 'query', 'referrer', 'agent'];
const compiled = new Map<KnownFormat, LogLines>();

/** Whether it fits the `given` format, or without one any that is known. */
export function isLogLine(line: string, given?: KnownFormat): boolean {
  return (given ? [given] : [PLAIN, ...Object.values(DISTINCT)]).some((format) => {
    const lines = compiled.get(format) ?? new LogLines(format, []);
    compiled.set(format, lines);
    return lines.fit(line) !== undefined;
  });
}

export function isAccessLog(sample: string): boolean {
  const lines = linesOf(sample);
  return lines.filter((line) => isLogLine(line)).length >= lines.length / 2;
}

function formatOf(sample: readonly string[]): KnownFormat {
  const lines = sample.filter((line) => isLogLine(line));
  const fitting = (format: KnownFormat): number => lines.filter((line) => isLogLine(line, format)).length;
  const distinct = Object.values(DISTINCT).find((format) => fitting(format) > lines.length / 2);
  const timed = new LogLines(TIMED, ['request_time']);
  const times = lines.flatMap((line) => timed.fit(line)?.[1] ?? []).filter((time) => time !== '-');
  return distinct ?? (fitting(TIMED) === lines.length && times.length > 0 && times.every(isSeconds) ? TIMED : PLAIN);
}

export function accessLogTable(name: string, start: string, text: AsyncIterable<string>, options: InputOptions): Table {
  const given = options.logFormat;
  const lines = linesOf(start);
  const format = given ?? formatOf(lines);
  const { fields, columns } = layoutOf(format);
  const log = new LogLines(format, columns);
  const fitting = lines.filter((line) => log.fit(line));
  if (given && fitting.length === 0)
    throw new Failure('data', `${name}: no line fits --log-format. The first is ${show(lines[0])}.`);

  const extras = fitting.map((line) => (log.fit(line) ? log.extras(line) : new Map<string, string>()));
  const extraNames = [...new Set(extras.flatMap((each) => [...each.keys()]))].filter((key) => !columns.includes(key));
  const extraSample = new Map(extraNames.map((key) => [key, extras.map((each) => each.get(key))]));
  const rows = fitting.map((line) => [...(log.read(line) ?? [])]);
  const units = new Map(
    fields.flatMap(({ columns: [column], unit }) => (unit ? [[column, unit === 'µs' ? 'ms' : unit] as const] : [])),
  );

  const timed = format.column ?? (units.has('request_time') ? 'request_time' : undefined);
  const numeric = timed ? [timed] : [...units.keys(), ...candidatesAmong(extraSample)];
  const requestLengths = rows.map(
    (row) => REQUEST_PARTS.map((part) => row[columns.indexOf(part)] ?? '').join('').length,
  );
  const isAssumed = !given && isFirstTheTime(extraSample, numeric, requestLengths);
  const candidates = isAssumed ? [numeric[0]] : numeric;
  const assumption = isAssumed
    ? "Of the numbers at the end of a line, the first was taken for the request's time. "
    : '';
  const aliases = new Map(Object.entries(format.aliases ?? {}));
  for (const { variable, columns: own } of fields) {
    if (own.length === 1) aliases.set(variable, own[0]).set(`$${variable}`, own[0]);
  }
  // Debian's combined format has the bytes that were sent in all, where others have those of the body.
  const size = ['bytes', 'bytes_sent'].find((column) => columns.includes(column));
  if (size) aliases.set('bytes', size);
  // Programs written for earlier releases ask for that extra number by this name.
  if (format === PLAIN && candidates.length === 1) aliases.set('request_time', candidates[0]);
  const title = Object.keys(KNOWN)
    .reverse()
    .find((key) => KNOWN[key] === format);
  return {
    name,
    sample: new Map([...sampleOf(columns, rows), ...extraSample]),
    isOpenEnded: false,
    aliases,
    units,
    candidates: candidates.length > 0 ? candidates : size ? [size] : [],
    assumptions: new Map(format.assumption ? [['request_time', format.assumption]] : []),
    advice:
      timed || extraSample.size === 0
        ? undefined
        : `${assumption}Give --log-format to name the fields at the end of a line`,
    defaults: { decimal: 'point' },
    read: (wanted, taker) =>
      readLog(
        name,
        new LogLines(format, wanted, options.unit && wanted[0]),
        text,
        taker,
        title ? `the ${title} log format` : '--log-format',
      ),
  };
}

async function readLog(
  name: string,
  log: LogLines,
  text: AsyncIterable<string>,
  { take, refuse }: RowTaker,
  title: string,
): Promise<void> {
  await forEachSpan(text, (chunk, start, end, number) => {
    const row = log.read(chunk, start, end);
    if (row) take(row, number);
    else if (chunk.slice(start, end).trim() !== '')
      refuse(`${show(chunk.slice(start, end))} is not a line of ${title}`, number);
  });
  const { unanswered } = log.counts;
  if (unanswered > 0) note(`${name}: times of -1, which stands for no answer, count as missing: ${unanswered}.`);
}
