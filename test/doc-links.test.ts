import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { FENCE, isGenerated, PAGES } from './support/docs.js';

const CONTENTS = 'docs/README.md';
const CODE_SPAN = /(?<!\\)(`+)[^`].*?\1/gs;
/** An inline link or image, the definition of a reference, or an HTML attribute. */
const LINK = /(?<!\\)\]\(<?([^\s)>]+)|^\[[^\]]+\]: +(\S+)|<\w[^<>]* (?:href|src)="([^"]+)"/gm;

const proseOf = (page) => readFileSync(page, 'utf8').replace(FENCE, '');

/** Returns the anchors that GitHub makes for the headings, and those that are written as HTML. */
function anchorsIn(prose) {
  const anchors = new Set();
  for (const [, heading] of prose.matchAll(/^#{1,6} +(.*)/gm)) {
    const slug = heading
      .trim()
      .replace(/\]\([^)]*\)/g, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
    let anchor = slug;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`;
    anchors.add(anchor);
  }
  for (const [, id] of prose.matchAll(/<a (?:id|name)="([^"]+)"/g)) anchors.add(id);
  return anchors;
}

function relativeLinksIn(page, prose = proseOf(page)) {
  // A code span ends with its paragraph at the latest.
  return prose
    .split('\n\n')
    .flatMap((paragraph) => [...paragraph.replace(CODE_SPAN, 'code').matchAll(LINK)])
    .map((match) => match[1] ?? match[2] ?? match[3])
    .filter((link) => !/^([a-z][a-z\d+.-]*:|\/\/)/i.test(link))
    .map((link) => {
      const [path, anchor] = link.split('#').map(decodeURIComponent);
      return { link, target: path ? join(dirname(page), path) : page, anchor };
    });
}

function resolves({ target, anchor }) {
  if (!existsSync(target)) return false;
  return !anchor || !target.endsWith('.md') || anchorsIn(proseOf(target)).has(anchor);
}

const brokenLinksIn = (page, prose) =>
  relativeLinksIn(page, prose)
    .filter((link) => !resolves(link))
    .map(({ link }) => link);

test.each(['README.md', 'CONTRIBUTING.md', 'NOTICES.md', ...PAGES])(
  'every relative link in %s resolves',
  (page) => expect(brokenLinksIn(page)).toEqual([]),
);

test('a missing file and a missing anchor are both reported', () => {
  const prose = '[a](guide.md#install) [`b`](gone.md) [c](guide.md#gone) [d](#gone) `[e](code)`';
  expect(brokenLinksIn('docs/apps.md', prose)).toEqual(['gone.md', 'guide.md#gone', '#gone']);
});

test('anchors are made as on GitHub', () => {
  const prose = '# `find(a, b)`\n## 1. Größe\n## Errors\n## Errors\n<a id="own"></a>';
  expect([...anchorsIn(prose)]).toEqual(['finda-b', '1-größe', 'errors', 'errors-1', 'own']);
});

test(`${CONTENTS} lists every page that is not generated`, () => {
  const listed = [CONTENTS, ...relativeLinksIn(CONTENTS).map(({ target }) => target)];
  expect(PAGES.filter((page) => !isGenerated(page) && !listed.includes(page))).toEqual([]);
});
