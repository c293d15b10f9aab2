// Spanish verbs by their principal parts: the form in -a of the present (cuenta, tenga), the
// preterite in -eron, the future in -rá and the participle. A leading hyphen allows any prefix.

const E_TO_IE = `
  -cerrar: -cierra; -terrar: -tierra; aserrar: asierra; errar: yerra; -pensar: -piensa
  empezar: empieza; tropezar: tropieza; -comenzar: -comienza; -certar: -cierta
  despertar: despierta; -negar: -niega; -plegar: -pliega; regar: riega; fregar: friega
  segar: siega; -sosegar: -sosiega; -sentar: -sienta; -alentar: -alienta; tentar: tienta
  reventar: revienta; acrecentar: acrecienta; escarmentar: escarmienta; -mendar: -mienda
  -rendar: -rienda; confesar: confiesa; atravesar: atraviesa; manifestar: manifiesta
  -gobernar: -gobierna; -quebrar: -quiebra; sembrar: siembra; temblar: tiembla; apretar: aprieta
  nevar: nieva; helar: hiela; deshelar: deshiela; -tender: -tienda; -fender: -fienda
  -cender: -cienda; perder: pierda; -verter: -vierta; -cernir: -cierna; -quirir: -quiera`;

const O_TO_UE = `
  -contar: -cuenta; -contrar: -cuentra; -mostrar: -muestra; -costar: -cuesta; apostar: apuesta
  tostar: tuesta; -cordar: -cuerda; -probar: -prueba; -poblar: -puebla; -volar: -vuela
  -sonar: -suena; soñar: sueña; tronar: truena; -colgar: -cuelga; colar: cuela; rogar: ruega
  -solar: -suela; soltar: suelta; soldar: suelda; rodar: rueda; -volcar: -vuelca; trocar: trueca
  -forzar: -fuerza; almorzar: almuerza; avergonzar: avergüenza; renovar: renueva; jugar: juega
  -mover: -mueva; llover: llueva; morder: muerda; moler: muela; demoler: demuela; doler: duela
  soler: suele; oler: huela; -torcer: -tuerza -tuerce; cocer: cueza cuece
  -volver: -vuelva -vuelto; -solver: -suelva -suelto`;

// Verbs in -ir, which also raise their vowel in the preterite and the gerund.
const RAISING = `
  -sentir: -sienta -sinta -sintieron; mentir: mienta mintieron; desmentir: desmienta desmintieron
  -pentir: -pienta -pintieron; -ferir: -fiera -firieron; -gerir: -giera -girieron
  herir: hiera hirieron; adherir: adhiera adhirieron; requerir: requiera requirieron
  -vertir: -vierta -virtieron; hervir: hierva hirvieron; -dormir: -duerma -durma -durmieron
  morir: muera muramos murieron muerto; -pedir: -pida -pidieron; medir: mida midieron
  -seguir: -siga -sigue -siguieron; servir: sirva sirvieron; -petir: -pita -pitieron
  vestir: vista vistieron; desvestir: desvista desvistieron; revestir: revista revistieron
  embestir: embista embistieron; rendir: rinda rindieron; concebir: conciba concibieron
  derretir: derrita derritieron; gemir: gima gimieron; -elegir: -elija -elige -eligieron -electo
  corregir: corrija corrige corrigieron; regir: rija rige rigieron; teñir: tiña tiñó tiñeron
  ceñir: ciña ciñó ciñeron; reñir: riña riñó riñeron
  reír: ría rió rio rieron riendo; sonreír: sonría sonrió sonrieron
  freír: fríe frió friendo frito`;

const STRONG = `
  -tener: -tenga -tiene -tuvieron -tendrá; tener: ten; -tener: -tén
  -venir: -venga -viene -vinieron -vendrá; -poner: -ponga -pone -pusieron -pondrá -puesto
  poner: pon; -hacer: -haga -hace -hicieron -hizo -hecho; hacer: hará haz; deshacer: deshará
  rehacer: rehará; satisfacer: satisfaga satisface satisficieron satisfizo satisfará satisfecho
  -decir: -diga -dice -diciendo -dijeron; decir: dirá dicho; predecir: predicho
  -ducir: -duzca -duce -dujeron; -traer: -traiga -trae -trajeron; -caer: -caiga -cae
  salir: salga sale saldrá; sobresalir: sobresalga sobresale sobresaldrá
  -valer: -valga -valdrá; poder: pueda pudieron podrá
  querer: quiera quería quisieron querrá
  saber: sé sabe sepa supieron sabrá; caber: cabe quepa cupieron cabrá; andar: anduvieron
  -scribir: -scriba -scrito -scripto; -cubrir: -cubra -cubierto
  -abrir: -abierto; romper: roto
  imprimir: impreso; proveer: provisto; oír: oiga oye oyó oyeron oyendo oí oía oímos oído oirá`;

// These are too short or too odd for the endings to be told from the stem.
const WHOLE = `
  ser: soy eres es somos sois son era eras éramos erais eran sea seas seamos seáis sean será
  ser: siendo sido; leer: lee lea
  ser ir: fui fuiste fue fuimos fuisteis fueron fueras fuéramos fueran fuese fueses fuesen
  ir: voy vas va vamos vais van iba ibas íbamos ibais iban vaya irá yendo ido irme irte irse irnos
  estar: estoy estás está están esté estés estén estuvieron
  haber: he has ha hemos han hay haya hubieron habrá
  dar: doy das da damos dais dan daba dabas dábamos daban dé demos den di diste dio dió dimos
  dar: dieron dará dando dado dada dadas darme darte darse darnos darle darles darlo darla dame
  ver: veo ves ve vemos veis ven vea veía vi vio vió vimos vieron verá viendo visto
  ver: verme verte verse vernos verlo verla verlos verlas verle
  prever: prevé prevén prevea preveía previó previeron previsto
  decir: dime dile dinos dilo dímelo; hacer: hazlo hazme hazte; poner: ponte ponlo ponme`;

export const IRREGULAR_VERBS: readonly string[] = [E_TO_IE, O_TO_UE, RAISING, STRONG, WHOLE];

/** Words that are spelt like a form of a verb, and seldom mean it. */
export const LOOK_ALIKES = `
  tierra tierras tienda tiendas hacienda revista revistas vista vistas vino estado estados suelo
  suela suelas sueldo rueda ruedas pueblo puebla fuerza fuerzas esfuerzo refuerzo hielo nieve
  nieves consuelo duelo muela muelas asiento aliento pliego tuerca tuercas cuerda cuerdas cuerdo
  riña riñas río pita pito midas dicha rota rotas cupo cuento recuento descuento acuerdo recuerdo
  encuentro sueño despido almuerzo comienzo entierro encierro cierre riego acierto concierto
  desconcierto gobierno manifiesto despliegue quiebra siembra merienda enmienda contienda apuesta
  apuestas vuelta vueltas revuelta impuesto impuestos presupuesto presupuestos supuesto supuestos
  propuesta propuestas repuesto repuestos cohecho cubierta cubiertas ataque enfoque choque toque
  embarque bloque parque bosque tanque alcance avance enlace cruce trance romance balance dulce
  caída triste chiste alpiste clase frase suerte muerte fuerte ácido tren clan plan open orden
  origen margen imagen joven examen compañía`;
