import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse, triplets } from '../src/zh/index.js';
import { chineseText } from './support/chinese.js';
import { failure } from './support/search.js';

const clauses = (text) => parse(text)[0].parts;
const line = ({ subject, predicate, object }) => [subject, predicate, object].join('|');
const facts = (text) => triplets(text).map(line);
const nodes = (value) =>
  typeof value === 'object' && value
    ? [...(value.type ? [value] : []), ...Object.values(value).flatMap(nodes)]
    : [];

describe('parse', () => {
  test('gives noun, verb and prepositional phrases', () => {
    expect(clauses('他在北京买了一本很贵的书。')).toMatchObject([
      {
        type: 'clause',
        subject: { type: 'noun-phrase', head: { kind: 'pronoun', text: '他', start: 0, end: 1 } },
        predicate: {
          type: 'verb-phrase',
          modifiers: [
            { type: 'prepositional-phrase', preposition: { text: '在' }, object: { text: '北京' } },
          ],
          head: { text: '买' },
          aspect: { text: '了' },
          object: {
            determiners: [{ text: '一本' }],
            modifiers: [{ text: '很贵' }],
            head: { text: '书' },
          },
          negated: false,
          passive: false,
        },
      },
    ]);
  });

  test('lets a clause inherit the subject before it, within a sentence', () => {
    const [first, second] = parse('他打开门，走进房间，她离开了。回家了。');
    expect(first.parts.map(({ subject, inherited }) => [subject.text, inherited])).toEqual([
      ['他', false],
      ['他', true],
      ['她', false],
    ]);
    expect(second.parts[0].subject).toBeNull();
  });

  test('reads relative clauses, coordination and the passive', () => {
    expect(clauses('我买的书很好')[0].subject).toMatchObject({
      modifiers: [{ type: 'clause', text: '我买' }],
      head: { text: '书' },
    });
    expect(clauses('他喜欢苹果、香蕉和西瓜')[0].predicate.object).toMatchObject({
      type: 'coordination',
      conjuncts: [{ text: '苹果' }, { text: '香蕉' }, { text: '西瓜' }],
    });
    expect(clauses('苹果没有被他吃掉')[0].predicate).toMatchObject({
      passive: true,
      negated: true,
    });
  });

  test('gives the phrases that it has where there is no clause', () => {
    expect(clauses('美丽的城市，在山上').map(({ type }) => type)).toEqual([
      'noun-phrase',
      'prepositional-phrase',
    ]);
  });

  test('has the text of its range in every node, whatever the text', () => {
    fc.assert(
      fc.property(chineseText, (text) => {
        for (const node of nodes(parse(text))) {
          expect(node.end).toBeGreaterThan(node.start);
          expect(text.slice(node.start, node.end)).toBe(node.text);
        }
        for (const triplet of triplets(text)) {
          expect(triplet.predicate).not.toBe('');
          for (const [part, ranges] of Object.entries(triplet.ranges)) {
            expect(ranges.map((range) => text.slice(...range)).join('')).toBe(triplet[part]);
          }
        }
      }),
    );
  });

  test.each([
    '他说',
    '他说，',
    '我的',
    '猫和',
    '在',
    '喜欢',
    '（',
    '张三、李四和王五在家和学校买书和笔，',
  ])('grows no faster than a sentence that repeats %s', (piece) => {
    const size = (times) =>
      JSON.stringify([parse(piece.repeat(times)), triplets(piece.repeat(times))]).length;
    expect(size(2000)).toBeLessThanOrEqual(size(500) * 4.4);
  });

  test.each([parse, triplets])('refuses what is no text', (call) => {
    expect(() => call(['他'])).toThrow(failure('INVALID_ARGUMENT', 'must be a string'));
    expect(call(' 。')).toEqual([]);
  });
});

