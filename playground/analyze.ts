import { type Token, tokenize } from 'polytrie';
import type { Detection } from 'polytrie/detect';
import { loadLocale } from 'polytrie/locales';
import type { Entity, Question, TaggedWord, Triplet } from 'polytrie/zh';

export interface Analysis {
  detection: Detection;
  tokens: Token[];
  chinese?: {
    words: TaggedWord[];
    names: Entity[];
    triplets: Triplet[];
    question: Question | null;
  };
}

/** The models are fetched when they are first needed. */
export async function analyze(text: string): Promise<Analysis> {
  const detection = (await import('polytrie/detect')).detect(text);
  const { language } = detection;
  const tokens = tokenize(text, language === 'und' ? undefined : await loadLocale(language));
  if (language !== 'zh') return { detection, tokens };
  const { tag, entities, triplets, question } = await import('polytrie/zh');
  const chinese = {
    words: tag(text),
    names: entities(text),
    triplets: triplets(text),
    question: question(text),
  };
  return { detection, tokens, chinese };
}
