// Long work that shares the event loop. It is written as a generator, which yields wherever it may pause.

export type Steps<T = void> = Generator<void, T, void>;

/** How long work runs between two pauses. Each pause makes a channel, which cost a tenth of a scrape at 1 ms. */
const TURN_MS = 2;
const ITEMS_PER_STEP = 16;

/** Paused work resumes one job to a turn, so a turn stays short however many jobs there are. */
let lastPause = Promise.resolve();

export function atOnce<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** The result of `steps`, with a turn of the event loop after every 2 ms of them. `wait` can delay or end the work. */
export async function paced<T>(steps: Steps<T>, wait?: () => Promise<void>): Promise<T> {
  for (let pause = performance.now() + TURN_MS; ; ) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() < pause) continue;
    lastPause = lastPause.then(nextTurn);
    await lastPause;
    if (wait) await wait();
    pause = performance.now() + TURN_MS;
  }
}

/** `items` by key, in the order in which the keys first come. */
export function* grouped<T>(items: Iterable<T>, keyOf: (item: T, place: number) => string): Steps<Map<string, T[]>> {
  const groups = new Map<string, T[]>();
  let place = 0;
  for (const item of items) {
    const key = keyOf(item, place++);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
    if (place % ITEMS_PER_STEP === 0) yield;
  }
  return groups;
}

/** Waits for a message to itself, since a test's fake timers would hold `setImmediate` back for good. */
export function nextTurn(): Promise<void> {
  // Jest 30's jsdom hides the global.
  const Channel = globalThis.MessageChannel ?? workerThreads()?.MessageChannel;
  return new Promise((resolve) => {
    if (!Channel) return void setTimeout(resolve);
    // A new channel each time: Node 20 delivers up to 1,000 messages of one channel in a single turn.
    const { port1, port2 } = new Channel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/** Node's module, in a runtime that has it. */
export function workerThreads(): typeof import('node:worker_threads') | undefined {
  return globalThis.process?.getBuiltinModule?.('node:worker_threads');
}
