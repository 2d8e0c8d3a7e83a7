export { Collector, type CollectorOptions } from '../collector.js';
