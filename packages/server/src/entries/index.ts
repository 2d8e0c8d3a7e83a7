// `ogive serve`, without its flags and its files for browsers.

export type { ServeOptions } from '../starting/options.js';
export { serve } from '../starting/serve.js';
