import { PolytrieError } from '../errors.js';
import { Home } from '../opensearch/home.js';
import { OpenSearchIndex } from '../opensearch/index.js';
import { CONNECT_MS, type Connection, lacking, printableHost } from './server.js';

const UNAUTHORIZED = 401;

export async function connectOpenSearch(url: string, name: string): Promise<Connection> {
  const host = printableHost(url, '--opensearch', 'http');
  const { Client, errors } = await import('@opensearch-project/opensearch').catch(
    lacking('--opensearch', '@opensearch-project/opensearch'),
  );
  const address = new URL(url);
  const [username, password] = [address.username, address.password].map(decodeURIComponent);
  // The client gets an address that it may quote.
  const client = new Client({
    node: address.origin + address.pathname,
    ...((username || password) && { auth: { username, password } }),
  });
  const home = new Home(client, name, {});
  try {
    await client.ping({}, { requestTimeout: CONNECT_MS, maxRetries: 0 });
  } catch (cause) {
    const status = cause instanceof errors.ResponseError ? cause.meta.statusCode : undefined;
    // A user who has no right to ping may still have one to the index.
    if (!status || status === UNAUTHORIZED) {
      await client.close();
      const reason = status
        ? 'The user name or password is wrong or missing.'
        : (cause as Error).message;
      throw new PolytrieError(
        'UNAVAILABLE',
        `Could not connect to OpenSearch at ${host}: ${reason}`,
      );
    }
  }
  return {
    name,
    secrets: password ? [Buffer.from(`${username}:${password}`).toString('base64'), password] : [],
    read: async () => (await home.read())?.manifest,
    open: (options) => OpenSearchIndex.open<unknown>(client, name, options),
    drop: () => home.drop(),
    close: () => client.close(),
  };
}
