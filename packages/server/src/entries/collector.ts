export { Collector, type CollectorOptions } from '../receiving/collector.js';
