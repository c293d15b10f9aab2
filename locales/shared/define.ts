import { joinedForms } from '../../src/search/kinds/joined-forms.js';
import { splitForms } from '../../src/search/kinds/split-forms.js';
import { type Kind, withKinds } from '../../src/search/match/kind.js';
import {
  createLocale,
  inflects,
  type Locale,
  type LocaleDefinition,
} from '../../src/text/locale.js';

/** A locale that brings these kinds of match, and those that take forms if its words have any. */
export function defineLanguage(definition: LocaleDefinition, kinds: readonly Kind[] = []): Locale {
  const locale = createLocale(definition);
  return withKinds(locale, (inflects(locale) ? [joinedForms, splitForms] : []).concat(kinds));
}
