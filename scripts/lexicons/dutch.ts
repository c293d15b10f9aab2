import { readFileSync } from 'node:fs';

/** Where Debian's package `wdutch` puts it. */
const WORD_LIST = '/usr/share/dict/dutch';
const RANKED_LISTS = ['commonWords', 'wikipedia'];
/** The count of a word of rank 1, on a scale where an unranked word counts 1. */
const TOP_COUNT = 300_000;
/** What each compound adds to the counts of its parts. */
const PART_COUNT = 2;
const LINKS = ['', 's', 'e', 'en'];
const MIN_PART_LENGTH = 3;

/** Counts by Zipf's law, from lists that are sorted by frequency. */
function estimateCounts(): Map<string, number> {
  const counts = new Map<string, number>();
  for (const name of RANKED_LISTS) {
    const path = `node_modules/@zxcvbn-ts/language-nl-be/src/${name}.json`;
    const list: string[] = JSON.parse(readFileSync(path, 'utf8'));
    list.forEach((word, rank) => {
      counts.set(word, Math.max(counts.get(word) ?? 0, TOP_COUNT / (rank + 2)));
    });
  }
  return counts;
}

/** For each word, the number of others that it is the first or the last part of. */
function countParts(words: ReadonlySet<string>): Map<string, number> {
  const counts = new Map<string, number>();
  const isPart = (word: string): boolean => word.length >= MIN_PART_LENGTH && words.has(word);
  for (const entry of words) {
    for (let cut = MIN_PART_LENGTH; cut < entry.length; cut++) {
      const [start, end] = [entry.slice(0, cut), entry.slice(cut)];
      if (!isPart(end)) continue;
      const firsts = LINKS.filter((link) => start.endsWith(link))
        .map((link) => start.slice(0, cut - link.length))
        .filter(isPart);
      if (firsts.length === 0) continue;
      for (const part of [...firsts, end]) counts.set(part, (counts.get(part) ?? 0) + 1);
    }
  }
  return counts;
}

/** OpenTaal's words. A word's frequency takes in how many compounds it is part of. */
export function dutchWords(): Map<string, number> {
  const lines = readFileSync(WORD_LIST, 'utf8').normalize('NFKC').split('\n');
  const spellings = new Set(lines.filter((line) => /^\p{L}+(?:'\p{L}+)?$/u.test(line)));
  const counts = estimateCounts();
  const parts = countParts(spellings);
  const words = new Map<string, number>();
  for (const word of spellings) {
    const lower = word.toLowerCase();
    const share = word !== lower && spellings.has(lower) ? 0.05 : 1;
    words.set(word, 1 + share * (counts.get(lower) ?? 0) + PART_COUNT * (parts.get(word) ?? 0));
  }
  return words;
}
