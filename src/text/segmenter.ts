// Intl.Segmenter copies its whole input into every segment, which is quadratic on long text.
const WINDOW = 256;
/** A word that is cut short changes how the few before it are cut, so a window's end is read again. */
const OVERLAP = 64;

/** Cuts text by the platform's dictionaries, or into characters where the platform has none. */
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
