import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { packedTagger } from '../data/zh-tagger.js';
import { forEachSlot } from '../locales/shared/labelling/packed-model.js';
import { zh } from '../locales/zh/index.js';
import { entities, tag, wordClasses } from '../src/zh/index.js';
import { Viterbi } from '../src/zh/labelling/viterbi.js';
import { Weights } from '../src/zh/labelling/weights.js';
import { chineseText } from './support/chinese.js';
import { failure } from './support/search.js';

const tags = (text) =>
  tag(text)
    .map((word) => `${word.text}/${word.tag}`)
    .join(' ');

describe('tag', () => {
  test('gives a word its place and both tags', () => {
    expect(tag(' 我 喜欢北京。')).toEqual([
      { text: '我', start: 1, end: 2, tag: 'PRP', pos: 'PRON' },
      { text: '喜欢', start: 3, end: 5, tag: 'VV', pos: 'VERB' },
      { text: '北京', start: 5, end: 7, tag: 'NNP', pos: 'PROPN' },
      { text: '。', start: 7, end: 8, tag: '.', pos: 'PUNCT' },
    ]);
  });

  test('tags both scripts alike', () => {
    const only = (text) => tag(text).map((word) => word.tag);
    expect(only('這個國家的經濟發展得很快。')).toEqual(only('这个国家的经济发展得很快。'));
  });

  test('goes by context', () => {
    expect(tags('他们发展了经济')).toContain('发展/VV');
    expect(tags('经济的发展很快')).toContain('发展/NN');
  });

  test.each([
    ['3.5', 'CD'],
    ['１２', 'CD'],
    ['50%', 'CD'],
    ['壹佰贰拾', 'CD'],
    ['第三十七', 'CD'],
    ['200万', 'CD'],
    ['星期五', 'NN'],
    ['2024年3月5日', 'NN'],
    ['iPhone', 'FW'],
    ['ありがとう', 'FW'],
    ['a@b.org', 'ADD'],
    ['，', ','],
    ['、', 'EC'],
    ['《', '('],
    ['「', '``'],
    ['……', '...'],
    ['；', ':'],
    ['😀', '/'],
  ])('settles %s as %s by rule, wherever it stands', (word, expected) => {
    for (const words of [[word], ['他', word, '了'], ['很', word, '的']]) {
      expect(tag(words).find(({ text }) => text === word).tag).toBe(expected);
    }
  });

  test('gives an unknown word an open class', () => {
    const unknown = fc.string({
      unit: fc.constantFrom(...'龘靐齉犇羴鱻骉𠮷'),
      minLength: 1,
      maxLength: 3,
    });
    const near = fc.constantFrom('三', '他', '的', '了', '。', '在', '吃');
    fc.assert(
      fc.property(near, unknown, near, (...words) => {
        expect(['NN', 'NNP', 'VV', 'JJ', 'RB']).toContain(tag(words)[1].tag);
      }),
    );
  });

  test('takes words that are cut already, with offsets in their concatenation', () => {
    expect(tag(['科学院', ' ', '', ' 很', '大']).map(({ text, start }) => [text, start])).toEqual([
      ['科学院', 0],
      [' 很', 4],
      ['大', 6],
    ]);
  });

  test("has the segmenter's words, and offsets into any text", () => {
    fc.assert(
      fc.property(chineseText, (text) => {
        const words = tag(text);
        expect(words.map((word) => word.text)).toEqual(zh.segment(text));
        for (const word of [...words, ...entities(text)])
          expect(text.slice(word.start, word.end)).toBe(word.text);
      }),
    );
  });

  test('tags a sentence of any length', () => {
    const words = tag('我们喜欢北京'.repeat(5000));
    expect(words).toHaveLength(15_000);
    expect(words.at(-3)).toMatchObject({ text: '我们', start: 29_994, tag: 'PRP' });
  });

  test('has classes that tell the words of a sentence apart', () => {
    const classOf = ({ tag }) =>
      Object.keys(wordClasses).find((name) => wordClasses[name].includes(tag));
    expect(tag('这些老师和学生都喜欢重要的城市').map(classOf)).toEqual([
      'determiner',
      'noun',
      'conjunction',
      'noun',
      'adverb',
      'verb',
      'adjective',
      'particle',
      'noun',
    ]);
  });

  test.each([tag, entities])('refuses what is no text', (call) => {
    expect(() => call(null)).toThrow(failure('INVALID_ARGUMENT', 'must be a string'));
    expect(call('')).toEqual([]);
  });
});

describe('entities', () => {
  test.each([
    ['毛泽东在上海参加了中国共产党。', ['毛泽东', '上海', '中国共产党']],
    ['毛澤東在上海參加了中國共產黨。', ['毛澤東', '上海', '中國共產黨']],
  ])('finds each type in %s', (text, [person, place, organization]) => {
    expect(entities(text)).toEqual([
      { text: person, start: 0, end: 3, type: 'person' },
      { text: place, start: 4, end: 6, type: 'place' },
      { text: organization, start: 9, end: 14, type: 'organization' },
    ]);
  });

  test('finds none in a sentence without names, and none across lines', () => {
    expect(entities('今天的天气很好。')).toEqual([]);
    expect(entities('北京\n大学').every(({ text }) => !text.includes('\n'))).toBe(true);
  });
});

describe('the hot loops agree with plain ones', () => {
  test('Weights', () => {
    const { model } = packedTagger;
    const rows = new Map();
    forEachSlot(model, (slot, row) => rows.set(slot, [...row]));
    const weights = new Weights(model);
    const slot = fc.oneof(fc.nat(2 ** 19 - 1), fc.constantFrom(...[...rows.keys()].slice(0, 999)));
    fc.assert(
      fc.property(fc.array(slot, { maxLength: 30 }), (slots) => {
        const scores = new Int32Array(model.labelCount);
        weights.sum(Int32Array.from(slots), 2 ** model.labelCount - 1, scores, 0);
        expect(scores).toEqual(
          scores.map((_, label) =>
            slots.reduce((sum, one) => sum + (rows.get(one)?.[label] ?? 0), 0),
          ),
        );
      }),
    );
  });

  test('Viterbi', () => {
    const scheme = { count: 3, initial: 0, predecessors: [0b111, 0b111, 0b011] };
    const numbers = (length) =>
      fc.array(fc.integer({ min: -9, max: 9 }), { minLength: length, maxLength: length });
    const sets = fc.array(fc.constantFrom(1, 3, 5, 7), { minLength: 4, maxLength: 4 });
    fc.assert(
      fc.property(numbers(9), numbers(12), sets, (moves, own, allowed) => {
        const total = (labels) =>
          labels.reduce((sum, label, at) => {
            const before = labels[at - 1] ?? 0;
            const isLegal = (allowed[at] >> label) & (scheme.predecessors[label] >> before) & 1;
            return isLegal ? sum + own[at * 3 + label] + moves[before * 3 + label] : -Infinity;
          }, 0);
        const all = Array.from({ length: 81 }, (_, at) =>
          [...at.toString(3).padStart(4, '0')].map(Number),
        );
        const viterbi = new Viterbi(scheme, Int32Array.from(moves), 4);
        viterbi.scores.set(own);
        expect(total([...viterbi.solve(Int32Array.from(allowed), 4)])).toBe(
          Math.max(...all.map(total)),
        );
      }),
    );
  });
});
