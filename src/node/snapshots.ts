import { randomBytes } from 'node:crypto';
import { open, readFile, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { SearchIndex } from '../search/search-index.js';
import type { OrKept, SaveOptions, SearchIndexOptions } from '../search/types.js';
import { check, isFunction, type Rule } from '../validate.js';
import { fileFailure, invalidFile } from './errors.js';
import { toPath } from './source.js';

const INDEX: Rule = [(value) => isFunction((value as SearchIndex<unknown>)?.save), 'a SearchIndex'];

/**
 * Writes a snapshot of the index to a file. The file is replaced atomically, so a crash or a full
 * disk leaves the old file intact.
 *
 * @throws `INVALID_FILE` if the file cannot be written, and the errors of `SearchIndex.save`.
 *
 * @example
 * import { SearchIndex } from 'polytrie';
 * import { openIndex, saveIndex } from 'polytrie/node';
 *
 * await saveIndex(new SearchIndex(['apple', 'pear']), 'fruit.ptx', { compact: true });
 * (await openIndex('fruit.ptx')).size; // 2
 */
export async function saveIndex<T, Name extends string>(
  index: SearchIndex<T, Name>,
  file: string | URL,
  options?: SaveOptions,
): Promise<void> {
  check('The index', index, INDEX);
  const path = toPath(file);
  const bytes = index.save(options);
  try {
    await replaceFile(path, bytes);
  } catch (cause) {
    throw fileFailure(path, cause);
  }
}

/**
 * Restores an index from a snapshot file. Pass the same locales that the index was built with. To
 * add or update items, also pass the options that were functions.
 *
 * @throws `INVALID_FILE` if the file cannot be read, and the errors of `SearchIndex.load`.
 *
 * @example
 * import { SearchIndex } from 'polytrie';
 * import { en } from 'polytrie/locales/en';
 * import { openIndex, saveIndex } from 'polytrie/node';
 *
 * await saveIndex(new SearchIndex(['Houses'], { locale: en }), 'titles.ptx');
 * const index = await openIndex('titles.ptx', { locale: en });
 * index.search('house')[0].item; // 'Houses'
 */
export async function openIndex<T = unknown, Name extends string = string>(
  file: string | URL,
  options: OrKept<SearchIndexOptions<T, Name>, T> = {},
): Promise<SearchIndex<T, Name>> {
  const path = toPath(file);
  try {
    return SearchIndex.load(await readFile(path), options);
  } catch (cause) {
    throw fileFailure(path, cause);
  }
}

async function replaceFile(path: string, bytes: Uint8Array): Promise<void> {
  // A link to a file stays a link, and that file is replaced.
  const target = await realpath(path).catch(() => path);
  const old = await stat(target).catch(() => undefined);
  if (old && !old.isFile())
    throw invalidFile('It is not a regular file, so it cannot be replaced.');

  // A rename is atomic only within one file system, hence the same folder.
  const draft = join(dirname(target), `.polytrie-${randomBytes(6).toString('hex')}.tmp`);
  const file = await open(draft, 'wx');
  try {
    try {
      if (old) await file.chmod(old.mode);
      await file.writeFile(bytes);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
  await syncFolder(dirname(target));
}

/** Makes the rename outlast a power cut, on the systems that let a folder be synced. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(path, 'r').catch(() => undefined);
  await folder?.sync().catch(() => undefined);
  await folder?.close();
}
