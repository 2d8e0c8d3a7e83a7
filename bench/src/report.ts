// Results print as Markdown, which is how docs/performance.md holds them.

export type Cell = string | number | undefined;

const missed: string[] = [];

/** Three significant digits, with thousands separators. */
function figure(value: number): string {
  return value.toLocaleString(
    'en-US',
    Math.abs(value) < 1000 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
  );
}

export function times(ratio: number): string {
  return `${figure(ratio)}x`;
}

export function table(title: string, header: readonly string[], rows: readonly (readonly Cell[])[]): void {
  const lines = [header, ...rows].map((row) =>
    row.map((cell) => (typeof cell === 'number' ? figure(cell) : (cell ?? '–'))),
  );
  const widths = header.map((_, column) => Math.max(3, ...lines.map((line) => line[column].length)));
  const print = (cells: string[]): void =>
    console.log(
      `| ${cells.map((cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[0]))).join(' | ')} |`,
    );
  console.log(`\n### ${title}\n`);
  print(lines[0]);
  print(widths.map((width, column) => (column ? `${'-'.repeat(width - 1)}:` : '-'.repeat(width))));
  for (const line of lines.slice(1)) print(line);
  console.log();
}

/** Prints a figure beside its target. */
export function target(what: string, measured: number, side: 'at least' | 'at most', goal: number, unit = 'x'): void {
  const met = side === 'at least' ? measured >= goal : measured <= goal;
  if (!met) missed.push(what);
  console.log(
    `- ${met ? 'met' : 'MISSED'}: ${what}: ${figure(measured)}${unit} (target: ${side} ${figure(goal)}${unit})`,
  );
}

export function missedTargets(): readonly string[] {
  return missed;
}
