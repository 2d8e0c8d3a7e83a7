export const PROTOBUF = 'application/vnd.google.protobuf;proto=io.prometheus.client.MetricFamily;encoding=delimited';

export const scrape = (endpoint, headers = {}, method = 'GET') =>
  endpoint.fetch(new Request('http://127.0.0.1/metrics', { headers, method }));

export const textOf = async (endpoint) => (await scrape(endpoint)).text();

/** The samples of a scrape in text, by name and labels. */
export async function samplesOf(endpoint) {
  const lines = (await textOf(endpoint)).matchAll(/^([^#\n].*) (\S+)$/gm);
  return Object.fromEntries(Array.from(lines, ([, series, value]) => [series, Number(value)]));
}
