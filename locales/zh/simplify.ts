import { packedScripts } from '../../data/zh-scripts.js';
import { unpackCharacters } from './packed-characters.js';
import { commonForm } from './scripts.js';
import { narrow } from './width.js';

/** Turns a run of Traditional characters into as many Simplified ones, as OpenCC does for Taiwan. */
export type Convert = (clause: string) => string;

const CLAUSE = /\p{sc=Han}+/gu;

let signs: Record<'traditional' | 'traditionalOnly' | 'simplified', RegExp> | undefined;

function getSigns(): NonNullable<typeof signs> {
  if (!signs) {
    const traditional = unpackCharacters(packedScripts.traditional).join('');
    signs = {
      traditional: new RegExp(`(?:${packedScripts.traditionalWords}|[${traditional}]){1,64}`, 'gu'),
      traditionalOnly: new RegExp(`[${traditional}]`, 'u'),
      simplified: new RegExp(`[${unpackCharacters(packedScripts.simplifiedOnly).join('')}]`, 'u'),
    };
  }
  return signs;
}

/**
 * Traditional to Simplified, a character for a character. `convert` would spoil Simplified words (显著,
 * 乾县), so of a text that has Simplified characters it only gets what is sure to be Traditional.
 */
export function simplify(input: string, convert: Convert): string {
  const text = narrow(input);
  const { traditional, simplified } = getSigns();
  if (text.search(traditional) < 0) return text;
  const convertClause = (clause: string): string => mend(clause, convert(clause));
  if (!simplified.test(text)) return text.replace(CLAUSE, convertClause);
  return text.replace(CLAUSE, (clause) =>
    clause.search(traditional) >= 0 && !simplified.test(clause)
      ? convertClause(clause)
      : clause.replace(traditional, convertClause),
  );
}

/** Taiwan's table reads 么 as 幺, and lacks Hong Kong's variants. */
function mend(clause: string, conversion: string): string {
  const converted = [...conversion];
  const { traditionalOnly } = getSigns();
  return [...clause]
    .map((original, at) => {
      if (original === '么') return original;
      return traditionalOnly.test(converted[at]) ? commonForm(converted[at]) : converted[at];
    })
    .join('');
}
