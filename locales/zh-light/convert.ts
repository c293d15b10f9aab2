import { packedConversions } from '../../data/zh-light-conversions.js';
import { Phrases } from '../zh/phrases.js';
import { getSimplifiedForms } from '../zh/scripts.js';

let phrases: Phrases<string> | undefined;

function load(): Phrases<string> {
  const rows = packedConversions.phrases.split('|').map((row): [string, string[]] => {
    const parts = [...row.matchAll(/([^>])(?:>(.))?/gu)];
    return [
      parts.map(([, character]) => character).join(''),
      parts.map(([, character, form]) => form ?? usualForm(character)),
    ];
  });
  return new Phrases(rows);
}

const usualForm = (character: string): string => getSimplifiedForms().get(character) ?? character;

/** Does the work of OpenCC with the table of characters, and the phrases that depart from it. */
export function convert(clause: string): string {
  phrases ??= load();
  // NFC gives a compatibility ideograph its usual code point.
  return phrases.read(clause.normalize(), usualForm).join('');
}
