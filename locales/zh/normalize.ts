import { Converter } from 'opencc-js/t2cn';
import { packedScripts } from '../../data/zh-scripts.js';
import { commonForm } from './scripts.js';

type Convert = (text: string) => string;

// The punctuation of a Chinese sentence is full-width by nature, and stays.
const FULL_WIDTH = /(?![！（），：；？])[！-～\u3000]/g;
const FULL_WIDTH_OFFSET = 0xfee0;
const CLAUSE = /\p{sc=Han}+/gu;

/** Letters, digits, symbols and spaces at their usual width, one for one. */
export const narrow = (text: string): string =>
  text.replace(FULL_WIDTH, (wide) =>
    wide === '\u3000' ? ' ' : String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET),
  );

let signs: Record<'traditional' | 'traditionalOnly' | 'simplified', RegExp> | undefined;
const converters: Partial<Record<'t' | 'tw', Convert>> = {};

function getSigns(): NonNullable<typeof signs> {
  const { traditional, traditionalWords, simplifiedOnly } = packedScripts;
  signs ??= {
    traditional: new RegExp(`[${traditional}]|${traditionalWords}`, 'u'),
    traditionalOnly: new RegExp(`[${traditional}]`, 'u'),
    simplified: new RegExp(`[${simplifiedOnly}]`, 'u'),
  };
  return signs;
}

/**
 * Traditional to Simplified, a character for a character. OpenCC would spoil Simplified text (显著,
 * 乾县), so it only gets a clause that shows signs of being Traditional, or that stands in such a
 * text and shows none against it.
 */
export function normalize(input: string): string {
  const text = narrow(input);
  const { traditional, simplified } = getSigns();
  if (!traditional.test(text)) return text;
  return text.replace(CLAUSE, (clause) => {
    if (!simplified.test(clause)) return convert(clause, 'tw');
    // Taiwan's table reads 著 as 着, which is wrong among Simplified characters.
    return traditional.test(clause) ? convert(clause, 't') : clause;
  });
}

function convert(clause: string, from: 't' | 'tw'): string {
  converters[from] ??= Converter({ from, to: 'cn' });
  const converted = [...converters[from](clause)];
  const { traditionalOnly } = getSigns();
  return [...clause]
    .map((original, at) => {
      // Taiwan's table reads 么 as 幺, and lacks Hong Kong's variants.
      if (original === '么') return original;
      return traditionalOnly.test(converted[at]) ? commonForm(converted[at]) : converted[at];
    })
    .join('');
}
