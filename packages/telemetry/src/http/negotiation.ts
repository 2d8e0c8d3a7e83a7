// What a request's Accept and Accept-Encoding ask for.

interface AcceptedChoice {
  readonly name: string;
  readonly parameters: ReadonlyMap<string, string>;
  readonly weight: number;
}

/** The choices that a header accepts or refuses, the most wanted first. */
export function choicesIn(header: string | undefined): AcceptedChoice[] {
  const choices = (header ?? '')
    .toLowerCase()
    .split(',')
    .map((item): AcceptedChoice => {
      const [name, ...rest] = item.split(';').map((part) => part.trim());
      const parameters = new Map(rest.map((part) => part.replaceAll('"', '').split('=', 2) as [string, string]));
      return { name, parameters, weight: Number(parameters.get('q') ?? 1) || 0 };
    });
  return choices.sort((a, b) => b.weight - a.weight);
}

export function takesGzip(acceptEncoding: string | undefined): boolean {
  const choices = choicesIn(acceptEncoding);
  const choice = choices.find(({ name }) => name === 'gzip') ?? choices.find(({ name }) => name === '*');
  return (choice?.weight ?? 0) > 0;
}
