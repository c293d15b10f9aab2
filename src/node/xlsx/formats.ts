// A sheet stores a date, a time and a code such as 000858 as numbers. Only their formats tell them apart.

export type Format =
  | { readonly kind: 'date' | 'time' | 'duration' }
  | { readonly kind: 'number'; readonly digits: number };

export const GENERAL: Format = { kind: 'number', digits: 0 };

/** The formats that a workbook need not spell out. From 27 on they are East Asian, and from 71 Thai. */
const BUILT_IN: readonly (readonly [first: number, last: number, Format])[] = [
  [14, 17, { kind: 'date' }],
  [18, 21, { kind: 'time' }],
  [22, 22, { kind: 'date' }],
  [27, 31, { kind: 'date' }],
  [32, 33, { kind: 'time' }],
  [34, 36, { kind: 'date' }],
  [45, 45, { kind: 'time' }],
  [46, 46, { kind: 'duration' }],
  [47, 47, { kind: 'time' }],
  [50, 58, { kind: 'date' }],
  [71, 74, { kind: 'date' }],
  [75, 76, { kind: 'time' }],
  [77, 77, { kind: 'date' }],
  [78, 78, { kind: 'time' }],
  [79, 79, { kind: 'duration' }],
  [80, 80, { kind: 'time' }],
  [81, 81, { kind: 'date' }],
];

/** Text in quotes, an escaped character, and padding. */
const LITERAL = /"[^"]*"|[\\_*]./g;
/** Besides the usual ones, `g`, `e`, `r` and `b` are eras and their years, and `a` and `n` weekdays. */
const DATE_CODE = /^(?:[ymdhsgerb]|aaa+|nn+|[^a-z0#?%@])*$/;

export function formatOf(id: number, code: string | undefined): Format {
  if (!code) return BUILT_IN.find(([first, last]) => first <= id && id <= last)?.[2] ?? GENERAL;
  const [bare] = code.replace(LITERAL, ' ').toLowerCase().split(';');
  if (/\[(?:h+|m+|s+)\]/.test(bare)) return { kind: 'duration' };
  const parts = bare.replace(/\[[^\]]*\]|am\/pm|a\/p|(?<=s)[.,]0+|(?<=d)t(?=h)|(?<=s)z$/g, '');
  if (/[a-z]/.test(parts) && DATE_CODE.test(parts))
    return { kind: /[hs]/.test(parts) && !/[ydeb]/.test(parts) ? 'time' : 'date' };
  return { kind: 'number', digits: /^0+(?=$|;)/.exec(code)?.[0].length ?? 0 };
}

/** What a spreadsheet shows for a number in a date's format that is too large to be one. */
const NO_DATE = '########';
/** What a spreadsheet shows of a number. The digits after them are an artefact of binary. */
const SHOWN_DIGITS = 15;
const DAY = 86_400;
const DAY_ZERO = Date.UTC(1899, 11, 30) / 1000;
const DAYS_TO_1904 = 1462;
/** Excel takes 1900 for a leap year, so the days before this one count from a day later. */
const FALSE_LEAP_DAY = 60;
/** In a format without a day, a smaller number is a sum of times and a larger one a moment. */
const MAX_SUM_OF_DAYS = 1000;

export function numberText(stored: string, format: Format, is1904: boolean): string {
  const value = Number(stored);
  if (!Number.isFinite(value)) return stored;
  if (format.kind === 'number') {
    const text = /[.e]/i.test(stored) ? `${Number(value.toPrecision(SHOWN_DIGITS))}` : stored;
    return /^\d+$/.test(text) ? text.padStart(format.digits, '0') : text;
  }
  // To the second, which a sheet stores as an inexact share of a day.
  const seconds = Math.round(value * DAY);
  const isClock =
    format.kind === 'duration' ||
    (format.kind === 'time' ? value < MAX_SUM_OF_DAYS : seconds >= 0 && seconds < DAY);
  if (isClock) return clockText(seconds);
  const shift = is1904 ? DAYS_TO_1904 : Number(value > 0 && value < FALSE_LEAP_DAY);
  return dateText(DAY_ZERO + shift * DAY + seconds);
}

/** The hours go on past 24. */
function clockText(seconds: number): string {
  const size = Math.abs(seconds);
  const parts = [size / 3600, (size / 60) % 60, size % 60];
  const text = parts.map((part) => `${Math.floor(part)}`.padStart(2, '0')).join(':');
  return seconds < 0 ? `-${text}` : text;
}

function dateText(seconds: number): string {
  const date = new Date(seconds * 1000);
  return Number.isNaN(+date) ? NO_DATE : date.toISOString().replace(/(?:T00:00:00)?\.000Z$/, '');
}

const ISO_TIME = /^T?(\d+):(\d\d)(?::(\d\d(?:\.\d+)?))?(?:Z|[-+]\d\d:?\d\d)?$/;
const ISO_DURATION = /^(-?)P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/;

const secondsOf = (parts: readonly (string | undefined)[]): number =>
  Math.round(parts.reduce((sum, part, at) => sum + [DAY, 3600, 60, 1][at] * Number(part ?? 0), 0));

/** Some programs store ISO text in place of the number. It gives what the number would. */
export function isoText(stored: string, format: Format, is1904: boolean): string {
  const time = ISO_TIME.exec(stored);
  if (time) return clockText(secondsOf([undefined, ...time.slice(1)]));
  const duration = ISO_DURATION.exec(stored);
  if (duration) return clockText((duration[1] ? -1 : 1) * secondsOf(duration.slice(2)));
  // Without a zone it is the time on the sheet, wherever the file is read.
  const seconds = Math.round(Date.parse(/T[\d:.]+$/.test(stored) ? `${stored}Z` : stored) / 1000);
  if (!/^\d{4}-/.test(stored) || Number.isNaN(seconds)) return stored;
  const sinceZero = seconds - DAY_ZERO - (is1904 ? DAYS_TO_1904 * DAY : 0);
  // Day zero is written as either of the last two days of 1899.
  const isEarly = !is1904 && sinceZero >= DAY && sinceZero <= FALSE_LEAP_DAY * DAY;
  const days = (isEarly ? sinceZero - DAY : sinceZero) / DAY;
  const isDay = format.kind === 'date' || format.kind === 'number';
  if (isDay && (days < 0 || days >= 1)) return dateText(seconds);
  return numberText(`${days}`, isDay ? { kind: 'time' } : format, is1904);
}
