import { packedScripts } from '../../data/zh-scripts.js';
import { unpackCharacters } from './packed-characters.js';

/**
 * Characters that both scripts use, and that stand for the one after them in some words only:
 * 乾燥 is 干燥, but 乾隆 stays. Some pairs share a Traditional form: 計畫 is 计划, and 圖畫 is 图画.
 */
const SHARED_VARIANTS =
  '乾干 著着 藉借 瞭了 徵征 覆复 於于 幺么 夥伙 昇升 吒咤 拚拼 捱挨 摺折 醣糖 薹苔 袷夹 榘矩 彷仿 伕夫 甦苏 揹背 薰熏 暱昵 迳径 划画 炼链 俱具 妳你';

let simplifiedForms: Map<string, string> | undefined;
let commonForms: Map<string, string> | undefined;

/** From each character that Simplified text does not use to its Simplified form. */
export function getSimplifiedForms(): ReadonlyMap<string, string> {
  if (!simplifiedForms) {
    const simplified = unpackCharacters(packedScripts.simplified);
    const traditional = unpackCharacters(packedScripts.traditional);
    simplifiedForms = new Map(traditional.map((character, at) => [character, simplified[at]]));
  }
  return simplifiedForms;
}

/** From each character that has one to the form that it shares with its variants in both scripts. */
export function getCommonForms(): ReadonlyMap<string, string> {
  if (!commonForms) {
    const forms = new Map(SHARED_VARIANTS.split(' ').map(([variant, form]) => [variant, form]));
    for (const [character, simplified] of getSimplifiedForms())
      forms.set(character, forms.get(simplified) ?? simplified);
    commonForms = forms;
  }
  return commonForms;
}

export const commonForm = (character: string): string =>
  getCommonForms().get(character) ?? character;
