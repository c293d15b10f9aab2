// Recognises values that are file paths, so that a file name can rank above its folders.

/** The range of a file name in a value, without its extension. */
export type FileName = readonly [start: number, end: number];

const EXTENSION = /(?<=[^\s./\\])\.[a-z][a-z\d]{0,7}$/;
/** Matches folders and a name with a letter. Rejects URLs and a first folder of over two words. */
const PATH =
  /^(?!\w+:\/\/|[^/\\]* [^/\\]* )(?:.*\S)?[/\\](?=[^/\\]*\p{L})([^\s/\\][^/\\]*)[/\\]?$/u;
/**
 * A path without an extension needs two slashes and a typical start. This rejects `and/or`
 * and `Men/Shoes/Boots`.
 */
const PLAIN_PATH = /^(?=[a-z./~]|.:)(?:[^\s/\\]*[/\\]){2}\S*$/;
const MAX_PATH_LENGTH = 512;

/** Returns undefined if the value does not look like a path or a file name. */
export function findFileName(value: string): FileName | undefined {
  if (value.length > MAX_PATH_LENGTH || !/[./\\]/.test(value)) return undefined;
  const dot = value.search(EXTENSION);
  const name = dot >= 0 || PLAIN_PATH.test(value) ? PATH.exec(value)?.[1] : undefined;
  const start = name ? value.lastIndexOf(name) : 0;
  return dot >= 0 ? [start, dot] : name ? [start, start + name.length] : undefined;
}
