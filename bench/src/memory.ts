/** The heap and all buffers, WebAssembly memory included. */
export function liveBytes(): number {
  // Buffers are released in the collection after the one that finds them dead.
  for (let pass = 0; pass < 3; pass++) globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}
