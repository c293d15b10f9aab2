import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeStream } from '../src/node/decode.js';
import { readItems } from '../src/node/index.js';
import { failure } from './support/search.js';

const LISTS = [
  ['windows-1250', 'Łukasz Anna Piotr Marek Ewa'],
  ['windows-1250', 'Dvořák Novák Černý Svoboda Procházka'],
  ['windows-1250', 'Győr Pécs Szeged Eger Sopron'],
  ['windows-1250', 'Ştefan Ioana Mihăiţă Andrei Răzvan'],
  ['windows-1250', 'Horvat Kovačević Babić Marić Jurić'],
  ['windows-1250', 'Košice Žilina Prešov Nitra Trenčín'],
  ['windows-1251', 'Иван Ольга Пётр Анна Сергей'],
  ['windows-1251', 'ИВАН ОЛЬГА ЮРИЙ АННА ОЛЕГ'],
  ['windows-1251', 'Київ Львів Одеса Харків Дніпро'],
  ['windows-1251', 'София Пловдив Варна Бургас Търново'],
  ['windows-1252', 'Søren Åse Bjørn Mette Jørgen'],
  ['windows-1252', 'Hélène François Zoë Chloé Noël'],
  ['windows-1252', 'Þór Guðrún Björk Sigríður Ólafur'],
  ['windows-1252', 'José Müller Søren François Niccolò'],
  ['windows-1252', '£5 £10 Tea Coffee Milk'],
  ['windows-1252', 'O’Brien Smith Jones Brown Taylor'],
  ['windows-1253', 'Νίκος Μαρία Ελένη Γιώργος Κώστας'],
  ['windows-1254', 'Ayşe Mehmet Çağla İbrahim Gül'],
  ['windows-1254', 'Yılmaz Kaya Demir Çelik Öztürk'],
  ['windows-1255', 'דוד שרה משה רחל יוסף'],
  ['windows-1256', 'محمد أحمد فاطمة علي خالد'],
  ['windows-1256', 'پرويز ژاله منوچهر گلناز بهرام'],
  ['windows-1257', 'Jonas Rūta Šarūnas Eglė Mindaugas'],
  ['windows-1257', 'Tõnu Jüri Mägi Šmigun Kärt'],
  ['windows-874', 'สมชาย สุดา มานี วิชัย นภา'],
  ['shift_jis', '佐藤 鈴木 高橋 田中 伊藤'],
  ['shift_jis', 'ﾀﾅｶ ｽｽﾞｷ ｻﾄｳ ﾔﾏﾀﾞ ｲﾄｳ'],
  ['shift_jis', '髙橋 山﨑 ㈱東芝 ソニー ポーラ'],
  ['euc-kr', '김민준 이서연 박지호 최수아 정우진'],
  ['euc-kr', '똠방각하 ㈜삼성 LG전자 SK하이닉스 현대차'],
  ['gbk', '张伟 王芳 李娜 刘洋 陈静'],
  ['big5', '陳大文 林志明 王小美 張家豪 李怡君'],
];
const TEAMS = ['Human Resources', 'Sales', 'Engineering', 'Customer Support', 'Shipping'];

test.each(LISTS)('five names tell %s: %s', async (encoding, text) => {
  const names = text.split(' ');
  const notices = [];
  const onNotice = (notice) => notices.push(notice);
  expect(await readItems(iconv.encode(names.join('\r\n'), encoding), { onNotice })).toEqual(names);
  expect(notices).toEqual([expect.stringContaining(`Read as ${encoding}`)]);

  const items = names.map((name, at) => ({ name, team: TEAMS[at] }));
  const csv = ['name;team', ...items.map(({ name, team }) => `${name};${team}`)].join('\r\n');
  expect(await readItems(iconv.encode(csv, encoding))).toEqual(items);
});

test('Vietnamese tones, which Windows-1258 keeps apart, are joined to their letters', async () => {
  const typed = 'Nguyê\u0303n\nTrâ\u0300n\nPha\u0323m\nĐă\u0323ng\nHương';
  expect(await readItems(iconv.encode(typed, 'windows-1258'))).toEqual(
    typed.normalize().split('\n'),
  );
});

test('a tie is refused with its candidates, and the option settles it', async () => {
  const bytes = iconv.encode('a\n김', 'euc-kr');
  await expect(readItems(bytes)).rejects.toThrow(
    failure('INVALID_FILE', 'Line 2 is not UTF-8, and may be euc-kr or gbk'),
  );
  expect(await readItems(bytes, { encoding: 'euc-kr' })).toEqual(['a', '김']);
});

test('a close second is named in the notice', async () => {
  const notices = [];
  await readItems(iconv.encode('Perić', 'windows-1250'), { onNotice: (one) => notices.push(one) });
  expect(notices).toEqual([expect.stringMatching(/(?=.*1250)(?=.*1252).*though it may be/)]);
});

test('accents that are few and far apart all count', async () => {
  const names = ['Józef', 'Małgorzata', 'Michał'].flatMap((name) => [
    ...Array(30_000).fill('Anna'),
    name,
  ]);
  const items = await readItems(iconv.encode(names.join('\n'), 'windows-1250'));
  expect(items.filter((name) => name !== 'Anna')).toEqual(['Józef', 'Małgorzata', 'Michał']);
});

test.each(['shift_jis', 'utf-8', 'utf-16le'])('a long text in %s is whole', async (encoding) => {
  const text = 'ab 東京の表 ソニー\r\n'.repeat(20_000);
  const bytes = iconv.encode(text, encoding);
  expect(new Set(await readItems(bytes))).toEqual(new Set(['ab 東京の表 ソニー']));
  let streamed = '';
  for await (const part of decodeStream([bytes.subarray(0, 140_001), bytes.subarray(140_001)], {}))
    streamed += part;
  expect(streamed === text).toBe(true);
});
