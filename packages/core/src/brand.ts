/**
 * A process can hold several copies of this package: its ESM and CJS builds, or two versions. A
 * symbol from the global registry marks a class's objects for all of them.
 */
export function brand(prototype: object, name: string): void {
  const mark = Symbol.for(`ogive.${name}`);
  Object.defineProperty(prototype, mark, { value: name });
  Object.defineProperty(prototype.constructor, Symbol.hasInstance, {
    value(this: object, candidate: unknown): boolean {
      // A user's subclass inherits this method, and must not claim its parent's objects.
      if (this !== prototype.constructor) return Function.prototype[Symbol.hasInstance].call(this, candidate);
      return typeof candidate === 'object' && candidate !== null && mark in candidate;
    },
  });
}
