export const HASH_BITS = 22;

const EDGE = 0x20;

/**
 * Reports the hash of each run of two to four characters in a word, its edges included, and of
 * each single character outside ASCII. Training and detection must agree on these.
 */
export function forEachGram(word: string, onGram: (hash: number, length: number) => void): void {
  // The hashes of the runs that end at the last character, by length.
  let one = mix(0, EDGE);
  let two = 0;
  let three = 0;
  for (let at = 0; at <= word.length; at++) {
    const code = at < word.length ? word.charCodeAt(at) : EDGE;
    if (at >= 2) onGram(mix(three, code) >>> (32 - HASH_BITS), 4);
    three = mix(two, code);
    if (at >= 1) onGram(three >>> (32 - HASH_BITS), 3);
    two = mix(one, code);
    onGram(two >>> (32 - HASH_BITS), 2);
    one = mix(0, code);
    if (code > 0x7f) onGram(one >>> (32 - HASH_BITS), 1);
  }
}

const mix = (hash: number, code: number): number =>
  Math.imul(hash ^ (hash >>> 15) ^ code, 0x9e3779b1);
