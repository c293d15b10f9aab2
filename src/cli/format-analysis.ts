import type { Entity, Phrase, Question, Sentence, TaggedWord, Triplet } from '../zh/index.js';
import { printable } from './terminal.js';

export interface Analysis {
  words: TaggedWord[];
  entities: Entity[];
  sentences: Sentence[];
  triplets: Triplet[];
  /** With the range of the sentence that asks. */
  questions: (Question & { start: number; end: number })[];
}

const LABEL_WIDTH = 10;

/** Hands out a list in the text's order: each call gives what starts before `end` and is not yet given. */
function dealer<Item>(
  items: readonly Item[],
  startOf: (item: Item) => number,
): (end: number) => Item[] {
  let at = 0;
  return (end) => {
    const from = at;
    while (at < items.length && startOf(items[at]) < end) at++;
    return items.slice(from, at);
  };
}

/** A block of lines for each sentence. */
export function formatAnalysis(analysis: Analysis): string {
  const words = dealer(analysis.words, ({ start }) => start);
  const names = dealer(analysis.entities, ({ start }) => start);
  const questions = dealer(analysis.questions, ({ start }) => start);
  const triplets = dealer(analysis.triplets, ({ ranges }) => ranges.predicate[0][0]);
  const blocks = analysis.sentences.map(({ text, end, parts }) => {
    const sections = {
      words: [
        words(end)
          .map((word) => `${word.text}/${word.tag}`)
          .join(' '),
      ],
      names: names(end).map((name) => `${name.text} (${name.type})`),
      phrases: parts.flatMap((part) => treeLines(part, '')),
      triplets: triplets(end).map((one) =>
        [one.subject, one.predicate, one.object].map((part) => part || '-').join(' | '),
      ),
      question: questions(end).map(({ type, word }) => `${type} ${word}`.trim()),
    };
    const lines = Object.entries(sections).flatMap(([label, rows]) =>
      rows.map((row, at) => `  ${(at === 0 ? label : '').padEnd(LABEL_WIDTH)}${row}`),
    );
    return `${[text, ...lines].map(printable).join('\n')}\n`;
  });
  return blocks.join('\n');
}

function treeLines(phrase: Phrase, role: string): string[] {
  if (phrase.type === 'word') return [`${role}${phrase.text} (${phrase.kind})`];
  if (phrase.type === 'noun-phrase' && phrase.head?.text === phrase.text)
    return treeLines(phrase.head, role);
  const fields: [string, unknown][] = Object.entries(phrase);
  const notes = fields
    .filter(([, value]) => value === true)
    .map(([name]) => `, ${name === 'inherited' ? 'inherited subject' : name}`);
  const children = fields.flatMap(([name, value]) =>
    [value]
      .flat()
      .filter((child): child is Phrase => typeof child === 'object' && child !== null)
      .map((child) => ({ role: `${name.replace(/s$/, '')}: `, child })),
  );
  return [
    `${role}${phrase.text} (${phrase.type.replace('-', ' ')}${notes.join('')})`,
    ...children
      .sort((a, b) => a.child.start - b.child.start)
      .flatMap(({ role, child }) => treeLines(child, role))
      .map((line) => `  ${line}`),
  ];
}
