// Catalan words without their accents. Verbs are listed by their principal parts: the first and
// third persons of the present, the subjunctive, the imperfect, the future and the participle. A
// leading hyphen allows any prefix.

const VELAR = `
  -tenir: -tinc -tingui -tindra -tingut; tenir: te tens; Ttenir: Tte Ttens
  -venir: -vinc -vingui -vindra -vingut; venir: ve vens venen; Uvenir: Uve
  -prendre: -prenc -pren -prengui -prenia; prendre: pres; Qprendre: Qpres
  entendre: entenc enten entengui entenia entes; atendre: atenc aten atengui atenia ates
  estendre: estenc esten estengui estenia estes; pretendre: pretenc preten pretengui pretenia
  vendre: venc ven vengui venia venut; encendre: encenc encen encengui encenia ences
  dependre: depen depengui depenia; suspendre: suspen suspengui suspenia suspes
  -spondre: -sponc -spon -spongui -sponia -spost; confondre: confon confongui confonia confos
  difondre: difon difongui difonia difos; -soldre: -solc -solgui -solia; resoldre: resol resolt
  beure: bec beu begui bevia begut; deure: dec deu degui devia degut; seure: seu segui seia segut
  creure: crec creu cregui creia cregut; -treure: -trec -treu -tregui -treia -tret
  caure: caic cau caigui queia caigut; -moure: -moc -mou -mogui -movia -mogut
  ploure: plou plogui plovia plogut; -cloure: -cloc -clou -clogui -cloia -clos; coure: cou cuit
  -viure: -visc -viu -visqui -vivia -viscut; -scriure: -scric -scriu -scrigui -scrivia -scrit
  riure: rigui reia rigut; somriure: somriu somrigui somreia somrigut
  -coneixer: -conec -coneix -conegui -coneixia -conegut
  -pareixer: -parec -pareix -paregui -pareixia -paregut
  creixer: creix creixia crescut; neixer: neix naixia nasqui nascut; -correr: -corre -corregut
  poder: puc pot poden pugui podia podra pogui pogut
  voler: vull vol vulgui volia voldra volgui volgut
  -valer: -valgui -valdra -valgut; valer: val; cabre: capiga cabia cabut; caldre: cal calia calgui`;

const OTHERS = `
  saber: se sap sapiga sapiguen sabia sabra sabut; rebre: rep rebia rebut
  -cebre: -cep -cebia -cebut; -metre: -met -metia; Wmetre: Wmes; perdre: perd perdia perdut
  -batre: -batia -batut; -rompre: -romp -romput; -vencer: -venc -vencut
  -obrir: -obert; obrir: obro obre; -omplir: -omplo -omple -omplert; -ferir: -fert
  -stablir: -stablert; -complir: -complert; morir: mor moro; imprimir: impres; dormir: dorm dormo
  sortir: surt surto surti; -collir: -cull -cullo -culli; cosir: cus cuso; tossir: tus
  sentir: sent sento; fugir: fuig fujo`;

// These are too short or too odd for the endings to be told from the stem.
const WHOLE = `
  ser: soc ets es som sou son era eres erem ereu eren sigui sera fou foren fos fossin sent essent
  ser: sigut esser
  estar: estic estas esta estem esteu estan estigui
  haver: he has ha hem heu han hagi haguem haura hagues haguessin hagut
  anar: vaig vas va vam vau van varen vagi anira
  fer: faig fas fa fem feu fan faci feia fes fessin fara fent fet feta fets fetes
  Xfer: Xfaig Xfa Xfan Xfaci Xfeia Xfara Xfet
  dir: dic dius diu diem dieu diuen digui deia dient dira dit dita dites
  dur: duc duu duen dugui duia duent dut; veure: veig veus veu veiem veieu veuen vegi veia veient
  veure: vist vistos; preveure: preveu preveuen previst prevista`;

export const IRREGULAR_VERBS: readonly string[] = [VELAR, OTHERS, WHOLE];

export const IRREGULAR_NOUNS = `
  bo: bon bona bons bones; nou: nova noves; blau: blava blaves; viu: viva vives; mal: mala males
  dolent: dolenta dolentes; boig: boja bojos boges; roig: roja rojos roges; lleig: lletja lletges
  mig: mitja mitges mitjos; groc: groga grogues; cec: cega cegues; antic: antiga antigues
  amic: amiga amigues; sa: sana sans sanes; ple: plena plens plenes; fi: fina fines; ma: mans
  pa: pans; vi: vins; so: sons; to: tons; be: bens; ou: ous; os: ossos; us: usos; any: anys
  oblic: obliqua; ample: ampla; negre: negra; pobre: pobra; actor: actriu actrius
  nul: nul·la nul·les`;

/** Words that are spelt like a form of another word, and seldom mean it. */
export const LOOK_ALIKES = `
  mes pais gas nas pas cas cos pes res des tres dos sis fins dins temps fons curs seu preu neu peu
  museu correu estat tren dia llit llei origen examen familia`;
