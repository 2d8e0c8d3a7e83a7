import { Command, InvalidArgumentError, Option } from 'commander';
import { version } from '../../../package.json';
import { compare, parseConfidence } from './commands/compare.js';
import { convert, READERS, WRITERS } from './commands/convert.js';
import { merge } from './commands/merge.js';
import { parseRule } from './commands/rules.js';
import { parseInterval, parseSort, summary } from './commands/summary.js';
import { Dataset, type DatasetOptions } from './dataset.js';
import { parseCondition } from './input/conditions.js';
import { parsePattern } from './input/formats/pattern.js';
import { KNOWN } from './input/logs/known-formats.js';
import { parseLogFormat } from './input/logs/line-format.js';
import { FORMATS } from './input/table.js';
import { TIME_UNITS } from './input/times.js';
import { unitNamed } from './input/units.js';
import { parseZone } from './input/zones.js';
import { checkOutput, SKETCH, writeOutput } from './output/files.js';
import { withServeOptions } from './serve-flags.js';
import { SKETCHES } from './sketch-choice.js';

const EXIT_CODES = `
Exit codes: 0 done, 1 a --fail-if rule failed, 2 bad usage, 3 bad data, 4 a file could not be read or written,
5 a rule is past its limit, with too few values to judge it.`;

function parseNumber(text: string): number {
  if (text.trim() === '' || !Number.isFinite(Number(text))) throw new InvalidArgumentError('It must be a number.');
  return Number(text);
}

function parseCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number, 1 or more.');
  return Number(text);
}

function parsePercentiles(text: string): number[] {
  const percents = text.split(',').map((item) => parseNumber(item.trim().replace(/^p/i, '')));
  if (percents.some((percent) => percent < 0 || percent > 100)) {
    throw new InvalidArgumentError('Each must be from 0 to 100.');
  }
  return [...new Set(percents)].sort((a, b) => a - b);
}

function parseDelimiter(text: string): string {
  const delimiter = text === 'tab' || text === '\\t' ? '\t' : text;
  if (delimiter.length !== 1 || /["\r\n]/.test(delimiter)) {
    throw new InvalidArgumentError('It must be one character, or "tab".');
  }
  return delimiter;
}

function withFormatOptions(command: Command): Command {
  return command
    .addOption(new Option('--format <format>', 'what the input is (default: detected)').choices(FORMATS))
    .addOption(
      new Option('--pattern <regexp>', 'for any other text: its named groups are the columns')
        .argParser(parsePattern)
        .conflicts(['format', 'delimiter']),
    )
    .addOption(
      new Option(
        '--log-format <format>',
        `an nginx log_format, an Apache LogFormat, or ${Object.keys(KNOWN).join(', ')}`,
      )
        .argParser(parseLogFormat)
        .conflicts(['pattern', 'delimiter']),
    )
    .option('--delimiter <character>', 'what separates cells, or "tab" (default: detected)', parseDelimiter)
    .option('--no-quotes', 'take a quote in CSV or TSV as a character like any other')
    .addOption(new Option('--decimal <mark>', 'the decimal mark (default: detected)').choices(['point', 'comma']))
    .option('--skip-invalid', 'pass over bad rows and count them, in place of stopping');
}

function withValueOptions(command: Command): Command {
  command
    .option('-c, --column <column>', 'the values: a name in any letter case, a number from 1, or a dotted JSON path')
    .option(
      '--unit <unit>',
      "what the values' bare numbers are in, such as ms (default: as their format says)",
      unitNamed,
    )
    .option('-b, --by <column>', 'group by this column')
    .option('-w, --weight <column>', 'how many times each row counts')
    .option(
      '--where <condition>',
      "only rows such as 'status>=500', by = != < <= > >= or ~; may be repeated",
      parseCondition,
    )
    .addOption(new Option('--date-order <order>', 'how to read a date such as 05/01/2026').choices(['dmy', 'mdy']))
    .option('--zone <zone>', 'of --every and of times that have none, such as Asia/Shanghai (default: UTC)', parseZone)
    .addOption(
      new Option('--time-unit <unit>', 'what times that are numbers count (default: by their size)').choices(
        Object.keys(TIME_UNITS),
      ),
    )
    .addOption(
      new Option('--sketch <kind>', 'the sketch to use (default: exact while that fits, then "tdigest")').choices(
        Object.keys(SKETCHES),
      ),
    )
    .option('--compression <number>', "a t-digest's accuracy (default: 200)", parseNumber)
    .option('--epsilon <number>', 'the rank error of gk and ckms (default: 0.01)', parseNumber)
    .option('--relative-error <number>', "a histogram's value error (default: 0.01)", parseNumber);
  return withFormatOptions(command);
}

function withPercentileOptions(command: Command): Command {
  const percentiles = new Option('-p, --percentiles <list>', 'from 0 to 100, with commas between');
  return withValueOptions(command)
    .addOption(percentiles.argParser(parsePercentiles).default([50, 90, 95, 99, 99.9], '50,90,95,99,99.9'))
    .option('--interpolate', 'interpolate as NumPy and Excel do, in place of the nearest rank')
    .option('--json', 'print JSON');
}

function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}

