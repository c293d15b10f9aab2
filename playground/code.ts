const quote = (text: string): string =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;

/** A program that gives the hits on the page. */
export const codeFor = (fields: readonly string[], locale: string, query: string): string =>
  [
    "import { SearchIndex } from 'polytrie';",
    ...(locale ? [`import { ${locale} } from 'polytrie/locales/${locale}';`] : []),
    '',
    'const index = new SearchIndex(items, {',
    `  fields: [${fields.map(quote).join(', ')}],`,
    ...(locale ? [`  locale: ${locale},`] : []),
    '});',
    `index.search(${quote(query)});`,
  ].join('\n');
