import { stemmer } from '@orama/stemmers/bulgarian';
import { createLocale, type Locale } from '../src/text/locale.js';
import { foldExcept } from './shared/letters.js';
import { words } from './shared/words.js';

const STOPWORDS = `
  аз ти той тя то ние вие те ме го я ни ви ги му им се си този тази това тези който която което
  които кой какво къде как кога съм е сме сте са беше бяха ще да не и или но а че ако като
  защото в във на с със за от до по при към без през между мен теб него нея нас вас тях мой моя
  твой негов неин наш ваш техен свой своя онзи всички всеки кое защо тук там бях бе бил била
  били бъде би ли нито също само вече още така тогава обаче докато над под пред след около чрез
  срещу`;

/** Bulgarian. `й` is a letter of its own. */
export const bg: Locale = createLocale({
  code: 'bg',
  stopwords: words(STOPWORDS),
  stem: stemmer,
  fold: foldExcept('й'),
});
