import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packedModel } from '../data/detect.js';
import { loadLocale, localeCodes } from '../locales/index.js';
import { detect } from '../src/detect/index.js';
import { wildText } from './support/arbitraries.js';
import { failure } from './support/search.js';

test.each([
  ['nl', 'De trein naar Utrecht vertrekt vandaag van een ander spoor.'],
  ['af', 'Ek het nie geweet dat hulle vandag hier sou wees nie.'],
  ['de', 'Der Zug nach Köln fährt heute von einem anderen Gleis.'],
  ['en', 'The train to Leeds leaves from another platform today.'],
  ['fr', 'Le train pour Lyon part aujourd’hui d’un autre quai.'],
  ['pt', 'O comboio para o Porto não sai hoje da mesma linha.'],
  ['tr', 'İZMİR TRENİ BUGÜN BAŞKA BİR PERONDAN KALKIYOR.'],
  ['ru', 'Поезд в Москву сегодня отправляется с другого пути.'],
  ['uk', 'Потяг до Києва сьогодні вирушає з іншої колії.'],
  ['fa', 'قطار امروز از سکوی دیگری حرکت می‌کند.'],
  ['el', 'Το τρένο για το Intercity Express φεύγει σήμερα.'],
  ['ko', '기차가 오늘 출발합니다.'],
  ['zh', '开往北京的列车今天从另一个站台出发。'],
  ['ja', '東京駅発新大阪行特別急行列車の運転再開'],
])('%s', (language, text) => {
  expect(detect(text).language).toBe(language);
});

test('the result lists the stopwords that it saw', () => {
  expect(detect('Dit is een zin, en dit is er nog een').stopwords).toEqual([
    'dit',
    'is',
    'een',
    'en',
    'er',
    'nog',
  ]);
});

test.each([
  ['これは私の本です', ['これ', 'は', 'の', 'です']],
  ['ฉันดื่มกาแฟและชา', ['ฉัน', 'และ']],
  ['أنا إلى المدرسة أو البيت', ['أنا', 'إلى', 'أو']],
  ['pâine și brânză', ['și']],
  ['SENİN İÇİN BİR KİTAP', ['senin', 'için', 'bir']],
])('stopwords are seen however they are written: %s', (text, stopwords) => {
  expect(detect(text).stopwords).toEqual(stopwords);
});

test.each([
  '',
  '12 345',
  '🎉🎉',
  'ℹ️ ™️ 25℃ № 5 ㊗️',
  'https://de.wikipedia.org/wiki/Müllerstraße jürgen@example.de',
  'https://ja.wikipedia.org/wiki/東京都の歴史',
  'bol.com/the-lord-of-the-rings',
  `https://example.com/${'the-way/'.repeat(50)} `.repeat(10),
  'https://example.com/the/and ann@example.com',
  'გამარჯობა ok',
])('%j has no language', (text) => {
  expect(detect(text)).toEqual({
    language: 'und',
    confidence: 0,
    stopwords: [],
    alternatives: [],
  });
});

test('addresses do not vote', () => {
  expect(detect('kijk hier eens https://example.com/what-is-the-way-of-the-world')).toEqual(
    detect('kijk hier eens'),
  );
  expect(detect('请看https://example.com/about').language).toBe('zh');
});

test('only limits the choice, across scripts too', () => {
  const { language, alternatives } = detect('Dit is een zin', { only: ['de', 'en'] });
  expect(['de', 'en']).toEqual(
    expect.arrayContaining([language, ...alternatives.map((one) => one.language)]),
  );
  expect(detect('Привет всем, hello', { only: ['en'] }).language).toBe('en');
  expect(detect('Привет', { only: ['en'] }).language).toBe('und');
  expect(() => detect('a', { only: ['xx'] })).toThrow(failure('INVALID_OPTION', 'af, ar, bg'));
});

test('only takes the tags that a browser gives', () => {
  expect(detect('Dit is een zin', { only: ['en-US', 'nl-BE', 'no'] })).toEqual(
    detect('Dit is een zin', { only: ['en', 'nl', 'nb'] }),
  );
  expect(() => detect('a', { only: [1] })).toThrow(failure('INVALID_OPTION', 'af, ar, bg'));
});

