import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answer, question, triplets } from '../src/zh/index.js';
import { chineseText } from './support/chinese.js';
import { useCommand } from './support/command.js';
import { failure } from './support/search.js';

describe('question', () => {
  test.each([
    ['谁写了红楼梦', 'who', '谁'],
    ['你在什么地方', 'where', '什么地方'],
    ['你去哪', 'where', '哪'],
    ['你在哪上班', 'where', '哪'],
    ['哪些人都去了', 'list', '哪些'],
    ['现在呢', 'what-about', '呢'],
    ['我的可乐呢', 'what-about', '呢'],
    ['你什麼時候走', 'when', '什麼時候'],
    ['他哪一年出生', 'when', '哪一年'],
    ['这是什么', 'what', '什么'],
    ['这被称为什么', 'what', '什么'],
    ['你要哪一个', 'which', '哪一个'],
    ['哪个首都最大', 'which', '哪个'],
    ['哪三个国家最大', 'list', '哪三个'],
    ['有哪些颜色', 'list', '哪些'],
    ['这个怎么用', 'how', '怎么'],
    ['你为什么哭', 'why', '为什么'],
    ['你怎么还不走', 'why', '怎么'],
    ['有多少人', 'how-many', '多少'],
    ['你幾歲', 'how-many', '幾'],
    ['要等多久', 'how-long', '多久'],
    ['北京有多大', 'how-big', '多大'],
    ['你好吗', 'yes-no', '吗'],
    ['你知道他是谁吗', 'yes-no', '吗'],
    ['你是不是学生', 'yes-no', '是不是'],
    ['你吃饭了没有', 'yes-no', '没有'],
    ['你呢', 'what-about', '呢'],
    ['他在哪儿呢', 'where', '哪儿'],
  ])('%s is %s, with or without its mark', (text, type, word) => {
    for (const mark of ['', '？', '? ']) expect(question(text + mark)).toEqual({ type, word });
  });

  test('goes by the mark where no word asks', () => {
    expect(question('你是学生？')).toEqual({ type: 'yes-no', word: '' });
    expect(question('你喝茶还是咖啡？')).toEqual({ type: 'which', word: '还是' });
  });

  test.each([
    '',
    '他几乎每天来',
    '任何人都可以',
    '谁都知道',
    '他什么都没说',
    '我不知道他是谁',
    '无论是谁',
    '十几个人来了',
    '他在睡觉呢',
    '他有几个朋友。',
    '他写了《谁是凶手》',
    '他不得不走',
    '他没说什么。',
    '我想买点什么。',
    '你想吃什么就吃什么',
    '他解释了为什么天是蓝的。',
  ])('%s asks nothing', (text) => expect(question(text)).toBeNull());
});

