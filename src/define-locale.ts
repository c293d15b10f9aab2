import { defineLanguage } from '../locales/shared/define.js';
import { CHINESE_KINDS } from '../locales/zh/kinds/index.js';
import { ownKindsOf } from './search/match/kind.js';
import { DEFAULT_LOCALE, type Locale, type LocaleDefinition } from './text/locale.js';
import { isRecord } from './validate.js';

/**
 * Creates a locale. Only `code` is required, and each step that you leave out uses the default
 * tokenizer's behaviour. To change an existing locale, spread it into the definition. If the locale
 * has `readings`, a search matches them in the same way as pinyin.
 *
 * @throws `INVALID_OPTION` if a property is unknown or has the wrong type.
 *
 * @example
 * import { defineLocale, removeStopwords } from 'polytrie';
 * import { en } from 'polytrie/locales/en';
 *
 * const legal = defineLocale({ ...en, stopwords: [...en.stopwords, 'hereby'] });
 * removeStopwords('We hereby agree', legal); // 'agree'
 */
export function defineLocale(definition: LocaleDefinition): Locale {
  const inherited = isRecord(definition) ? ownKindsOf(definition) : [];
  const steps =
    isRecord(definition) && 'kinds' in definition
      ? { ...definition, kinds: undefined }
      : definition;
  const hasReadings =
    isRecord(steps) && steps.readings && steps.readings !== DEFAULT_LOCALE.readings;
  const needsPinyin = hasReadings && !inherited.some((kind) => kind.takesReadings);
  return defineLanguage(steps, needsPinyin ? [...inherited, ...CHINESE_KINDS] : inherited);
}
