import type { Token } from 'polytrie';
import type { Analysis } from './analyze.js';
import { button, byId, languageName, make } from './dom.js';
import { startEngine } from './engine.js';
import { TEXTS } from './samples/index.js';

/** More would be too many chips to read. */
const MAX_LENGTH = 3000;

const heading = (title: string): HTMLElement => make('h2', {}, title);
const quiet = (text: string): HTMLElement => make('p', { class: 'quiet' }, text);
const card = (title: string, ...content: Node[]): HTMLElement =>
  make('section', { class: 'card' }, heading(title), ...content);
const percent = (share: number): string => `${Math.round(share * 100)}%`;

function chips(
  words: readonly (readonly [text: string, note?: string, isMinor?: boolean])[],
): HTMLElement {
  if (words.length === 0) return quiet('None');
  const items = words.map(([text, note, isMinor]) =>
    make(
      'span',
      { class: isMinor ? 'chip minor' : 'chip', role: 'listitem' },
      make('bdi', {}, text),
      note ? make('small', {}, note) : '',
    ),
  );
  return make('div', { class: 'chips', role: 'list' }, ...items);
}

function renderLanguage({
  detection: { language, confidence, stopwords, alternatives },
}: Analysis): Node[] {
  const others = alternatives.map(
    (other) => ` · ${languageName(other.language)} ${percent(other.confidence)}`,
  );
  return [
    heading('Language'),
    make('p', { class: 'language' }, language === 'und' ? 'Unknown' : languageName(language)),
    quiet(
      language === 'und' ? 'Type a few words.' : `${percent(confidence)} sure${others.join('')}`,
    ),
    heading('Stopwords'),
    chips(stopwords.map((word) => [word])),
  ];
}

function renderChinese({
  words,
  names,
  triplets,
  question,
}: NonNullable<Analysis['chinese']>): Node[] {
  const row = (tag: 'th' | 'td', cells: string[]): HTMLElement =>
    make('tr', {}, ...cells.map((cell) => make(tag, {}, cell)));
  const rows = triplets.map(({ subject, predicate, object }) =>
    row('td', [subject, predicate, object]),
  );
  const table = make('table', {}, row('th', ['Subject', 'Predicate', 'Object']), ...rows);
  return [
    card('Tags', chips(words.map(({ text, tag, pos }) => [text, tag, pos === 'PUNCT']))),
    card('Names', chips(names.map(({ text, type }) => [text, type]))),
    card(
      'Triplets',
      rows.length > 0 ? table : quiet('None'),
      quiet('In long sentences, most triplets are not exactly right.'),
    ),
    ...(question ? [card('Question', chips([[question.word || '？', question.type]]))] : []),
  ];
}

export function startTextView(): void {
  const input = byId<HTMLTextAreaElement>('text');
  const problem = byId('text-problem');
  const engine = startEngine(problem);
  const update = async (): Promise<void> => {
    problem.textContent =
      input.value.length > MAX_LENGTH
        ? `Only the first ${MAX_LENGTH.toLocaleString('en')} characters are read.`
        : '';
    const analysis = await engine('analyze', input.value.slice(0, MAX_LENGTH));
    if (!analysis) return;
    const { tokens, chinese } = analysis;
    // Chinese has no stems.
    const noteOf = ({ stem, keys, stop }: Token): string =>
      stop ? 'stopword' : (chinese && keys[0]) || stem;
    byId('language').replaceChildren(...renderLanguage(analysis));
    byId('analysis').replaceChildren(
      card(
        `Tokens and their ${chinese ? 'pinyin' : 'stems'}`,
        chips(tokens.map((token) => [token.text, noteOf(token), token.stop])),
      ),
      ...(chinese ? renderChinese(chinese) : []),
    );
  };
  const type = (text: string): void => {
    input.value = text;
    update();
  };
  input.addEventListener('input', update);
  byId('texts').append(
    ...Object.entries(TEXTS).map(([name, text]) => button(name, () => type(text))),
  );
  type(input.value || TEXTS.Chinese);
}
