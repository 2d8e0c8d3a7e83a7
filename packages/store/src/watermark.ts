/**
 * The time before which a store has forgotten which batches it counted, and so takes none. A clock that was wrong
 * can leave it in the future. It is then lowered to the present, since no report of the present must be refused.
 */
export class Watermark {
  /** The highest value so far, which is the one that is stored. */
  highest = Number.NEGATIVE_INFINITY;
  private lowered: number | undefined;

  /** `present` gives the highest that the mark can rightly be now. */
  constructor(private readonly present: () => number) {}

  get time(): number {
    const present = this.present();
    this.lowered = this.highest > present ? Math.min(this.lowered ?? present, present) : undefined;
    return this.lowered ?? this.highest;
  }

  raise(time: number): void {
    this.highest = Math.max(this.highest, time);
    if (this.lowered !== undefined) this.lowered = Math.max(this.lowered, time);
  }
}
