import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { en } from '../../locales/en/index.js';
import { nl } from '../../locales/nl/index.js';
import { createChinese, zh } from '../../locales/zh/index.js';
import { HOST } from '../../scripts/redis/servers.js';
import { defineLocale, SearchIndex } from '../../src/index.js';
import { RedisSearchIndex } from '../../src/redis/index.js';
import { REVISION } from '../../src/redis/search/revision.js';
import { stepDigests } from '../../src/remote/locale-prints.js';
import { SHIPPED } from '../../src/remote/shipped.js';
import { indexesOf } from '../fixtures/redis-1-upgrade.js';
import { build } from '../support/command.js';
import {
  connectAs,
  derivedOf,
  documentedRights,
  dump,
  freshName,
  keysOf,
  never,
  restore,
  through,
  useRedis,
} from '../support/redis.js';
import { failure } from '../support/search.js';

const STORED = JSON.parse(readFileSync('test/fixtures/redis-1-upgrade.json', 'utf8'));
const INDEXES = indexesOf({ en, nl, createChinese, defineLocale });
const [FILES, OPTIONS] = INDEXES.files;
const QUERIES = [
  'src/search',
  'user name',
  'reprot',
  'run',
  'child',
  'main',
  'huis',
  'gzmt',
  'codea',
];

async function expectWhole(index, name = 'files') {
  const [items, { partitions: _, ...options }] = INDEXES[name];
  const local = new SearchIndex(items, options);
  expect(await index.size()).toBe(items.length);
  for (const text of QUERIES) {
    for (const options of [{}, { ranking: 'relevance' }])
      expect(await index.search(text, options), text).toEqual(local.search(text, options));
  }
}

function useReleasedData(kind) {
  const redis = useRedis(kind);
  beforeEach(async () => {
    for (const { admin } of redis.primaries) await admin.flushall();
    await restore(redis.client, STORED);
  });
  return redis;
}

describe.each(['server', 'cluster'])('what the first release wrote on a %s', (kind) => {
  const redis = useReleasedData(kind);
  const open = (name, options, client = redis.client) =>
    RedisSearchIndex.open(client, name, options);

  test.each(Object.keys(INDEXES))('is migrated by open: %s', async (name) => {
    const [items, options] = INDEXES[name];
    const kept = () =>
      Promise.all(['rows', 'orders'].map((key) => dump(redis, `*{${name}:*:${key}`)));
    const before = await kept();
    // As if that release had read the texts quite differently.
    for (const { key } of await keysOf(redis, `*{${name}:*:postings`)) {
      await redis.client.zremrangebyrank(key, 0, 5);
      await redis.client.zadd(key, 0, 'w0outdated\tb00010000000000');
    }
    const client = await connectAs(redis, documentedRights('writer'));
    const waitForReplicas = Number(kind === 'cluster');
    await expectWhole(await open(name, { ...options, waitForReplicas }, client), name);
    expect(await kept()).toEqual(before);
    await (await open('fresh', options)).addAll(items);
    expect((await derivedOf(redis, name)).postings).toEqual(
      (await derivedOf(redis, 'fresh')).postings,
    );
    await expectWhole(await open(name, { ...options, migrate: false }), name);
  });

  test('is migrated by a process that lacks its functions', async () => {
    await expectWhole(await open('functions', { create: false }), 'functions');
  });

  test('is refused, and left as it is, with `migrate: false` or after a change by the user', async () => {
    const reads = failure('INDEX_MISMATCH', 'reads text differently');
    for (const [name, change, error] of [
      ['files', { migrate: false }, reads],
      ['files', { locale: defineLocale({ ...en, stopwords: [] }) }, reads],
      ['files', { locale: defineLocale({ ...en, version: '2' }) }, reads],
      ['files', { locale: defineLocale({ ...en, unstemmed: ['windows'] }) }, reads],
      ['files', { locale: { ...en, stem: (word) => word } }, reads],
      ['files', { locale: nl }, failure('LOCALE_MISMATCH', '"nl"')],
      ['files', { fields: ['path', 'id'] }, failure('INDEX_MISMATCH', '"fields"')],
      ['files', { boost: 'id' }, failure('INDEX_MISMATCH', '"boost"')],
      ['mixed', { locale: [en, defineLocale({ ...nl, version: '2' })] }, reads],
      ['words', { locale: zh }, reads],
      ['words', { locale: createChinese({ words: ['贵州茅'] }) }, reads],
      ['own', { locale: en }, reads],
    ])
      await expect(open(name, { ...INDEXES[name][1], ...change })).rejects.toEqual(error);
    expect(await dump(redis)).toEqual(STORED);
  });

  test('is migrated once by many processes at once, for which a reader waits', async () => {
    const reader = await connectAs(redis, documentedRights('reader'));
    const indexes = await Promise.all([
      open('files', OPTIONS, reader),
      ...Array.from({ length: 8 }, async (_, at) => {
        const index = await open(
          'files',
          OPTIONS,
          through(redis.client, (send) => send()),
        );
        await index.upsert({ id: 3, path: `opener${at}` });
        await index.upsert(FILES[3]);
        return index;
      }),
    ]);
    for (const index of indexes) await expectWhole(index);
  });

  test('is refused to a reader while nobody migrates it', async () => {
    const reader = await connectAs(redis, documentedRights('reader'));
    await expect(open('files', { ...OPTIONS, timeoutMs: 700 }, reader)).rejects.toEqual(
      failure('INDEX_MISMATCH', 'must be migrated'),
    );
    expect(await dump(redis)).toEqual(STORED);
  });

  test('does not hide a lost partition', async () => {
    const [{ key }] = await keysOf(redis, '*{files:1:*:state');
    await redis.client.del(key);
    await expect(open('files', OPTIONS)).rejects.toEqual(failure('INDEX_MISSING', 'lost part'));
    await expectWhole(await RedisSearchIndex.reindex(redis.client, 'files', OPTIONS));
  });
});

