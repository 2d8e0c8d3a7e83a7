// Lucene's regular expressions, which match a whole term, and in which "^" and "$" are letters like any other.

const MAX_LENGTH = 1000;
const TOKEN = /\\.|"[^"]*"|\[\^?(?:\\.|[^\\])(?:\\.|[^\\\]])*\]|\{\d+(?:,\d*)?\}|./gsu;
const OPERATORS: Record<string, string> = { '.': '.', '@': '(?:.*)', '#': '[]' };

const literal = (text: string): string =>
  Array.from(text, (letter) => `\\u{${letter.codePointAt(0)?.toString(16)}}`).join('');
const escaped = (token: string): string => (/^\\[dswDSW]$/.test(token) ? token : literal(token.slice(1)));

function atomOf(token: string): string {
  if (token[0] === '\\') return escaped(token);
  if (token[0] === '"') return `(?:${literal(token.slice(1, -1))})`;
  if (token[0] !== '[') return OPERATORS[token] ?? literal(token);
  const members = token.slice(1, -1).replace(/\\.|\]/gsu, (item) => (item === ']' ? literal(item) : escaped(item)));
  return `[${members}]`;
}

export function luceneExpression(pattern: string, refusal: (problem: string) => Error): RegExp {
  if (pattern.length > MAX_LENGTH) throw refusal(`is longer than ${MAX_LENGTH} characters`);
  /** The parts of each group that is open, from the outermost in. */
  const groups: string[][] = [[]];
  for (const [token] of pattern.matchAll(TOKEN)) {
    const parts = groups[groups.length - 1];
    if (/^[&<]$/.test(token))
      throw refusal(`has the operator ${token}, which is not supported. For the letter, write \\${token}`);
    if (/^[\\"[]$/.test(token) || (token === ')' && groups.length === 1)) throw refusal(`has a stray ${token}`);
    const canRepeat = parts.length > 0 && parts.at(-1) !== '|';
    if (token === '(') groups.push([]);
    else if (token === ')') groups[groups.length - 2].push(`(?:${groups.pop()?.join('')})`);
    else if (token === '|') parts.push(token);
    else if (canRepeat && /^[?*+{]/.test(token)) parts.push(`(?:${parts.pop()}${token})`);
    else parts.push(atomOf(token));
  }
  if (groups.length > 1) throw refusal('has a ( that is not closed');
  try {
    return new RegExp(`^(?:${groups[0].join('')})$`, 'su');
  } catch {
    throw refusal('is not a regular expression');
  }
}
