export {
  type Aggregation,
  type AggregationRequest,
  type AggregationResponse,
  Aggregator,
  type AggregatorOptions,
  aggregate,
  aggregateAsync,
  type JSONNumber,
  type Mapping,
} from '@ogive/aggs';
