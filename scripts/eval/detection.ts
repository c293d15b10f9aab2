import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eld } from 'eld/small';
import { detect } from '../../src/detect/index.js';

type Detector = (text: string) => { language: string; confidence?: number };

export const DETECTORS: Record<string, Detector> = {
  polytrie: detect,
  // It has one code for Norwegian, one for Malay and Indonesian, and none for Afrikaans.
  'eld small': (text) => ({
    language: eld.detect(text).language.replace(/^no$/, 'nb').replace(/^ms$/, 'id'),
  }),
};

const KINDS = ['sentences', 'word-pairs', 'single-words'];

const mean = (values: number[]): number => values.reduce((a, b) => a + b, 0) / values.length;

/** Accuracy by kind of text, averaged over the languages, and how far confidence can be trusted. */
export function scoreDetection(folder: string, detector: Detector): Record<string, number> {
  const answers = KINDS.flatMap((kind) =>
    readdirSync(join(folder, kind)).flatMap((file) => {
      const code = file.replace('.txt', '');
      const lines = readFileSync(join(folder, kind, file), 'utf8')
        .trim()
        .split('\n');
      return lines.map((line) => {
        const { language, confidence = NaN } = detector(line);
        return { kind, code, confidence, isRight: language === code };
      });
    }),
  );
  const accuracy = (counts: (answer: (typeof answers)[number]) => boolean): number =>
    mean(answers.filter(counts).map(({ isRight }) => Number(isRight)));
  const codes = [...new Set(answers.map(({ code }) => code))];
  const overLanguages = (kind: string): number =>
    mean(codes.map((code) => accuracy((answer) => answer.kind === kind && answer.code === code)));
  const pairs = (language: string): number =>
    accuracy(({ kind, code }) => kind === 'word-pairs' && code === language);
  const near = (level: number): number =>
    accuracy(({ confidence }) => Math.abs(confidence - level) <= 0.05);

  return {
    ...Object.fromEntries(KINDS.map((kind) => [kind, overLanguages(kind)])),
    'Dutch pairs': pairs('nl'),
    'Afrikaans pairs': pairs('af'),
    'right at confidence 0.9': near(0.9),
    'right at confidence 0.6': near(0.6),
  };
}
