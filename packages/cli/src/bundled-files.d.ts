/** The file as a browser gets it: with its imports, and minified. */
declare module '*?bundled' {
  const text: string;
  export default text;
}
