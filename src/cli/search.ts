import { Command } from 'commander';
import { PolytrieError } from '../errors.js';
import { readSource } from '../node/source.js';
import type { Hit } from '../search/types.js';
import { type Catalogue, openCatalogue } from './catalogue.js';
import { withServer } from './connect.js';
import { formatExplanation } from './format-explanation.js';
import { formatFacets } from './format-facets.js';
import { formatHits, type Style } from './format-hits.js';
import {
  type IndexFlags,
  LIST_HELP,
  parseCount,
  type ServerFlags,
  usesServer,
  withIndexFlags,
  withQueryFlags,
  withReadFlags,
  withServerFlags,
} from './options.js';
import { findPage } from './page.js';
import { asksForPage, type PageFlags, withPageFlags } from './page-flags.js';
import { pick } from './picker.js';
import { openOnServer } from './server-catalogue.js';
import { notify, printableJson, usesColour, write } from './terminal.js';

interface Flags extends IndexFlags, PageFlags, ServerFlags {
  limit: number;
  json?: boolean;
  explain?: boolean;
}

const EXAMPLES = `
  polytrie search stocks.csv mcrsft --fields symbol,name
  polytrie search books.xlsx "hary poter" --limit 3 --explain
  polytrie search papers.jsonl "does coffee harm sleep" --ranking relevance
  polytrie search shop.csv couch --synonyms synonyms.txt
  polytrie search shop.csv table --where "price<200" --sort price --facet brand
  polytrie search shop.csv --where brand=Nord,Sud --sort price:desc
  polytrie search list.ptx                 (search as you type)
  ls | polytrie search - readme --json
  polytrie search mcrsft --redis redis://localhost --name stocks
  polytrie search mcrsft --opensearch http://localhost:9200 --name stocks

Exit status: 0 with hits, 1 without, 2 after an error.`;

export function searchCommand(): Command {
  const command = new Command('search')
    .description('search a list or a snapshot, forgiving typos and abbreviations')
    .argument('[file]', `a snapshot, ${LIST_HELP}; none with --redis or --opensearch`)
    .argument('[query]', 'what to look for; without it, search as you type');
  withQueryFlags(withIndexFlags(command))
    .option('--limit <n>', 'the most hits to print', parseCount, 10)
    .option('--explain', 'say why each hit ranks where it does')
    .option('--json', 'print the hits as JSON, with their whole items');
  return withReadFlags(withServerFlags(withPageFlags(command)), EXAMPLES).action(search);
}

async function search(
  first: string | undefined,
  second: string | undefined,
  flags: Flags,
): Promise<void> {
  const [file, query] = usesServer(flags) ? [second, first] : [first, second];
  if (usesServer(flags) === (file !== undefined)) {
    throw new PolytrieError(
      'INVALID_ARGUMENT',
      'Give either a file, or --redis and --name, or --opensearch and --name. A query of several words needs quotes.',
    );
  }
  const isPage = asksForPage(flags);
  if (isPage && flags.explain) {
    throw new PolytrieError(
      'INVALID_OPTION',
      '--explain does not go with --where, --sort or --facet. Leave out one or the other.',
    );
  }
  if (query === undefined && !isPage && (!process.stderr.isTTY || process.env.TERM === 'dumb')) {
    throw new PolytrieError(
      'INVALID_ARGUMENT',
      'Give a query. Searching as you type needs a terminal.',
    );
  }
  const print = (catalogue: Catalogue): Promise<boolean> => {
    if (isPage) return printPage(catalogue, query ?? '', flags);
    return query === undefined ? printChoice(catalogue, flags) : printHits(catalogue, query, flags);
  };
  const found = await (file === undefined
    ? withServer(flags, async (server) => print(await openOnServer(server, flags)))
    : print(await openCatalogue(await readSource(file), flags)));
  process.exitCode = found ? 0 : 1;
}

const styleOf = (stream: NodeJS.WriteStream): Style => ({
  width: stream.isTTY ? stream.columns || Infinity : undefined,
  colour: usesColour(stream),
});

const toText = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join('');

async function printHits(catalogue: Catalogue, query: string, flags: Flags): Promise<boolean> {
  const { stdout } = process;
  const { index, fields } = catalogue;
  const options = { fields, limit: flags.limit };
  const explained = flags.explain ? await index.explain(query, options) : undefined;
  const hits: Hit<unknown>[] = explained ?? (await index.search(query, options));
  if (flags.json) {
    await write(`${printableJson(hits)}\n`);
  } else {
    const lines = formatHits(hits, catalogue, styleOf(stdout)).flatMap((line, at) => [
      line,
      ...(explained ? formatExplanation(explained[at]) : []),
    ]);
    await write(toText(lines));
    if (stdout.isTTY && hits.length === 0) process.stderr.write('No matches.\n');
  }
  return hits.length > 0;
}

async function printPage(catalogue: Catalogue, query: string, flags: Flags): Promise<boolean> {
  const { hits, total, facets, columns } = await findPage(catalogue, query, flags);
  if (flags.json) {
    await write(`${printableJson({ hits, total, facets: Object.fromEntries(facets) })}\n`);
  } else {
    const style = { ...styleOf(process.stdout), kept: columns };
    const blocks = [formatHits(hits, catalogue, style), ...formatFacets(facets, style)];
    await write(blocks.map(toText).filter(Boolean).join('\n'));
    // On standard error, so that a pipe gets nothing but rows.
    const shown =
      hits.length > 0 && hits.length < total ? `${hits.length.toLocaleString('en')} of ` : '';
    notify(`${shown}${total.toLocaleString('en')} ${total === 1 ? 'hit' : 'hits'}.`);
  }
  return total > 0;
}

async function printChoice(
  catalogue: Catalogue,
  { json, explain = false }: Flags,
): Promise<boolean> {
  const hit = await pick(catalogue, explain);
  if (!hit) return false;
  await write(
    `${json ? printableJson(hit.item) : formatHits([hit], catalogue, { colour: false })[0]}\n`,
  );
  return true;
}
