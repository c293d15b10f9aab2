const MAGNITUDE = /^[十百千万萬亿億多余餘几幾]+$/;

/** Collects the words of a text. It can make one word of a number's parts: 第1, 200万, 1亿2千万. */
export class WordList {
  readonly words: string[] = [];
  readonly #text: string;
  readonly #joinsNumbers: boolean;
  /** The offsets at which a magnitude, and a number, would continue the last word. */
  #magnitudeStart = -1;
  #numberStart = -1;

  constructor(text: string, joinsNumbers: boolean) {
    this.#text = text;
    this.#joinsNumbers = joinsNumbers;
  }

  add(start: number, end: number): void {
    const word = this.#text.slice(start, end);
    const continues = start === this.#magnitudeStart && MAGNITUDE.test(word);
    this.#push(word, continues);
    if (continues || word === '第') this.#numberStart = end;
  }

  addNumber(start: number, end: number): void {
    this.#push(this.#text.slice(start, end), start === this.#numberStart);
    this.#magnitudeStart = end;
  }

  #push(word: string, continues: boolean): void {
    if (continues && this.#joinsNumbers) this.words[this.words.length - 1] += word;
    else this.words.push(word);
  }
}
