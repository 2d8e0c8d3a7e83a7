import { expect } from 'vitest';
import { OgiveError } from '../../src/ogive.js';

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  return undefined;
}

export function expectRefusal(action, code, message = /./) {
  const error = thrownBy(action);
  expect(error).toBeInstanceOf(OgiveError);
  expect(error.message).toMatch(message);
  expect(error.code).toBe(code);
}
