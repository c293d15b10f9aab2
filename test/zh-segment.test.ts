import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createChinese, zh } from '../locales/zh/index.js';
import { removeStopwords, tokenize } from '../src/index.js';
import { listOf, wildText } from './support/arbitraries.js';
import { failure } from './support/search.js';

const fast = createChinese({ mode: 'lexicon' });
const cut = (text, locale = zh) => locale.segment(text).join('|');
const chineseText = listOf(
  fc.oneof(
    wildText,
    fc.constantFrom(...'我们 國際 乾 著 麼 么 嗰 𠮶 第 1 万 ， カナ a@b.cn'.split(' ')),
  ),
  0,
  8,
).map((parts) => parts.join(''));

describe('normalize', () => {
  test.each([
    ['國際', '国际'],
    ['什麼', '什么'],
    ['什么時候', '什么时候'],
    ['乾燥', '干燥'],
    ['餅乾和乾隆', '饼干和乾隆'],
    ['由於', '由于'],
    ['他看著我，沒有說話', '他看着我，没有说话'],
    ['成績顯著', '成绩显著'],
    ['显著的國際影响', '显著的国际影响'],
    ['效果显著，成就卓著，见《紅樓夢》', '效果显著，成就卓著，见《红楼梦》'],
    ['乾县的國際会议', '乾县的国际会议'],
    ['這裡和這裏', '这里和这里'],
    ['衞生', '卫生'],
    ['軟體', '软体'],
    ['嗰個', '𠮶个'],
    ['ＡＢＣ１２３％　ｘ', 'ABC123% x'],
  ])('%s gives %s', (text, expected) => expect(zh.normalize(text)).toBe(expected));

  test.each([
    '什么',
    '显著',
    '著名',
    '幺妹',
    '乾隆',
    '乾县',
    '萧乾',
    '瞭望',
    '慰藉',
    '哪吒',
    '你好，世界！',
  ])('leaves %s alone', (text) => expect(zh.normalize(text)).toBe(text));

  test('gives a character for a character, and changes nothing twice', () => {
    fc.assert(
      fc.property(chineseText, (text) => {
        const once = zh.normalize(text);
        expect([...once]).toHaveLength([...text].length);
        expect(zh.normalize(once)).toBe(once);
      }),
    );
  });

  test('tokens keep their offsets where the length changes', () => {
    const tokens = tokenize('嗰，國際', zh);
    expect(tokens).toMatchObject([
      { term: '𠮶', start: 0, end: 1 },
      { text: '國際', term: '国际', start: 2, end: 4 },
    ]);
  });
});

describe.each([
  ['model', zh],
  ['lexicon', fast],
])('segment by %s', (_, locale) => {
  test.each([
    '我们|去|郊游',
    '我們|去|郊遊',
    '研究|生命|起源',
    '很|有意思',
    '用|OAuth2|和|Node.js|登录|🎉|👩‍🍳',
    '请|看|https://example.com/a?b=1&c=2|。',
    '发给|li.ming@example.cn|，|谢谢',
    '增长|3.5%|，|COVID-19|与|Ｃ＋＋',
    '他|说|：|“|好|……|”',
    '喜欢|カラオケ',
    '看|https://a.org/Go_(game)?a[]=1|和|t.cn/A6x9|(|好|)',
    '二〇二四|年|１２：３０',
    '壹佰贰拾|元|和|三点一四',
  ])('%s', (expected) => expect(cut(expected.replaceAll('|', ''), locale)).toBe(expected));

  test('sees no monk among the unmarried', () => {
    expect(cut('结婚的和尚未结婚的', locale)).toBe('结婚|的|和|尚未|结婚|的');
  });

  test('leaves out white space and loses nothing else', () => {
    const visible = (text) => text.replace(/[\s\u200b]/g, '');
    fc.assert(
      fc.property(chineseText, (text) => {
        const words = locale.segment(text);
        expect(words.join('')).toBe(visible(text));
        expect(words).not.toContain('');
      }),
    );
  });

  test('cuts a megabyte without punctuation as it does a line', () => {
    const words = locale.segment('我们研究经济问题'.repeat(45_000));
    expect([words.length, ...new Set(words)]).toEqual([180_000, '我们', '研究', '经济', '问题']);
  });

  test.each(['一', 'a', '1.', 'a-', '…', 'カ', 'a@', 'www.', 'a.b', '〇', '\u0301'])(
    'gets through a long row of %j',
    (unit) => {
      const text = unit.repeat(100_000);
      expect(locale.segment(text).join('')).toBe(text);
    },
  );
});

