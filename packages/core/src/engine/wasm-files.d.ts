declare module '*.wasm' {
  export const commonest: readonly number[];
  export const text: string;
}
