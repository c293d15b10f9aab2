// Intl.Segmenter copies its whole input into every segment, which is quadratic on long text.
const WINDOW = 256;
/** A truncated word affects how earlier words are split, so the end of a window is read again. */
const OVERLAP = 64;

/** Splits text into words with `Intl.Segmenter`, or into characters if that is unavailable. */
export function platformSegmenter(language: string): (text: string) => string[] {
  let segmenter: Intl.Segmenter | undefined;
  return (text) => {
    if (!Intl.Segmenter) return [...text];
    segmenter ??= new Intl.Segmenter(language, { granularity: 'word' });
    const words: string[] = [];
    for (let start = 0; start < text.length; ) {
      const sure = start + WINDOW < text.length ? WINDOW - OVERLAP : WINDOW;
      for (const { segment, index } of segmenter.segment(text.slice(start, start + WINDOW))) {
        if (index > 0 && index + segment.length > sure) break;
        words.push(segment);
        start += segment.length;
      }
    }
    return words;
  };
}
