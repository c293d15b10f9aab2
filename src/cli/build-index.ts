import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { Command } from 'commander';
import { PolytrieError } from '../errors.js';
import type { List } from '../node/list.js';
import { parseList } from '../node/read-list.js';
import { saveIndex } from '../node/snapshots.js';
import { readSource } from '../node/source.js';
import { isSnapshot } from '../search/snapshot/container.js';
import { indexList } from './catalogue.js';
import { withServer } from './connect.js';
import {
  LIST_HELP,
  parseFields,
  type ServerFlags,
  toReadOptions,
  usesServer,
  withIndexFlags,
  withQueryFlags,
  withReadFlags,
  withServerFlags,
} from './options.js';
import { clearProgress, showProgress } from './progress.js';
import { type LoadFlags, loadOnServer } from './server-catalogue.js';
import { notify } from './terminal.js';

interface Flags extends LoadFlags, ServerFlags {
  output?: string;
  compact?: boolean;
}

// The shares of the time by which a large list is read, and indexed.
const READ = 0.4;
const INDEXED = 0.75;

const EXAMPLES = `
  polytrie index stocks.csv -o stocks.ptx --fields symbol,name
  polytrie index places.xlsx -o places.ptx --locale zh
  polytrie index stocks.csv --redis redis://localhost --name stocks --id symbol
  polytrie index shop.csv --opensearch http://localhost:9200 --name shop --filterable brand,price`;

export function indexCommand(): Command {
  const command = new Command('index')
    .description(
      'index a list once, into a snapshot that opens quickly, or into Redis or OpenSearch',
    )
    .argument('<file>', LIST_HELP)
    .option('-o, --output <file>', 'the snapshot to write, such as list.ptx')
    .option('--compact', 'write a smaller snapshot, which takes longer to open');
  withServerFlags(withQueryFlags(withIndexFlags(command)))
    .option('--id <column>', 'what identifies an item, so that it can be updated later')
    .option(
      '--filterable <a,b>',
      'on OpenSearch, the columns for --where, --sort and --facet',
      parseFields,
    )
    .option('--replace', 'on a server, first remove the index, with all that it holds');
  return withReadFlags(command, EXAMPLES).action(buildIndex);
}

async function buildIndex(file: string, flags: Flags): Promise<void> {
  const { output } = flags;
  if (output === undefined ? !usesServer(flags) : usesServer(flags) || flags.replace) {
    throw new PolytrieError(
      'INVALID_OPTION',
      'Give either --output <file>, or --redis and --name, or --opensearch and --name. --replace is for a server.',
    );
  }
  if (flags.compact && output === undefined) {
    throw new PolytrieError(
      'INVALID_OPTION',
      '--compact is for a snapshot. Give it with --output.',
    );
  }
  if (flags.filterable && flags.opensearch === undefined) {
    throw new PolytrieError(
      'INVALID_OPTION',
      '--filterable is for --opensearch. Elsewhere every column can be filtered by.',
    );
  }
  const count = await (output === undefined
    ? toServer(file, flags)
    : toSnapshot(file, output, flags));
  clearProgress();
  const target = output ?? `the index ${flags.name}`;
  notify(`Saved ${count.toLocaleString('en')} ${count === 1 ? 'item' : 'items'} to ${target}.`);
}

async function readList(file: string, flags: Flags): Promise<List> {
  const input = await readSource(file);
  showProgress('reading', 0);
  return parseList(input, toReadOptions(flags));
}

async function toSnapshot(file: string, output: string, flags: Flags): Promise<number> {
  if (output === '-' || (await holdsOtherData(output))) {
    throw new PolytrieError(
      'INVALID_OPTION',
      `${output} is no snapshot, so it is not replaced. Give -o another name.`,
    );
  }
  const list = await readList(file, flags);
  const onProgress = (share: number): void =>
    showProgress('indexing', READ + share * (INDEXED - READ));
  onProgress(0);
  const { index } = await indexList(list, flags, onProgress);
  showProgress('saving', INDEXED);
  await saveIndex(index, output, { compact: flags.compact });
  return index.size;
}

const toServer = (file: string, flags: Flags): Promise<number> =>
  withServer(flags, async (server) =>
    loadOnServer(server, await readList(file, flags), flags, (share) =>
      showProgress('loading', share),
    ),
  );

async function holdsOtherData(path: string): Promise<boolean> {
  const found = await stat(path).catch(() => undefined);
  if (!found?.isFile() || found.size === 0) return false;
  return !isSnapshot(
    await buffer(createReadStream(path, { end: 7 })).catch(() => new Uint8Array()),
  );
}
