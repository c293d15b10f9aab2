import { readdir, readFile } from 'node:fs/promises';
import { posix } from 'node:path';

/** The playground's files, by their path from its root. */
export type Site = Map<string, string>;

/** This module is built into `dist/cli`. */
const DIST = new URL('../', import.meta.url);
const IMPORT = /(?:from|import)\s*\(?"(\.\.?\/[\w./-]+\.js)"/g;

/** The page, and those of the library's modules that it imports. It shares them, so the data is installed once. */
export async function readSite(): Promise<Site> {
  const site: Site = new Map();
  const paths = new Set(
    (await readdir(new URL('playground', DIST))).map((name) => `playground/${name}`),
  );
  for (const path of paths) {
    const text = await readFile(new URL(path, DIST), 'utf8');
    site.set(path.endsWith('.html') ? 'index.html' : path, text);
    for (const [, target] of text.matchAll(IMPORT))
      paths.add(posix.join(posix.dirname(path), target));
  }
  return site;
}
