import { defineLanguage } from '../locales/shared/define.js';
import { CHINESE_KINDS } from '../locales/zh/kinds/index.js';
import { ownKindsOf } from './search/match/kind.js';
import { DEFAULT_LOCALE, type Locale, type LocaleDefinition } from './text/locale.js';
import { isRecord } from './validate.js';

/**
 * Makes a locale from the steps that differ from the default ones, or from those of another locale
 * that is spread into the definition. Its `readings` are searched as pinyin is.
 *
 * @example
 * const legal = defineLocale({ ...en, stopwords: [...en.stopwords, 'hereby'] });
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
