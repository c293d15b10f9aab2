// Nearly every case is the genitive with an ending. The genitive adds a vowel that cannot be
// predicted, and often weakens the stem, so each step gives the few lemmas that are regular.
import { alsoEndingCompounds } from '../shared/compounds/rules.js';
import { lemmasBy } from '../shared/grammar/index.js';

/** Lemmas with the genitive and the other stems that no rule leads back from. */
export const STEMS = `
  mees: mehe meest mehi; naine: naist naisi; laps: lapse last laste lapsi; käsi: käe kätt käte
  vesi: vee vett; uus: uue uut uusi; jõgi: jõe jõge; mägi: mäe mäge; nimi: nime; meri: mere merd
  tuba: toa tuppa; luba: loa; lugu: loo; nägu: näo; tegu: teo; viga: vea; rida: rea; sõda: sõja
  pidu: peo; aeg: aja aega; poeg: poja; jalg: jala; nahk: naha; laud: laua; raud: raua; aed: aia
  toit: toidu; süda: südame; tütar: tütre; õde: õe; kaas: kaane; hammas: hamba; rahvas: rahva
  hea: häid heade parem parim; inimene: inimest; aken: akna; king: kinga; leht: lehe; koht: koha; uks: ukse ust`;

/** A verb's key is its stem in -ma, without that ending. */
const VERBS = `
  ole: on olla oli olin olid olime olnud oldud; tule: tulla tuli tulin tulid tulnud tuldud
  mine: minna läheb lähen lähed lähevad läks läksin läksid läinud mindud
  tege: teha teeb teen teed teevad tegi tegin tegid teinud tehtud tehakse
  näge: näha näeb näen näed näevad nägi nägin nägid näinud nähtud
  söö: süüa sööb söön sõi sõin söönud söödud; joo: juua joob joon jõi jõin joonud joodud
  too: tuua toob toon tõi tõin toonud toodud; saa: saab saan sai sain saanud saada saadud
  pane: panna pani pannud pandud; pida: peab pean pead peavad pidi peetud
  luge: loeb loen loed loevad loetud; ütle: öelda öelnud öeldud; and: annab annan annavad antud`;

export const lemmasOf = lemmasBy({
  classes: {
    V: 'a e i u o ö ä ü',
    /** The vowels that a genitive adds. */
    G: 'a e i u',
    C: 'b d f g h j k l m n p r s t v',
    /** After these a stop has grades. */
    S: 'a e i o u õ ä ö ü l n r m',
    /** The case endings. */
    K: 'sse s st le l lt ks ni na ta ga',
    /** The persons of the present, the conditional and the past. */
    P: 'n b me te vad ks ksin ksid ksime sin sid sime site',
  },
  steps: {
    clitic: { rules: ['-: -gi -ki'], minStem: 4, next: ['case', 'verb'] },
    case: {
      minStem: 2,
      takesLongest: true,
      next: ['genitive', 'irregular'],
      rules: ['-V: -VK -Vd -Vt -Vde -VdeK -Vte -VteK -Vsid; -Vse: -Vste -VsteK -Vsi'],
    },
    genitive: {
      minStem: 1,
      takesLongest: true,
      rules: [
        '-VC: -VCG; -CC: -CCG; -Vne -Vs: -Vse; -ine: -ist; -us: -ust',
        '-Skk -Sk: -SkG; -Spp -Sp: -SpG; -Stt -St: -StG; -Sk -Sg: -SgG; -Sp -Sb: -SbG; -St -Sd: -SdG',
        '-Vb -Vv: -VvG; -nd -nn: -nnG; -ld -ll: -llG; -rd -rr: -rrG',
      ],
    },
    verb: {
      takesLongest: true,
      next: ['verbStem'],
      rules: [
        '-: -ma -mas -mast -mata -nud -tud -dud -takse -dakse -ti; -G: -GP -Gda -Gge; -C: -Cis',
      ],
    },
    // The present is weak, and may have a vowel that the stem lacks: õpib, õppima; laulab, laulma.
    verbStem: {
      isInner: true,
      minStem: 0,
      rules: ['-SkkG: -SkG; -SppG: -SpG; -SttG: -StG; -CC: -CCa'],
    },
    irregular: { rules: [...alsoEndingCompounds(STEMS), VERBS], minStem: 3 },
  },
});
