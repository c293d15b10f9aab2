// Portuguese verbs by their principal parts: the present, its subjunctive in -a, the imperfect, the
// preterite in -eram, the future in -rá and the participle. A leading hyphen allows any prefix.

const STRONG = `
  -fazer: -faz -faça -fiz -fez -fizeram -fará; fazer: feito; desfazer: desfeito; refazer: refeito
  satisfazer: satisfeito; -dizer: -diz -diga -disseram; dizer: dirá dito
  trazer: traz traga trouxeram trará; poder: pode possa pôde puderam
  querer: quer queira quis quiseram; requerer: requer requeira
  saber: sei sabe saiba souberam; caber: cabe caiba couberam; perder: perca perde
  -valer: -valha; -ouvir: -ouve -ouça -oiça; -pedir: -pede -peça; medir: mede meça
  Mter: Mtém Mtêm Mténs Mtenha Mtinha Mtive Mteve Mtiveram
  Nvir: Nvém Nvêm Nvenha Nvinha Nvim Nveio Nvieram Nvindo
  Ppor: Ppõe Pponha Ppomos Ppunha Ppus Ppôs Ppuseram Pporá Ppondo Pposto Pporem Ppô
  Qver: Qvê Qveem Qvêem Qveja Qviu Qviram Qvisto; prever: previa previsse`;

// The vowel of the stem changes in the first person and the subjunctive, or under the stress.
const CHANGING = `
  -seguir: -siga; -sentir: -sente -sinta; mentir: minta; desmentir: desminta; servir: serve sirva
  -vestir: -vista; -petir: -pita; -fletir: -flita; -flectir: -flicta; -ferir: -fira
  -gerir: -gira; inserir: insira; aderir: adira; -vertir: -virta; despir: dispa
  prevenir: previna previne; -gredir: -grida -gride; dormir: dorme durma; tossir: tussa
  -cobrir: -cubra -coberto; engolir: engula; subir: sobe; fugir: foge; consumir: consome
  sumir: some; sacudir: sacode; acudir: acode; cuspir: cospe; entupir: entope
  -struir: -strói -stróis -stroem; odiar: odeia; ansiar: anseia; incendiar: incendeia
  -mediar: -medeia; doer: dói doem; moer: mói moem; roer: rói roem`;

const PARTICIPLES = `
  -screver: -screve -scrito; -abrir: -aberto; -eleger: -eleito; morrer matar: morto; prender: preso
  suspender: suspenso; acender: aceso; imprimir: impresso; extinguir: extinto; pegar: pego`;

// These are too short or too odd for the endings to be told from the stem.
const WHOLE = `
  ser: sou és é somos sois são era eras éramos eram seja será sendo sido serem sermos
  ser ir: fui foste foi fomos foram fosse fosses fôssemos fossem for fores formos forem
  ir: vou vais vai vamos ides vão ia ias íamos iam vá vás irá indo ido irem irmos
  estar: estou estás está estão esteja estive esteve estiveram
  ter: tem tens têm temos tenha tinha tive teve tiveram terá tendo tido terem
  haver: hei há hão haja houveram
  dar: dou dás dá damos dão dava davam dávamos dê dês deem dêem dei deu demos deram der derem
  dar: dessem dará dando dado dada dadas darem
  ver: vejo vês vê vemos veem vêem veja viam víamos vi viu vimos viram visse vissem verá vendo
  ver: visto verem
  vir: venha vens vem vêm vimos vinham vim veio vieram virá vindo
  pôr: põe ponha pomos punha pus pôs puseram porá pondo posto
  ler: leia lês lê lemos leem lêem lia liam li leu leram lerá lendo lido lerem
  reler: releia relê releem; crer: creia crês crê cremos creem crêem
  rir: ris ri rimos riem riam riu riram rindo rido; sorrir: sorri sorrio sorria sorriem`;

export const IRREGULAR_VERBS: readonly string[] = [STRONG, CHANGING, PARTICIPLES, WHOLE];

export const IRREGULAR_NOUNS = `
  bom: boa boas bons; mau: má más; mal: males; cônsul: cônsules; mês: meses; gol: gols
  pé: pés; pá: pás; pó: pós; nu: nua nus nuas; cru: crua cruas; réu: ré; judeu: judia judias
  ator: atriz atrizes; actor: actriz actrizes; pão: pães; cão: cães; mão: mãos; mãe: mães
  fã: fãs; lã: lãs; rã: rãs; fim: fins; som: sons; tom: tons; dom: dons; bem: bens; rim: rins
  réptil: répteis; fóssil: fósseis; míssil: mísseis; grande: grã; ar: ares; sal: sais; sol: sóis`;

/** Words that are spelt like a form of a verb, and seldom mean it. */
export const LOOK_ALIKES = `
  são estado estados peça peças revista revistas vista vistas posse posses imposto impostos posto
  postos proposta propostas face faces gira giro pita vinha vinhas punho presa presas verão mais
  país cais jamais demais seis dois depois pois lápis ataque destaque toque choque saque estoque
  embarque parque bosque tanque alcance lance romance doce classe impasse leste celeste teste
  peste triste trem nuvem homem ordem jovem item saída dúvida dívida vida praia saia saias maio
  raio venda`;
