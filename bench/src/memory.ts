/** The heap and all buffers, WebAssembly memory included. */
export function liveBytes(): number {
  // Buffers are released in the collection after the one that finds them dead.
  for (let pass = 0; pass < 3; pass++) globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** The memory that each result of `create` holds. */
export function bytesEach(create: () => unknown): number {
  const all: unknown[] = Array.from({ length: 50_000 }, () => undefined);
  create();
  const before = liveBytes();
  for (let index = 0; index < all.length; index++) all[index] = create();
  return (liveBytes() - before) / all.length;
}
