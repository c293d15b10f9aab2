// polytrie 0.1.0 recorded one CRC-32 of its locales' versions and of the postings of a sample. To
// know whether an index was made with the locales that it shipped, that CRC is worked out again,
// without their code: each field's postings are replaced by zeros and five bytes with the same CRC.
import { crc32 } from '../../crc32.js';
import { languageOf } from '../../language-tag.js';
import type { StoredField } from '../../search/snapshot/settings.js';

/** The postings' bytes as JSON, the last five for the first field, and what the second field changes in those. */
type StandIn = readonly [length: number, tail: bigint, change: bigint];

const TAIL_BYTES = 5;
/** The next field's mark is a backslash, which JSON writes in two bytes. */
const MAX_FIELDS = 44;

/** The version of a locale as it was shipped. */
export const firstVersionOf = (code: string): string => (languageOf(code) === 'zh' ? 'model' : '');

/**
 * What that release recorded for these fields, if their locales did as the shipped ones and had these
 * versions. Undefined if it cannot be known, as for a field with several locales.
 */
export function firstAnalysisOf(
  fields: readonly StoredField[],
  versions: readonly string[],
): string | undefined {
  const parts = [Buffer.from(`[${JSON.stringify(versions)},["`)];
  for (const [index, { locales, abbreviations, pinyin }] of fields.entries()) {
    const language = languageOf(locales[0] ?? 'und');
    const mode = versions[index].startsWith('lexicon') ? ' lexicon' : '';
    const key = language === 'zh' ? `zh${mode}${pinyin ? '' : ' without pinyin'}` : language;
    if (locales.length > 1 || index >= MAX_FIELDS || !Object.hasOwn(STAND_INS, key))
      return undefined;
    const [length, first, change] = STAND_INS[key][abbreviations ? 0 : 1];
    // A CRC is linear, so each bit in which the field's mark differs from '0' adds its own change.
    let tail = first;
    for (let bit = 0; bit < 7; bit++) {
      if ((((0x30 + index) ^ 0x30) >> bit) & 1) tail ^= change << BigInt(bit);
    }
    const part = Buffer.alloc(length);
    part.writeUIntLE(Number(tail), length - TAIL_BYTES, TAIL_BYTES);
    parts.push(part);
  }
  return crc32(Buffer.concat([...parts, Buffer.from('"]]')])).toString(16);
}

