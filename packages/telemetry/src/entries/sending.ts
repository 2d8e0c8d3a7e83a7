// What sending needs, without the sketches.
export { outcomeOf } from '../sending/answers.js';
export { errorReporter } from '../sending/error-reports.js';
export { type DeliveryOutcome, Outbox, type Transport } from '../sending/outbox.js';
export { type Payload, stopwatch, withParameters } from '../sending/payload.js';
export type { Tags } from '../series/series.js';
