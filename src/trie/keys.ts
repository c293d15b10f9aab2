/** Code points, 16 bits wide where that is enough. */
export type Codes = Uint16Array | Uint32Array;

/** A list of strings in flat arrays. A key's id is its place in the list. */
export interface Keys {
  /** The code points of all keys, concatenated. */
  readonly codes: Codes;
  /** The index in `codes` at which each key starts. One extra element marks the end. */
  readonly keyStarts: Int32Array;
  /** For each key, the union of the `letterBit` of its characters. */
  readonly letters: Int32Array;
}

/** Hashes a character to one of 32 bits. The letters `a` to `z` each get a different bit. */
export const letterBit = (code: number): number => 1 << (code & 31);

export const lettersOf = (codes: readonly number[]): number =>
  codes.reduce((letters, code) => letters | letterBit(code), 0);

/** The size of a set of letters, by a parallel bit count. */
export function countLetters(letters: number): number {
  const pairs = letters - ((letters >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function encodeKeys(keys: readonly string[]): Keys {
  let codes: Codes = new Uint16Array(keys.reduce((total, key) => total + key.length, 0));
  const keyStarts = new Int32Array(keys.length + 1);
  const letters = new Int32Array(keys.length);
  let length = 0;
  keys.forEach((key, id) => {
    for (let at = 0; at < key.length; at++) {
      const code = key.codePointAt(at) as number;
      if (code > 0xffff) {
        at++;
        if (codes instanceof Uint16Array) codes = Uint32Array.from(codes);
      }
      codes[length++] = code;
      letters[id] |= letterBit(code);
    }
    keyStarts[id + 1] = length;
  });
  return { codes, keyStarts, letters };
}

export const keyCount = (keys: Keys): number => keys.letters.length;

export const keyLength = ({ keyStarts }: Keys, id: number): number =>
  keyStarts[id + 1] - keyStarts[id];

/** Returns 0 for an empty key, which is what a symbol has. */
export const firstCode = ({ codes, keyStarts, letters }: Keys, id: number): number =>
  letters[id] && codes[keyStarts[id]];

export const codesOfKey = ({ codes, keyStarts }: Keys, id: number): number[] => {
  const key: number[] = [];
  for (let at = keyStarts[id]; at < keyStarts[id + 1]; at++) key.push(codes[at]);
  return key;
};

/** A key as text, or its first `length` characters. */
export function keyOf(keys: Keys, id: number, length = keyLength(keys, id)): string {
  let key = '';
  for (let at = 0; at < length; at++)
    key += String.fromCodePoint(keys.codes[keys.keyStarts[id] + at]);
  return key;
}

/** Returns the length of the common prefix of the key and of `word` from `offset` on. */
export function sharedStart(
  { codes, keyStarts }: Keys,
  id: number,
  word: readonly number[],
  offset = 0,
): number {
  const start = keyStarts[id];
  const most = Math.min(keyStarts[id + 1] - start, word.length - offset);
  let length = 0;
  while (length < most && codes[start + length] === word[offset + length]) length++;
  return length;
}

export const keyEquals = (keys: Keys, id: number, word: readonly number[]): boolean =>
  keyLength(keys, id) === word.length && keyHasAt(keys, id, 0, word);

/** Whether the key `id` has `phrase` from this offset on. */
export function keyHasAt(
  { codes, keyStarts }: Keys,
  id: number,
  offset: number,
  phrase: readonly number[],
): boolean {
  const start = keyStarts[id] + offset;
  if (start + phrase.length > keyStarts[id + 1]) return false;
  for (let at = 0; at < phrase.length; at++) if (codes[start + at] !== phrase[at]) return false;
  return true;
}

/** Returns the index of the first occurrence of `phrase` in the key, or -1. */
export function indexInKey(keys: Keys, id: number, phrase: readonly number[]): number {
  for (let at = 0, last = keyLength(keys, id) - phrase.length; at <= last; at++)
    if (keyHasAt(keys, id, at, phrase)) return at;
  return -1;
}
