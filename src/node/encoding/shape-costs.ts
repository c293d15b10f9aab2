// What a reading costs apart from its words: its signs, its capitals, and where its scripts meet.
import { WORD } from './letters.js';

const { raw } = String;
const anyOf = (...sources: string[]): RegExp => new RegExp(sources.join('|'), 'gu');

const EAST_ASIAN = raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー]`;
const LATIN = raw`(?:(?![ªº])\p{sc=Latin})`;
const OTHER_ALPHABET = raw`[\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Thai}]`;
const SIGN = raw`(?:[^\p{L}\p{M}\0-\x7f]|[ªºµˆˇ])`;

/** Signs where they belong. */
const WELL_PLACED = anyOf(
  // £5, 20°C, 1º, m³, Nº, µg, Ø8
  raw`(?<!\p{L})[£¥€§±№Ø](?=\d|$)|(?<=\d)[£¥€°ºª½¼¾²³]|[°×](?=\d)|°(?=[CF]\b)`,
  raw`(?<=(?<!\p{L})(?:[cdkm]?m|ft|[CDKM]?M))[²³](?!\p{L})`,
  raw`(?<=\b[Nn]\.?)[º°](?!\p{L})|(?<=\b(?:M|Dr|Sr|Prof)\.?)ª(?!\p{L})`,
  raw`(?<!\p{L})µ(?=[a-zA-Z]{1,3}\b)`,
  // l’eau, col·legi, Nestlé®, «Oui», ¿Qué, 1–2
  raw`(?<=${LATIN})’|(?<=[dlnoDLNO])´(?=\p{L})|(?<=\p{L})´(?=s\b)|(?<=[lL])·(?=[lL])`,
  raw`(?<=${LATIN})[®™…](?!\p{L})|^[•·©×]$|^[«“„‘¿¡](?=\p{Lu}|$)|^[«“„‘]|[»”“](?=[.:)]?$)|[–—]`,
  raw`(?<!\p{Ll})\u00a0|\u00a0(?!\p{Ll})`,
  raw`(?<=${EAST_ASIAN})[、。，・·（）　]|(?<=\p{sc=Hebrew})[׳״־]|(?<=\p{sc=Arabic})[،؛؟\u200c]`,
);
const ORDINARY = /[€£¥₪₫฿§©®™°±²³µ·ºª«»¼½¾¿¡×÷…‘’“”„•№´\u00a0\u00ad\u3000-\u301f・！-～｡-･]/u;
const BROKEN = /[\p{Cc}\p{Co}\ufffd]/u;

const WELL_PLACED_SIGN = 4;
const ASCII_SIGN = 4;
const ORDINARY_SIGN = 9;
const ODD_SIGN = 15;
const BROKEN_SIGN = 30;

/** What ordinary text seldom has, with the cost of each time. */
const ODDITIES: readonly (readonly [RegExp, number])[] = [
  // Any other sign that touches a letter.
  [anyOf(`(?<=${LATIN}|${OTHER_ALPHABET})${SIGN}`), 9],
  [anyOf(`${SIGN}(?=${LATIN}|${OTHER_ALPHABET})`), 6],
  [/(?<=\p{L})[@[\\\]^`{|}~]/gu, 3],
  // Capitals, and those out of place.
  [/\p{Lu}{2,}/gu, 1],
  [/\p{Ll}\p{M}*\p{Lu}|\p{Lu}{2}(?!ß)\p{Ll}/gu, 7],
  // Two scripts in one word. East Asian text does that, but seldom with one character alone.
  [anyOf(`${LATIN}(?=${OTHER_ALPHABET})`, `${OTHER_ALPHABET}(?=${LATIN})`), 18],
  [anyOf(`${LATIN}(?=${EAST_ASIAN})`, `${EAST_ASIAN}(?=${LATIN})`), 3],
  [anyOf(`${EAST_ASIAN}(?=[a-z])`, `[a-z]${EAST_ASIAN}(?!${EAST_ASIAN})`), 3],
  [anyOf(`(?<!${EAST_ASIAN})${EAST_ASIAN}(?!${EAST_ASIAN})`), 5],
  [anyOf(`(?<!${EAST_ASIAN})${EAST_ASIAN}(?=[a-z]{3})`), 5],
  // Nor has a word letters of two widths.
  [/[Ａ-ｚ](?=[a-z])|[a-z](?=[Ａ-ｚ])/giu, 18],
  // Half-width katakana is rare, and is not mixed with kanji.
  [/[ｦ-ﾟ]+/gu, 4],
  [/[ｦ-ﾟ](?=\p{sc=Han})|\p{sc=Han}(?=[ｦ-ﾟ])/gu, 4],
];

function signCost(sign: string): number {
  if (sign < '\x80') return ASCII_SIGN;
  if (ORDINARY.test(sign)) return ORDINARY_SIGN;
  return BROKEN.test(sign) ? BROKEN_SIGN : ODD_SIGN;
}

/** The words of a stretch of text without spaces, and the cost of all else about it. */
export function shapeOf(text: string): { words: string[]; cost: number } {
  let cost = 0;
  const rest = text.replace(WELL_PLACED, () => {
    cost += WELL_PLACED_SIGN;
    return ' ';
  });
  for (const sign of rest.replace(WORD, '').replaceAll(' ', '')) cost += signCost(sign);
  for (const [oddity, price] of ODDITIES) cost += price * (rest.match(oddity)?.length ?? 0);
  return { words: rest.match(WORD) ?? [], cost };
}
