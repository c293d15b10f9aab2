import assert from 'node:assert/strict';
import { Buffer } from 'node:buffer';
import { writeFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { LOADERS } from './loaders.js';

const WORKER_MODULE = new URL('worker.js', import.meta.url);
const ITEMS = ['Running shoes', 'Microsoft'];
/** The build of this Bun on conda-forge crashes when any worker ends, even an empty one. */
const CAN_END_WORKERS = process.versions.bun !== '1.3.11';

/** Returns one check for each entry in the package's `exports`, loaded by `import` or `require`. */
export async function entryChecks(manifest, way) {
  const load = (entry) => LOADERS[way](`polytrie${entry.slice(1)}`);
  const { PolytrieError, SearchIndex, SpellChecker, splitWords } = await load('.');
  const { en } = await load('./locales/en');

  const checks = {
    '.'() {
      const index = new SearchIndex(ITEMS, { locale: en });
      const found = ['mcrsft', 'runs'].map((query) => index.search(query)[0].item);
      assert.deepEqual(found, ['Microsoft', 'Running shoes']);
      assert.equal(SearchIndex.load(index.save(), { locale: en }).count('runs'), 1);
      assert.throws(() => index.search(1), PolytrieError);
    },

    async './detect'() {
      const { detect } = await load('./detect');
      assert.equal(detect('Dit is een zin').language, 'nl');
    },

    async './locales'() {
      const { loadLocale } = await load('./locales');
      assert.equal((await loadLocale('fr-CA')).stem('maisons'), 'maison');
    },

    async './locales/*'() {
      const { loadLocale, localeCodes } = await load('./locales');
      for (const code of localeCodes)
        assert.equal((await load(`./locales/${code}`))[code], await loadLocale(code), code);
      const { zh } = await load('./locales/zh');
      assert.equal(zh.normalize('國際'), '国际');
      const { zhLight } = await load('./locales/zh-light');
      assert.equal(new SearchIndex(['重慶銀行'], { locale: zhLight }).count('cqyh'), 1);
    },

    async './lexicons/*'() {
      const { lexicon } = await load('./lexicons/en');
      assert.deepEqual(splitWords('twowords', lexicon), ['two', 'words']);
      assert.equal(new SpellChecker(lexicon).suggest('progam')[0], 'program');
      const dutch = await load('./lexicons/nl');
      assert.deepEqual(splitWords('tweewoorden', dutch.lexicon), ['twee', 'woorden']);
    },

    async './zh'() {
      const { answer, isOrdinal, triplets } = await load('./zh');
      const { zh } = await load('./locales/zh');
      assert.deepEqual(zh.segment('第三個').map(isOrdinal), [true, false]);
      assert.deepEqual(answer('谁写了红楼梦', triplets('曹雪芹写了红楼梦。')), ['曹雪芹']);
    },

    async './node'() {
      const { openIndex, readItems, saveIndex } = await load('./node');
      assert.deepEqual(await readItems(Buffer.from('a,b\nx,y')), [{ a: 'x', b: 'y' }]);
      const latin1 = Buffer.from('name,city\nJosé,São Paulo', 'latin1');
      assert.deepEqual(await readItems(latin1), [{ name: 'José', city: 'São Paulo' }]);
      // Only a large list makes the reader ask the runtime how much memory is left.
      const large = Buffer.from(`a,b\n${'some,text\n'.repeat(100_000)}`);
      assert.equal((await readItems(large)).length, 100_000);
      await saveIndex(new SearchIndex(ITEMS), 'items.ptx');
      assert.equal((await openIndex('items.ptx')).search('mcrsft')[0].item, 'Microsoft');
    },

    async './routing'() {
      const { Router } = await load('./routing');
      assert.equal(new Router().add('GET', '/:id', 1).match('GET', '/7').params.id, '7');
    },

    // The project has no client for either server, so these two only load and check an argument.
    async './redis'() {
      const { RedisTrie } = await load('./redis');
      assert.throws(() => new RedisTrie({}, 'words'), PolytrieError);
    },

    async './opensearch'() {
      const { OpenSearchIndex } = await load('./opensearch');
      await assert.rejects(OpenSearchIndex.open({}, 'words'), PolytrieError);
    },

    async './fuse'() {
      const loaded = await load('./fuse');
      const Fuse = way === 'import' ? loaded.default : loaded;
      assert.equal(new Fuse(['pear', 'apple']).search('aple')[0].refIndex, 1);
    },

    async './adapters'() {
      const { forMiniSearch } = await load('./adapters');
      assert.deepEqual(forMiniSearch(en).tokenize('the runs'), ['run']);
    },

    async './worker'() {
      const { serveIndex, WorkerIndex } = await load('./worker');
      assert.throws(() => serveIndex(), PolytrieError);
      writeFileSync('worker-loader.txt', way);
      // Bun and Deno have Web Workers as well as Node's worker threads.
      for (const Kind of [Worker, globalThis.Worker].filter(Boolean)) {
        const worker = new Kind(WORKER_MODULE, { type: 'module' });
        const index = new WorkerIndex(worker);
        try {
          await checkWorker(index);
        } finally {
          if (CAN_END_WORKERS) index.terminate();
          else worker.unref();
        }
      }
    },
  };

  const entries = Object.keys(manifest.exports).filter((entry) => entry !== './package.json');
  assert.deepEqual(Object.keys(checks).sort(), entries.sort(), 'Each entry needs a check.');
  return checks;
}

async function checkWorker(index) {
  await index.add('Microsoft');
  const snapshot = await index.save();
  await index.clear();
  await index.load(snapshot);
  assert.equal((await index.search('runs'))[0].item, 'Running shoes');
  assert.equal((await index.search('mcrsft'))[0].item, 'Microsoft');
  await assert.rejects(index.search(1), { code: 'INVALID_ARGUMENT' });
}
