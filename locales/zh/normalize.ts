import { Converter } from 'opencc-js/t2cn';
import { type Convert, simplify } from './simplify.js';

export { narrow } from './width.js';

let converter: Convert | undefined;

function convertByOpenCC(clause: string): string {
  converter ??= Converter({ from: 'tw', to: 'cn' });
  return converter(clause);
}

export const normalize = (text: string): string => simplify(text, convertByOpenCC);
