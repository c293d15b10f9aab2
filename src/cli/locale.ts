import { loadLocale, localeCodes } from '../../locales/index.js';
import type { Locale } from '../text/locale.js';

export const LOCALE_HELP = 'a language code such as nl, or auto';

/** The locale that `--locale` asks for. `auto` gives none for a language that has none. */
export async function chooseLocale(
  code: string | undefined,
  text: () => string,
): Promise<Locale | undefined> {
  if (code !== 'auto') return code === undefined ? undefined : loadLocale(code);
  const { detect } = await import('../detect/index.js');
  const { language } = detect(text());
  return localeCodes.some((known) => known === language) ? loadLocale(language) : undefined;
}
