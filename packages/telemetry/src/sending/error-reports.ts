export type ErrorHandler = (error: unknown) => void;

/** A handler that never throws, not even for `onError`. Without one, the first error goes to `console.warn`. */
export function errorReporter(onError: unknown): ErrorHandler {
  let hasWarned = false;
  return (error) => {
    try {
      if (typeof onError === 'function') Promise.resolve(onError(error)).catch(() => {});
      else if (!hasWarned) console.warn('ogive:', error);
      hasWarned = true;
    } catch {
      // There is nobody left to tell.
    }
  };
}
