import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { triplets } from '../../src/zh/index.js';

/** A sentence, and its facts. A fact has several forms, in which `[...]` marks an optional part. */
interface Row {
  readonly text: string;
  readonly facts: readonly (readonly (readonly string[])[])[];
}

const squeeze = (text: string): string => text.replace(/\s/g, '');

const toPattern = (form: readonly string[]): RegExp =>
  new RegExp(
    `^${form
      .map(squeeze)
      .join('\t')
      .replace(/[$()*+.?\\^{|}]/g, '\\$&')
      .replace(/\[([^[\]]*)\]|[[\]]/g, (bracket, inner) =>
        inner ? `(?:${inner})?` : `\\${bracket}`,
      )}$`,
  );

function score(rows: readonly Row[]): { precision: number; recall: number; F1: number } {
  let all = 0;
  let found = 0;
  let wrong = 0;
  for (const { text, facts } of rows) {
    const patterns = facts.map((forms) => forms.map(toPattern));
    const given = triplets(text).map(({ subject, predicate, object }) =>
      [subject, predicate, object].map(squeeze).join('\t'),
    );
    const states = (forms: RegExp[], triplet: string): boolean =>
      forms.some((form) => form.test(triplet));
    all += facts.length;
    found += patterns.filter((forms) => given.some((one) => states(forms, one))).length;
    wrong += given.filter((one) => !patterns.some((forms) => states(forms, one))).length;
  }
  return {
    precision: found / (found + wrong),
    recall: found / all,
    F1: (2 * found) / (found + wrong + all),
  };
}

/** The rules were written with every second sentence in sight, from the first. */
export function scoreTriplets(data: string): Record<string, number> {
  const lines = readFileSync(join(data, 'zh/triplets.jsonl'), 'utf8').trim().split('\n');
  const rows = lines.map((line): Row => JSON.parse(line));
  return { ...score(rows), 'F1, half kept aside': score(rows.filter((_, at) => at % 2 === 1)).F1 };
}
