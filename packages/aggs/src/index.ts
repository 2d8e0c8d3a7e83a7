export { Aggregator, aggregate, aggregateAsync } from './aggregator.js';
export type { Aggregation, AggregationRequest, AggregatorOptions, Mapping } from './request.js';
export type { AggregationResponse, JSONNumber } from './response.js';
