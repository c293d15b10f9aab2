// Usage: npm run demo -- <query> [language code]
import countries from 'i18n-iso-countries';
import { highlightParts, SearchIndex } from 'polytrie';

const [query = 'nethrlands', language = 'en'] = process.argv.slice(2);

const items = Object.entries(countries.getNames(language)).map(([code, name]) => ({ code, name }));
if (items.length === 0) {
  console.error(`No names in that language. Use ${countries.getSupportedLanguages().join(' ')}.`);
  process.exit(2);
}

const index = new SearchIndex(items, { fields: ['code', 'name'] });
const hits = index.search(query, { limit: 5 });

console.log(`"${query}" among ${index.size} countries:${hits.length > 0 ? '' : ' nothing'}`);
for (const { item, matches } of hits) {
  const show = (field) =>
    highlightParts(item[field], matches.find((match) => match.field === field)?.ranges ?? [])
      .map(({ text, match }) => (match ? `[${text}]` : text))
      .join('');
  console.log(`  ${show('code')}  ${show('name')}  (${matches[0].kind})`);
}
