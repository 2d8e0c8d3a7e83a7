// What `ogive serve` is made of.
export { Declarations } from '../declarations.js';
export { Monitor } from '../monitor.js';
export { isLoopback, type Reading } from '../reading/read-access.js';
export { type BrowserFiles, routes } from '../routes.js';
export { Totals } from '../totals.js';
