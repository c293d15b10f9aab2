import { PolytrieError } from '../errors.js';
import { connectOpenSearch } from './opensearch.js';
import type { ServerFlags } from './options.js';
import { connectRedis } from './redis.js';
import type { Server } from './server.js';

/** The errors that give a server's own words. */
const QUOTING = ['UNAVAILABLE', 'TIMEOUT'];

/** Connects to the server or the cluster that the flags name, for the length of `use`. */
export async function withServer<Result>(
  { redis, opensearch, name }: ServerFlags,
  use: (server: Server) => Promise<Result>,
): Promise<Result> {
  if (redis !== undefined && opensearch !== undefined)
    throw new PolytrieError('INVALID_OPTION', 'Give only one of --redis and --opensearch.');
  const url = redis ?? opensearch;
  if (!name || !url) {
    throw new PolytrieError(
      'INVALID_OPTION',
      'Give both --redis <url> and --name <index>, or --opensearch <url> and --name <index>.',
    );
  }
  const connection = await (redis ? connectRedis : connectOpenSearch)(url, name);
  try {
    return await use(connection);
  } catch (error) {
    if (error instanceof PolytrieError && QUOTING.includes(error.code))
      for (const secret of connection.secrets ?? [])
        error.message = error.message.replaceAll(secret, '***');
    throw error;
  } finally {
    await connection.close();
  }
}
