// The package has no types of its own.
declare module 'convert-layout/*' {
  const layout: { fromEn(keys: string): string; toEn(text: string): string };
  export default layout;
}
