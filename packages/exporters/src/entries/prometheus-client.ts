// An entry of its own, since it needs @prometheus-io/client, which only its users install.
import { Summary as Original } from '@prometheus-io/client';
import { onDigests } from '../summary/drop-in.js';

/** The `Summary` of `@prometheus-io/client`, on a t-digest. */
export class Summary<T extends string = string> extends onDigests(Original)<T> {}
