declare module '*.wasm' {
  export const byFrequency: readonly number[];
  export const text: string;
}
