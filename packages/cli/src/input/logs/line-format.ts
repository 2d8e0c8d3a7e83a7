// From the text of an nginx `log_format` or an Apache `LogFormat` to the fields of a line.
import { show } from '@ogive/core';
import { InvalidArgumentError } from 'commander';
import { KNOWN, type KnownFormat } from './known-formats.js';
import { DIRECTIVES, type Shape, type TimeUnit, VARIABLES } from './variables.js';

export interface LogField {
  readonly variable: string;
  readonly columns: readonly string[];
  readonly shape: Shape;
  readonly unit: TimeUnit | undefined;
  /** The spaces in it, where it is a space that ends it. */
  readonly spaces: number;
  /** The text between it and the next. */
  readonly after: string;
}

export interface LineFormat {
  readonly lead: string;
  readonly fields: readonly LogField[];
}

const NGINX_VARIABLE = /\$(?:\{(\w+)\}|(\w+))/g;
const APACHE_DIRECTIVE = /%%|%!?[\d,]*[<>]?(?:\{([^}]*)\})?[<>]?(\^[a-zA-Z]{2}|[a-zA-Z])/g;
const QUOTED = /'((?:\\.|[^'\\])*)'|"((?:\\.|[^"\\])*)"/gs;
const ALL_QUOTED = new RegExp(String.raw`^(?:(?:${QUOTED.source})\s*)+$`, 's');
const PARTS = { request: ['method', 'path', 'query', 'protocol'], uri: ['path', 'query'] };
const PREFIXES: Readonly<Record<string, string>> = { i: 'http_', o: 'sent_http_', C: 'cookie_' };
/** Stands in a variable's name for each space in a time of the user's own form. */
const SPACE = '__';

const UNIT_OF_D =
  '%D was taken for microseconds, as Apache and Tomcat 10 write it. For Tomcat 9 and earlier, give --unit ms';

/** The argument of `--log-format`: a name, or a format with or without the directive around it. */
export function parseLogFormat(given: string): KnownFormat {
  const name = given
    .trim()
    .toLowerCase()
    .replace(/^aws[- ]/, '');
  if (Object.hasOwn(KNOWN, name)) return KNOWN[name];
  const text = withoutDirective(given.trim()).replace(/\\(["'\\t])/g, (_, sign) => (sign === 't' ? '\t' : sign));
  const line = /\$[{a-z]/i.test(text) ? text : fromApache(text);
  if (lineFormatOf(line).fields.length > 0)
    return { lines: [line], assumption: /%[<>]?D/.test(text) ? UNIT_OF_D : undefined };
  throw new InvalidArgumentError(
    `It must be an nginx log_format, an Apache LogFormat, or one of ${Object.keys(KNOWN).join(', ')}.`,
  );
}

/** nginx joins the quoted pieces of a format. */
function withoutDirective(text: string): string {
  const nginx = /^log_format\s+\S+\s+(?:escape=\w+\s+)?(.*?)\s*;?$/s.exec(text)?.[1];
  const apache =
    /^LogFormat\s+(".*")(?:\s+[\w-]+)?$/is.exec(text)?.[1] ?? /^(".*\\".*")(?:\s+[\w-]+)?$/s.exec(text)?.[1];
  const pieces =
    nginx ?? apache?.replace(/\\\r?\n/g, '') ?? (text.startsWith("'") ? text.replace(/\s*;$/, '') : undefined);
  if (pieces === undefined || !ALL_QUOTED.test(pieces)) return pieces ?? text;
  return Array.from(pieces.matchAll(QUOTED), ([, single, double]) => single ?? double).join('');
}

function fromApache(text: string): string {
  const variableFor = (whole: string, name: string | undefined, letter: string): string => {
    if (letter === 'T' && name) return { ms: 'request_ms', us: 'request_us' }[name] ?? 'request_seconds';
    if (letter === 't') return `time${SPACE.repeat((name ?? '').split(' ').length - 1)}`;
    if (name && /[ioCen]/.test(letter)) return (PREFIXES[letter] ?? '') + name.toLowerCase().replace(/\W/g, '_');
    if (name && letter === 'x') return name.toLowerCase().replace(/\W/g, '_');
    if (Object.hasOwn(DIRECTIVES, letter)) return DIRECTIVES[letter];
    throw new InvalidArgumentError(`${show(whole)} is not a directive of Apache's LogFormat.`);
  };
  const line = text.replace(APACHE_DIRECTIVE, (whole, name: string | undefined, letter: string) => {
    if (whole === '%%') return '%';
    return letter === 't' && name === undefined ? '[$time_local]' : `\${${variableFor(whole, name, letter)}}`;
  });
  // Whole seconds are the time of a request only where there is no finer one.
  return /\{request_[mu]s\}/.test(line) ? line : line.replace('{request_seconds}', '{request_time}');
}

export function lineFormatOf(text: string): LineFormat {
  const marked = text.replace(NGINX_VARIABLE, (_, braced, bare) => `\0${braced ?? bare}\0`);
  const [lead, ...rest] = marked
    .replace(/\0uri\0(\0is_args\0)?\0(args|query_string)\0/, '\0request_uri\0')
    // Nothing tells where one ends and the next begins, so they are one column.
    .replaceAll('\0\0', '+')
    .split('\0');
  const variables = rest.filter((_, index) => index % 2 === 0);
  const taken = new Set(variables);
  const fields = variables.map((name, index): LogField => {
    const variable = name.replace(/^time_+$/, 'time');
    const {
      column = variable,
      shape = 'text',
      unit,
      spaces = (name.length - variable.length) / SPACE.length,
    } = VARIABLES.get(variable) ?? {};
    const own = taken.has(column) ? variable : column;
    taken.add(own);
    const columns = variable.startsWith('_') ? [] : shape === 'request' || shape === 'uri' ? PARTS[shape] : [own];
    return { variable, columns, shape, unit, spaces, after: rest[2 * index + 1] };
  });
  return { lead, fields };
}
