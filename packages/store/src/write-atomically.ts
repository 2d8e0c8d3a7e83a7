/**
 * Replaces the file at `path` so that a reader, or a crash, finds either all of the old contents or all
 * of the new. Node's modules are fetched at run time, which keeps them out of bundles for other hosts.
 */
export async function writeAtomically(
  path: string,
  contents: Uint8Array | string | Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
): Promise<void> {
  const { open, realpath, rename, rm, stat, writeFile } = process.getBuiltinModule('node:fs/promises');
  const existing = await stat(path).catch(() => undefined);
  // A device or a pipe, such as /dev/stdout, cannot be replaced.
  if (existing && !existing.isFile()) return writeFile(path, contents);

  const target = existing ? await realpath(path) : path;
  const temporary = `${target}.${process.pid}-${Math.random().toString(36).slice(2, 8)}.tmp`;
  const file = await open(temporary, 'wx', existing?.mode);
  try {
    try {
      await writeFile(file, contents);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}
