import type { FindOptions } from 'polytrie';

/** What the page runs. */
export interface Program {
  readonly fields: readonly string[];
  readonly locale: string;
  readonly query: string;
  /** Undefined for a plain search. */
  readonly options: FindOptions<unknown> | undefined;
  readonly hasSnippets: boolean;
}

/** About as many characters as fit on a line of the card. */
const WIDTH = 41;

const SNIPPETS = `
// Cut each match of a hit, and mark it.
function show({ value, ranges }) {
  const cut = snippet(value, ranges);
  return highlightParts(
    cut.text, cut.ranges);
}`;

const quote = (text: string): string =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;

function nameOf(key: string): string {
  // Written plainly, this key would set the prototype.
  if (key === '__proto__') return `[${quote(key)}]`;
  return /^[a-z_]\w*$/i.test(key) ? key : quote(key);
}

/** Plain data as source text, on one line if that fits after `lead`. */
function literal(value: unknown, indent = '', lead = indent): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value !== 'object' || value === null) return String(value);
  const isArray = Array.isArray(value);
  const inner = `${indent}  `;
  const parts = Object.entries(value)
    .filter(([, part]) => part !== undefined)
    .map(([key, part]) => {
      const name = isArray ? '' : `${nameOf(key)}: `;
      return name + literal(part, inner, inner + name);
    });
  const [open, close] = isArray ? '[]' : '{}';
  const line = isArray ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
  if (lead.length + line.length < WIDTH) return line;
  return [open, ...parts.map((part) => `${inner}${part},`), indent + close].join('\n');
}

/** A program that gives the hits on the page. */
export function codeFor({ fields, locale, query, options, hasSnippets }: Program): string {
  const find = `index.find(${quote(query)}, `;
  return [
    `import { SearchIndex${hasSnippets ? ', highlightParts, snippet' : ''} } from 'polytrie';`,
    ...(locale ? [`import { ${locale} } from 'polytrie/locales/${locale}';`] : []),
    '',
    'const index = new SearchIndex(items, {',
    `  fields: [${fields.map(quote).join(', ')}],`,
    ...(locale ? [`  locale: ${locale},`] : []),
    '});',
    options ? `${find}${literal(options, '', find)});` : `index.search(${quote(query)});`,
    ...(hasSnippets ? [SNIPPETS] : []),
  ].join('\n');
}
