// Long work that shares the event loop. It is written as a generator, which yields wherever it may pause.

export type Steps<T = void> = Generator<void, T, void>;

const TURN_MS = 1;

export function atOnce<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** The result of `steps`, with a turn of the event loop after every millisecond of them. */
export async function paced<T>(steps: Steps<T>): Promise<T> {
  for (let pause = performance.now() + TURN_MS; ; ) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() < pause) continue;
    await new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve));
    pause = performance.now() + TURN_MS;
  }
}
