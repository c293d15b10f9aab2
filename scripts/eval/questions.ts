import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { question } from '../../src/zh/index.js';
import { readSentences } from '../zh/corpus.js';

const withoutMarks = (text: string): string =>
  text.replace(/[?？]/g, '').replace(/[。.！!\s]+$/, '');

export function scoreQuestions(data: string): Record<string, number> {
  const questions = readFileSync(join(data, 'zh/questions.txt'), 'utf8').trim().split('\n');
  const statements = readSentences(data, 'zh_gsdsimp-ud-test.conllu')
    .map(({ text }) => text)
    .filter((text) => !/[?？]/.test(text));
  const shareAsking = (texts: string[]): number =>
    texts.filter((text) => question(text) !== null).length / texts.length;
  return {
    'questions, no mark': shareAsking(questions.map(withoutMarks)),
    statements: 1 - shareAsking(statements),
    'statements, no mark': 1 - shareAsking(statements.map(withoutMarks)),
  };
}
