// All of these patterns are for a text's plain spelling.

/** What a question asks for. */
export type QuestionType =
  | 'who'
  | 'where'
  | 'when'
  | 'what'
  | 'which'
  | 'list'
  | 'how'
  | 'why'
  | 'how-many'
  | 'how-long'
  | 'how-big'
  | 'yes-no'
  | 'what-about';

const WHAT = '(?:什么|甚么|啥)';
const MEASURE = '[个位种家项条本支座部名类款首所件次届张场间辆只]';

/** At one place the first that fits wins, so longer words come first. */
const QUESTION_WORDS: readonly (readonly [QuestionType, string])[] = [
  [
    'why',
    `(?<![称成作认译分改变选视名命义述解释评誉封])(?:因?为${WHAT}|为何)|${WHAT}原因|何故|何以|干嘛|怎么(?=[会还没不]|这么|那么)`,
  ],
  [
    'where',
    `${WHAT}(?:地方|地点|位置)|哪个地方|哪[里儿边]|何[处地方]|(?<=[在去到从住往])哪(?!${MEASURE}|[一两三四些年月天\\d ])`,
  ],
  [
    'when',
    `${WHAT}(?:时候|时间|时期|日期|年代)|何[时年日]|哪一?个?(?:年代|年|月|天|世纪|时期|时候)|几月几[日号]|几[点时]钟?|(?:星期|礼拜)几|几[月号]`,
  ],
  ['who', `谁|${WHAT}人(?![口物类群权工员])|何人`],
  ['list', `哪些|哪 ?[两二三四五六七八九十几2-9] ?${MEASURE}?|^请?(?:列出|列举|举出|说出)`],
  ['which', `哪一?${MEASURE}|哪一?|何种|第几`],
  ['how-long', '多久|多长时间|多少时间|多长|多远'],
  ['how-big', '多[大高宽深重厚]'],
  ['how-many', '多少|几'],
  ['how', '怎么样|怎么办|怎[么样]|如何|咋|多快'],
  ['what', `${WHAT}样?|何[谓为物事]|(?<=有)何`],
  [
    'yes-no',
    '吗|是否|能否|可否|难道|(?<one>[^不没一\\P{sc=Han}])[不没]\\k<one>|(?<two>\\p{sc=Han}{2})[不没]\\k<two>',
  ],
];

/** Words that hold a question word and ask nothing, and titles. */
const IDIOMS = [
  '几[乎何率近经度内]|茶几|[好这那前后近十廿数没无]几|几[十百千万亿]',
  '(?:最近|过去|未来|其中|随后|之后|以下|少数|短短|仅|只)的?有?几',
  '几个?(?:[年天日周月]|小时|分钟|世纪)[以之]?[前后来间内]',
  `任何|哪怕|哪吒|(?<!有)[没无]有?(?:多少|多久|多大|${WHAT}|怎么)|不(?:怎么样?|多久)`,
  '或多或少|多多少少|多少有[点些]|[许很更最较众大诸繁太过至增][多]|时不时|动不动|不得不|不能不|不可不',
  `[没不][^是]${WHAT}(?=[。，]|$)|[点些]${WHAT}(?=[。，])|${WHAT}的(?=[。，])|${WHAT}就.{1,2}${WHAT}`,
  '《[^《》]{1,40}》',
];

/** These have other uses too, so that a full stop makes a statement of them. */
export const AMBIGUOUS = /^(?:几|多|第几|何[以为]?$|为何|如何|是否|能否|说出|列|举出)/;
/** They make the question word after them part of a statement: 不知道他是谁, 无论是谁. */
export const EMBEDS =
  /无论|不论|不管|知道|不知|明白|不?清楚|记得|忘[了记]|取决于|不确定|探讨|解释了|说明了|告诉[他她]|[他她]们?问|问[他她我]/;
/** 谁都知道 and 什么也没说 speak of all. */
export const MEANS_ALL =
  /^(?!哪些)(?:谁|[什甚]么|啥|哪[里儿个]?|怎么)(?:[^，,的是首成]{0,2}?[^，,首成古迁定])?(?:都(?![市城])|也)/;

let patterns: Record<'idioms' | 'words', RegExp> | undefined;

function getPatterns(): NonNullable<typeof patterns> {
  patterns ??= {
    idioms: new RegExp(IDIOMS.join('|'), 'g'),
    words: new RegExp(QUESTION_WORDS.map(([, words], at) => `(?<t${at}>${words})`).join('|'), 'gu'),
  };
  return patterns;
}

/** Blots out what only looks like a question word. Offsets stay as they are. */
export const maskIdioms = (text: string): string =>
  text.replace(getPatterns().idioms, ({ length }) => 'x'.repeat(length));

export function findQuestionWords(
  text: string,
): { type: QuestionType; start: number; word: string }[] {
  return Array.from(text.matchAll(getPatterns().words), ({ 0: word, index, groups }) => {
    const at = QUESTION_WORDS.findIndex((_, row) => groups?.[`t${row}`] !== undefined);
    return { type: QUESTION_WORDS[at][0], start: index, word };
  });
}
