/** Background tasks. At most one task of each kind runs at a time. */
export class Background {
  private readonly busy = new Set<string>();

  constructor(private readonly onError: (error: unknown) => void) {}

  start(kind: string, work: () => Promise<unknown>): void {
    if (this.busy.has(kind)) return;
    this.busy.add(kind);
    // A failure changes nothing: batches stay pending, where queries see them, until the next try.
    void work()
      .catch(this.onError)
      .finally(() => this.busy.delete(kind));
  }
}
