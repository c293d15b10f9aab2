import { loadLocale } from '../../locales/index.js';
import type { Locale } from '../text/locale.js';
import { notify } from './terminal.js';

/** The locale that `--locale` asks for. `auto` gives none for a text that has no language. */
export async function chooseLocale(
  code: string | undefined,
  text: () => string,
): Promise<Locale | undefined> {
  if (code !== 'auto') return code === undefined ? undefined : loadLocale(code);
  const { detect } = await import('../detect/index.js');
  const { language } = detect(text());
  notify(language === 'und' ? 'No language was detected.' : `Using the locale ${language}.`);
  return language === 'und' ? undefined : loadLocale(language);
}
