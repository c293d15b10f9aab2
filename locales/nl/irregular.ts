import { type FormPair, groups, toTable, words } from '../shared/words.js';

/**
 * Strong verbs by their pattern of vowels: that of the present, those of the past and the
 * participle, and the verbs' roots. `schrijf` with `ij: ee` gives `schreef`, which is the root of
 * schreef, schreven and geschreven alike.
 */
const ABLAUT: readonly (readonly [present: string, others: string, roots: string])[] = [
  [
    'ij',
    'ee',
    `bijt blijf blijk drijf glijd grijp hijs kijk knijp krijg kwijt lijd lijk mijd
    nijg prijs rijd rijg rijs rijt schijn schijt schrijd schrijf slijp slijt smijt snijd spijt
    splijt stijg strijd strijk wijk wijs wijt wrijf zwijg verdwijn bezwijk`,
  ],
  ['ie', 'oo', 'bied bedrieg giet kies lieg geniet schiet vlieg vliet verdriet'],
  [
    'ui',
    'oo',
    `buig druip duik fluit kluif kruip pluis ruik schuil schuif sluip sluit snuif snuit
    spruit spuit stuif zuig zuip ontluik`,
  ],
  [
    'i',
    'o',
    `bind blink ding dring drink dwing begin glim klim klink krimp slink spin spring stink
    vind win wind wring zing zin zink verslind schrik`,
  ],
  [
    'e',
    'o',
    'berg delf geld melk scheld schend schenk smelt tref trek vecht vlecht zend zwel zwem zwelg',
  ],
  ['e', 'ie o', 'bederf help sterf werf werp zwerf'],
  ['ee', 'oo', 'scheer weeg zweer'],
  ['ee', 'a aa oo', 'breek neem spreek steek steel beveel'],
  ['ee', 'a aa', 'eet geef vergeet lees meet genees treed vreet'],
  ['i', 'a aa ee', 'bid lig zit'],
  ['aa', 'oe', 'draag graaf jaag vaar vraag'],
  ['aa', 'ie', 'blaas laat raad slaap'],
  ['a', 'ie', 'val'],
  ['a', 'i', 'hang vang'],
  ['oe', 'ie', 'roep'],
  ['oo', 'ie', 'loop'],
];

/** Verbs that follow no pattern: the root of the infinitive, then the other roots. */
const IRREGULAR_VERBS = `
  breng bracht, denk dacht, koop kocht, zoek zocht, houd hield hou, word werd, weet wist,
  kom koom kwam kwaam, hef hief heef, schep schiep schaap, verlies verloor, vries vroor,
  eet geet, heb heeft had, zeg zei zeid, kun kan kon kond, zul zal zou zoud, moog mag mocht, moet moest,
  wil wou, gaan ga gaat ging, staan sta staat stond, slaan sla slaat sloeg slaag,
  doen doe doet deed daan, zien zie ziet zag zaag`;

/** Nouns whose plural has another root, also at the end of a compound: the singular first. */
const IRREGULAR_NOUNS = `
  kind kinder, ei eier, blad blader, lied lieder, volk volker, rund runder, kalf kalver,
  lam lammer, been beender, goed goeder, rad rader, hoen hoender, gemoed gemoeder, kleed kleder,
  stad steed, schip scheep, lid leed, smid smeed, koe koei, vlo vlooi, glas glaas, blad blaad, graf graaf,
  hof hoof, staf staaf, man lied lui, heid heed`;

/** Degrees, and forms that are too short or too odd for a rule: the plain word first. */
const IRREGULAR_WORDS = `
  goed beter betere best beste goeie, veel meer meest meeste, weinig minder mindere minst minste,
  graag liever liefst, grof grove, zijn ben bent is was waren geweest, ei eitje eitjes, ui uien uitje uitjes`;

function ablautPairs(): FormPair[] {
  return ABLAUT.flatMap(([present, others, roots]) => {
    const lastVowel = new RegExp(`${present}(?=[^aeiou]*$)`);
    return words(roots).flatMap((root) =>
      words(others).map((vowel): FormPair => [root.replace(lastVowel, vowel), root]),
    );
  });
}

export const VERB_ROOTS = toTable([...ablautPairs(), ...groups(IRREGULAR_VERBS)]);
export const PLURAL_ROOTS = toTable(groups(IRREGULAR_NOUNS));
export const WHOLE_WORDS = toTable(groups(IRREGULAR_WORDS));
