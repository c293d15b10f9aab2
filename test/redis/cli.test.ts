import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { freePorts, HOST } from '../../scripts/redis/servers.js';
import { useCommand } from '../support/command.js';
import { BY_RELEVANCE, BY_RULES, PRODUCTS, QUESTION } from '../support/questions.js';
import { useRedis } from '../support/redis.js';

const { run, folder } = useCommand('cli-redis');
writeFileSync(join(folder, 'a.csv'), 'symbol,name\nMSFT,Microsoft\nH,Huizen\n');
writeFileSync(join(folder, 'b.csv'), 'symbol,name\nMSFT,Renamed\nMSFT2,Renamed\n');
writeFileSync(join(folder, 'products.csv'), ['name', ...PRODUCTS].join('\n'));
writeFileSync(join(folder, 'one.txt'), 'redmond => microsoft');
writeFileSync(join(folder, 'other.txt'), 'windows => microsoft');

describe.each(['server', 'cluster'])('the command line on a %s', (kind) => {
  const redis = useRedis(kind);
  const on = (name, ...args) =>
    run([...args, '--redis', `redis://${HOST}:${redis.servers[0].port}`, '--name', name]);

  test('indexes, updates by id, and searches with the stored locale', () => {
    const flags = ['--id', 'symbol', '--locale', 'nl'];
    expect(on('a', 'index', 'a.csv', ...flags).stderr).toContain('Saved 2 items');
    expect(on('a', 'search', 'huis')).toMatchObject({ status: 0, stdout: 'H\tHuizen\n' });
    expect(on('a', 'index', 'b.csv', ...flags).status).toBe(0);
    expect(on('a', 'search', 'micorsoft')).toMatchObject({ status: 1, stdout: '' });
  });

  test('replaces an index only when told to, and only with a list that loads', () => {
    on('b', 'index', 'a.csv');
    expect(on('b', 'index', 'b.csv')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--replace'),
    });
    expect(on('b', 'index', 'b.csv', '--replace', '--id', 'name').stderr).toContain(
      'Two items have the id',
    );
    expect(on('b', 'search', 'mcrsft').status).toBe(0);
    on('b', 'index', 'b.csv', '--replace');
    expect(on('b', 'search', 'mcrsft').status).toBe(1);
    expect(on('misspelt', 'search', 'a').stderr).toContain('There is no index "misspelt"');
  });

  test('keeps the ranking that an index was made with, and searches with another', () => {
    const load = (ranking) =>
      on('c', 'index', 'products.csv', '--header', '--id', 'name', '--ranking', ranking);
    const first = (...flags) => on('c', 'search', QUESTION, '--limit', '1', ...flags).stdout.trim();
    expect(load('rules').stderr).not.toContain('keeps its ranking');
    expect(load('relevance').stderr).toContain('keeps its ranking, rules');
    expect([first(), first('--ranking', 'auto')]).toEqual([BY_RULES, BY_RELEVANCE]);
  });

  test('keeps synonyms through an update, and searches with others', () => {
    const [one, other] = ['one.txt', 'other.txt'].map((file) => ['--synonyms', file]);
    const load = (name, ...flags) => on(name, 'index', 'a.csv', '--id', 'symbol', ...flags);
    const statuses = (name, ...flags) =>
      ['redmond', 'windows'].map((query) => on(name, 'search', query, ...flags).status);
    expect(load('d', ...one).stderr).not.toContain('keeps');
    expect(load('d').status).toBe(0);
    expect(load('d', ...other).stderr).toContain('keeps the synonyms');
    expect([statuses('d'), statuses('d', ...other)]).toEqual([
      [0, 1],
      [1, 0],
    ]);
    load('plain');
    expect(load('plain', ...one).stderr).toContain('keeps the synonyms');
    expect(statuses('plain', ...one)).toEqual([0, 1]);
  });

  test('filters, sorts and counts as on the file', () => {
    const rows = Array.from({ length: 300 }, (_, at) => ({ name: `table ${at}`, price: at % 70 }));
    const items = [...rows, { name: 'lamp', price: 5, brand: 'Nord' }];
    writeFileSync(join(folder, 'shop.json'), JSON.stringify(items));
    on('shop', 'index', 'shop.json', '--fields', 'name');
    for (const args of [
      ['table', '--where', 'PRICE<20', '--sort', '-price', '--facet', 'price:10,50'],
      ['--where', 'brand=Nord', '--facet', 'brand'],
    ]) {
      const { stdout } = run(['search', 'shop.json', ...args, '--fields', 'name', '--json']);
      expect(on('shop', 'search', ...args, '--json')).toMatchObject({ status: 0, stdout });
    }
    expect(on('shop', 'search', 'table', '--sort', 'prize')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('The columns are: name, price, brand.'),
    });
  });

  test('logs in, and never prints the password', async () => {
    const [closed] = await freePorts(1);
    const { port } = redis.servers[0];
    await Promise.all(
      redis.servers.map(({ admin }) => admin.acl('SETUSER', 'me', 'on', '>s3cret@', '~*', '+@all')),
    );
    const search = (url) => run(['search', 'huis', '--name', 'a', '--redis', url]);
    expect(search(`redis://me:s3cret%40@${HOST}:${port}`).status).toBe(0);
    const url = `redis://me:s3cret@${HOST}:${port}`;
    for (const [{ status, stdout, stderr }, words] of [
      [search(url), 'WRONGPASS'],
      [search(`redis://:s3cret@${HOST}:${closed}`), 'ECONNREFUSED'],
      [search(`redis://:s3cret/@${HOST}:${port}`), 'percent-encode'],
      [run(['search', url, 'huis']), 'redis://***@'],
      [run(['search', 'huis', `--rediss=${url}`]), 'redis://***@'],
    ]) {
      expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(words)]);
      expect(stderr).not.toContain('s3cret');
    }
  });
});
