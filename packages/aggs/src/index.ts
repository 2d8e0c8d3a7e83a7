// The entry point `ogive/aggs`.
export { Aggregator, aggregate, aggregateAsync } from './aggregator.js';
export type { Aggregation, AggregatorOptions, Mapping, Request as AggregationRequest } from './request.js';
export type { Figure, Response as AggregationResponse } from './response.js';
