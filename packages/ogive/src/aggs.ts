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
  type Query,
  type SearchBody,
  type SearchResponse,
} from '@ogive/aggs';