describe('answer', () => {
  const facts =
    triplets(`曹雪芹写了红楼梦。鲁迅1881年出生在绍兴。北京是中国的首都。张三昨天在上海买了三本书。
    李四在北京买了一支笔。王五没有写小说。小偷被警察抓住了。他把书放在桌子上。因为他病了，所以没来上课。
    这是我的手机。小明喜欢苹果和香蕉。熊猫吃竹子。她用筷子吃面条。Steve Jobs创办了Apple。
    如果下雨，小红去图书馆。老师想去日本。这条河长300公里。谁写了西游记？`);

  test.each([
    ['谁写了红楼梦？', '曹雪芹'],
    ['曹雪芹写了什么？', '红楼梦'],
    ['誰寫了《紅樓夢》', '曹雪芹'],
    ['红楼梦是谁写的？', '曹雪芹'],
    ['曹雪芹写了哪本书？', '红楼梦'],
    ['曹雪芹做了什么？', '写了红楼梦'],
    ['曹雪芹写了红楼梦吗？', '写了'],
    ['王五有没有写小说？', '没有写'],
    ['谁没写小说？', '王五'],
    ['鲁迅在哪里出生？', '绍兴'],
    ['鲁迅是哪一年出生的？', '1881年'],
    ['中国的首都是哪里？', '北京'],
    ['张三买了几本书？', '三本'],
    ['张三什么时候买了书？', '昨天'],
    ['谁在上海买了书？', '张三'],
    ['谁被抓住了？', '小偷'],
    ['他把什么放在桌子上？', '书'],
    ['他为什么没来上课？', '因为他病了'],
    ['这是谁的手机？', '我'],
    ['小明喜欢哪些水果？', '苹果,香蕉'],
    ['她怎么吃面条？', '用筷子'],
    ['谁创办了apple？', 'Steve Jobs'],
    ['这条河有多长？', '300公里'],
  ])('%s %s', (text, expected) => expect(answer(text, facts).join()).toBe(expected));

  test.each([
    '谁写了西游记？',
    '曹雪芹吃了什么？',
    '谁写了小说？',
    '美国的首都是哪里？',
    '谁在北京买了书？',
    '李四在上海买了什么？',
    '猫吃什么？',
    '小红去哪里？',
    '老师去了哪里？',
    '曹雪芹什么时候写了红楼梦？',
    '曹雪芹写了西游记吗？',
    '曹雪芹写了红楼梦。',
  ])('the facts do not say: %s', (text) => expect(answer(text, facts)).toEqual([]));

  test.each([
    ['张三买了十三本书。', '张三买了三本书吗？', ''],
    ['张三买了11本书。', '谁买了1本书？', ''],
    ['张三是李四的朋友的老师。', '谁是李四的老师？', ''],
    ['张三是副总统。', '谁是总统？', ''],
    ['张三是前总统。', '谁是总统？', ''],
    ['张三有三个孩子。', '张三有多高？', ''],
    ['张三是医生。', '张三是哪里人？', ''],
    ['张三明天将访问日本。', '谁访问了日本？', ''],
    ['张三差点撞了李四。', '谁撞了李四？', ''],
    ['张三给了李四一本书。', '张三给了谁一本书？', '李四'],
    ['他在北京工作。', '他在哪里工作？', '北京'],
  ])('takes no near thing for the same: %s %s', (text, asked, expected) => {
    expect(answer(asked, triplets(text)).join()).toBe(expected);
  });

  test("takes triplets of the caller's own making, and refuses others", () => {
    expect(
      answer('谁发明了电话？', [{ subject: '贝尔', predicate: '发明', object: '电话' }]),
    ).toEqual(['贝尔']);
    expect(() => answer('谁？', '曹雪芹写了红楼梦。')).toThrow(
      failure('INVALID_ARGUMENT', 'array of triplets'),
    );
    expect(() => answer(1, [])).toThrow(failure('INVALID_ARGUMENT', 'must be a string'));
  });

  test('answers any question about any text with characters of that text', () => {
    fc.assert(
      fc.property(chineseText, chineseText, (text, asked) => {
        for (const found of answer(asked, triplets(text)))
          expect([...text]).toEqual(expect.arrayContaining([...found]));
      }),
    );
  });
});

describe('polytrie analyze', () => {
  const { run } = useCommand('analyze');

  test('prints each sentence readably, and no control character', () => {
    const { stdout, status } = run(['analyze'], '曹雪芹\u001b写了红楼梦。\n你呢？');
    expect(status).toBe(0);
    for (const line of [
      '写/VV',
      '曹雪芹 (person)',
      'head: 写 (verb)',
      '曹雪芹 | 写了 | 红楼梦',
      'what-about 呢',
    ])
      expect(stdout).toContain(line);
    expect(stdout).not.toContain('\u001b');
  });

  test('prints JSON', () => {
    const { stdout } = run(['analyze', '曹雪芹写了红楼梦。', '--json', '--ask', '曹雪芹写了什么']);
    expect(JSON.parse(stdout)).toMatchObject({
      entities: [{ text: '曹雪芹' }],
      sentences: [{ type: 'sentence' }],
      triplets: triplets('曹雪芹写了红楼梦。'),
      questions: [],
      answers: ['红楼梦'],
    });
  });

  test.each([
    ['谁写了红楼梦？', 0, '曹雪芹\n'],
    ['谁写了西游记？', 1, ''],
    ['红楼梦', 2, ''],
  ])('--ask %s', (ask, status, stdout) => {
    expect(run(['analyze', '曹雪芹写了红楼梦。', '--ask', ask])).toMatchObject({ status, stdout });
  });
});

test('a question may end in a long row of marks', () => {
  const facts = triplets('曹雪芹写了红楼梦。');
  expect(answer(`谁写了红楼梦呢${'？'.repeat(4000)}`, facts)).toEqual(['曹雪芹']);
});
