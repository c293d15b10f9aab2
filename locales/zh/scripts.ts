import { packedScripts } from '../../data/zh-scripts.js';

/** Which characters belong to which script, taken from OpenCC's tables. */
export interface PackedScripts {
  /** Characters that Simplified text does not use, and at the same places their Simplified forms. */
  readonly traditional: string;
  readonly simplified: string;
  /** Characters that Traditional text does not use. */
  readonly simplifiedOnly: string;
  /** Words that are Traditional although each character is in both scripts, between bars. */
  readonly traditionalWords: string;
}

/**
 * Characters that both scripts use, and that stand for the one after them in some words only:
 * 乾燥 is 干燥, but 乾隆 stays.
 */
export const SHARED_VARIANTS =
  '乾干 著着 藉借 瞭了 徵征 覆复 於于 幺么 夥伙 昇升 吒咤 拚拼 捱挨 摺折 醣糖 薹苔 袷夹 榘矩 彷仿 伕夫 甦苏 揹背 薰熏 暱昵 迳径 逕径';

let commonForms: Map<string, string> | undefined;

/** From each character that has one to the form that it shares with its variants in both scripts. */
export function getCommonForms(): ReadonlyMap<string, string> {
  if (!commonForms) {
    const simplified = [...packedScripts.simplified];
    commonForms = new Map([
      ...[...packedScripts.traditional].map(
        (character, at) => [character, simplified[at]] as const,
      ),
      ...SHARED_VARIANTS.split(' ').map(([variant, form]) => [variant, form] as const),
    ]);
  }
  return commonForms;
}

export const commonForm = (character: string): string =>
  getCommonForms().get(character) ?? character;
