// Metrics libraries as a service calls them. As with the contenders, each has loops of its own.
import { AggregationType, MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import * as successor from '@prometheus-io/client';
import { Registry, toPrometheus } from 'ogive/telemetry';
import * as prom from 'prom-client';
import { ownCopy } from './timing.js';

/** The tags of one series. A call makes a fresh object of them, as a request handler would. */
export interface Route {
  readonly method: string;
  readonly route: string;
  readonly status: number;
}

/** One metric in one library. Each call is for the next of `routes`. */
export interface Metric {
  record(routes: readonly Route[], values: Float64Array): void;
  time?(routes: readonly Route[]): void;
  scrape?(): string | Promise<string>;
}

export const HISTOGRAM = 'prom-client Histogram';
export const SUCCESSOR = '@prometheus-io/client Histogram';
export const DECLARED = 'ogive, a declared metric';
const labelNames = ['method', 'route', 'status'];

export function routesOf(count: number): Route[] {
  return Array.from({ length: count }, (_, index) => ({
    method: index % 2 ? 'GET' : 'POST',
    status: [200, 201, 304, 404, 500][(index >> 1) % 5],
    route: `/api/resource${Math.floor(index / 10)}/:id`,
  }));
}

/** A Histogram of prom-client, or of its successor. */
function histogramIn(library: typeof prom, labelNames: string[]): Metric {
  const registry = new library.Registry();
  const histogram = new library.Histogram({
    name: 'request_seconds',
    help: 'Requests',
    labelNames,
    registers: [registry],
  });
  return {
    record(routes, values) {
      for (let index = 0; index < values.length; index++) {
        const { method, route, status } = routes[index];
        histogram.observe({ method, route, status }, values[index]);
      }
    },
    time(routes) {
      for (let index = 0; index < routes.length; index++) {
        const { method, route, status } = routes[index];
        histogram.startTimer({ method, route })({ status });
      }
    },
    scrape() {
      return registry.metrics();
    },
  };
}

class IdleReader extends MetricReader {
  protected async onForceFlush(): Promise<void> {}
  protected async onShutdown(): Promise<void> {}
}

export const RECORDERS: Record<string, () => Metric> = {
  ogive() {
    const registry = new Registry();
    return {
      record(routes, values) {
        for (let index = 0; index < values.length; index++) {
          const { method, route, status } = routes[index];
          registry.sketch('request_seconds', { method, route, status }).insert(values[index]);
        }
      },
      time(routes) {
        for (let index = 0; index < routes.length; index++) {
          const { method, route, status } = routes[index];
          registry.startTimer('request_seconds', { method, route })({ status });
        }
      },
      scrape: () => toPrometheus(registry),
    };
  },
  [DECLARED]() {
    const metric = new Registry().metric('request_seconds', { tags: ['method', 'route', 'status'] });
    return {
      record(routes, values) {
        for (let index = 0; index < values.length; index++) {
          const { method, route, status } = routes[index];
          metric.record(values[index], { method, route, status });
        }
      },
      time(routes) {
        for (let index = 0; index < routes.length; index++) {
          const { method, route, status } = routes[index];
          metric.startTimer({ method, route })({ status });
        }
      },
    };
  },
  [HISTOGRAM]: () => ownCopy(histogramIn)(prom, labelNames),
  [SUCCESSOR]: () => ownCopy(histogramIn)(successor as unknown as typeof prom, labelNames),
  'prom-client Summary'() {
    const registry = new prom.Registry();
    const percentiles = [0.5, 0.9, 0.99, 0.999];
    const summary = new prom.Summary({
      name: 'request_seconds',
      help: 'Requests',
      labelNames,
      percentiles,
      registers: [registry],
    });
    return {
      record(routes, values) {
        for (let index = 0; index < values.length; index++) {
          const { method, route, status } = routes[index];
          summary.observe({ method, route, status }, values[index]);
        }
      },
      time(routes) {
        for (let index = 0; index < routes.length; index++) {
          const { method, route, status } = routes[index];
          summary.startTimer({ method, route })({ status });
        }
      },
      scrape: () => registry.metrics(),
    };
  },
  'OpenTelemetry, exponential'() {
    const views = [
      {
        instrumentName: '*',
        aggregation: { type: AggregationType.EXPONENTIAL_HISTOGRAM } as const,
        aggregationCardinalityLimit: 10_000,
      },
    ];
    const histogram = new MeterProvider({ views, readers: [new IdleReader()] })
      .getMeter('bench')
      .createHistogram('request_seconds');
    return {
      record(routes, values) {
        for (let index = 0; index < values.length; index++) {
          const { method, route, status } = routes[index];
          histogram.record(values[index], { method, route, status });
        }
      },
    };
  },
};
