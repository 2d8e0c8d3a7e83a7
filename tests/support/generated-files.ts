// Logs and tables of many shapes, each with the values that a user means by it.
import { seeded } from '@ogive/testing';

const COMBINED_ENDS = [
  (ms) => ` ${(ms / 1000).toFixed(3)}`,
  (ms) => ` ${ms}`,
  (ms, size) => ` ${ms} ${size + 260}`,
  (ms, size) => ` ${ms} 431 ${size + 260}`,
  (ms) => ` ${ms} 3.25`,
  (ms) => ` "-" ${ms}`,
  (ms) => ` "${ms}"`,
  (ms) => ` D=${ms} TLSv1.3`,
  (ms) => ` ${ms}ms 1`,
  (ms) => ` ${ms} ${Math.floor(ms / 1000)}`,
];
const NAMES = ['ms', 'latency', 'value', 'Elapsed Time', 'response_time', 'level', 'time', 'p99', 'score'];
const EXTRAS = {
  status: () => 200,
  id: (row) => row,
  size: (row) => `${row}kB`,
  note: () => 'a, b',
  ts: (row) => 1798170000 + row,
  host: () => '10.0.0.1',
};
const quoted = (cell, delimiter) => (String(cell).includes(delimiter) ? `"${cell}"` : cell);
const delimited = (delimiter) => (rows) =>
  [Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) =>
    cells.map((cell) => quoted(cell, delimiter)).join(delimiter),
  );
const TABLES = [
  ...[',', '\t', ';', ', '].map(delimited),
  (rows) => rows.map((row) => JSON.stringify(row)),
  (rows) => [JSON.stringify(rows, null, 1)],
  (rows) =>
    rows.map((row) =>
      Object.entries(row)
        .map(([key, cell]) => `${key.replace(' ', '_')}=${quoted(cell, ' ')}`)
        .join(' '),
    ),
  (rows) =>
    [Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) =>
      cells.map((cell) => String(cell).padEnd(16)).join(''),
    ),
];

/** A file's text, flags for it, and the count and the sum of its values, in seconds where it has them so. */
export function generatedFile(seed) {
  const random = seeded(seed);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const values = Array.from({ length: pick([1, 3, 40]) }, () => Math.ceil(2000 * random()));
  const truth = { count: values.length, sum: values.reduce((sum, value) => sum + value, 0) };
  if (seed % 2 === 0) {
    const [end, host, visitor] = [
      COMBINED_ENDS[(seed / 2) % COMBINED_ENDS.length],
      pick(['', 'shop.example:443 ']),
      pick([' "-" "curl/8"', ' "-" "a \\"b\\" c"', '']),
    ];
    const lines = values.map(
      (ms, row) =>
        `${host}192.0.2.1 - - [05/Jan/2026:10:00:00 +0000] "GET /a/${row * row} HTTP/1.1" 200 ${7 * row}${visitor}${end(ms, 7 * row)}`,
    );
    return {
      text: `${lines.join('\n')}\n`,
      flags: pick([[], [], ['-c', 'request_time']]),
      ...truth,
      sum: truth.sum / (end === COMBINED_ENDS[0] ? 1000 : 1),
    };
  }
  const [name, unit] = [pick(NAMES), pick(['', '', 'ms'])];
  const extras = Object.entries(EXTRAS).filter(() => random() < 0.25);
  const rows = values.map((ms, row) => ({
    ...Object.fromEntries(extras.map(([key, cellOf]) => [key, cellOf(row + 1)])),
    [name]: unit ? ms + unit : ms,
  }));
  return { text: `${pick(TABLES)(rows).join('\n')}\n`, flags: pick([[], [], ['-c', name]]), ...truth };
}
