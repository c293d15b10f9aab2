import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { Command } from 'commander';
import { PolytrieError } from '../errors.js';
import { languageOf } from '../language-tag.js';
import { fileFailure } from '../node/errors.js';
import { checkHeap } from '../node/heap.js';
import { parseList } from '../node/read-list.js';
import { readSource } from '../node/source.js';
import { planIndex } from './catalogue.js';
import { chooseColumns } from './columns.js';
import {
  type IndexFlags,
  LIST_HELP,
  parseCount,
  toReadOptions,
  withIndexFlags,
  withReadFlags,
} from './options.js';
import { readSite, type Site } from './site.js';
import { serveSite } from './site-server.js';
import { notify, write } from './terminal.js';

interface Flags extends IndexFlags {
  port: number;
  out?: string;
}

const EXAMPLES = `
  polytrie playground
  polytrie playground stocks.csv --fields symbol,name
  polytrie playground --out site           (for any static host)`;

export function playgroundCommand(): Command {
  const command = new Command('playground')
    .description('try searching and tokenizing in a browser')
    .argument('[file]', `a list to open: ${LIST_HELP}`);
  withIndexFlags(command)
    .option('--port <n>', 'the port on loopback; 0 takes a free one', parseCount, 0)
    .option(
      '--out <folder>',
      'write the page there, with the list if one is given, and serve nothing',
    );
  return withReadFlags(command, EXAMPLES).action(async (file: string | undefined, flags: Flags) => {
    const site = (await readSite()).set('file.json', 'null');
    if (file !== undefined) await addList(site, file, flags);
    if (flags.out !== undefined) return writeSite(site, flags.out);
    await write(`${await serveSite(site, flags.port)}\n`);
    notify('The playground is at that address. Ctrl+C stops it.');
  });
}

async function addList(site: Site, file: string, flags: Flags): Promise<void> {
  const input = await readSource(file);
  const { items, columns, options } = await planIndex(
    await parseList(input, toReadOptions(flags)),
    flags,
  );
  const fields = flags.fields && chooseColumns(flags.fields, columns);
  site.set(
    'file.json',
    JSON.stringify({
      name: basename(input.name),
      fields,
      locale: languageOf(options.locale?.code ?? ''),
    }),
  );
  try {
    // The text is made in pieces and then joined, at up to two bytes a character.
    const length = items.reduce((sum: number, item) => sum + JSON.stringify(item).length, 0);
    checkHeap(length, { spare: 2 * length, subject: `${input.name}: It` });
    site.set('list.json', JSON.stringify({ items, columns }));
  } catch (cause) {
    if (cause instanceof PolytrieError) throw cause;
    throw new PolytrieError(
      'INVALID_FILE',
      `${input.name} is too large or too deeply nested for a page.`,
      { cause },
    );
  }
}

async function writeSite(site: Site, folder: string): Promise<void> {
  if ((await readdir(folder).catch(() => [])).length > 0) {
    throw new PolytrieError('INVALID_OPTION', `${folder} is not empty. Give --out a new folder.`);
  }
  try {
    for (const [path, text] of site) {
      await mkdir(dirname(join(folder, path)), { recursive: true });
      await writeFile(join(folder, path), text);
    }
  } catch (cause) {
    throw fileFailure(folder, cause);
  }
  notify(`Wrote ${site.size} files to ${folder}.`);
}