describe('triplets', () => {
  test('has the words, their core and their ranges', () => {
    expect(triplets('年轻的作家已经写了三本小说。')).toEqual([
      {
        subject: '年轻的作家',
        predicate: '已经写了',
        object: '三本小说',
        core: { subject: '作家', predicate: '写', object: '小说' },
        ranges: { subject: [[0, 5]], predicate: [[5, 9]], object: [[9, 13]] },
      },
    ]);
  });

  test.each([
    ['曹雪芹写了红楼梦。', '曹雪芹|写了|红楼梦'],
    ['猫吃鱼。', '猫|吃|鱼'],
    ['张三和李四喜欢猫', '张三|喜欢|猫 李四|喜欢|猫'],
    ['他在北京工作。', '他|工作|在北京'],
    ['他不认为张三买了书。', '他|不认为|张三买了书'],
    ['他可能说张三偷了钱。', '他|可能说|张三偷了钱'],
    ['他误以为李四是医生。', '他|误以为|李四是医生'],
    ['他没向警方提供证据。', '他|没提供证据|向警方'],
    ['他喜欢猫而不是狗。', '他|喜欢|猫'],
    ['他有钱的话，会买房子。', '他|会买房子|他有钱的话'],
    ['他是不是医生。', ''],
    ['他买了书吗，我不知道。', ''],
    ['他把苹果吃了。', '他|吃了|苹果'],
    ['他把书放在桌子上。', '他|把书放在|桌子上'],
    ['小偷被警察抓住了。', '警察|抓住了|小偷'],
    ['這本書被他買走了。', '他|買走了|這本書'],
    ['窗户被打破了。', '窗户|被打破了|'],
    ['北京是中国的首都。', '北京|是|中国的首都'],
    ['红楼梦是曹雪芹写的。', '曹雪芹|写|红楼梦'],
    ['桌子上有一本书。', '桌子上|有|一本书'],
    ['写红楼梦的人是曹雪芹。', '写红楼梦的人|是|曹雪芹'],
    ['他喜欢我写的书。', '他|喜欢|我写的书'],
    ['这本书我看过。', '我|看过|这本书'],
    ['他给了我一本书。', '他|给了我|一本书'],
    ['老师让学生写作业。', '老师|让学生写|作业'],
    ['她很漂亮。', '她|很漂亮|'],
    ['他在北京。', '他|在|北京'],
    ['张三和李四喜欢苹果。', '张三|喜欢|苹果 李四|喜欢|苹果'],
    ['他和我是朋友。', '他和我|是|朋友'],
    ['他想买苹果或香蕉。', '他|想买|苹果或香蕉'],
    ['他买了书并卖了车。', '他|买了|书 他|卖了|车'],
    ['他毕业后去了北京。', '他|去了|北京 他|去了北京|毕业后'],
    ['他说，张三买了书。', '他|说|张三买了书 张三|买了|书'],
    ['如果明天下雨，比赛就取消。', '比赛|就取消|如果明天下雨'],
    ['曹雪芹写了红楼梦吗？', ''],
  ])('%s', (text, expected) => expect(facts(text).join(' ')).toBe(expected));

  test('reads 所 after a determiner as a measure word', () => {
    expect(facts('这所学校成立于1851年')).toEqual(['这所学校|成立于|1851年']);
  });

  test('keeps in the core what a denial is about, and no 不 that denies nothing', () => {
    const core = (text) => line(triplets(text)[0].core);
    expect(['他不一定是凶手', '我不小心删除了文件', '很少有人喜欢他'].map(core)).toEqual([
      '他|不一定是|凶手',
      '我|删除|文件',
      '很少有人|喜欢|他',
    ]);
  });

  test.each([
    '他不喜欢猫',
    '不得复制或传播本文',
    '他从不迟到或早退',
    '他不抽烟、喝酒',
    '他并未窃取资料并出售数据',
    '没有证据显示该药物导致癌症',
    '他不同时拥有房子和汽车',
    '他（未）签署合同',
    '他什么都不吃',
    '他一本书也没买',
    '他没把书给我',
    '他不和李四说话',
    '他没有买书和笔',
    '他不是学生',
    '他没钱',
    '他从未去过美国',
    '他没有去北京看朋友',
    '我听不懂中文',
    '她不会游泳',
    '没有人喜欢他',
    '并非所有人都喜欢猫',
    '他不认为地球是平的',
    '他沒有把門關上',
    '苹果没有被他吃掉',
    '这本书不是他写的',
    '他不在北京工作',
    '他跑得不快',
    '他无法完成任务',
    '他是不诚实的人',
    '他不想去北京买书',
    '他没有买苹果和香蕉',
  ])('keeps the negation of %s in every triplet and every core', (text) => {
    const found = triplets(text);
    expect(found).not.toEqual([]);
    for (const triplet of found) {
      for (const form of [triplet, triplet.core]) expect(line(form)).toMatch(/[不没沒未非无]/);
    }
  });
});
