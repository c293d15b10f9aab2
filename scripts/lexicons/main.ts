// Usage: npm run build:lexicons
// Rebuilds data/lexicon-*.ts, byte for byte, from Debian's wdutch and development dependencies.
import { writeNumbers } from '../../src/digits.js';
import { LEVEL_RATIO, type PackedWords } from '../../src/lexicon/packed-words.js';
import { writeData } from '../write-data.js';
import { dutchWords } from './dutch.js';
import { englishWords } from './english.js';

function packWords(frequencies: ReadonlyMap<string, number>): PackedWords {
  const least = [...frequencies.values()].reduce((a, b) => Math.min(a, b));
  const packed = { shared: '', rests: '', levels: '' };
  let previous = '';
  for (const [word, frequency] of [...frequencies].sort(([a], [b]) => (a < b ? -1 : 1))) {
    let shared = 0;
    while (shared < word.length && word[shared] === previous[shared]) shared++;
    packed.shared += writeNumbers([shared]);
    packed.rests += `${word.slice(shared)} `;
    packed.levels += writeNumbers([
      Math.round(Math.log(frequency / least) / Math.log(LEVEL_RATIO)),
    ]);
    previous = word;
  }
  return packed;
}

for (const [code, read] of Object.entries({ en: englishWords, nl: dutchWords })) {
  const words = await read();
  writeData(
    {
      file: `lexicon-${code}`,
      notice: 'Made by scripts/lexicons/main.ts. NOTICES.md names its sources and their licences.',
      type: ['PackedWords', 'src/lexicon/packed-words.js'],
      name: 'packedWords',
    },
    packWords(words),
  );
  console.log(`${code}: ${words.size} words`);
}
