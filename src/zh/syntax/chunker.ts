import { isDate } from '../dates.js';
import type { Entity } from '../entities.js';
import type { TaggedWord } from '../tag.js';
import type { Tag } from '../tags.js';
import { type Chunk, isKind } from './chunk.js';
import { isEverydayNoun } from './recut.js';
import type { WordKind } from './tree.js';
import {
  denies,
  isAdverbial,
  isCausative,
  isCause,
  isConnective,
  isCopula,
  isCoverb,
  isLink,
  isNaming,
  isPersonal,
  isReporting,
  isResult,
  takesVerb,
} from './vocabulary.js';
import { kindInContext } from './word-kind.js';

const KINDS: Readonly<Partial<Record<Tag, WordKind>>> = {
  NN: 'noun',
  NNP: 'noun',
  SFN: 'noun',
  FW: 'noun',
  ADD: 'noun',
  PRP: 'pronoun',
  PRD: 'pronoun',
  WP: 'pronoun',
  CD: 'quantity',
  NNB: 'quantity',
  DT: 'determiner',
  JJ: 'adjective',
  PFA: 'adjective',
  RB: 'adverb',
  MD: 'modal',
  VV: 'verb',
  VC: 'verb',
  SFV: 'verb',
  IN: 'preposition',
  BB: 'preposition',
  CC: 'conjunction',
  EC: 'conjunction',
  DEC: 'particle',
  DEV: 'particle',
  AS: 'particle',
  UH: 'particle',
};

/** A bracket that is not closed within this many words is only a mark. */
const MAX_BRACKETED = 32;
const MAX_QUOTED_NAME = 8;
const MAX_CHUNK_WORDS = 24;

/** Groups the words of a sentence. Asides in brackets and stray marks are passed over. */
export class Chunker {
  readonly #source: string;
  readonly #words: readonly TaggedWord[];
  readonly #keys: readonly string[];
  readonly #names: ReadonlyMap<number, Entity>;
  readonly #chunks: Chunk[] = [];
  #at = 0;

  /** `keys` are the words' plain spellings, and `names` are by their start. */
  constructor(
    source: string,
    words: readonly TaggedWord[],
    keys: readonly string[],
    names: ReadonlyMap<number, Entity>,
  ) {
    this.#source = source;
    this.#words = words;
    this.#keys = keys;
    this.#names = names;
  }

  read(): Chunk[] {
    while (this.#at < this.#words.length) {
      const kind = KINDS[this.#words[this.#at].tag];
      if (!kind) this.#readMark();
      else if (
        !this.#readIdiom() &&
        !this.#readName() &&
        !this.#readAmount() &&
        !this.#readCompound()
      )
        this.#readWord(kind);
    }
    return this.#chunks;
  }

  #hasTag(at: number, ...tags: Tag[]): boolean {
    return tags.includes(this.#words[at]?.tag);
  }

  /** The first index after `from` that fails the test. */
  #skip(from: number, test: (at: number) => boolean): number {
    let at = from;
    while (at < this.#words.length && at < from + MAX_CHUNK_WORDS && test(at)) at++;
    return at;
  }

  #keyTo(end: number): string {
    return this.#keys.slice(this.#at, end).join('');
  }

