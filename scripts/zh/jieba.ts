import { readFileSync } from 'node:fs';

export interface JiebaWord {
  readonly word: string;
  readonly frequency: number;
  readonly tag: string;
}

/** The words of jieba's dictionary that have only Han characters of one UTF-16 unit. */
export function readJieba(): JiebaWord[] {
  return readFileSync('node_modules/@node-rs/jieba/dict.txt', 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.trim().split(' '))
    .filter(([word]) => /^[〇\u3400-\u9fff]+$/.test(word))
    .map(([word, frequency, tag]) => ({ word, frequency: Number(frequency), tag }));
}
