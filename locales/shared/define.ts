import { joinedForms } from '../../src/search/kinds/joined-forms.js';
import { splitForms } from '../../src/search/kinds/split-forms.js';
import { type Kind, withKinds } from '../../src/search/match/kind.js';
import {
  createLocale,
  inflects,
  type Locale,
  type LocaleDefinition,
} from '../../src/text/locale.js';
import { namesInCapitals } from './capitals.js';

/** A locale that brings these kinds of match, and those that its forms and its stopwords need. */
export function defineLanguage(definition: LocaleDefinition, kinds: readonly Kind[] = []): Locale {
  const locale = createLocale(definition);
  const ofForms = inflects(locale) ? [joinedForms, splitForms] : [];
  const ofStopwords = locale.stopwords.size > 0 ? [namesInCapitals(locale)] : [];
  return withKinds(locale, [...ofForms, ...ofStopwords, ...kinds]);
}
