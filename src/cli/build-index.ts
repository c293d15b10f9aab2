import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { Command } from 'commander';
import { PolytrieError } from '../errors.js';
import { parseList } from '../node/read-list.js';
import { saveIndex } from '../node/snapshots.js';
import { readSource } from '../node/source.js';
import { isSnapshot } from '../search/snapshot/container.js';
import { indexList } from './catalogue.js';
import {
  type IndexFlags,
  LIST_HELP,
  toReadOptions,
  withIndexFlags,
  withReadFlags,
} from './options.js';
import { clearProgress, showProgress } from './progress.js';
import { notify } from './terminal.js';

interface Flags extends IndexFlags {
  output: string;
}

// The shares of the time by which a large list is read, and indexed.
const READ = 0.4;
const INDEXED = 0.75;

const EXAMPLES = `
  polytrie index stocks.csv -o stocks.ptx --fields symbol,name
  polytrie index places.xlsx -o places.ptx --locale zh`;

export function indexCommand(): Command {
  const command = new Command('index')
    .description('index a list once, into a snapshot that opens quickly')
    .argument('<file>', LIST_HELP)
    .requiredOption('-o, --output <file>', 'the snapshot to write, such as list.ptx');
  return withReadFlags(withIndexFlags(command), EXAMPLES).action(buildIndex);
}

async function buildIndex(file: string, flags: Flags): Promise<void> {
  if (flags.output === '-' || (await holdsOtherData(flags.output))) {
    throw new PolytrieError(
      'INVALID_OPTION',
      `${flags.output} is no snapshot, so it is not replaced. Give -o another name.`,
    );
  }
  const input = await readSource(file);
  showProgress('reading', 0);
  const list = await parseList(input, toReadOptions(flags));
  const onProgress = (share: number): void =>
    showProgress('indexing', READ + share * (INDEXED - READ));
  onProgress(0);
  const { index } = await indexList(list, flags, onProgress);
  showProgress('saving', INDEXED);
  await saveIndex(index, flags.output);
  clearProgress();
  notify(
    `Saved ${index.size.toLocaleString('en')} ${index.size === 1 ? 'item' : 'items'} to ${flags.output}.`,
  );
}

async function holdsOtherData(path: string): Promise<boolean> {
  const found = await stat(path).catch(() => undefined);
  if (!found?.isFile() || found.size === 0) return false;
  return !isSnapshot(
    await buffer(createReadStream(path, { end: 7 })).catch(() => new Uint8Array()),
  );
}
