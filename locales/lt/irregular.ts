// The Lithuanian words that the paradigms of the grammar do not cover.

export const WHOLE_VERBS = `
  būti: esu esi yra esame esate bus esąs esant esantis esanti esantys
  būti: esantį esančA esamH; nebūti: nėra nesu nesi nesame nesate nebus`;

export const WHOLE_WORDS = `
  žmogus: žmonės žmonių žmonėms žmones žmonėmis žmonėse
  šuo: šuns šuniui šunį šunys šunų šunims šunis
  sesuo: sesers seseriai seserį seseria seserys seserų seserims seseris
  duktė: dukters dukteriai dukterį dukteria dukterys dukterų dukterims dukteris
  mėnuo: mėnesio mėnesiui mėnesį mėnesiu mėnesyje mėnesiai mėnesių mėnesiams mėnesius mėnesiais
  didelis: didesnA didesnė didesnės didesnę didžiausA; neiti: neina nėjo`;

/** A verb's third persons of the present and the past. `-` stands for any prefix. */
export const VERBS = `
  -būti: -buvo -būna; -eiti: -eina -ėjo -eis; -duoti: -duoda -davė; -dėti: -deda; -imti: -ėmė
  -auti: -auna; -šauti: -šovė; -plauti: -plovė; -jauti: -jovė; -krauti: -krovė; -liauti: -liovė
  -žūti: -žūsta -žuvo; -griūti: -griūva -griuvo; -siūti: -siuva -siuvo
  -rasti: -randa -rado; -prasti: -pranta -prato; -kristi: -krinta -krenta -krito
  -kisti: -kinta -kito
  -mesti: -meta -metė; -vesti: -veda -vedė; -leisti: -leidžia -leido; -keisti: -keičia -keitė
  -austi: -aučia -audžia -autė -audė; -iesti: -iečia -ietė; -ersti: -erčia -ertė
  -aisti: -aidžia -aidė; -ysti: -ysta -ydo; -ęsti: -ęsia -ęsė; -ūsti: -učia -ūtė
  -sėsti: -sėda -sėdo; -siųsti: -siunčia -siuntė
  -ęsti: -endžia -endė -enčia -entė; -skųsti: -skundžia -skundė; -plisti: -plinta -plito
  -tikti: -tinka; -likti: -lieka; -tekti: -tenka; -tapti: -tampa; -sekti: -senka
  -gesti: -genda -gedo
  -rinkti: -renka; -pirkti: -perka; -vilkti: -velka; -kirpti: -kerpa; -kirsti: -kerta -kirto
  -tilpti: -telpa; -slinkti: -slenka; -akti: -anka; -ukti: -unka; -igti: -inga; -ipti: -impa
  -kelti: -kėlė; -gerti: -gėrė; -erti: -ėrė; -emti: -ėmė; -lėkti: -lekia; -ėpti: -epia
  -ėsti: -ečia
  -irti: -yrė; -inti: -ynė; -urti: -ūrė; -umti: -ūmė; -ulti: -uola -uolė; -kilti: -kyla
  -ginti: -gina
  -gyti: -gyja -gijo; -žinti: -žįsta; -grįžti: -grįžta; -lūžti: -lūžta; -miršti: -miršta
  -mirti: -miršta; -gimti: -gimsta; -minti: -mena -minė
  -lįsti: -lenda -lindo; -skristi: -skrenda -skrido; -grįsti: -grindžia -grindė
  -kalbėti: -kalba; -tekėti: -teka; -skambėti: -skamba; -judėti: -juda; -mokėti: -moka
  -drebėti: -dreba
  -reikėti: -reikia; -kentėti: -kenčia; -gelbėti: -gelbsti -gelbsta; -sėdėti: -sėdi
  -byrėti: -byra
  -žinoti: -žino; -bijoti: -bijo; -ieškoti: -ieško; -saugoti: -saugo; -miegoti: -miega
  -giedoti: -gieda
  -kšti: -škia -škė; -ksti: -skia -skė; -ieti: -ieja -iejo; -kliūti: -kliūva -kliuvo
  -sklisti: -sklinda -sklido; -vilti: -vylė; -kaboti: -kabo; -raudoti: -rauda`;
