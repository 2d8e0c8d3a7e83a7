/** Something to time. `prepare` runs untimed before each round, and returns the work. */
export interface Entrant {
  readonly name: string;
  prepare(): () => unknown;
}

/** The nanoseconds that each entrant took in each round. */
export class Timings {
  constructor(private readonly rounds: ReadonlyMap<string, readonly number[]>) {}

  has(name: string): boolean {
    return this.rounds.has(name);
  }

  median(name: string): number {
    return median(this.of(name));
  }

  /** How many times faster `name` is than `rival`: the median of the rounds' own ratios, so drift cancels. */
  speedup(name: string, rival: string): number {
    const rivals = this.of(rival);
    return median(this.of(name).map((time, round) => rivals[round] / time));
  }

  private of(name: string): readonly number[] {
    const times = this.rounds.get(name);
    if (!times) throw new Error(`nothing named ${name} was timed`);
    return times;
  }
}

/** Results go here, so that the compiler cannot drop the work. */
export let lastResult: unknown;

/** Times every entrant once in each round, starting each round with the next entrant. */
export function interleave(entrants: readonly Entrant[], rounds = 9, warmUps = 2): Timings {
  const times = new Map(entrants.map(({ name }): [string, number[]] => [name, []]));
  for (let round = -warmUps; round < rounds; round++) {
    for (let turn = 0; turn < entrants.length; turn++) {
      const entrant = entrants[(turn + round + warmUps) % entrants.length];
      const work = entrant.prepare();
      // Only the young generation: a full collection makes V8 discard optimized code.
      globalThis.gc?.({ type: 'minor' });
      const start = performance.now();
      lastResult = work();
      const elapsed = performance.now() - start;
      if (round >= 0) times.get(entrant.name)?.push(elapsed * 1e6);
    }
  }
  return new Timings(times);
}

export function median(numbers: readonly number[]): number {
  return [...numbers].sort((a, b) => a - b)[numbers.length >> 1];
}

/**
 * A copy of `loop`, which must use nothing outside itself, that V8 optimizes for one contender alone. A shared loop
 * would call many classes from one place, and that is not how any of them is used.
 */
export function ownCopy<Loop extends (...args: never[]) => unknown>(loop: Loop): Loop {
  // V8 reuses the compiled code of a source that it has seen before.
  return new Function(`return ${loop} // copy ${++copies}`)();
}

let copies = 0;
