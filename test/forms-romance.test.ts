import { testForms } from './support/forms.js';

testForms(
  'es',
  `tener: tengo tienes tuvo tuviéramos tendrían teniendo tenerlo
  mantener: mantiene mantuvo mantendrá mantengan
  componer: compongo compuso compuestos compondría
  hacer: hago hizo hará hecho hacerlo haciéndolo hazlo
  contar: cuenta cuenten cuéntame contándoselo
  pedir: pido pidió pidiendo pidieran; dormir: duermo durmió durmiendo
  jugar: juega juegue jugué; empezar: empieza empiece empecé
  conocer: conozco conozcan; traducir: traduzco tradujo tradujeron
  construir: construyo construyó construyendo; leer: leyó leyendo leído
  buscar: busqué busquen; proteger: protejo protejan; vencer: venzo
  ir: voy vamos fueron iba irá vayan; ver: veo vio visto veían; dar: doy dio dame
  usar: usa usó usado usaban; preparar: prepara preparan; cambiar: cambió; llamar: llámame
  luz: luces; ojo: ojos; línea: líneas; país: países; club: clubs; organizacion: organizaciones
  alto: alta altas altísimo; rico: riquísima; vacío: vacía; actor: actrices
  tengo: tenemos tuvieron tenía; busca: busqué; escribe: escrito`,
  `puerta portar; tienda tender; revista revestir; suelo soler; estado estar; pueblo poblar
  muerte morir; fuente fundar`,
);

testForms(
  'pt',
  `fazer: faço faz fez fizeram fizesse fará feito fazê
  dizer: digo diz disse dirão dito; trazer: trago trouxe trará
  manter: mantém mantêm mantinha manteve mantiver; compor: compõe compõem compôs compunha
  poder: posso pôde pudesse; pedir: peço; seguir: sigo sigam; preferir: prefiro
  ir: vou vai foram irá; ver: vejo viu visto; sair: sai saiu saíram saio
  construir: constrói construído; passear: passeia; odiar: odeia
  ficar: fiquei fiquem; chegar: cheguei; começar: comecei; conhecer: conheço; dirigir: dirijo
  usar: usa usou usado; esperar: espera esperam; comprar: comprá
  cartão: cartões cartoes; cartao: cartões; pão: pães; irmão: irmãos irmã
  animal: animais; papel: papéis; fácil: fáceis; lençol: lençóis; azul: azuis; barril: barris
  viagem: viagens; bom: boa bons; necessário: necessária necessárias; europeu: europeia
  fica: fiquei; pede: peço`,
  'peça pedir; imposto impor; revista rever; mais mal; verão ver; leste ler',
);

testForms(
  'fr',
  `venir: viens vient viennent vienne venons viendrait vint venues
  obtenir: obtient obtiendra obtenu; comprendre: comprend comprenons comprennent compris comprit
  permettre: permet permettent permettra permis; recevoir: reçoit reçoivent recevra reçue
  faire: fais font faisons fera fit fasse faites; pouvoir: peux peut puisse pourrait pu
  écrire: écrit écrivent écrivait écrites; conduire: conduit conduisent
  connaître: connaît connaissons connue; connaitre: connaissent; naître: né nées naquit
  peindre: peint peignent; vendre: vend vendent vendu vendra; ouvrir: ouvre ouvrent ouverte
  être: suis sont était seront fut; aller: vais vont ira
  parler: parlent parlons; manger: mangeons; commencer: commençons; étudier: étudie étudient
  appeler: appelle appellent; acheter: achète achèteront; nettoyer: nettoie; payer: paient
  cheval: chevaux; jeu: jeux; bijou: bijoux; travail: travaux; œil: yeux; vidéo: vidéos
  sportif: sportive sportives; beau: belle; blanc: blanches; heureux: heureuse
  viendra: venait viennent`,
  'été être; avions avoir; lit lire; bois boire; vie venir; parent parer; enfant enfer; nez naître',
);

testForms(
  'it',
  `fare: faccio fanno faceva fecero farò fatto farlo facendolo
  produrre: produce producono produceva produsse produrrà produrlo
  proporre: propone propongono propose proposto; ottenere: ottiene ottengono ottenne otterrà
  scegliere: scelgo scelse scelto; prendere: prese presero preso; scrivere: scrisse scritte
  chiudere: chiuse chiuso; nascere: nacque nata; vivere: visse vissuto vivrà
  andare: vado vanno andrà andasse; potere: posso può possono potrebbe; uscire: esco escono uscito
  aprire: apre aprono aperto aprirsi; amare: ama amano; cercare: cerchiamo cercherò
  significare: significa; sviluppare: sviluppatosi; dire: dico disse dimmi dirglielo
  italiano: italiana italiani italiane; lungo: lunghi lunghissimo; amico: amici amiche
  uomo: uomini; uovo: uova; anno: anni; cameriere: camerieri; attore: attrice; scrive: scrisse`,
  'stato essere; posta porre; corso correre; letto leggere; sano sapere; dio dare',
);

testForms(
  'ro',
  `carte: cartea cărți cărțile cărților cărţii; casă: casa casei casele caselor
  tren: trenul trenului trenuri trenurile; teatru: teatrul teatre teatrele
  serviciu: serviciul servicii serviciile; condiție: condiția condiției condițiilor
  lucrare: lucrarea lucrări lucrărilor lucrarilor; școală: școli școlii; scoala: școlile
  floare: flori florile; motor: motoare motoarele; seară: seri; stradă: străzi străzile
  copil: copilul copii copiii copiilor; om: oameni oamenilor; fată: fete fetele; zi: zile zilele
  frumos: frumoasă frumoși frumoase; european: europeni europene; românesc: românească românești
  lucra: lucrez lucrează lucrând lucrat; citi: citesc citește citească citit
  merge: merg meargă mers; spune: spun spus spuse; face: fac făcut făcând
  vedea: văd vede văzut; putea: pot poate putut; veni: vine; fi: sunt este fost era
  pleca: pleacă; hotărî: hotărăște hotărât`,
  'vin veni; port purta; fiu fi; stea sta; crea crește',
);

testForms(
  'ca',
  `casa: cases; llibre: llibres; camió: camions; camio: camions; vaca: vaques; platja: platges
  plaça: places; llengua: llengües; peix: peixos; gos: gossos; país: països; mà: mans
  català: catalana catalans catalanes; blanc: blanca blanques; cansat: cansada cansades
  actiu: activa actives; europeu: europea europees; alt: alta altíssim altíssimes
  cantar: canto cantes canta cantem canten cantava cantaré cantaria cantant cantat cantessin
  tocar: toquem toqui; pagar: paguen; menjar: mengem menja; portar: porta'l
  servir: serveixo serveix serveixen servim servit servirà; perdre: perd perden perdut perdrà
  tenir: tinc té tenen tingui tindrà tingut; obtenir: obté obtingut
  escriure: escric escriu escrivia escrita; conèixer: conec coneix coneguda
  fer: faig fan feia farà fet; anar: vaig anem anirà; poder: puc poden podria pogut
  cantem: cantava cantaran`,
  'casa cas; porta port; sala sal; mes me; estat estar',
);
