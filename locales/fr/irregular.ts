// French verbs of the third group by their principal parts: the third person of the present in the
// singular and the plural, of the imperfect, the future and the simple past, and the participle.
// A leading hyphen allows any prefix.

const IN_IR = `
  -venir: -vient -viennent -venait -viendra -vint -venu
  -tenir: -tient -tiennent -tenait -tiendra -tint -tenu
  -quérir: -quiert -quièrent -quérait -querra -quit -quis
  -courir: -court -courent -courait -courra -courut -couru
  mourir: meurt meurent mourait mourra mourut mort
  -ouvrir: -ouvrent -ouvrait -ouvert; -ffrir: -ffrent -ffrait -ffert
  -cueillir: -cueillent -cueillait -cueillera; -saillir: -saillent -saillait
  partir: part partent partait; repartir: repart repartent repartait
  sortir: sort sortent sortait; ressortir: ressort ressortent ressortait
  sentir: sent sentent sentait; consentir: consent consentent consentait
  ressentir: ressent ressentent ressentait; pressentir: pressent pressentait
  mentir: ment mentent mentait; démentir: dément démentent démentait
  servir: sert servent servait; desservir: dessert desservent desservait
  -dormir: -dort -dorment -dormait; -fuir: -fuit -fuient -fuyait -fui
  -vêtir: -vêt -vêtent -vêtait -vêtu; bouillir: bouillent bouillait; haïr: hait haïssait haï`;

const IN_OIR = `
  -cevoir: -çoit -çoivent -cevait -cevra -çut -çu
  devoir: doit doivent devait devra dut dû due dus dues
  pouvoir: peux peut peuvent puissent pouvait pourra put pu
  vouloir: veux veut veulent veuillent veuillez voulait voudra voulut voulu
  savoir: sait savent sachent sachant sachez savait saura sut su
  voir: voit voient voyait verra vit vu; revoir: revoit revoient revoyait reverra revu
  prévoir: prévoit prévoient prévoyait prévoira prévu; entrevoir: entrevoit entrevoyait
  pourvoir: pourvoit pourvoient pourvoyait pourvu
  valoir: vaux vaut valent vaillent valait vaudra valut valu
  prévaloir: prévaut prévalait prévaudra prévalut prévalu; équivaloir: équivaut équivalait
  falloir: faut fallait faudra fallut fallu; pleuvoir: pleut pleuvait pleuvra
  -mouvoir: -meut -meuvent -mouvait -mouvra; émouvoir: ému; promouvoir: promu
  -asseoir: -assied -asseyait -assoit -assoient -assiéra -assit -assis`;

const IN_RE = `
  -prendre: -prennent -prenait -pris; prendre: prit; Pprendre: Pprit
  -mettre: -mets -met -mettent -mettait; mettre: mit mis; Tmettre: Tmit Tmis
  -battre: -battent -battait -battit -battu; battre: bat; abattre: abat
  -faire: -fait -font -faisait -fassent; faire: fera fit; refaire: refera refit
  satisfaire: satisfera satisfit; défaire: défera défit
  dire: dit disent disait dira; Ddire: Ddit Ddisent Ddisait
  lire: lis lisent lisait lira lut lu; relire: relit relisent relisait relu
  élire: élit élisent élisait élut élu; réélire: réélit réélu
  -crire: -crit -crivent -crivait -crivit; rire: rit rient riait rira ri
  sourire: sourit sourient souriait souri; suffire: suffit suffisent suffisait suffi
  -duire: -duit -duisent -duisait -duisit; -truire: -truit -truisent -truisait -truisit
  cuire: cuit cuisent cuisait; nuire: nuisent nuisait nui; luire: luit luisent luisait
  -connaître: -connaît -connait -connais -connaissent -connaissait -connut -connu
  -paraître: -paraît -parais -paraissent -paraissait -parut -paru
  naître: naît nait nais naissent naissait naquit né; renaître: renaît renaissent renaquit
  -croître: -croît -croissent -croissait; accroître: accrut accru
  croire: croit croient croyait croira crut cru; boire: boit boivent buvait burent bu
  -vivre: -vivent -vivait -vécut -vécu; vivre: vit; survivre: survit; revivre: revit
  -suivre: -suit -suivent -suivait -suivit -suivi; -plaire: -plaît -plait -plaisent -plaisait
  plaire: plut plu; taire: tait taisent taisait tut; -traire: -traient -trayait
  extraire: extrait; distraire: distrait; soustraire: soustrait
  -clure: -clut -cluent -cluait -clu; inclure: inclus incluse incluses
  -aindre: -aint -aignent -aignait -aignit; -eindre: -eint -eignent -eignait -eignit
  -joindre: -joint -joignent -joignait -joignit
  -soudre: -sout -solvent -solvait; résoudre: résolut résolu; dissoudre: dissous dissoute
  -coudre: -coud -cousent -cousait -cousu; moudre: moud moulu
  -vaincre: -vainc -vainquent -vainquait -vainquit -vaincu
  -rompre: -rompt -rompent -rompait -rompit -rompu
  -Ndre: -Nd -Ndent -Ndait -Ndit -Ndu`;

