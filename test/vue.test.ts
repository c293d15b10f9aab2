import { ref } from '@vue/reactivity';
import { expect, test } from 'vitest';
import Fuse from '../src/fuse/index.js';
import {
  Autocomplete,
  CommandCompleter,
  DistanceTree,
  DistanceTrees,
  PathTrie,
  SearchIndex,
  SpellChecker,
  Trie,
} from '../src/index.js';
import { Router } from '../src/routing/index.js';

test.each([
  ['SearchIndex', () => new SearchIndex(['apple']), (index) => index.search('ap')],
  ['Fuse', () => new Fuse(['apple']), (fuse) => fuse.search('ap')],
  ['Autocomplete', () => new Autocomplete(['apple']), (phrases) => phrases.complete('ap')],
  ['SpellChecker', () => new SpellChecker(['apple']), (checker) => checker.suggest('aple')],
  [
    'CommandCompleter',
    () => new CommandCompleter(['apple']),
    (commands) => commands.complete('ap'),
  ],
  [
    'DistanceTrees',
    () => new DistanceTrees([ref(new DistanceTree(['apple'], (one) => one)).value]),
    (trees) => trees.search('ap'),
  ],
  ['Trie', () => new Trie([['apple', 1]]), (trie) => [...trie.keys('ap')]],
  ['PathTrie', () => new PathTrie([[['apple'], 1]]), (trie) => [trie.get(['apple'])]],
  ['Router', () => new Router().add('GET', '/', 1), (router) => [router.match('GET', '/')]],
])('%s works inside a ref', (_, make, use) => {
  expect(use(ref(make()).value)).toEqual([expect.anything()]);
});
