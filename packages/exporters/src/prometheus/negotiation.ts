import { choicesIn } from '@ogive/telemetry';
import type { Exposition } from './exposition.js';
import { OpenMetricsEncoding } from './open-metrics.js';
import { ProtobufEncoding } from './protobuf.js';
import { TextEncoding } from './text.js';

/** The encoding that is wanted most, or else text. `isTaken` tells whether some metric has samples of a name. */
export function encodingFor(accept: string | undefined, isTaken: (name: string) => boolean): Exposition {
  for (const { name, parameters } of choicesIn(accept).filter(({ weight }) => weight > 0)) {
    const isOurs = parameters.get('proto') === 'io.prometheus.client.metricfamily';
    const isDelimited = parameters.get('encoding') === 'delimited';
    const hasKnownVersion = /^(1\.0\.0|0\.0\.1)$/.test(parameters.get('version') ?? '1.0.0');
    if (name === 'application/vnd.google.protobuf' && isOurs && isDelimited) return new ProtobufEncoding();
    if (name === 'application/openmetrics-text' && hasKnownVersion) return new OpenMetricsEncoding(isTaken);
    if (/^(text\/plain|text\/\*|\*\/\*)$/.test(name)) break;
  }
  return new TextEncoding();
}
