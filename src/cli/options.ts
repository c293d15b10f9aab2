import { type Command, InvalidArgumentError, Option } from 'commander';
import { FORMATS, type ReadOptions } from '../node/list.js';
import type { RankingMode } from '../search/types.js';
import { notify } from './terminal.js';

export type ReadFlags = Omit<ReadOptions, 'onNotice'>;

export interface IndexFlags extends ReadFlags {
  fields?: string[];
  locale?: string;
  ranking?: RankingMode;
  /** A file. */
  synonyms?: string;
  /** Only the `index` command has it. */
  id?: string;
}

export interface ServerFlags {
  redis?: string;
  opensearch?: string;
  name?: string;
}

export const LIST_HELP = 'CSV, TSV, JSON, JSON Lines, plain lines or .xlsx; - for standard input';
export const LOCALE_HELP = 'a language code such as nl, or auto';

const DELIMITER_NAMES = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
]);

/** Adds the flags that choose what is indexed. */
export const withIndexFlags = (command: Command): Command =>
  command
    .option('--fields <a,b>', 'the columns to search, by priority (default: all)', parseFields)
    .option('--locale <code>', LOCALE_HELP);

const RANKINGS: readonly RankingMode[] = ['auto', 'rules', 'relevance'];

/** Adds the flags that an index keeps, and that a search may replace. */
export const withQueryFlags = (command: Command): Command =>
  command
    .addOption(
      new Option(
        '--ranking <name>',
        'rules for names, relevance for questions and documents',
      ).choices(RANKINGS),
    )
    .option('--synonyms <file>', 'in Solr\'s format: lines such as "tv, television"');

export const withServerFlags = (command: Command): Command =>
  command
    .optionsGroup('For an index on Redis or OpenSearch:')
    .option('--redis <url>', 'a server, or any node of a cluster: redis://localhost:6379')
    .option('--opensearch <url>', 'any node of a cluster: http://localhost:9200')
    .option('--name <index>', 'the name of the index there');

export const usesServer = ({ redis, opensearch, name }: ServerFlags): boolean =>
  (redis ?? opensearch ?? name) !== undefined;

/** Adds the flags that settle how a file is read, and examples to the help. */
export const withReadFlags = (command: Command, examples: string): Command =>
  command
    .optionsGroup('For a file that is not read right:')
    .addOption(new Option('--format <name>', "the file's format").choices(FORMATS))
    .option('--encoding <name>', 'such as windows-1250, shift_jis or gbk')
    .option('--delimiter <character>', 'what parts the cells, such as ";" or tab', parseDelimiter)
    .option('--header', 'the first row names the columns')
    .option('--no-header', 'the first row is an item; the columns are 1, 2, ...')
    .option('--header-line <n>', 'the line that names the columns', parseCount)
    .option('--sheet <name>', 'the sheet of a workbook')
    .addHelpText('after', `\nExamples:${examples}`);

export function toReadOptions(flags: ReadFlags): ReadOptions {
  const { format, encoding, delimiter, header, headerLine, sheet } = flags;
  return { format, encoding, delimiter, header, headerLine, sheet, onNotice: notify };
}

export function parseFields(text: string): string[] {
  const names = text.split(',').map((name) => name.trim());
  if (names.includes('')) throw new InvalidArgumentError('Give names with commas between them.');
  return names;
}

function parseDelimiter(text: string): string {
  if (!/^[^"\r\n]+$/.test(text))
    throw new InvalidArgumentError('Give a character such as ";", or tab.');
  return DELIMITER_NAMES.get(text) ?? text;
}

export function parseCount(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('Give a whole number, 0 or more.');
  return Number(text);
}