  /** Makes a chunk of the words before `end`. */
  #take(end: number, kind: WordKind, more?: Partial<Chunk>): true {
    const { start } = this.#words[this.#at];
    const key = this.#keyTo(end);
    this.#chunks.push({
      source: this.#source,
      start,
      end: this.#words[end - 1].end,
      kind,
      key,
      ...more,
    });
    this.#at = end;
    return true;
  }

  #readMark(): void {
    const at = this.#at;
    const key = this.#keys[at];
    const isQuote = this.#hasTag(at, '``') || key === '"';
    const inside = this.#words.slice(at + 1, at + 1 + MAX_BRACKETED);
    const length = inside.findIndex(({ tag }) => tag === (isQuote ? "''" : ')'));
    const isName =
      length <= MAX_QUOTED_NAME &&
      !isReporting(this.#chunks.at(-1)?.key) &&
      !inside.slice(0, length).some(({ tag }) => ['VC', 'AS', 'PRP', ',', '.'].includes(tag));
    if (this.#hasTag(at, ',', ':', '...') || key === '——') {
      this.#take(at + 1, 'punctuation');
    } else if (length > 0 && ('《〈'.includes(key) || (isQuote && isName))) {
      this.#take(at + length + 2, 'noun', { name: 'other' });
    } else if (this.#hasTag(at, '/') && this.#hasTag(at + 1, 'CD') && /\p{Sc}/u.test(key)) {
      this.#take(at + 2, 'quantity');
    } else {
      const isAside = this.#hasTag(at, '(') && !(length === 1 && denies(this.#keys[at + 1]));
      this.#at += isAside ? length + 2 : 1;
    }
  }

  #readIdiom(): boolean {
    for (let end = Math.min(this.#at + 3, this.#words.length); end > this.#at; end--) {
      const key = this.#keyTo(end);
      if (isAdverbial(key) && !this.#hasTag(end, 'DEC')) return this.#take(end, 'adverb');
      if (isNaming(key)) return this.#take(end, 'verb', { isLinked: !isReporting(key) });
      if (end === this.#at + 1) break;
      if (isConnective(key)) return this.#take(end, 'conjunction');
      if (isCoverb(key) || isCause(key)) return this.#take(end, 'preposition');
      if (key === '的话' && this.#hasTag(end, ',')) return this.#take(end, 'localizer');
    }
    return false;
  }

  #readName(): boolean {
    const name = this.#names.get(this.#words[this.#at].start);
    const isNominal = (at: number): boolean => this.#hasTag(at, 'NNP', 'NN', 'SFN', 'FW', 'PFA');
    if (this.#isPlainName()) return this.#take(this.#at + 2, 'noun', { name: 'person' });
    if (!name || !isNominal(this.#at)) return false;
    const end = this.#skip(this.#at, (at) => this.#words[at].start < name.end);
    if (!isNominal(end - 1) && !(name.type === 'person' && this.#hasTag(end - 1, 'CD')))
      return false;
    return this.#take(
      this.#skip(end, (at) => this.#hasTag(at, 'SFN')),
      'noun',
      { name: name.type },
    );
  }

  /** 张三 and 小刚, whose second character passes for a number or an adverb. */
  #isPlainName(): boolean {
    const [first, second = ''] = this.#keys.slice(this.#at, this.#at + 2);
    if (first.length !== 1 || second.length !== 1) return false;
    const isNumbered = this.#hasTag(this.#at, 'NNP') && this.#hasTag(this.#at + 1, 'CD');
    if (isNumbered) return !this.#hasTag(this.#at + 2, 'NNB', 'CD', 'SFN');
    return this.#at === 0 && first === '小' && this.#hasTag(1, 'RB', 'JJ');
  }

  /** 三本, 这两个, 1900年9月5日, 昨天晚上. */
  #readAmount(): boolean {
    const at = this.#at;
    let dateEnd = at;
    for (
      let end = at + 1;
      end <= at + 12 && this.#hasTag(end - 1, 'CD', 'NNB', 'NN', 'DT', 'SFN');
      end++
    ) {
      if (isDate(this.#keyTo(end))) dateEnd = end;
    }
    if (dateEnd > at) return this.#take(dateEnd, 'time');
    if (!this.#hasTag(at, 'CD', 'DT') && this.#keys[at] !== '哪') return false;
    const number = this.#skip(at + 1, (next) => this.#hasTag(next, 'CD'));
    const end = this.#skip(number, (next) => this.#hasTag(next, 'NNB'));
    if (/^(?:哪|第|[这那同]).*[年月天日]$/.test(this.#keyTo(end))) return this.#take(end, 'time');
    return this.#take(end, this.#hasTag(at, 'CD') ? 'quantity' : 'determiner');
  }

  /** A stem with its affixes, or a name that is several words: 副总统, 加速度, 约翰·史密斯. */
  #readCompound(): boolean {
    const at = this.#at;
    const stem = this.#skip(at, (next) => this.#hasTag(next, 'PFA'));
    const isName = this.#hasTag(stem, 'NNP', 'FW');
    const isVerbal =
      this.#hasTag(stem, 'VV', 'JJ') && this.#keys[stem].length > 1 && !this.#mustPredicate();
    if (!isName && !isVerbal && !this.#hasTag(stem, 'NN')) return false;
    const { tag } = this.#words[stem];
    const isJoint = (next: number): boolean =>
      this.#hasTag(next, '/', 'HYPH') && this.#hasTag(next + 1, 'NNP', 'FW');
    const stemEnd = this.#skip(
      stem + 1,
      (next) =>
        isName &&
        (isJoint(next) ||
          isJoint(next - 1) ||
          (this.#hasTag(next, tag) && (tag === 'FW' || this.#keys[next - 1].length === 1))),
    );
    const end = this.#skip(stemEnd, (next) => this.#hasTag(next, 'SFN'));
    if (!isName && end === at + 1) return false;
    return this.#take(end, 'noun', { name: isName && end === stemEnd ? 'other' : undefined });
  }

  /** Whether the next word is a verb that its clause cannot spare: 喜欢 in 张三喜欢猫. */
  #mustPredicate(): boolean {
    const at = this.#at;
    if (!this.#hasTag(at, 'VV')) return false;
    const before = this.#chunks.at(-1);
    if (isKind(before, 'adverb', 'modal') || isPersonal(before?.key)) return true;
    const next = this.#skip(at + 1, (other) => !this.#hasTag(other, 'VV', 'VC', ',', '.'));
    const hasOther =
      this.#hasTag(next, 'VV', 'VC') || this.#chunks.some(({ kind }) => kind === 'verb');
    return isKind(before, 'noun') && !hasOther && isEverydayNoun(this.#keys[at + 1] ?? '');
  }

  #readWord(tagged: WordKind): void {
    const at = this.#at;
    const kind = kindInContext({
      tagged,
      key: this.#keys[at],
      nextKey: this.#keys[at + 1],
      before: this.#chunks.at(-1),
      ahead: (distance, ...tags) => this.#hasTag(at + distance, ...tags),
    });
    if (kind === 'verb') this.#readVerb();
    else this.#take(this.#at + 1, kind);
  }

  /** A verb with its result, the preposition that it ends in, and its aspect marker. */
  #readVerb(): void {
    const keys = this.#keys;
    let end = this.#at + 1;
    if (!isCopula(keys[this.#at]) && keys[this.#at] !== '有' && keys[this.#at] !== '包括') {
      const isEnding = (at: number): boolean =>
        this.#hasTag(at, 'SFV') ||
        (isResult(keys[at]) && this.#hasTag(at, 'VV', 'JJ') && !isReporting(keys[at - 1]));
      // 听不懂 and 买得起.
      if (
        (keys[end] === '不' || keys[end] === '得') &&
        (isResult(keys[end + 1]) || keys[end + 1] === '了' || keys[end + 1] === '到')
      )
        end += 2;
      else if (isEnding(end)) end++;
      if (isLink(keys[end]) && !this.#hasTag(end, 'SFN', 'NN', 'NNP') && !this.#opensPhrase(end))
        end++;
    }
    const key = this.#keyTo(end);
    const isLinked = key.length > 1 && isLink(key.slice(-1)) && !isReporting(key);
    const hasAspect = this.#hasTag(end, 'AS') || keys[end] === '了';
    const aspectStart = hasAspect ? this.#words[end].start : undefined;
    this.#take(hasAspect ? end + 1 : end, 'verb', { key, isLinked, aspectStart });
  }

  /** Whether a preposition after a verb belongs to the next verb: 喜欢在家看书. */
  #opensPhrase(at: number): boolean {
    const verb = this.#keys[at - 1];
    return takesVerb(verb) || (isReporting(verb) && this.#keys[at] !== '为') || isCausative(verb);
  }
}