describe('a migration that is cut short', () => {
  const redis = useReleasedData('server');

  test('by a killed process is finished by the next', async () => {
    const opener = build('test/fixtures/redis-opener.ts', 'redis-opener');
    const child = spawn(process.execPath, [opener, HOST, `${redis.servers[0].port}`, 'files']);
    onTestFinished(() => child.kill('SIGKILL'));
    await once(child.stdout, 'data');
    child.kill('SIGKILL');
    await once(child, 'exit');
    await expect(
      RedisSearchIndex.open(redis.client, 'files', { ...OPTIONS, migrate: false }),
    ).rejects.toEqual(failure('INDEX_MISMATCH', 'cut short'));
    await expectWhole(await RedisSearchIndex.open(redis.client, 'files', OPTIONS));
  });

  test('at any request is finished by the next, and not harmed when that request arrives', async () => {
    const files = Object.fromEntries(
      Object.entries(STORED).filter(([key]) => key.includes('{files')),
    );
    let total = 0;
    await RedisSearchIndex.open(
      through(redis.client, (send) => ++total && send()),
      'files',
      OPTIONS,
    );
    expect(total).toBeGreaterThan(20);
    const cutAt = async (cut) => {
      const client = await connectAs(redis, ['~*', '+@all'], { keyPrefix: `${cut}:` });
      await restore(client, files);
      const late = [];
      await new Promise((resolve) => {
        let sent = 0;
        const dying = through(client, (send) => {
          if (sent++ < cut) return send();
          resolve(late.push(send));
          return never();
        });
        RedisSearchIndex.open(dying, 'files', OPTIONS).catch(() => {});
      });
      const index = await RedisSearchIndex.open(client, 'files', OPTIONS);
      await index.upsert({ id: 0, path: 'moved' });
      for (const send of late) await send().catch(() => {});
      expect([await index.count('moved'), await index.count('username')]).toEqual([1, 0]);
      await index.upsert(FILES[0]);
      await expectWhole(
        await RedisSearchIndex.open(client, 'files', { ...OPTIONS, migrate: false }),
      );
      expect(await derivedOf(redis, 'files', `${cut}:`)).toEqual(await derivedOf(redis, 'files'));
    };
    await Promise.all(Array.from({ length: total }, (_, cut) => cutAt(cut)));
  });

  test('by a full server has changed nothing', async () => {
    await redis.client.config('SET', 'maxmemory', '1');
    const error = await RedisSearchIndex.open(redis.client, 'files', OPTIONS).catch((one) => one);
    await redis.client.config('SET', 'maxmemory', '0');
    expect([error, await dump(redis)]).toEqual([failure('UNAVAILABLE', 'OOM'), STORED]);
  });

  test('by a failover that loses its work does that again', async () => {
    let isLost = false;
    const client = through(redis.client, async (send, [script, , , , , lists, postings]) => {
      if (!isLost && script.includes(`'HDEL', state, 'worker'`)) {
        isLost = true;
        await redis.client.del(lists, postings);
      }
      return send();
    });
    await expectWhole(await RedisSearchIndex.open(client, 'files', OPTIONS));
    expect(isLost).toBe(true);
  });
});

describe('a migration on a cluster', () => {
  const redis = useReleasedData('cluster');

  test('goes on when its first change to the manifest is lost', async () => {
    const key = 'polytrie:search:{files}';
    let calls = 0;
    const onProgress = () => calls++ === 0 && restore(redis.client, { [key]: STORED[key] });
    await expectWhole(
      await RedisSearchIndex.open(redis.client, 'files', { ...OPTIONS, onProgress }),
    );
    expect(calls).toBeGreaterThan(OPTIONS.partitions);
  });

  test('outlives a primary that is killed halfway', async () => {
    for (const { admin } of redis.primaries) await admin.wait(1, 5000);
    const onProgress = vi.fn(() => redis.primaries[1].kill());
    await expectWhole(
      await RedisSearchIndex.open(redis.client, 'files', {
        ...OPTIONS,
        timeoutMs: 60_000,
        onProgress,
      }),
    );
    expect(onProgress).toHaveBeenCalled();
  });
});

