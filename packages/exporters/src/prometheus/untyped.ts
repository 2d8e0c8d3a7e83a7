// OpenMetrics' way out for a summary or a histogram that breaks its rules: the same samples, with no type.

/** Matches the family that a `HELP` line begins, and its text. */
const HELP = /^# HELP (\S+) (.*)/s;
/** Matches a sample's name, and all of its line but the exemplar, which a sample with no type cannot have. */
const SAMPLE = /^([^\s{]+)(?:\{(?:[^"}]|"(?:[^"\\]|\\.)*")*\})? \S+/s;

/**
 * An OpenMetrics scrape in which each name among the samples of the `families` is a family of its own, of the type
 * `unknown`. Each of `chunks` ends with a whole line.
 */
export function* withoutTypes(chunks: Iterable<Uint8Array>, families: ReadonlySet<string>): Iterable<Uint8Array> {
  const [decoder, encoder] = [new TextDecoder(), new TextEncoder()];
  /** While in one of the `families`: its help, and the lines of each name, with one piece for each chunk. */
  let open: { readonly help: string; readonly pieces: Map<string, string[]> } | undefined;
  for (const chunk of chunks) {
    const output = [''];
    for (const pieces of open?.pieces.values() ?? []) pieces.push('');
    for (const line of decoder.decode(chunk).slice(0, -1).split('\n')) {
      const [, family, help] = HELP.exec(line) ?? [];
      if (family !== undefined || line === '# EOF') {
        if (open) output.push(...[...open.pieces.values()].flat(), '');
        open = families.has(family) ? { help, pieces: new Map() } : undefined;
      }
      if (!open) output[output.length - 1] += `${line}\n`;
      const [sample, name] = (open && line[0] !== '#' && SAMPLE.exec(line)) || [];
      if (!open || !sample) continue;
      const pieces = open.pieces.get(name) ?? [`# HELP ${name} ${open.help}\n# TYPE ${name} unknown\n`];
      pieces[pieces.length - 1] += `${sample}\n`;
      open.pieces.set(name, pieces);
    }
    for (const text of output) yield encoder.encode(text);
  }
}
