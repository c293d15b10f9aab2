// What the command asks of a server that keeps indexes, and what connecting to any of them takes.
import { PolytrieError } from '../errors.js';
import type { Settings } from '../search/snapshot/settings.js';
import type { SearchIndexOptions } from '../search/types.js';
import type { Searchable } from './catalogue.js';

export const CONNECT_MS = 5000;

export interface ServerIndex extends Searchable, AsyncIterable<unknown> {
  size(): Promise<number>;
  addAll(items: Iterable<unknown>): Promise<void>;
  upsertAll(items: Iterable<unknown>): Promise<void>;
}

export interface ServerOptions extends SearchIndexOptions<unknown> {
  create?: boolean;
  filterable?: string[] | undefined;
}

export interface Stored {
  readonly settings: Settings;
  /** The only columns to filter, sort and count by, on a server that has such a list. */
  readonly filterable?: readonly string[];
}

/** The place of one index on a server, whether the index is there or not. */
export interface Server {
  readonly name: string;
  read(): Promise<Stored | undefined>;
  open(options: ServerOptions): Promise<ServerIndex>;
  drop(): Promise<void>;
}

export interface Connection extends Server {
  /** What to take out of an error that quotes the server, which may quote the request. */
  readonly secrets?: readonly string[];
  close(): unknown;
}

/** All of the address that may be printed. The scheme may also have an `s` at its end. */
export function printableHost(url: string, flag: string, scheme: string): string {
  try {
    const { protocol, host, hostname, username, password } = new URL(url);
    decodeURIComponent(username + password);
    if (
      [`${scheme}:`, `${scheme}s:`].includes(protocol) &&
      hostname &&
      url.split('@').length <= 2 &&
      !/^[^/?#]*[/?#].*@/s.test(url.slice(protocol.length + 2))
    )
      return host;
  } catch {
    // Its message would quote the password.
  }
  throw new PolytrieError(
    'INVALID_OPTION',
    `${flag} cannot read its URL. In a password, percent-encode any @, /, ?, # or %, and start with ${scheme}:// or ${scheme}s://.`,
  );
}

/** Handles the failed import of an optional peer. */
export const lacking =
  (flag: string, peer: string) =>
  (cause: unknown): never => {
    throw new PolytrieError('UNAVAILABLE', `${flag} needs ${peer}. Run "npm install ${peer}".`, {
      cause,
    });
  };
