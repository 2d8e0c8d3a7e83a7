/** A task in the background, which runs at most once at a time. */
export class Background {
  private isBusy = false;

  constructor(private readonly onError: (error: unknown) => void) {}

  start(work: () => Promise<unknown>): void {
    if (this.isBusy) return;
    this.isBusy = true;
    // A failure changes nothing: batches stay pending, where queries see them, until the next try.
    void work()
      .catch(this.onError)
      .finally(() => {
        this.isBusy = false;
      });
  }
}
