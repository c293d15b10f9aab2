import type { Tag } from '../tags.js';
import { type Chunk, isKind } from './chunk.js';
import { isEverydayNoun } from './recut.js';
import type { WordKind } from './tree.js';
import {
  denies,
  isCause,
  isCondition,
  isConnective,
  isCoverb,
  isPlaceLocalizer,
  isTimeLocalizer,
  isTimeNoun,
} from './vocabulary.js';

/** A word in its place. */
export interface Setting {
  /** The kind that its tag stands for. */
  readonly tagged: WordKind;
  readonly key: string;
  readonly nextKey: string | undefined;
  readonly before: Chunk | undefined;
  /** Whether the word so many places on has one of these tags. */
  ahead(distance: number, ...tags: Tag[]): boolean;
}

/** The treebank tags many function words by their origin. The grammar needs their use. */
export function kindInContext(setting: Setting): WordKind {
  const { tagged, key, before, ahead } = setting;
  if (key === '的话') return 'localizer';
  if (isCause(key) || isCondition(key)) return 'preposition';
  if (key === '而是') return ahead(1, 'VV', 'IN', 'RB', 'BB') ? 'conjunction' : 'verb';
  if (/^[和与同]$/.test(key) && isKind(before, 'adverb', 'modal')) return 'preposition';
  const corrected = correctTagger(setting);
  if (corrected) return corrected;
  if (isConnective(key) && tagged !== 'determiner' && tagged !== 'pronoun') return 'conjunction';
  if (isLocalizer(setting)) return 'localizer';
  if (isTimeNoun(key) && tagged !== 'verb') return 'time';
  if (modifiesVerb(setting)) return 'adverb';
  if (key === '把' || key === '被') return 'preposition';
  const mayBeCoverb = tagged !== 'adverb' && tagged !== 'adjective' && !ahead(1, 'AS');
  return mayBeCoverb && isCoverb(key) ? 'preposition' : tagged;
}

/** The tagger errs on short sentences, where the place alone can tell. */
function correctTagger({ tagged, key, nextKey, before, ahead }: Setting): WordKind | undefined {
  // 他病了.
  if (tagged === 'noun')
    return nextKey === '了' && isKind(before, 'pronoun', 'adverb') ? 'verb' : undefined;
  // 小偷被抓了.
  const opensPassive = tagged === 'adverb' && !before && key.length > 1 && ahead(1, 'BB');
  // 被狗追.
  const isAgent =
    tagged === 'verb' && key.length === 1 && /^[把被]$/.test(before?.key ?? '') && ahead(1, 'VV');
  return (opensPassive && !denies(key)) || (isAgent && isEverydayNoun(key)) ? 'noun' : undefined;
}

function isLocalizer({ tagged, key, before }: Setting): boolean {
  if (!before || tagged === 'verb' || tagged === 'adjective') return false;
  if (isKind(before, 'punctuation', 'preposition', 'conjunction', 'adverb', 'modal')) return false;
  // 以前 is one in 三年以前, and not in 他以前住在这里.
  if (isTimeNoun(key) && (before.kind === 'pronoun' || before.name !== undefined)) return false;
  return isTimeLocalizer(key) || (isPlaceLocalizer(key) && before.key !== '的');
}

/** These are verbs or prepositions, unless a verb follows: 没有去, 在看, 将访问. */
function modifiesVerb({ key, ahead }: Setting): boolean {
  if (key === '在') return ahead(1, 'VV') && !ahead(2, 'SFN', 'DEC', 'IN');
  if (!ahead(1, 'VV', 'MD', 'BB', 'IN', 'RB')) return false;
  return key === '将' ? !ahead(2, 'SFN', 'DEC') : /^(?:没有?|无法|别)$/.test(key);
}
