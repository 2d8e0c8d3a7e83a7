import { printable } from './terminal.js';

/** Text from the data, made safe in HTML content and attributes. */
export function escaped(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