test('the model finds a word that the lexicon lacks', () => {
  expect(cut('他来到了网易杭研大厦')).toContain('|杭研|');
  expect(cut('他来到了网易杭研大厦', fast)).toContain('|杭|研|');
});

describe('the lexicon overrules the model', () => {
  test.each([
    '华为|发布|了|新|手机|。',
    '華為|發佈|了|新|手機|。',
    '我|在|京东|买|了|一|部|新|手机',
    '请|扫描|二维码|付款',
    '用|微信|和|支付宝|转账',
    '华为|公司',
    '双方|尚未|签字',
    '岁月',
    '日夜',
  ])('%s', (expected) => expect(cut(expected.replaceAll('|', ''))).toBe(expected));

  test.each([
    ['他的才华为人所知', '才华'],
    ['北京东路', '北京'],
    ['地下单位', '地下'],
  ])('but not where the characters of %s only meet', (text, word) => {
    expect(zh.segment(text)).toContain(word);
  });
});

describe('segment and tokenize', () => {
  test('cut the characters of any text at the same places', () => {
    const parts = '新 手机 华为 年 会 人 科学 院 的 和 尚未 二〇 ， 。 《 》 A カナ 🎉 \n'.split(
      ' ',
    );
    const han = (words) => words.filter((word) => /\p{sc=Han}/u.test(word));
    fc.assert(
      fc.property(listOf(fc.constantFrom(...parts, '5'), 1, 12), (chosen) => {
        const text = chosen.join('');
        expect(han(zh.segment(text))).toEqual(han(tokenize(text, zh).map((token) => token.text)));
      }),
    );
  });

  test('differ in that segment keeps a number with its 第 and its magnitudes', () => {
    expect(cut('第3届有1亿2千万人')).toBe('第3|届|有|1亿2千万|人');
    expect(tokenize('第3届', zh).map(({ text }) => text)).toEqual(['第', '3', '届']);
  });
});

describe("a user's words", () => {
  test.each(['model', 'lexicon'])('always win, in either script: %s', (mode) => {
    const mine = createChinese({ words: ['们去', '卡拉ok', 'T恤'], mode });
    expect(cut('我們去卡拉OK穿T恤', mine)).toBe('我|們去|卡拉OK|穿|T恤');
  });

  test('change no other locale', () => {
    createChinese({ words: ['们去'] }).segment('我们去');
    expect(cut('我们去')).toBe('我们|去');
  });

  test('do not cut a Latin word', () => {
    expect(cut('AIR和AI芯片', createChinese({ words: ['AI', 'AI芯片'] }))).toBe('AIR|和|AI芯片');
    const mine = createChinese({ words: ['Node', 'GPT', '360', 'li'] });
    expect(cut('Node.js和GPT-4和360.5和li@qq.com', mine)).toBe(
      'Node.js|和|GPT-4|和|360.5|和|li@qq.com',
    );
  });

  test("come in jieba's format", () => {
    const dictionary =
      '\ufeff云计算 5\r\n\r\n创新办 3.5 ORG\n凱特琳 nz\nEdu Trust认证 2000\n们去 0\n';
    expect(cut('云计算创新办凯特琳Edu Trust认证我们去', createChinese({ dictionary }))).toBe(
      '云计算|创新办|凯特琳|Edu Trust认证|我们|去',
    );
  });
});

test('tokens have pinyin as keys, and stopwords are known in either script', () => {
  expect(tokenize('我們的银行', zh).map(({ keys, stop }) => [keys, stop])).toEqual([
    [['women', 'wm'], true],
    [['de'], true],
    [['yinhang', 'yh'], false],
  ]);
  expect(removeStopwords('這是我們的國家。', zh)).toBe('國家。');
});

test.each([
  [() => zh.segment(5), 'INVALID_ARGUMENT', 'The text'],
  [() => zh.normalize(null), 'INVALID_ARGUMENT', 'The text'],
  [() => createChinese({ mode: 'fast' }), 'INVALID_OPTION', '"lexicon"'],
  [() => createChinese({ words: '云计算' }), 'INVALID_OPTION', '"words"'],
  [() => createChinese({ words: [1] }), 'INVALID_OPTION', 'strings'],
  [() => createChinese({ dictionary: '词'.repeat(200) }), 'INVALID_OPTION', 'one word a line'],
])('bad input %# is refused', (call, code, message) => {
  expect(call).toThrow(failure(code, message));
});