const AUXILIARIES = `
  être: suis es est êtes sont étais était étions étiez étaient étant sera fus fut fûmes furent
  être: sois soit soyons soyez soient fusse
  avoir: ai as a avons avez ont avais avait aviez avaient ayant aura eut eu aie aies ait ayons
  avoir: ayez aient eusse eût
  aller: vais vas va vont ira aille ailles aillent; -envoyer: -enverra`;

export const IRREGULAR_VERBS: readonly string[] = [IN_IR, IN_OIR, IN_RE, AUXILIARIES];

export const IRREGULAR_NOUNS = `
  beau: bel belle belles; nouveau: nouvel nouvelle nouvelles; jumeau: jumelle jumelles
  vieux: vieil vieille vieilles; fou: fol folle folles; mou: molle molles; œil oeil: yeux
  blanc: blanche blanches; franc: franche franches; sec: sèche sèches; frais: fraîche fraîches
  doux: douce douces; faux: fausse fausses; roux: rousse rousses; long: longue longues
  public: publique publiques; grec: grecque grecques; turc: turque turques; bas: basse basses
  gros: grosse grosses; gras: grasse grasses; épais: épaisse épaisses; bref: brève brèves
  favori: favorite favorites; malin: maligne malignes; bénin: bénigne bénignes; ciel: cieux
  gentil: gentille gentilles; aigu: aiguë aiguës; ambigu: ambiguë ambiguës; vif: vive vives
  travail: travaux; vitrail: vitraux; corail: coraux; émail: émaux; bail: baux; mal: maux
  jeu: jeux; feu: feux; vœu: vœux; voeu: voeux; eau: eaux; peau: peaux; tout: tous
  monsieur: messieurs; madame: mesdames; nu: nue nus nues; dû: dus`;

/** Words that are spelt like a form of another word, and seldom mean it. */
export const LOOK_ALIKES = `
  avions bois lit lits vis vins sens cours court courts courte courtes part parts sort sorts sorte
  sortes ressort ressorts dessert desserts desserte fonts fonte fontes fond fonds fondue suite
  suites fuite fuites poursuite poursuites conduite revue revues avenue avenues tenue revenu
  revenus contenu entreprise entreprises surprise surprises reprise remise crue crues mite mites
  rite rites faute fautes boite boites vente ventes plainte plaintes teinte teintes enceinte
  enceintes contrainte contraintes crainte empreinte empreintes étendue issue sains seins bains
  mains grains trains pains gains reins freins pleins terrains certains élite élites voie voies
  nez frais mets mois fois pays fils plus puis mais dans sans sous temps corps vers mars tiers
  univers concours discours parcours secours recours savons salons talons ballons boutons cartons
  rayons épée parent content couvent agent argent serpent patient client talent accent moment
  comment souvent récent urgent évident résident président différent excellent équivalent
  précédent violent négligent influent affluent adhérent courant pendant devant suivant savant
  vivant survivant croissant correspondant reconnaissant décevant satisfaisant plaisant séduisant
  suffisant convaincant surprenant descendant dépendant intervenant maintenant partant servant
  battant combattant tenant mordant perdant fondant entretiens soutiens`;
