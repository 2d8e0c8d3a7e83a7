import { type Choice, choicesIn } from '@ogive/telemetry';

type ScrapeFormat = 'protobuf' | 'openmetrics' | 'text';

/** The format that is wanted most. Those who want none of them get text. */
export function formatFor(accept: string | undefined): ScrapeFormat {
  return choicesIn(accept).flatMap((choice) => (choice.weight > 0 && formatOf(choice)) || [])[0] ?? 'text';
}

function formatOf({ name, parameters }: Choice): ScrapeFormat | undefined {
  if (name === 'application/vnd.google.protobuf') {
    const isOurs = parameters.get('proto') === 'io.prometheus.client.metricfamily';
    return isOurs && parameters.get('encoding') === 'delimited' ? 'protobuf' : undefined;
  }
  if (name === 'application/openmetrics-text') {
    return /^(1\.0\.0|0\.0\.1)$/.test(parameters.get('version') ?? '1.0.0') ? 'openmetrics' : undefined;
  }
  return /^(text\/plain|text\/\*|\*\/\*)$/.test(name) ? 'text' : undefined;
}
