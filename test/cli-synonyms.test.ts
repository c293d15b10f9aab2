import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { useCommand } from './support/command.js';

const { folder, run } = useCommand('cli-synonyms');
const write = (name, content) => writeFileSync(join(folder, name), content);
write('shop.txt', 'Sofa\nTelevision\niPhone\nPhone\nNew York\nC#\nДиван\nHuizen\nAir Fryer\n');
write('one.txt', 'couch, sofa\n');
write('other.txt', 'tv, television\n');
const found = (...args) => run(['search', ...args]).stdout.trim();
function withRules(rules, query, ...flags) {
  write('rules.txt', rules);
  return run(['search', 'shop.txt', query, '--synonyms', 'rules.txt', ...flags]);
}

const RULES = String.raw`# couch, television

couch , sofa,,
  # tv, sofa
big apple, nyc => new york,
mobile => iphone
mobile => phone
gadget => television
"telly","television"
\#lang, c#
hot\, dry => air fryer
up\=>down, huizen
`;

test.each([
  ['couch', ['Sofa']],
  ['tv', []],
  ['big apple', ['New York']],
  ['mobile', ['Phone', 'iPhone']],
  ['gadget', ['Television']],
  ['telly', ['Television']],
  ['#lang', ['C#']],
  ['hot dry', ['Air Fryer']],
  ['dry', []],
  ['up down', ['Huizen']],
])("Solr's format gives for %s: %j", (query, expected) => {
  const { stdout, stderr } = withRules(RULES, query, '--json');
  const synonyms = JSON.parse(stdout).map(({ item }) => item);
  expect([synonyms.sort(), stderr]).toEqual([expected, '']);
});

test('an arrow goes one way', () => {
  expect(withRules('sofa => television', 'television').stdout).toBe('Television\n');
  expect(withRules('sofa => television', 'sofa').stdout).toBe('Sofa\nTelevision\n');
});

test('the file is decoded as a list is, and UTF-8 stays so beside --encoding', () => {
  const rules = '# Мебель для дома и офиса\r\nкушетка, диван\r\nкровать, постель\r\n';
  for (const bytes of [
    iconv.encode(rules, 'utf-8', { addBOM: true }),
    iconv.encode(rules, 'utf-16le', { addBOM: true }),
    iconv.encode(rules, 'windows-1251'),
  ])
    expect(withRules(bytes, 'кушетка').stdout).toBe('Диван\n');
  write('old.txt', iconv.encode('Диван\n', 'koi8-r'));
  for (const bytes of [rules, iconv.encode(rules, 'koi8-r')]) {
    write('rules.txt', bytes);
    expect(found('old.txt', 'кушетка', '--synonyms', 'rules.txt', '--encoding', 'koi8-r')).toBe(
      'Диван',
    );
  }
});

test.each([
  ['a => b => c', 'Line 3 has more than one "=>"'],
  ['a, b => ,', 'Line 3 has nothing after "=>"'],
  ['=> b', 'Line 3 has nothing before "=>"'],
  ['a, b\\', 'Line 3 ends in a backslash'],
  ['couch;sofa', 'Line 3 has only one phrase'],
  ['couch\tsofa', 'Line 3 has only one phrase'],
])('the line %j is refused', (line, message) => {
  expect(withRules(`# A comment\r\n\r\n${line}\r\n`, 'sofa')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(`rules.txt: ${message}`),
  });
});

test('it names a file that is of no use, and a line that has no effect', () => {
  expect(withRules('[["couch", "sofa"]]', 'sofa').stderr).toContain('rules.txt: It is JSON');
  expect(run(['search', 'shop.txt', 'a', '--synonyms', 'no.txt']).stderr).toContain(
    'no.txt: There is no such file',
  );
  expect(run(['search', '-', 'a', '--synonyms', '-'], 'a\n').stderr).toContain('holds the list');
  expect(withRules('couch, sofa\ntv television', 'couch')).toMatchObject({
    stdout: 'Sofa\n',
    stderr: expect.stringContaining('rules.txt: Line 2 has only one phrase'),
  });
});

test.each([[[]], [['--locale', 'nl']]])(
  'a snapshot keeps them, and a search replaces them: %j',
  (flags) => {
    run(['index', 'shop.txt', '-o', 'shop.ptx', '--synonyms', 'one.txt', ...flags]);
    const both = (...more) => ['couch', 'tv'].map((query) => found('shop.ptx', query, ...more));
    expect(both()).toEqual(['Sofa', '']);
    expect(both('--synonyms', 'other.txt')).toEqual(['', 'Television']);
  },
);

test('a snapshot that was saved without any takes them', () => {
  run(['index', 'shop.txt', '-o', 'plain.ptx']);
  expect(found('plain.ptx', 'couch', '--synonyms', 'one.txt')).toBe('Sofa');
});
