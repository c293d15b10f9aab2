/** Where a file's name starts in a value, and where it ends without its extension. */
export type FileName = readonly [start: number, end: number];

const EXTENSION = /(?<=[^\s./\\])\.[a-z][a-z\d]{0,7}$/;
/** Folders, each with no space beside its slash, and a last part that has a letter. */
const PATH = /^(?!\w+:\/\/)(?:.*[^\s])?[/\\](?=[^/\\]*\p{L})([^\s/\\][^/\\]*)[/\\]?$/u;
/** Without an extension it takes more than one slash, or a start in lower case: not `AC/DC`. */
const PLAIN_PATH = /^(?=[^A-Z]|.*[/\\].*[/\\])\S*$/;
const MAX_PATH_LENGTH = 512;

/** Undefined for a value that does not look like a path or a file's name. */
export function findFileName(value: string): FileName | undefined {
  if (value.length > MAX_PATH_LENGTH || !/[./\\]/.test(value)) return undefined;
  const dot = value.search(EXTENSION);
  const name = dot >= 0 || PLAIN_PATH.test(value) ? PATH.exec(value)?.[1] : undefined;
  const start = name ? value.lastIndexOf(name) : 0;
  return dot >= 0 ? [start, dot] : name ? [start, start + name.length] : undefined;
}
