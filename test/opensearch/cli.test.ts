import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { freePorts, HOST } from '../../scripts/redis/servers.js';
import { OpenSearchIndex } from '../../src/opensearch/index.js';
import { useCommand } from '../support/command.js';
import { useOpenSearch } from '../support/opensearch.js';
import { BY_RELEVANCE, BY_RULES, PRODUCTS, QUESTION } from '../support/questions.js';

const { url, client, newName } = useOpenSearch();
const { command, folder } = useCommand('cli-opensearch');
const FILES = {
  'a.csv': 'symbol,name\nMSFT,Microsoft\nH,Huizen\n',
  'b.csv': 'symbol,name\nMSFT,Renamed\nMSFT2,Renamed\n',
  'products.csv': ['name', ...PRODUCTS].join('\n'),
  'synonyms.txt': 'redmond => microsoft',
  'shop.csv': [
    'code,name,price,brand',
    ...Array.from({ length: 300 }, (_, at) => `c${at},table ${at},${at % 70},`),
    'c300,lamp,5,Nord',
  ].join('\n'),
};
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);

/** It does not block, since this process may be the server. */
const run = (...args) =>
  new Promise((resolve) =>
    execFile(process.execPath, [command, ...args], { cwd: folder }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );

/** Runs the command on an index of the test's own. */
function useIndex(address = url) {
  const name = newName();
  onTestFinished(() => OpenSearchIndex.drop(client, name));
  return (...args) => run(...args, '--opensearch', address, '--name', name);
}

const failure = (words) => ({ status: 2, stdout: '', stderr: expect.stringContaining(words) });

test('indexes, updates by id, and searches with the stored locale', async () => {
  const on = useIndex();
  const flags = ['--id', 'symbol', '--locale', 'nl'];
  expect(await on('search', 'huis')).toEqual(failure('There is no index'));
  expect((await on('index', 'a.csv', ...flags)).stderr).toContain('Saved 2 items');
  expect(await on('search', 'huis')).toMatchObject({ status: 0, stdout: 'H\tHuizen\n' });
  expect((await on('index', 'b.csv', ...flags)).status).toBe(0);
  expect(await on('search', 'micorsoft')).toMatchObject({ status: 1, stdout: '' });
  expect(await on('index', 'b.csv', '--id', 'symbol')).toEqual(failure('--replace'));
});

test('replaces an index only when told to, and only with a list that loads', async () => {
  const on = useIndex();
  await on('index', 'a.csv');
  expect(await on('index', 'b.csv')).toEqual(failure('--replace'));
  expect(await on('index', 'b.csv', '--replace', '--id', 'name')).toEqual(failure('Two items'));
  expect(await on('index', 'b.csv', '--replace', '--filterable', 'x')).toEqual(failure('"x"'));
  expect((await on('search', 'mcrsft')).status).toBe(0);
  await on('index', 'b.csv', '--replace');
  expect((await on('search', 'mcrsft')).status).toBe(1);
});

test('keeps the ranking that an index was made with, and searches with another', async () => {
  const on = useIndex();
  const load = (ranking) =>
    on('index', 'products.csv', '--header', '--id', 'name', '--ranking', ranking);
  const first = async (...flags) =>
    (await on('search', QUESTION, '--limit', '1', ...flags)).stdout.trim();
  expect((await load('rules')).stderr).not.toContain('keeps its ranking');
  expect((await load('relevance')).stderr).toContain('keeps its ranking, rules');
  expect([await first(), await first('--ranking', 'auto')]).toEqual([BY_RULES, BY_RELEVANCE]);
});

test('keeps synonyms through an update', async () => {
  const on = useIndex();
  await on('index', 'a.csv', '--id', 'symbol', '--synonyms', 'synonyms.txt');
  expect((await on('index', 'a.csv', '--id', 'symbol')).status).toBe(0);
  expect((await on('search', 'redmond')).stdout).toBe('MSFT\tMicrosoft\n');
});

test('filters, sorts and counts by the filterable columns, as on the file', async () => {
  const on = useIndex();
  const load = (...flags) => on('index', 'shop.csv', '--fields', 'name', '--id', 'code', ...flags);
  await load('--filterable', 'Price,brand');
  expect((await load()).status).toBe(0);
  expect(await load('--filterable', 'price')).toEqual(failure('filterable columns'));
  for (const args of [
    ['table', '--where', 'PRICE<20', '--sort', '-price', '--facet', 'price:10,50'],
    ['--where', 'brand=Nord', '--facet', 'brand'],
    ['--where', 'price=5,60', '--where', 'price<20', '--sort', 'brand'],
  ]) {
    const { stdout } = await run('search', 'shop.csv', ...args, '--fields', 'name', '--json');
    expect(await on('search', ...args, '--json')).toMatchObject({ status: 0, stdout });
  }
  expect(await on('search', 'table', '--sort', 'code')).toEqual(
    failure('The index has: brand, price. Name them with polytrie index --filterable'),
  );
});

test.each([
  [['search', 'a', '--opensearch', url], '--name <index>'],
  [['search', 'a', '--opensearch', url, '--redis', url, '--name', 'a'], 'only one'],
  [['index', 'a.csv', '-o', 'a.ptx', '--filterable', 'name'], 'is for --opensearch'],
  [['index', 'a.csv', '-o', 'a.ptx', '--opensearch', url], 'Give either'],
])('refuses flags that do not go together: %#', async (args, words) => {
  expect(await run(...args)).toEqual(failure(words));
});

describe('with a password', () => {
  const TOKEN = btoa('me:s3cret@');

  /** Gives the server's host and port. */
  async function serve(handle) {
    const server = createServer(handle).listen(0, HOST);
    onTestFinished(() => void server.close().closeAllConnections());
    await once(server, 'listening');
    return `${HOST}:${server.address().port}`;
  }

  /** As a careless proxy might, it quotes what it was sent. */
  function refuse(status, { headers }, response) {
    const token = headers.authorization?.slice('Basic '.length) ?? '';
    const error = { type: 'refused', reason: `${token} is ${atob(token)}` };
    response.writeHead(status, { 'content-type': 'application/json' });
    response.end(JSON.stringify({ error: { ...error, root_cause: [error] }, status }));
  }

  /** The node under /search, for a user who has no right to its front page. */
  function guard(incoming, response) {
    const { method, headers } = incoming;
    const path = incoming.url.slice('/search'.length);
    if (headers.authorization !== `Basic ${TOKEN}`) return refuse(401, incoming, response);
    if (path === '/') return refuse(403, incoming, response);
    const forward = (reply) => reply.pipe(response.writeHead(reply.statusCode, reply.headers));
    incoming.pipe(request(url + path, { method, headers }, forward));
  }

  test('logs in', async () => {
    const on = useIndex(`http://me:s3cret%40@${await serve(guard)}/search`);
    await on('index', 'a.csv');
    expect(await on('search', 'mcrsft')).toMatchObject({ status: 0, stdout: 'MSFT\tMicrosoft\n' });
  });

  test('never prints it', async () => {
    const [closed] = await freePorts(1);
    const guarded = await serve(guard);
    const search = (address) => run('search', 'a', '--name', 'a', '--opensearch', address);
    const at = (host) => search(`http://me:s3cret%40@${host}`);
    const wrong = `http://me:s3cret@${guarded}`;
    for (const [outcome, words] of [
      [await search(wrong), 'user name or password'],
      [await at(await serve((...both) => refuse(403, ...both))), 'refused'],
      [await at(await serve((...both) => refuse(400, ...both))), 'refused'],
      [await at(`${HOST}:${closed}`), 'ECONNREFUSED'],
      [await at(await serve(() => {})), 'timed out'],
      [await at(await serve((_, response) => response.end('<html>'))), 'Is the server OpenSearch?'],
      [await search(`https://me:s3cret@${guarded}`), 'Could not connect'],
      [await search(`http://me:s3cret/@${guarded}`), 'percent-encode'],
      [await search(`http://me:s3cret%@${guarded}`), 'percent-encode'],
      [await search(`me:s3cret@${guarded}`), 'start with http://'],
      [await run('search', wrong, 'a'), 'http://***@'],
      [await run('search', 'a', `--opensaerch=${wrong}`), 'http://***@'],
      [await run('search', 'a', '--name', wrong, '--opensearch', url), 'http://***@'],
    ]) {
      expect(outcome).toEqual(failure(words));
      expect(outcome.stderr).not.toMatch(new RegExp(`s3cret|${TOKEN}`));
    }
  });
});
