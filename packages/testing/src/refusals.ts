import assert from 'node:assert/strict';

/** What `action` throws, if anything. */
export function thrownBy(action: () => unknown): unknown {
  try {
    action();
  } catch (error) {
    return error;
  }
  return undefined;
}

export function expectRefusal(action: () => unknown, code: string, message = /./): void {
  assert.throws(action, { name: 'OgiveError', code, message });
}

export function expectRejection(promise: Promise<unknown>, code: string, message = /./): Promise<void> {
  return assert.rejects(promise, { name: 'OgiveError', code, message });
}