async function store(paths: string[], options: DatasetOptions & { output: string; force?: boolean }): Promise<void> {
  await checkOutput(options.output, SKETCH, paths, options.force);
  await writeOutput(options.output, (await Dataset.read(paths, options, 'store')).toBytes());
}

export function createProgram(): Command {
  const program = new Command('ogive')
    .description(
      'Percentiles of any file, in bounded memory: numbers, tables, JSON, logs, Parquet or a stored sketch, plain or in gzip or zstd.',
    )
    .version(version)
    .exitOverride()
    .addHelpText(
      'after',
      examples(
        'ogive summary results.csv --column elapsed_ms --by label',
        "ogive compare old.txt new.txt --fail-if 'p99>10%'",
      ),
    )
    .addHelpText('afterAll', EXIT_CODES);
  const output = ['-o, --output <file>', 'the file to write, or - for standard output'] as const;
  const force = ['--force', 'replace the output file even if it is an input, or a file of another kind'] as const;

  withPercentileOptions(program.command('summary [files...]').description('count, mean, percentiles and a histogram'))
    .option('--time <column>', 'the times for --every (default: "time")')
    .option('--every <length>', 'a row for each interval, such as 1m', parseInterval)
    .option('--sort <figure>', 'order the rows by name, or from the highest count, mean, p99…', parseSort)
    .option('--top <number>', 'show only so many rows, by default those with the most values', parseCount)
    .option('--bounds', 'show between which limits each estimate certainly lies')
    .option('--html <file>', 'also write a self-contained report with charts')
    .option(...force)
    .addHelpText(
      'after',
      examples(
        'seq 1000 | ogive summary',
        'ogive summary log.jsonl.gz -c timing.total -b route --html report.html',
        "ogive summary access.log --by path --where 'status<500' --sort p99 --top 10",
        "ogive summary app.log --pattern 'done in (?<took>\\S+)'",
      ),
    )
    .addHelpText('after', "\nstddev is the population's standard deviation, which divides by the count.")
    .action(summary);

  withValueOptions(program.command('sketch [files...]').description('store a sketch of the values'))
    .requiredOption(...output)
    .option(...force)
    .addHelpText('after', examples('ogive sketch monday.csv -c ms -o monday.ogive'))
    .action(store);

  program
    .command('merge <files...>')
    .description('merge stored sketches, or registries series by series')
    .option('-c, --column <metric>', 'the metric to take from a stored registry')
    .requiredOption(...output)
    .option(...force)
    .addHelpText('after', examples('ogive merge monday.ogive tuesday.ogive -o week.ogive'))
    .action(merge);

  program
    .command('convert [file]')
    .description("convert a stored sketch to or from another library's format")
    .addOption(new Option('--from <format>', 'the format of the input').choices(Object.keys(READERS)).default('ogive'))
    .addOption(new Option('--to <format>', 'the format of the output').choices(Object.keys(WRITERS)).default('ogive'))
    .option(...output, '-')
    .option(...force)
    .option('--layout <layout>', 'the Java layout, such as avl or merging-small')
    .addOption(new Option('--dialect <library>', 'the DDSketch library').choices(['go', 'js', 'python', 'java']))
    .option('--tag <tag>', 'the tag in an HdrHistogram log; "" for none')
    .option('--multiplier <number>', 'what to multiply values by, to make whole numbers for HdrHistogram', parseNumber)
    .option('--round', 'round weights that the format cannot hold')
    .addHelpText(
      'after',
      examples('ogive convert digest.bin --from java -o digest.ogive', 'ogive convert week.ogive --to elastic-tdigest'),
    )
    .action(convert);

  withPercentileOptions(
    program.command('compare <a> <b>').description('changes from A to B, and whether they are beyond noise'),
  )
    .option(
      '--confidence <percent>',
      'of the intervals; with it, a rule fails only on a change beyond noise',
      parseConfidence,
    )
    .option('--measure-noise', 'for rows in order of time: measure the noise between runs of rows, as the server does')
    .option(
      '--fail-if <rule>',
      "exit with 1 if a change is past a limit, such as 'p99>10%'; may be repeated",
      parseRule,
    )
    .addHelpText('after', examples("ogive compare main.ogive branch.csv -c ms --fail-if 'p99>10%' --fail-if 'mean>5'"))
    .action(compare);

  withFormatOptions(
    program
      .command('aggs <spec> [files...]')
      .description('run an Elasticsearch aggregation request: a JSON file, or the JSON itself'),
  )
    .addOption(new Option('--dialect <server>', 'whose rules to follow').choices(['elasticsearch', 'opensearch']))
    .option('--mappings <json>', "an index's mappings: a JSON file, or the JSON itself")
    .option('--strict', 'refuse what a server would under those mappings')
    .addHelpText('after', examples(`ogive aggs '{"load": {"percentiles": {"field": "ms"}}}' log.jsonl`))
    .action(async (spec, paths, options) => (await import('./commands/aggs.js')).aggs(spec, paths, options));

  withServeOptions(program.command('serve').description("collect a fleet's values, and show their percentiles"))
    .addHelpText(
      'after',
      examples('ogive serve --origin https://shop.example', 'ogive serve --host 0.0.0.0 --redis redis://cache:6379'),
    )
    .action(async (options) => (await import('./commands/serve.js')).serve(options));
  return program;
}
