import { Converter } from 'opencc-js/t2cn';
import { packedScripts } from '../../data/zh-scripts.js';
import { commonForm } from './scripts.js';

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
let converter: ((text: string) => string) | undefined;

function getSigns(): NonNullable<typeof signs> {
  const { traditional, traditionalWords, simplifiedOnly } = packedScripts;
  signs ??= {
    traditional: new RegExp(`(?:${traditionalWords}|[${traditional}]){1,64}`, 'gu'),
    traditionalOnly: new RegExp(`[${traditional}]`, 'u'),
    simplified: new RegExp(`[${simplifiedOnly}]`, 'u'),
  };
  return signs;
}

/**
 * Traditional to Simplified, a character for a character. OpenCC would spoil Simplified words (显著,
 * 乾县), so of a text that has Simplified characters it only gets what is sure to be Traditional.
 */
export function normalize(input: string): string {
  const text = narrow(input);
  const { traditional, simplified } = getSigns();
  if (text.search(traditional) < 0) return text;
  if (!simplified.test(text)) return text.replace(CLAUSE, convert);
  return text.replace(CLAUSE, (clause) =>
    clause.search(traditional) >= 0 && !simplified.test(clause)
      ? convert(clause)
      : clause.replace(traditional, convert),
  );
}

function convert(clause: string): string {
  converter ??= Converter({ from: 'tw', to: 'cn' });
  const converted = [...converter(clause)];
  const { traditionalOnly } = getSigns();
  return [...clause]
    .map((original, at) => {
      // Taiwan's table reads 么 as 幺, and lacks Hong Kong's variants.
      if (original === '么') return original;
      return traditionalOnly.test(converted[at]) ? commonForm(converted[at]) : converted[at];
    })
    .join('');
}
