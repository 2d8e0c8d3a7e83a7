import { brand } from './brand.js';

/** The class of an {@link OgiveError}. */
export type ErrorCode =
  | 'INVALID_VALUE'
  | 'INVALID_OPTION'
  | 'INCOMPATIBLE'
  | 'CORRUPT_DATA'
  | 'UNSUPPORTED_VERSION'
  | 'LIMIT_EXCEEDED'
  | 'WASM_UNAVAILABLE'
  | 'UNAVAILABLE';

/** Every error that ogive throws. The call that threw it has changed nothing. */
export class OgiveError extends Error {
  static {
    brand(OgiveError.prototype, 'OgiveError');
  }

  /** Always `OgiveError`. */
  override readonly name = 'OgiveError';
  /** The class of the error, which a program can act on. */
  readonly code: ErrorCode;
  /** @internal What is wrong, as a clause for another message to quote. */
  declare readonly problem: string;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown });
  /** @internal */
  constructor(code: ErrorCode, message: string, options?: { cause?: unknown; problem?: string });
  constructor(code: ErrorCode, message: string, options?: { cause?: unknown; problem?: string }) {
    super(message, options);
    this.code = code;
    // `problem` is not enumerable, so that logs do not repeat the message.
    Object.defineProperty(this, 'problem', { value: options?.problem ?? message });
  }
}

const MAX_SHOWN_CHARACTERS = 60;

/** A short account of any value for an error message. It runs none of the value's own code. */
export function show(value: unknown): string {
  switch (typeof value) {
    case 'string': {
      const shown = value.length > MAX_SHOWN_CHARACTERS ? `${value.slice(0, MAX_SHOWN_CHARACTERS)}…` : value;
      // JSON leaves the C1 controls as they are, and a terminal would act on them.
      return JSON.stringify(shown).replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
    }
    case 'bigint':
      return `${value}n`;
    case 'function':
    case 'symbol':
      return `a ${typeof value}`;
    case 'object':
      return value === null ? 'null' : Array.isArray(value) ? 'an array' : 'an object';
    default:
      return String(value);
  }
}

/** An error for stored data that breaks a rule; `problem` starts with the field's name. */
export function corrupt(problem: string, cause?: unknown): OgiveError {
  return new OgiveError('CORRUPT_DATA', `Corrupt data: ${problem}.`, {
    problem,
    ...(cause !== undefined && { cause }),
  });
}

/** An error whose message is one sentence, `problem`, which has no full stop yet. */
export function errorOf(code: ErrorCode, problem: string): OgiveError {
  return new OgiveError(code, `${problem}.`, { problem });
}

function mustBe(code: ErrorCode, name: string, rule: string, given: unknown, advice = ''): OgiveError {
  const problem = `${name} must be ${rule}, but is ${show(given)}`;
  return new OgiveError(code, `${problem}.${advice}`, { problem });
}

/** An error for an argument that breaks a `rule`. Any `advice` starts with a space. */
export function invalidValue(name: string, rule: string, given: unknown, advice?: string): OgiveError {
  return mustBe('INVALID_VALUE', name, rule, given, advice);
}

/** Like {@link invalidValue}, for an option. */
export function invalidOption(name: string, rule: string, given: unknown, advice?: string): OgiveError {
  return mustBe('INVALID_OPTION', name, rule, given, advice);
}

/** The result of `action`, whose errors then start with the `place` that they are about. */
export function withContext<T>(place: string | (() => string), action: () => T): T {
  try {
    return action();
  } catch (cause) {
    if (!(cause instanceof OgiveError)) throw cause;
    const where = typeof place === 'string' ? place : place();
    throw new OgiveError(cause.code, `${where}: ${cause.message}`, { cause, problem: `${where}: ${cause.problem}` });
  }
}
