// natural's root takes a second to load, so this one file is imported, and bundled.
declare module 'natural/lib/natural/phonetics/double_metaphone.js' {
  export default class DoubleMetaphone {
    process(word: string, maxLength?: number): [primary: string, secondary: string];
  }
}
