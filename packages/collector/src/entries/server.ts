// What `ogive serve` is made of. It holds the page.
export { durationOf } from '../durations.js';
export { Declarations } from '../server/declarations.js';
export { Monitor } from '../server/monitor.js';
export { isLoopback, type Reading } from '../server/read-access.js';
export { routes } from '../server/routes.js';
export { Totals } from '../server/totals.js';