test.each([
  ['ru', 'Купил Samsung Galaxy Ultra'],
  ['ru', 'купил samsung galaxy ultra'],
  ['ru', 'Новый Call of Duty Modern Warfare'],
  ['ru', 'Новый Samsung Galaxy Watch Ultra. '.repeat(100)],
  ['ko', 'Galaxy Watch Ultra 후기'],
  ['ko', 'The Lord of the Rings 후기'],
  ['zh', 'Xiaomi Redmi Note 12 Pro Plus 评测'],
  ['ja', 'Nintendo Switch Lite Coral の箱'],
  ['el', 'Θήκη Apple iPhone 15 Pro Max'],
  ['ru', 'Купил Red Dead Redemption'],
  ['ru', 'Red Dead Redemption для ПК'],
  ['ko', 'World of Warcraft 후기'],
  ['zh', 'Microsoft Surface Laptop Studio 评测'],
  ['ko', 'Sony PlayStation Portal 후기'],
  ['zh', 'Adobe After Effects 教程'],
  ['th', 'ขาย ASUS ROG STRIX GAMING'],
])('names in Latin letters do not outvote %s: %#', (language, text) => {
  expect(detect(text).language).toBe(language);
});

test.each([
  ['en', 'How do you pronounce 你好?'],
  ['en', 'Tokyo is in Japan (東京)'],
  ['en', 'Authentic homemade 김치 recipe'],
  ['en', 'The Best Way To Cook Борщ At Home'],
  ['en', 'Hello World ¯\\_(ツ)_/¯'],
  ['en', 'Washing With α Hydroxy'],
  ['en', `${'Northern Shipping Company, '.repeat(12)}Газпром Нефть Холдинг`],
  ['en', 'Order Confirmed Thank You 谢谢'],
  ['en', 'ORDER CONFIRMED THANK YOU 谢谢'],
  ['en', '谢谢 Thank You For Your Order'],
  ['en', 'Visit 北京 today'],
  ['en', 'Annual Report 2024 Prepared By 王伟'],
  ['en', 'Meeting Notes Monday Morning 회의'],
  ['de', 'Vielen Dank Für Ihre Bestellung 谢谢'],
  ['fr', 'Rapport Annuel Préparé Par Иванов'],
  ['de', 'Die Hauptstadt von Russland ist Москва'],
])('a word of another script does not outvote %s: %#', (language, text) => {
  expect(detect(text).language).toBe(language);
});

test.each([
  ['no problem', ['en', 'nl'], 'en'],
  ['hotel', ['de'], 'de'],
  ['hotel', ['sw', 'nl-BE', 'nl', 'de'], 'nl'],
  ['東京', ['en-US', 'ja'], 'ja'],
  ['merci beaucoup', ['en', 'nl'], 'fr'],
  ['Der Zug nach Köln fährt heute nicht.', ['nl'], 'de'],
  ['Καλημέρα', ['en'], 'el'],
  ['123', ['en'], 'und'],
])('prefer settles only a text that fits several languages: %s, %j', (text, prefer, language) => {
  expect(detect(text, { prefer }).language).toBe(language);
});

test('a language gains more the earlier it is preferred', () => {
  const chanceOfGerman = (...prefer) => {
    const result = detect('hotel', { prefer, only: ['de', 'nl'] });
    return [result, ...result.alternatives].find(({ language }) => language === 'de').confidence;
  };
  expect(chanceOfGerman('de', 'nl')).toBeGreaterThan(chanceOfGerman('nl', 'de'));
  expect(chanceOfGerman('nl', 'de')).toBeGreaterThan(chanceOfGerman());
});

test('prefer yields to only, may be empty, and must be a list', () => {
  const only = ['de', 'nl'];
  for (const prefer of [[], ['en'], ['xx']])
    expect(detect('hotel', { only, prefer })).toEqual(detect('hotel', { only }));
  expect(() => detect('a', { prefer: 'en' })).toThrow(failure('INVALID_OPTION', '"prefer"'));
});

test('a long text is sampled throughout', () => {
  const text = 'This is the preface. '.repeat(500) + 'Dit is de rest van het boek. '.repeat(50_000);
  expect(detect(text).language).toBe('nl');
});

test('more text gives more confidence, and the chances are in order and at most 1 in all', () => {
  expect(detect('hotel').confidence).toBeLessThan(0.5);
  expect(detect('het hotel ligt vlak bij het station').confidence).toBeGreaterThan(0.9);
  fc.assert(
    fc.property(wildText, (text) => {
      const result = detect(text);
      const chances = [result, ...result.alternatives].map(({ confidence }) => confidence);
      expect(chances).toEqual(chances.toSorted((a, b) => b - a));
      expect(chances.reduce((a, b) => a + b)).toBeLessThanOrEqual(1 + 1e-9);
    }),
  );
});

test("the model has the locales' stopwords", async () => {
  for (const code of localeCodes) {
    expect(packedModel.stopwords[code].split(' ')).toEqual(
      expect.arrayContaining([...(await loadLocale(code)).stopwords]),
    );
  }
});
