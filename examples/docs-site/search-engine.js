import { highlight, SearchIndex, snippet } from 'polytrie';
import { en } from 'polytrie/locales/en';

export function searchIn(bytes) {
  const index = SearchIndex.load(bytes, { locale: en });
  return (query) =>
    index.search(query).map(({ item, matches }) => {
      const match = matches.find(({ field }) => field === 'text');
      const { text, ranges } = snippet(item.text, match?.ranges ?? []);
      return { url: item.url, heading: item.heading, html: highlight(text, ranges) };
    });
}
