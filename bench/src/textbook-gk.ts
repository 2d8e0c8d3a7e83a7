// Greenwald and Khanna's summary as textbooks give it, without bands: the size to compare ours with.

interface Tuple {
  readonly value: number;
  /** Its least rank, less that of the tuple before. */
  g: number;
  /** Its greatest rank, less its least. */
  readonly delta: number;
}

export class TextbookGK {
  private tuples: Tuple[] = [];
  private count = 0;

  constructor(private readonly epsilon: number) {}

  get size(): number {
    return this.tuples.length;
  }

  /** It has no format, so this counts a double and two varints for each tuple. */
  get bytes(): number {
    const varint = (number: number): number => Math.ceil(number.toString(2).length / 7);
    return this.tuples.reduce((sum, { g, delta }) => sum + 8 + varint(g) + varint(delta), 0);
  }

  insert(value: number): void {
    const place = this.tuples.findIndex((tuple) => tuple.value > value);
    const delta = place > 0 ? this.tuples[place].g + this.tuples[place].delta - 1 : 0;
    this.tuples.splice(place < 0 ? this.tuples.length : place, 0, { value, g: 1, delta });
    if (++this.count % Math.floor(0.5 / this.epsilon) === 0) this.compress();
  }

  quantile(q: number): number {
    let rank = 0;
    const beyond = this.tuples.findIndex(({ g, delta }) => {
      rank += g;
      return rank + delta > (q + this.epsilon) * this.count;
    });
    return this.tuples[beyond < 0 ? this.tuples.length - 1 : Math.max(beyond - 1, 0)].value;
  }

  private compress(): void {
    const kept: Tuple[] = [];
    for (let index = this.tuples.length - 1; index >= 0; index--) {
      const [tuple, next] = [this.tuples[index], kept.at(-1)];
      if (next && index > 0 && tuple.g + next.g + next.delta <= 2 * this.epsilon * this.count) next.g += tuple.g;
      else kept.push(tuple);
    }
    this.tuples = kept.reverse();
  }
}
