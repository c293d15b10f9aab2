import type { Results } from '@orama/orama';
import type { Place } from './places.js';

/** Gives the top ten for a query. */
type Searcher = (query: string) => Place[];
/** Loads the library, and gives what builds its index. So a process holds one engine only. */
type Engine = () => Promise<(places: Place[]) => Searcher>;

const LIMIT = 10;

/** Spelled out, so that a bundler can follow them. */
const LOCALES = {
  en: async () => (await import('polytrie/locales/en')).en,
  nl: async () => (await import('polytrie/locales/nl')).nl,
  zh: async () => (await import('polytrie/locales/zh')).zh,
};

/** A locale's data is decoded, and counted, in the build. */
const polytrieWith =
  (code?: keyof typeof LOCALES, fields: (keyof Place)[] = ['name', 'region']): Engine =>
  async () => {
    const { SearchIndex } = await import('polytrie');
    const locale = code && (await LOCALES[code]());
    return (places) => {
      const index = new SearchIndex(places, { fields, locale });
      return (query) => index.search(query, { limit: LIMIT }).map(({ item }) => item);
    };
  };

/** One Index over both fields. Its Document is no quicker and cannot match words across them. */
const flexSearchWith =
  (isForgiving: boolean): Engine =>
  async () => {
    const { Charset, Index } = await import('flexsearch');
    const settings = isForgiving ? { encoder: Charset.LatinAdvanced } : {};
    const options = { limit: LIMIT, suggest: isForgiving };
    return (places) => {
      const index = new Index({ ...settings, tokenize: 'forward', cache: false });
      for (const [id, { name, region }] of places.entries()) index.add(id, `${name} ${region}`);
      return (query) => index.search(query, options).map((id) => places[id as number]);
    };
  };

/** Each as its documentation sets it up for search-as-you-type over two fields, with no result cache. */
export const ENGINES = {
  polytrie: polytrieWith(),
  FlexSearch: flexSearchWith(false),
  'FlexSearch, phonetic': flexSearchWith(true),

  async fuzzysort() {
    const { default: fuzzysort } = await import('fuzzysort');
    return (places) => {
      const targets = fuzzysort.snapshot(places, { keys: ['name', 'region'] });
      // A snapshot is prepared by its first search, which is part of building it.
      fuzzysort.go('zzzz', targets);
      return (query) => fuzzysort.go(query, targets, { limit: LIMIT }).map(({ obj }) => obj);
    };
  },

  async uFuzzy() {
    const { default: UFuzzy } = await import('@leeoniya/ufuzzy');
    return (places) => {
      const haystack = UFuzzy.latinize(places.map(({ name, region }) => `${name} ${region}`));
      const fuzzy = new UFuzzy({ intraMode: 1 });
      return (query) => {
        const [found, info, order] = fuzzy.search(haystack, UFuzzy.latinize([query])[0]);
        const ids = order ? order.slice(0, LIMIT).map((at) => info.idx[at]) : (found ?? []);
        return ids.slice(0, LIMIT).map((id) => places[id]);
      };
    };
  },

  async MiniSearch() {
    const { default: MiniSearch } = await import('minisearch');
    return (places) => {
      const index = new MiniSearch({
        fields: ['name', 'region'],
        searchOptions: { prefix: true, fuzzy: 0.2, combineWith: 'AND', boost: { name: 2 } },
      });
      for (const [id, place] of places.entries()) index.add({ id, ...place });
      return (query) =>
        index
          .search(query)
          .slice(0, LIMIT)
          .map(({ id }) => places[id]);
    };
  },

  async Orama() {
    const { create, insert, search } = await import('@orama/orama');
    const options = { tolerance: 1, boost: { name: 2 }, limit: LIMIT };
    return (places) => {
      const schema = { name: 'string', region: 'string' } as const;
      const index = create({ schema, sort: { enabled: false } });
      for (const place of places) insert(index, place);
      // Orama only returns a promise if the index has an asynchronous plugin.
      return (term) =>
        (search(index, { ...options, term }) as Results<Place>).hits.map((hit) => hit.document);
    };
  },

  async 'Fuse.js'() {
    const { default: Fuse } = await import('fuse.js');
    return (places) => {
      const fuse = new Fuse(places, { keys: ['name', 'region'], useTokenSearch: true });
      return (query) => fuse.search(query, { limit: LIMIT }).map(({ item }) => item);
    };
  },
} satisfies Record<string, Engine>;

export const ALL_ENGINES = {
  ...ENGINES,
  'polytrie, `en`': polytrieWith('en'),
  'polytrie, `nl`': polytrieWith('nl'),
  'polytrie, `zh`': polytrieWith('zh'),
  'polytrie, Chinese names': polytrieWith('zh', ['name']),

  async 'FlexSearch, CJK'() {
    const { Charset, Index } = await import('flexsearch');
    return (places) => {
      const index = new Index({ encoder: Charset.CJK, cache: false });
      for (const [id, { name }] of places.entries()) index.add(id, name);
      return (query) => index.search(query, { limit: LIMIT }).map((id) => places[id as number]);
    };
  },
} satisfies Record<string, Engine>;

export type EngineName = keyof typeof ALL_ENGINES;
