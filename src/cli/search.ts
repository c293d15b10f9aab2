import { Command, InvalidArgumentError } from 'commander';
import { readList } from '../node/read-list.js';
import { SearchIndex } from '../search/search-index.js';
import type { Hit } from '../search/types.js';
import { chooseColumns, type Line, tabulate } from './columns.js';
import { formatHits } from './format-hits.js';
import { chooseLocale, LOCALE_HELP } from './locale.js';
import { printableJson, usesColour, write } from './terminal.js';

interface Flags {
  fields?: string[];
  limit: number;
  locale?: string;
  json?: boolean;
}

const LINES_FOR_DETECTION = 1000;

const EXAMPLES = `
Examples:
  polytrie search stocks.csv mcrsft --fields symbol,name
  polytrie search books.jsonl "hary poter" --limit 3 --json

Exit status: 0 with hits, 1 without, 2 after an error.`;

export function searchCommand(): Command {
  return new Command('search')
    .description('search a list, forgiving typos and abbreviations')
    .argument('<file>', 'a CSV, JSON or JSON Lines file')
    .argument('<query>', 'what to look for')
    .option('--fields <a,b>', 'the columns to search, by priority (default: all)', parseFields)
    .option('--limit <n>', 'the most hits to print', parseLimit, 10)
    .option('--locale <code>', LOCALE_HELP)
    .option('--json', 'print the hits as JSON, with their whole items')
    .addHelpText('after', EXAMPLES)
    .action(search);
}

async function search(file: string, query: string, flags: Flags): Promise<void> {
  const { lines, columns } = tabulate(await readList(file));
  let hits: Hit<Line>[] = [];
  if (columns.length > 0) {
    const names = flags.fields ? chooseColumns(flags.fields, columns) : columns;
    const fields = names.map((name) => ({ name, get: (line: Line) => line.cells.get(name) }));
    const locale = await chooseLocale(flags.locale, () =>
      lines
        .slice(0, LINES_FOR_DETECTION)
        .flatMap(({ cells }) => names.flatMap((name) => cells.get(name) ?? []))
        .join(' '),
    );
    hits = new SearchIndex(lines, { fields, locale }).search(query, { limit: flags.limit });
  }

  const { stdout } = process;
  process.exitCode = hits.length > 0 ? 0 : 1;
  if (flags.json) {
    await write(`${printableJson(hits.map((hit) => ({ ...hit, item: hit.item.item })))}\n`);
  } else {
    const aligned = stdout.isTTY === true;
    await write(formatHits(hits, columns, { aligned, colour: usesColour(stdout) }));
    if (aligned && hits.length === 0) process.stderr.write('No matches.\n');
  }
}

function parseFields(text: string): string[] {
  const names = text.split(',').map((name) => name.trim());
  if (names.includes('')) throw new InvalidArgumentError('Give names with commas between them.');
  return names;
}

function parseLimit(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number, 0 or more.');
  return Number(text);
}
