// Intl.Segmenter copies its whole input into every segment, which is quadratic on long text.
const WINDOW = 256;

/** Cuts text by the platform's dictionaries, or into characters where the platform has none. */
export function platformSegmenter(language: string): (text: string) => string[] {
  let segmenter: Intl.Segmenter | undefined;
  return (text) => {
    if (!Intl.Segmenter) return [...text];
    segmenter ??= new Intl.Segmenter(language, { granularity: 'word' });
    const words: string[] = [];
    for (let start = 0; start < text.length; ) {
      const segments = [...segmenter.segment(text.slice(start, start + WINDOW))];
      // The window may have cut its last word short.
      if (start + WINDOW < text.length && segments.length > 1) segments.pop();
      for (const { segment } of segments) {
        words.push(segment);
        start += segment.length;
      }
    }
    return words;
  };
}
