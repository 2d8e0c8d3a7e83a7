/** Work that nobody asked for, of which each kind runs once at a time. */
export class Background {
  private readonly busy = new Set<string>();

  start(kind: string, work: () => Promise<unknown>): void {
    if (this.busy.has(kind)) return;
    this.busy.add(kind);
    // A failure changes nothing: batches stay pending, where queries see them, until the next try.
    const done = (): void => void this.busy.delete(kind);
    work().then(done, done);
  }
}
