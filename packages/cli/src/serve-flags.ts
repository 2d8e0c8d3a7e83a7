// The flags of `ogive serve`. They are apart from the command, which is loaded only when it runs.
import { type Command, InvalidArgumentError, Option } from 'commander';

export const DEFAULT_FOLDER = 'ogive-data';

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

function addOrigin(text: string, origins: string[] = []): string[] {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (text === '*') return [...origins, text];
  if (url?.host && url.pathname.length <= 1 && !url.host.includes('*'))
    return [...origins, `${url.protocol}//${url.host}`];
  throw new InvalidArgumentError('It must be an origin such as https://shop.example, with no path, or *.');
}

export function withServeOptions(command: Command): Command {
  const options = [
    new Option('--host <address>', 'the address to listen on').default('127.0.0.1'),
    new Option('--port <number>', 'the port, or 0 for a free one').argParser(wholeNumber(0, 65_535)).default(8080),
    new Option('--data <folder>', `where to keep the data (default: "${DEFAULT_FOLDER}")`).conflicts('redis'),
    new Option('--redis <urls>', "keep it in Redis instead: its URL, or a cluster's, with commas between").env(
      'OGIVE_REDIS',
    ),
    new Option('--redis-prefix <text>', 'the start of every key (default: "ogive")'),
    new Option('--redis-shards <number>', "the cluster slots for each minute's writes (default: 1)").argParser(
      wholeNumber(1, 1024),
    ),
    new Option('--origin <origin>', 'a site whose pages may report, or *; may be repeated').argParser(addOrigin),
    new Option(
      '--retention <lengths>',
      'how long to keep data, as 90d; or minutes, hours and days apart (default: as before, or 1d,30d,1y)',
    ),
    new Option('--max-receipts <number>', 'how many batches to remember against repeats (default: 1000000)').argParser(
      wholeNumber(1, 1e7),
    ),
    new Option('--max-series <number>', 'the most series of one metric in a minute (default: 10000)').argParser(
      wholeNumber(1, 1e6),
    ),
    new Option(
      '--allow <name>',
      "take only this metric, or with * any that fits, as 'shop_*'; may be repeated",
    ).argParser((name, names: string[] = []) => [...names, name]),
    new Option('--admin-token <token>', 'what deletions and backups must carry; they are off without it').env(
      'OGIVE_ADMIN_TOKEN',
    ),
    new Option('--write-token <token>', 'what reports must carry').env('OGIVE_WRITE_TOKEN'),
    new Option('--read-token <token>', 'what readers must carry').env('OGIVE_READ_TOKEN'),
    new Option('--public-reads', 'let anyone read, with no token').conflicts('readToken'),
  ];
  for (const option of options) command.addOption(option);
  return command;
}
