import { groups, replaceEnds, toTable } from '../shared/words.js';

// Forms that are more often another word are missing on purpose: ground, wound, bore and bases.
const VERBS = toTable(
  groups(`
  arise arose arisen, awake awoke awoken, be am is are was were been, bear borne, beat beaten,
  begin began begun, bend bent, bind bound, bite bit bitten, bleed bled, blow blew blown,
  break broke broken, breed bred, bring brought, build built, burn burnt, buy bought, catch caught,
  choose chose chosen, cling clung, come came, creep crept, deal dealt, dig dug, do does did done,
  draw drew drawn, dream dreamt, drink drank drunk, drive drove driven, eat ate eaten,
  fall fell fallen, feed fed, feel felt, fight fought, find found, flee fled, fling flung,
  fly flew flown, forbid forbade forbidden, forsake forsook forsaken, freeze froze frozen,
  get got gotten, give gave given, go goes went gone, grow grew grown, hang hung, have has had,
  hear heard, hide hid hidden, hold held, keep kept, kneel knelt, know knew known, lay laid,
  lead led, leap leapt, learn learnt, lend lent, leave left, lie lay lain, light lit, lose lost, make made,
  mean meant, meet met, pay paid, prove proven, ride rode ridden, ring rang rung, rise rose risen,
  run ran, say said, see saw seen, seek sought, sell sold, send sent, sew sewn, shake shook shaken,
  shine shone, shoot shot, show shown, shrink shrank shrunk, sing sang sung, sink sank sunk,
  sit sat, slay slew slain, sleep slept, slide slid, speak spoke spoken, speed sped, spend spent,
  spin spun, spring sprang sprung, stand stood, steal stole stolen, stick stuck, sting stung,
  stink stank stunk, strike struck stricken, strive strove striven, swear swore sworn,
  sweep swept, swell swollen, swim swam swum, swing swung, take took taken, teach taught,
  tear tore torn, tell told, think thought, throw threw thrown, tread trod trodden,
  undo undid undone, redo redid redone,
  wake woke woken, wear wore worn, weave wove woven, weep wept, win won, write wrote written`),
);

/** These also end compounds: policemen, bookshelves. */
const PLURALS = toTable(
  groups(`
  man men, child children, person people, foot feet, tooth teeth, goose geese, mouse mice,
  calf calves, half halves, knife knives, loaf loaves, shelf shelves, thief thieves, wife wives,
  wolf wolves, scarf scarves, hoof hooves, dwarf dwarves, thesis theses`),
);

const WHOLE_WORDS = toTable(
  groups(`
  woman women, leaf leaves, life lives, self selves,
  ox oxen, louse lice, elf elves, analysis analyses, crisis crises,
  diagnosis diagnoses, criterion criteria, phenomenon phenomena, bacterium bacteria,
  curriculum curricula, index indices, matrix matrices, vertex vertices, appendix appendices,
  cactus cacti, fungus fungi, nucleus nuclei, radius radii, stimulus stimuli, alumnus alumni,
  good better best, bad worse worst, far farther farthest furthest`),
);

const VERB_PREFIX = /^(?:|for|fore|mis|out|over|re|un|under|up|with|be)$/;
// Three letters before `men` are more often a name or another noun: Carmen, Yemen, stamen.
const FIRST_PART = /^(?:|.{4,})$/;

/** The plain words that an irregular form belongs to. */
export function lemmasOf(word: string): string[] {
  const plain = word.endsWith("'s") ? word.slice(0, -2) : word;
  // A prefix before a very short form is mostly chance: `beam` is no form of `be`.
  const verbs =
    plain.length > 5 ? replaceEnds(plain, VERBS, VERB_PREFIX) : (VERBS.get(plain) ?? []);
  return [...verbs, ...replaceEnds(plain, PLURALS, FIRST_PART), ...(WHOLE_WORDS.get(plain) ?? [])];
}
