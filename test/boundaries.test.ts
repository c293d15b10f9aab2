import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { ja } from '../locales/ja/index.js';
import { th } from '../locales/th/index.js';
import { tokenize } from '../src/index.js';
import { listOf, wildText } from './support/arbitraries.js';

const cut = (text, locale) => locale.segment(text).join('|');
const keepsCuts = (locale) => (expected) =>
  expect(cut(expected.replaceAll('|', ''), locale)).toBe(expected);

afterEach(() => vi.restoreAllMocks());

describe('Japanese', () => {
  test.each([
    '寿司|を|食べ|た',
    '東京|タワー|に|行き|まし|た',
    '関西|国際|空港',
    'コンピューター|ゲーム',
    'きつね|うどん',
    '叩か|なかっ|た',
  ])('%s', keepsCuts(ja));

  test.each(['うどん', 'ひじき', 'しんじゅく', 'カプチーノ', 'ヴァイオリン', '恥ずかしい', '人々'])(
    '%s is one word',
    keepsCuts(ja),
  );

  test('is cut alike at half width and with its voicing marks apart', () => {
    expect(cut('ﾊﾟｽﾜｰﾄﾞを忘れた', ja)).toBe('ﾊﾟｽﾜｰﾄﾞ|を|忘れ|た');
    const expected = 'ゲーム|が|でき|ます'.normalize('NFD');
    expect(cut(expected.replaceAll('|', ''), ja)).toBe(expected);
  });
});

describe('Thai', () => {
  test.each([
    'ร้าน|อาหาร|ไทย',
    'สวัสดี|ครับ',
    'ฉัน|ชอบ|กิน|ข้าว',
    'ก๋วยเตี๋ยว|เรือ',
    'เด็ก|ๆ|ชอบ|แมว',
    'คอมพิวเตอร์',
    'ซัมซุง',
  ])('%s', keepsCuts(th));

  test('is cut alike where a vowel is typed as two signs', () => {
    expect(cut('เเมวดื่มน\u0e4d\u0e49\u0e32', th)).toBe('เเมว|ดื่ม|น\u0e4d\u0e49\u0e32');
  });

  test('never parts a vowel from its consonant', () => {
    const syllables = fc.constantFrom(...'เก แม่ ไป โต กา น้ำ จะ รัก เสีย เมื่อ ร์'.split(' '));
    fc.assert(
      fc.property(listOf(syllables, 1, 12), (parts) => {
        expect(cut(`มา${parts.join('')}`, th)).not.toMatch(/[เ-ไ]\||\|[ะาำ\p{M}]|\|ร์/u);
      }),
    );
  });
});

describe.each([
  ['ja', ja, ['水', 'を', '飲む']],
  ['th', th, ['แมว', 'กิน', 'ปลา']],
])('%s', (_, locale, words) => {
  const line = words.join('');

  test("does not ask the platform's segmenter", () => {
    const platform = vi.spyOn(Intl.Segmenter.prototype, 'segment');
    expect(tokenize(`${line}, ${line}!`, locale).map(({ text }) => text)).toEqual([
      ...words,
      ...words,
    ]);
    expect(platform).not.toHaveBeenCalled();
  });

  test('cuts a long run as it does a line', () => {
    expect(locale.segment(line.repeat(5000))).toEqual(Array(5000).fill(words).flat());
  });

  test('leaves other scripts to the platform', () => {
    expect(locale.segment(`${line}ພາສາລາວ`)).toEqual([
      ...words,
      ...[...new Intl.Segmenter('en', { granularity: 'word' }).segment('ພາສາລາວ')].map(
        ({ segment }) => segment,
      ),
    ]);
  });

  test('loses nothing of any text', () => {
    const odd = fc.constantFrom(...words, ...'ー ゃ ﾞ 𠮷 \ud842 เ า ั ๆ'.split(' '));
    fc.assert(
      fc.property(listOf(fc.oneof(wildText, odd), 0, 8), (parts) => {
        const found = locale.segment(parts.join(''));
        expect(found.join('')).toBe(parts.join(''));
        expect(found).not.toContain('');
      }),
    );
  });

  test.each(['ー', 'ア', '一', 'เ', 'ก', '\u0e48'])('gets through a long row of %j', (letter) => {
    const text = letter.repeat(50_000);
    expect(locale.segment(text).join('')).toBe(text);
  });
});
