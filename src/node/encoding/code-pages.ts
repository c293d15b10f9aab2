/** An encoding that bears no mark, and the languages that are written in it. */
export interface CodePage {
  readonly name: string;
  readonly languages: readonly string[];
  /** How unlikely it is before a byte is read. */
  readonly cost: number;
}

const page = (name: string, cost: number, languages: string): CodePage => ({
  name,
  cost,
  languages: languages.split(' '),
});

const WESTERN = 'af ca da de en es et fi fr id is it nb nl pt sv tl';
const CENTRAL = 'cs hr hu pl ro sk sl';

/** The commonest by far. It wins a tie. */
export const DEFAULT_PAGE = page('windows-1252', 0, WESTERN);

export const CODE_PAGES: readonly CodePage[] = [
  DEFAULT_PAGE,
  page('windows-1250', 2, CENTRAL),
  page('windows-1251', 2, 'be bg ru sr uk'),
  page('windows-1253', 3, 'el'),
  page('windows-1254', 2, 'tr'),
  page('windows-1255', 3, 'he'),
  page('windows-1256', 3, 'ar fa ur'),
  page('windows-1257', 3.5, 'et lt lv'),
  page('windows-1258', 5, 'vi'),
  page('windows-874', 3, 'th'),
  page('shift_jis', 2, 'ja'),
  page('euc-kr', 2, 'ko'),
  page('gbk', 1, 'zh'),
  page('big5', 2, 'zh-Hant'),
  // Unix, DOS and the old Mac wrote these, which would pass for one of the above.
  page('iso-8859-2', 8, CENTRAL),
  page('koi8-u', 8, 'ru uk'),
  page('cp866', 8, 'ru'),
  page('euc-jp', 8, 'ja'),
  page('cp850', 12, WESTERN),
  page('macintosh', 12, WESTERN),
];

/** GB 18030 is GBK with the rest of Unicode added. */
export const widestOf = (encoding: string): string =>
  /^(?:gbk|gb2312|cp936)$/.test(plainName(encoding)) ? 'gb18030' : encoding;

/** As iconv-lite reads a name: `UTF-16LE` is `utf16le`. */
export const plainName = (encoding: string): string =>
  encoding.toLowerCase().replace(/:\d{4}$|[^a-z\d]/g, '');
