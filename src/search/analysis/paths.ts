/** Where a file's name starts in a value, and where it ends without its extension. */
export type FileName = readonly [start: number, end: number];

const EXTENSION = /(?<=[^\s./\\])\.[a-z][a-z\d]{0,7}$/;
/** Folders, the first of at most two words, and a last part that has a letter. It is no URL. */
const PATH =
  /^(?!\w+:\/\/|[^/\\]* [^/\\]* )(?:.*\S)?[/\\](?=[^/\\]*\p{L})([^\s/\\][^/\\]*)[/\\]?$/u;
/** Without an extension it takes two slashes and a path's usual start: not `and/or` or `Men/Shoes/Boots`. */
const PLAIN_PATH = /^(?=[a-z./~]|.:)(?:[^\s/\\]*[/\\]){2}\S*$/;
const MAX_PATH_LENGTH = 512;

/** Undefined for a value that does not look like a path or a file's name. */
export function findFileName(value: string): FileName | undefined {
  if (value.length > MAX_PATH_LENGTH || !/[./\\]/.test(value)) return undefined;
  const dot = value.search(EXTENSION);
  const name = dot >= 0 || PLAIN_PATH.test(value) ? PATH.exec(value)?.[1] : undefined;
  const start = name ? value.lastIndexOf(name) : 0;
  return dot >= 0 ? [start, dot] : name ? [start, start + name.length] : undefined;
}
