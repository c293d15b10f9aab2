// Text that is not UTF-8 bears no mark of its encoding. Each candidate gets a cost for how unusual
// its reading of the bytes would be, which tells them apart within a few characters.
import iconv from 'iconv-lite';

/** Roughly minus the logarithm of a chance. A Chinese character has two bytes and costs for both. */
const COMMON_CHARACTER = 7;
const RARE_CHARACTER = 12;
const ODD_CHARACTER = 18;
const INSIDE_LATIN_WORD = 6;
const LATIN_LETTER = 3;
const LATIN_SYMBOL = 4;
const ODD_BYTE = 9;

/** The best must be this much cheaper than the next, and cost no more than this for each byte. */
const MIN_LEAD = 3;
const MAX_COST_PER_BYTE = 6;

const isHigh = (byte: number): boolean => byte >= 0x80;
const isLetter = (byte: number): boolean => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
const within = (value: number, least: number, most: number): boolean =>
  value >= least && value <= most;

/** € … ‘ ’ “ ” • – — ™, the no-break space, and ¡ £ ¥ § © ª « ® ° ± ² ³ ´ µ · º » ¼ ½ ¾ ¿. */
const LATIN_SYMBOLS = [
  0x80, 0x85, 0x91, 0x92, 0x93, 0x94, 0x95, 0x96, 0x97, 0x99, 0xa0, 0xa1, 0xa3, 0xa5, 0xa7, 0xa9,
  0xaa, 0xab, 0xae, 0xb0, 0xb1, 0xb2, 0xb3, 0xb4, 0xb5, 0xb7, 0xba, 0xbb, 0xbc, 0xbd, 0xbe, 0xbf,
];
/** Š Œ Ž š œ ž. The other letters start at À. */
const LATIN_LETTERS = [0x8a, 0x8c, 0x8e, 0x9a, 0x9c, 0x9e];
const NO_BREAK_SPACE = 0xa0;
const UNASSIGNED = [0x81, 0x8d, 0x8f, 0x90, 0x9d];

/** Western text has an accented letter inside a word, and a symbol on its own or after such a letter. */
function isAmongLatin(bytes: Uint8Array, at: number, isLatinLetter: boolean): boolean {
  const isOdd = (byte: number): boolean => isHigh(byte) && byte !== NO_BREAK_SPACE;
  const [before, after] = [bytes[at - 1], bytes[at + 1]];
  if (!isOdd(before) && !isOdd(after)) return true;
  if (isLatinLetter) return isLetter(before) || isLetter(after);
  return (
    bytes[at] === NO_BREAK_SPACE ||
    (before >= 0xe0 && isLetter(bytes[at - 2]) && !isHigh(bytes[at - 3]))
  );
}

function westernCost(bytes: Uint8Array): number {
  let cost = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (!isHigh(byte)) continue;
    if (UNASSIGNED.includes(byte)) return Infinity;
    const isLatinLetter = byte >= 0xc0 || LATIN_LETTERS.includes(byte);
    const own = isLatinLetter
      ? LATIN_LETTER
      : LATIN_SYMBOLS.includes(byte)
        ? LATIN_SYMBOL
        : ODD_BYTE;
    cost += isAmongLatin(bytes, at, isLatinLetter) ? own : ODD_BYTE;
  }
  return cost;
}

/** Both standards keep their punctuation and their common characters in ranges of their own. */
function gbkCost(lead: number, trail: number, isBesideLatin: boolean): number {
  // The accented vowels of pinyin.
  if (isBesideLatin && lead === 0xa8 && within(trail, 0xa1, 0xba)) return LATIN_LETTER;
  if (!within(trail, 0x40, 0x7e) && !isHigh(trail)) return Infinity;
  if (trail < 0xa1 || lead < 0xa1) {
    // Here GBK has the Traditional characters, among many that no one uses.
    const [first, second] = iconv.encode(iconv.decode(Buffer.of(lead, trail), 'gbk'), 'big5');
    return big5Cost(first, second) < RARE_CHARACTER ? RARE_CHARACTER : ODD_CHARACTER;
  }
  if (within(lead, 0xb0, 0xd7) || within(lead, 0xa1, 0xa3)) return COMMON_CHARACTER;
  return within(lead, 0xd8, 0xf7) ? RARE_CHARACTER : ODD_CHARACTER;
}

function big5Cost(lead: number, trail: number): number {
  if (!within(trail, 0x40, 0x7e) && trail < 0xa1) return Infinity;
  const code = lead * 256 + trail;
  if (within(code, 0xa140, 0xa2fe) || within(code, 0xa440, 0xaffe)) return COMMON_CHARACTER;
  // They are in order of strokes, and those with many are a little rarer.
  if (within(code, 0xb040, 0xc67e)) return COMMON_CHARACTER + 0.8;
  return within(lead, 0xc9, 0xf9) ? RARE_CHARACTER + 2 : ODD_CHARACTER;
}

function chineseCost(bytes: Uint8Array, costOf: typeof gbkCost): number {
  let cost = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (!isHigh(bytes[at])) continue;
    const isBesideLatin =
      isLetter(bytes[at + 2]) || (isLetter(bytes[at - 1]) && !isHigh(bytes[at - 2]));
    cost += at + 1 < bytes.length ? costOf(bytes[at], bytes[at + 1], isBesideLatin) : Infinity;
    // An accented letter and the plain one after it pass for a character, in the middle of a word.
    if (isLetter(bytes[at + 1]) && isLetter(bytes[at + 2])) cost += INSIDE_LATIN_WORD;
    at++;
  }
  return cost;
}

/** The encodings that the bytes may well be in, the likeliest first. One alone is a sure answer. */
export function guessLegacyEncodings(bytes: Uint8Array): string[] {
  const costs = Object.entries({
    'windows-1252': westernCost(bytes),
    gbk: chineseCost(bytes, gbkCost),
    big5: chineseCost(bytes, big5Cost),
  }).sort((a, b) => a[1] - b[1] || 0);
  const most = MAX_COST_PER_BYTE * bytes.filter(isHigh).length;
  const [[, least]] = costs;
  return least > most
    ? []
    : costs.filter(([, cost]) => cost < least + MIN_LEAD).map(([name]) => name);
}