describe('a later release', () => {
  const redis = useRedis('server');
  const ITEMS = [{ id: 1, name: 'The running dogs of src/main.ts' }];
  const BASE = { fields: ['name'], id: 'id' };
  const nextEn = defineLocale({ ...en, stopwords: ['dogs'], stem: (word) => word.slice(0, 3) });

  /** It ships `nextEn`, and gives a text with a slash one more word, which no sample has. */
  async function nextRelease() {
    const modules = ['revision', 'postings'].map((name) => `../../src/redis/search/${name}.js`);
    modules.push('../../src/remote/shipped.js');
    vi.resetModules();
    vi.doMock(modules[0], () => ({ REVISION: REVISION + 1 }));
    vi.doMock(modules[2], () => ({
      SHIPPED: { ...SHIPPED, en: stepDigests(nextEn).join(' ') },
    }));
    vi.doMock(modules[1], async (original) => {
      const real = await original();
      const mark = (list, item) => (String(item).includes('/') ? `${list}\nw0marked\tb0001` : list);
      const postingsOf = (fields, items, ...rest) =>
        real.postingsOf(fields, items, ...rest).map((list, at) => mark(list, items[at]));
      return { ...real, postingsOf };
    });
    const next = await import('../../src/redis/index.js');
    for (const module of modules) vi.doUnmock(module);
    return next.RedisSearchIndex;
  }
  async function load(locale) {
    const name = freshName();
    const index = await RedisSearchIndex.open(redis.client, name, { ...BASE, locale });
    await index.addAll(ITEMS);
    return [name, index];
  }
  const isMigrated = async (name) => (await derivedOf(redis, name)).words.includes('w0marked');
  const reverse = (word) => [...word].reverse().join('');

  test.each([
    ['no locale', () => undefined],
    ['a shipped locale', (shipped) => shipped],
    ['several', (shipped) => [nl, shipped]],
    ['one under a regional code', (shipped) => ({ ...shipped, code: 'en-GB' })],
    ['one with its own stopwords', (shipped) => defineLocale({ ...shipped, stopwords: ['of'] })],
    ['one with its own stemmer', (shipped) => defineLocale({ ...shipped, stem: reverse })],
    ['one with its own words', () => createChinese({ words: ['州茅'] })],
    ['a locale of its own', () => defineLocale({ code: 'xx', version: '3', stem: reverse })],
  ])('migrates an index with %s', async (_, localeOf) => {
    const [name] = await load(localeOf(en));
    await (await nextRelease()).open(redis.client, name, { ...BASE, locale: localeOf(nextEn) });
    expect(await isMigrated(name)).toBe(true);
  });

  test('refuses a change by the user that comes with it', async () => {
    const next = await nextRelease();
    for (const [before, after] of [
      [{}, { stopwords: ['of'] }],
      [{}, { stopwords: [] }],
      [{ stopwords: ['of'] }, {}],
      [{ stopwords: ['of'] }, { stopwords: ['the'] }],
      [{}, { stem: reverse }],
      [{ stem: reverse }, { stem: undefined }],
      [{ version: '1' }, { version: '2' }],
    ]) {
      const [name] = await load(defineLocale({ ...en, ...before }));
      await expect(
        next.open(redis.client, name, { ...BASE, locale: defineLocale({ ...nextEn, ...after }) }),
      ).rejects.toEqual(failure('INDEX_MISMATCH', 'reads text differently'));
      expect(await isMigrated(name)).toBe(false);
    }
  });

  test('shuts out the processes of this one, which go back only when told to', async () => {
    const [name, old] = await load();
    const index = await (await nextRelease()).open(redis.client, name, BASE);
    for (const call of [() => old.search('dogs'), () => old.upsert({ id: 1 }), () => old.clear()])
      await expect(call()).rejects.toEqual(failure('INDEX_MISMATCH', 'another release'));
    for (const call of [() => RedisSearchIndex.open(redis.client, name, BASE), () => old.reindex()])
      await expect(call()).rejects.toEqual(failure('LAYOUT_TOO_NEW', 'Upgrade polytrie'));
    expect(await index.get(1)).toEqual(ITEMS[0]);
    await RedisSearchIndex.reindex(redis.client, name, BASE);
    expect([await isMigrated(name), await old.count('dogs')]).toEqual([false, 1]);
  });

  test('must take the same prints of a locale as this one has stored', () => {
    const own = { code: 'xx', segment: (text) => [...text], normalize: reverse, fold: reverse };
    expect(stepDigests(defineLocale({ ...own, stem: reverse })).join(' ')).toMatchInlineSnapshot(
      `"330b153b d4cbb29 285de5a1 67fb89b4 b2e4a91 4b8fa404 8ab64efa b2e4a91"`,
    );
  });
});