/** With abbreviations, and without. These describe a past release, so they never change. */
// biome-ignore format: a table
const STAND_INS: Readonly<Record<string, readonly [StandIn, StandIn]>> = {
  und: [[2316, 0x3591133c99n, 0xaff23068n], [2209, 0x356c4ed5b6n, 0xc919f770n]],
  af: [[8868, 0x34c84073e0n, 0x41a69afan], [8692, 0x34525184b6n, 0x10facd6an]],
  ar: [[11879, 0x737e02be57n, 0x8f3a1861n], [11688, 0x734da5d5f3n, 0x573ccba7n]],
  bn: [[11289, 0x3172ee0032n, 0x7e1014c1n], [11083, 0x31cb5865b7n, 0x80a62bc3n]],
  ca: [[10855, 0x35f786e54fn, 0x6ab6ec3n], [10679, 0x352cec8879n, 0x12d51607n]],
  cs: [[11903, 0x6292d9c1fcn, 0x51c4c9aen], [11727, 0x623ec6f3c4n, 0x88963077n]],
  da: [[11430, 0x77ec31db93n, 0xab8cb343n], [11254, 0x77c8334ec1n, 0x564002e5n]],
  de: [[16849, 0x757ee101e0n, 0x11089dcen], [16673, 0x75ecc81238n, 0xd1266999n]],
  el: [[13984, 0x65de95fd46n, 0x4975a0b3n], [13793, 0x656d78c40bn, 0x177f4c64n]],
  en: [[15653, 0x3626a1ec76n, 0xb13f90a6n], [15444, 0x36f22b769en, 0x5fe03492n]],
  es: [[13020, 0x71e4074d6bn, 0xfa870043n], [12844, 0x71032f1374n, 0x4b2b60c2n]],
  et: [[8850, 0x744c96795en, 0x45188d7dn], [8674, 0x74c02793d5n, 0xa5be2dfbn]],
  fa: [[9464, 0x798d4b0149n, 0x1235b340n], [9273, 0x793e8be085n, 0x321727d9n]],
  fi: [[11056, 0x64977fb24cn, 0xc54eeec7n], [10880, 0x64a63ecbe9n, 0x5be5427n]],
  fr: [[13531, 0x64eee80b83n, 0xdeba0032n], [13355, 0x64a484f6d4n, 0x8ea724adn]],
  he: [[10450, 0x364d313e24n, 0x5b7c8732n], [10259, 0x36b038270en, 0xf52d6002n]],
  hi: [[15348, 0x6d576ba5d0n, 0xeddbfa6fn], [15142, 0x6da51b294bn, 0x9dbf7846n]],
  hr: [[12661, 0x66919a6db2n, 0x499dad14n], [12485, 0x66bf52c92en, 0x22695582n]],
  hu: [[10969, 0x68c35eab84n, 0x5ca088e1n], [10793, 0x686876bd69n, 0x13986d92n]],
  id: [[9703, 0x6f2e056718n, 0x79dc0e57n], [9527, 0x6ffb8ab5e9n, 0x983cd377n]],
  it: [[14090, 0x321938aa94n, 0x337cc41bn], [13914, 0x32e82e7dabn, 0x1284ed2dn]],
  ja: [[14814, 0x77142b3531n, 0x51966f98n], [14707, 0x7723ce2799n, 0x86f38e77n]],
  ko: [[11016, 0x351ff99e89n, 0xacec6a0an], [10810, 0x35523fe65cn, 0xac144fe7n]],
  lt: [[10822, 0x3446a02524n, 0xe5bda052n], [10646, 0x341dd99d4cn, 0x2ca55fcen]],
  nb: [[11419, 0x70a2c5d375n, 0x8225e729n], [11243, 0x701fb11d6en, 0x3a330eban]],
  nl: [[15770, 0x68b61ac265n, 0x95366454n], [15594, 0x68d304ae74n, 0xa5aa7c96n]],
  pl: [[11727, 0x686c953365n, 0x75f4f94bn], [11551, 0x68768d63adn, 0x920207b1n]],
  pt: [[13299, 0x64d79738a5n, 0xaea5ab60n], [13123, 0x64fe755e90n, 0xcd452a1dn]],
  ro: [[11962, 0x6a0c10cdean, 0xd40396a5n], [11786, 0x6a7009cf22n, 0x607bbe7an]],
  ru: [[17150, 0x6b81cea3a5n, 0x57547d27n], [16959, 0x6be2ee73c4n, 0x45e3748fn]],
  sk: [[11333, 0x302f5d5455n, 0xe9c7b1fen], [11157, 0x30e282681en, 0xe54426d4n]],
  sl: [[10779, 0x33aa352708n, 0x7aa6dc6an], [10603, 0x33b7335553n, 0xed973feen]],
  sv: [[11507, 0x6390329e79n, 0x3c296416n], [11331, 0x639aac358dn, 0x13c4436n]],
  ta: [[10704, 0x79070d8b9en, 0x462378can], [10498, 0x796f865bf3n, 0x450b96d0n]],
  th: [[15840, 0x6816f5d5d4n, 0x61017a16n], [15733, 0x687c14c97dn, 0x3b692513n]],
  tl: [[8839, 0x3535ec202cn, 0x157b38a2n], [8663, 0x35cfeec96an, 0xf9438392n]],
  tr: [[10186, 0x34e159d398n, 0x7fe49d18n], [10010, 0x349bb62b6fn, 0xc10f8bbdn]],
  uk: [[15721, 0x6f212a9431n, 0xddb7d369n], [15530, 0x6f2ed144dfn, 0x3f6456b7n]],
  ur: [[10013, 0x368752504en, 0xe7d88636n], [9822, 0x36a7e5d14cn, 0x97f51269n]],
  vi: [[8012, 0x73dc2533cdn, 0xc708debn], [7836, 0x73bcb4e568n, 0xc3486e1an]],
  zh: [[60438, 0x3560fe21e8n, 0x78cca92en], [60331, 0x35a694e9ddn, 0xf17a819an]],
  'zh without pinyin': [[17181, 0x353288dff0n, 0x72ac4839n], [17074, 0x357292fac7n, 0x7ce8136dn]],
  'zh lexicon': [[59259, 0x35cc8c0389n, 0x55b94bffn], [59152, 0x3547708709n, 0x4a54aafen]],
  'zh lexicon without pinyin': [[17061, 0x35e6d31218n, 0xd0d10182n], [16954, 0x35ee151a61n, 0xfc3dc562n]],
};
